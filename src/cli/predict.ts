import { Command } from 'commander';
import { formatFixed } from '../base/decimal';
import { CHAIN_PAIRS } from '../theory/chains/response';
import { predictChains } from '../theory/chains/predict';
import { largestGap, predictStudy } from '../workflows/compare/chain-model';
import { controlOf } from '../settings/activity';
import { chainRequestFor } from '../workflows/compare/chain-request';
import { readStudyResult } from '../workflows/study/result-file';
import type { StudyResult } from '../workflows/study/study';
import { fileSource } from './files';
import { printJson, printRow, warn } from './output';

function printGaps({ settings, linked, control }: StudyResult): void {
  console.log(
    'Largest difference from the simulated F(q,t)/F(q,0), for 0.5 < q < 4 and up to a third of the longest lag:',
  );
  printRow(['', ...CHAIN_PAIRS]);
  for (const [name, own, { means, spectra }] of [
    ['linked', settings, linked],
    ['control', controlOf(settings), control],
  ] as const) {
    const prediction = predictChains(chainRequestFor(own, means));
    if (!spectra) continue;
    const gaps = CHAIN_PAIRS.map((pair) => largestGap(prediction, spectra, [pair]));
    printRow([name, ...gaps.map((gap) => formatFixed(gap, 3))]);
  }
}

export const predictCommand = new Command('predict')
  .description('compute the chain model, which is not the paper’s theory, at a study’s own shells and lags')
  .requiredOption('--from <results>', 'the study’s results')
  .option('--json', 'print the curves as JSON')
  .action(async ({ from, json }: { from: string; json?: boolean }) => {
    const study = await readStudyResult(fileSource(from));
    const prediction = predictStudy(study);
    warn(prediction.linked.warnings);
    if (json) return printJson(prediction);
    console.log(
      `The chain model, with link shares ${prediction.linked.shares === 'theory' ? 'predicted by the full theory' : 'counted in the run'}. Nothing is fitted.`,
    );
    printGaps(study);
  });
