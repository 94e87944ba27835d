import { Command } from 'commander';
import { InputError, quote } from '../base/input-error';
import { PAIRS } from '../model/species';
import { evaluateExpression } from '../settings/expression';
import { theoryAtPoints, type TheoryResult } from '../theory/points';
import { motorCaveats } from '../workflows/mechanics/caveats';
import { resolveSettings, withSettings, type SettingsOptions } from './options';
import { cellText, printJson, printRow, warn } from './output';

interface Options extends SettingsOptions {
  at?: string[];
}

async function readPoint(text: string): Promise<[number, number]> {
  const parts = text.split(',');
  if (parts.length !== 2) throw new InputError(`--at needs K,OMEGA, not ${quote(text)}.`);
  return [await evaluateExpression(parts[0]), await evaluateExpression(parts[1])];
}

function listed(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${cellText(value)}`)
    .join(', ');
}

function printText({ potentialsAtZero, vMinAtZero, linkFractions, points }: TheoryResult): void {
  console.log(`Potentials at k = 0: ${listed(potentialsAtZero)}`);
  console.log(`Least stable repulsion: ${cellText(vMinAtZero)}`);
  if (linkFractions) console.log(`Shares of linkers: ${listed(linkFractions)}`);
  if (points.length) printRow(['k', 'omega', ...PAIRS.map((pair) => `S_${pair}`)]);
  for (const { k, omega, S, masked } of points) {
    printRow([
      k,
      omega,
      ...(S
        ? PAIRS.map((pair) => S[pair])
        : [masked === 'beyond' ? 'beyond the expansion in k' : 'collapsed']),
    ]);
  }
}

export const theoryCommand = withSettings(new Command('theory'))
  .description('compute the potentials, and S(k,ω) at chosen points')
  .option('--at <k,omega...>', 'points to evaluate; may be repeated')
  .action(async (options: Options) => {
    const points = await Promise.all((options.at ?? []).map(readPoint));
    const settings = await resolveSettings(options);
    const result = theoryAtPoints(settings, points);
    warn([...result.warnings, ...motorCaveats(settings)]);
    if (options.json) printJson(result);
    else printText(result);
  });
