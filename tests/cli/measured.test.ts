import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gelscopeJson } from '../support/cli';
import { scratchFolder } from '../support/files';
import { CURVES, cut, long, QS, X } from '../support/measured';

function saved(...contents) {
  const folder = scratchFolder();
  return contents.map((content, n) => {
    writeFileSync(join(folder, `${n}.txt`), content);
    return join(folder, `${n}.txt`);
  });
}

it('inspect joins a file for each q, and leaves out declared fill values', async () => {
  const files = saved(
    ...CURVES.map((curve) =>
      cut(curve)
        .replace(/^-0.5 \S+/m, '-0.5 -999')
        .replace(/^0.5 \S+/m, '0.5 0'),
    ),
  );
  const [{ curves, questions }] = await gelscopeJson(
    'inspect',
    ...files,
    '--fill-value',
    '-999,7',
    '--fill-value',
    '0',
  );
  expect([curves.map(({ q, energy }) => [q, energy]), questions]).toEqual([
    QS.map((q) => [q, X.slice(1, -1)]),
    [],
  ]);
});

it('inspect gives a decay’s times under their own name', async () => {
  const [found] = await gelscopeJson(
    'inspect',
    ...saved(long('q,time,I,err')),
    '--time-unit',
    'us',
    '--q-unit',
    '1/um',
  );
  expect(found).toMatchObject({
    quantity: 'decay',
    timeUnit: 'µs',
    qUnit: '1/µm',
    curves: QS.map((q) => ({ q, time: X })),
  });
});
