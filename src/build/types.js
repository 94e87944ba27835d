// Writes the library's type declarations, with the file extensions that Node's resolution needs.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const FOLDER = 'dist/types';

rmSync(FOLDER, { recursive: true, force: true });
execSync('tsc --project src/build/tsconfig.types.json', { stdio: 'inherit' });
for (const name of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((path) =>
  path.endsWith('.d.ts'),
)) {
  const path = `${FOLDER}/${name}`;
  // The compiler names an inferred type that the library exports by the library's folder.
  const text = readFileSync(path, 'utf8').replace(/(import\("[./]+)"/g, '$1/index"');
  writeFileSync(path, text.replace(/((?:from |import\()(['"])\.[^'"]*)\2/g, '$1.js$2'));
}
