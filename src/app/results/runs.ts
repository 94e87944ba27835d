import type { RunUnits } from '../../formats/trajectory/units';
import type { Vector3 } from '../../numerics/vector3';
import { controlIsTwin } from '../../settings/activity';
import { simulatedAmounts } from '../../settings/contrast';
import type { Settings } from '../../settings/settings';
import type { ChainRequest } from '../../theory/chains/request';
import type { HostStatus } from '../../workers/run-host';
import type { RunResult } from '../../workflows/run/run';
import type { TrajectoryResult } from '../../workflows/trajectory/analyse-trajectory';
import type { Dataset, Look } from '../compare/shape-figures';

/** A run's results as far as they are known, and how to draw them. */
export interface ShownRun {
  look: Look;
  result: Partial<
    RunResult & Pick<HostStatus, 'readings'> & Pick<TrajectoryResult, 'frames' | 'counts' | 'dimensions'>
  >;
  /** Of an imported run that has physical ones. */
  units?: RunUnits;
  /** What the chain model knows of it. Absent where its settings are unknown. Must be memoised. */
  chain?: ChainRequest;
  /** Of a study's run. */
  settings?: Settings;
  /** Whether it is a study's passive twin, which has links. Any other control has none. */
  isTwin?: boolean;
}

export interface ResultsProps {
  /** Must be memoised. */
  runs: ShownRun[];
  /** Shown in place of a plot that has no data yet. */
  waiting: string;
}

export const LOOKS = {
  simulation: { name: 'Simulation', colour: 'ink', style: 'points' },
  linked: { name: 'Linked run', colour: 'ink', style: 'points' },
  control: { name: 'Control', colour: 'orange', style: 'hollow' },
  active: { name: 'Active run', colour: 'ink', style: 'points' },
  twin: { name: 'Passive twin', colour: 'orange', style: 'hollow' },
  data: { name: 'Your data', colour: 'ink', style: 'points' },
} satisfies Record<string, Look>;

export function studyLooks(settings: Settings): Record<'linked' | 'control', Look> {
  return controlIsTwin(settings) ? { linked: LOOKS.active, control: LOOKS.twin } : LOOKS;
}

/** Its links are those of its data file, and never change. */
export function isImported([run]: ShownRun[]): boolean {
  return run?.result.frames !== undefined;
}

/** A data file opened on its own has no history. */
export function isOneState([run]: ShownRun[]): boolean {
  return run?.result.frames === 1;
}

/** The runs that have this part, each with it. */
export function having<Part extends keyof RunResult>(
  runs: ShownRun[],
  part: Part,
): { look: Look; value: NonNullable<RunResult[Part]> }[] {
  return runs.flatMap(({ look, result }) => (result[part] ? [{ look, value: result[part] }] : []));
}

export function datasetsOf(runs: ShownRun[]): Dataset[] {
  return runs.flatMap(({ look, chain, isTwin, result: { spectra } }) =>
    spectra ? [{ look, chain, isTwin, spectra }] : [],
  );
}

/** The numbers of A, B and linker beads. */
export function countsOf({ result, chain }: ShownRun): Vector3 | undefined {
  return result.counts ?? (chain && simulatedAmounts(chain.settings));
}
