import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const FOLDER = 'src/app/styles';

it('no style tries :has() on every element, which makes each redrawn plot restyle the whole page', () => {
  const lines = readdirSync(FOLDER).flatMap((name) => readFileSync(`${FOLDER}/${name}`, 'utf8').split('\n'));
  expect(lines.filter((line) => line.includes(':has(')).length).toBeGreaterThan(0);
  expect(lines.filter((line) => /(^|[\s*]):has\(/.test(line))).toEqual([]);
});
