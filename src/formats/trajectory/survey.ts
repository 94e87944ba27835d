import { edgeLengths, type Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import { typesOf, type Warn } from './frame';
import { planFor, readRun } from './read-run';
import { SequenceError } from './sequence-error';
import type { Trajectory } from './trajectory';

/** What the first frame tells. */
export interface Outline {
  /** The id of the format. */
  format: string;
  atoms: number;
  box: Vector3;
  cell: Cell;
  types: { name: string; aliases: string[]; count: number }[];
  /** The style, as the frames or else the data file name it. */
  units?: string;
  hasTimes: boolean;
}

export interface Survey extends Outline {
  /** All but those that a restart repeats or replaces. */
  frames: number;
  /** Why the frames cannot be analysed, if they cannot. */
  obstacle?: string;
}

export function outline({ format, first, data }: Trajectory): Outline {
  const counts = new Map<string, number>();
  for (const type of typesOf(first)) counts.set(type, (counts.get(type) ?? 0) + 1);
  const types = [...counts]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([name, count]) => ({
      name,
      count,
      aliases: [...first.aliases].filter(([, names]) => names.has(name)).map(([alias]) => alias),
    }));
  return {
    format: format.id,
    atoms: first.fractions.length / 3,
    box: edgeLengths(first.cell),
    cell: first.cell,
    types,
    units: first.units ?? data?.units,
    hasTimes: first.time !== undefined,
  };
}

/** Reads every frame. */
export async function survey(trajectory: Trajectory, warn: Warn): Promise<Survey> {
  const { format, ...rest } = outline(trajectory);
  try {
    const { listener, plan, warnings } = await readRun(trajectory, planFor({}), {
      follows: () => true,
      start: (sequence) => ({ sequence, add: () => undefined }),
    });
    for (const warning of warnings) warn(warning);
    const outOfStep = plan.first - 1 + Number(plan.last < Infinity);
    return { format, frames: listener.sequence.frames + outOfStep, ...rest, obstacle: undefined };
  } catch (error) {
    if (!(error instanceof SequenceError)) throw error;
    let frames = 0;
    for await (const _ of trajectory.frames(warn)) frames++;
    return { format, frames, ...rest, obstacle: error.message };
  }
}
