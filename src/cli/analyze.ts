import { Command } from 'commander';
import type { PairSpectrum } from '../analysis/spectra';
import { writeNpz } from '../formats/npz';
import { CONVENTIONS, provenanceOf } from '../formats/provenance';
import { describeUnits } from '../formats/trajectory/units';
import { perPair, type PerPair } from '../model/species';
import { KEYS } from '../settings/settings';
import { printCurrents } from './currents-report';
import { checkWritable, writeWhole } from './files';
import { resolveSettings, withSettings } from './options';
import { printJson, printRow } from './output';
import { analyseFiles, applyFlags, withTrajectoryFlags, type TrajectoryFlags } from './trajectory-options';

interface Options extends TrajectoryFlags {
  out?: string;
}

/** What an export must record, besides the settings, to be made again. */
const CHOICES = ['species', 'first', 'last', 'stride', 'box', 'types'] as const;

async function analyze(paths: string[], options: Options): Promise<void> {
  const settings = applyFlags(await resolveSettings(options), options);
  if (options.out !== undefined) checkWritable(options.out, paths);
  const {
    spectra,
    motion,
    currents,
    means,
    selfF,
    frames,
    frameInterval,
    qIndices,
    cell,
    dimensions,
    units,
    warnings,
  } = await analyseFiles(paths, settings, options, KEYS);
  const { time, omega, shells } = spectra;
  const byShell = <Value>(pick: (pair: PairSpectrum) => Value): PerPair<Value[]> =>
    perPair((pair) => shells.map(({ pairs }) => pick(pairs[pair])));
  const result = {
    time,
    omega,
    F: byShell(({ F }) => F.value),
    S: byShell(({ S }) => S.value),
    Fself: selfF,
    q: shells.map(({ q }) => q),
    qIndices,
    FError: byShell(({ F }) => F.error),
    SError: byShell(({ S }) => S.error),
    halfWidth: byShell(({ halfWidth }) => halfWidth),
    resolution: shells.map(({ resolution }) => resolution),
    motion,
    currents,
    persistence: means?.persistence,
    frames,
    frameInterval,
    cell,
    dimensions,
    units,
    warnings,
    about: provenanceOf(
      settings,
      [paths.join(' '), ...CHOICES.flatMap((name) => (options[name] ? `${name} ${options[name]}` : []))].join(
        ', ',
      ),
      CONVENTIONS[spectra.convention],
    ),
  };
  if (options.out !== undefined)
    writeWhole(options.out, options.out.endsWith('.npz') ? writeNpz(result) : JSON.stringify(result));
  if (options.json) return printJson(result);
  console.log(`${frames} frames, ${spectra.convention} convention. A width marked < is unresolved.`);
  if (units)
    console.log(
      `The file has ${describeUnits(units)}: q is in 1/${units.length.name}${units.time ? `, and widths are in rad/${units.time.name}` : ''}.`,
    );
  printRow(['q', 'vectors', 'S_AA(q)', 'S_BB(q)', 'S_XX(q)', 'width AA', 'width BB', 'width XX']);
  for (const { q, vectors, pairs } of shells) {
    const diagonal = [pairs.AA, pairs.BB, pairs.XX];
    const widths = diagonal.map(({ halfWidth: { value, resolved } }) =>
      resolved || Number.isNaN(value) ? value : `<${value.toPrecision(3)}`,
    );
    printRow([q, vectors, ...diagonal.map(({ F }) => F.value[0]), ...widths]);
  }
  if (currents) printCurrents(currents);
}

export const analyzeCommand = withTrajectoryFlags(withSettings(new Command('analyze')))
  .description('measure F(q,t) and S(q,ω) from a trajectory')
  .argument('<file...>', 'the trajectory files of one run, and optionally its data file')
  .option(
    '--q-index <h,k,l...>',
    'measure these q-vectors and not shells; write --q-index=-1,0,2 for a leading minus',
  )
  .option('--self', 'with --q-index and a fixed window, add the exact self part as Fself')
  .option(
    '--currents',
    'add the longitudinal and transverse current correlations, from the file’s velocities',
  )
  .option('--out <file>', 'save everything, as NumPy arrays if the name ends in .npz, else as JSON')
  .action(analyze);
