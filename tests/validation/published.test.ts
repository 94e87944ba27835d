// The paper's own system in four replicas: 800,000 steps after the fork, then its Dynasor analysis.
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fileSource } from '../../src/cli/files';
import { PUBLISHED_SIZE } from '../../src/settings/presets';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { expectNear } from '../support/checks';
import { gelscope, sets } from '../support/cli';
import { dynasorSpectra } from './dynasor-spectra';
import { paperTrends } from './paper-trends';

const FOLDER = 'node_modules/.cache/validation';
const STUDY = { ...PUBLISHED_SIZE, settle: 500_000, replicas: 4 };
/** For each run. At small q the modes hardly move, so more replicas help there and more steps do not. */
const DYNASOR_STEPS = 15_000;

it('the published size gives the paper’s link counts and persistence lengths', async () => {
  mkdirSync(FOLDER, { recursive: true });
  const [results, checkpoint] = [
    `${FOLDER}/published-study.json.gz`,
    `${FOLDER}/published-${Date.now()}.gelrun`,
  ];
  const { code, stdout, stderr } = await gelscope(
    'study',
    ...sets(STUDY),
    '--out',
    results,
    '--checkpoint',
    checkpoint,
  );
  expect(code, stderr).toBe(0);
  console.log(stdout);
  const study = await readStudyResult(fileSource(results));
  const dynasor = await dynasorSpectra(checkpoint, DYNASOR_STEPS);
  writeFileSync(`${FOLDER}/dynasor.json`, JSON.stringify(dynasor));
  // Trends are findings, not requirements: they are reported either way.
  console.log(
    paperTrends(dynasor, [study.linked.spectra, study.control.spectra])
      .map((row) => `| ${row.join(' | ')} |`)
      .join('\n'),
  );

  const { linkers, persistence, temperature } = study.linked.means;
  expectNear(linkers.AB.value, 1100, 100);
  expectNear(linkers.AA.value, 550, 50);
  expectNear(linkers.BB.value, 550, 50);
  expectNear(temperature.value, 1, 0.01);
  expectNear(persistence.mean / 14.33, 1, 0.01);
  expectNear(study.control.means.persistence.mean / 18.97, 1, 0.005);

  const shipped = await readStudyResult(fileSource('public/published-study.json.gz'));
  for (const run of ['linked', 'control']) {
    const numbers = (result) => [result[run].history, result[run].spectra.shells.at(-1).pairs.AB.F.value];
    expect(numbers(shipped), 'the precomputed study is stale').toEqual(numbers(study));
  }
});
