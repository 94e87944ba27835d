import { edgeLengths, type Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import type { Frame, Warn } from './frame';
import { Sequence, SequenceError } from './sequence';
import type { Trajectory } from './trajectory';

/** What the first frame tells. */
export interface Outline {
  /** The id of the format. */
  format: string;
  atoms: number;
  box: Vector3;
  cell: Cell;
  types: { name: string; aliases: string[]; count: number }[];
  units?: string;
  hasTimes: boolean;
}

export interface Survey extends Outline {
  frames: number;
  /** Why the frames cannot be analysed, if they cannot. */
  obstacle?: string;
}

/** The type of every particle in a file that has none. */
export const ONLY_TYPE = '1';

export function typesOf({ types, fractions }: Frame): string[] {
  return types ?? new Array<string>(fractions.length / 3).fill(ONLY_TYPE);
}

export function outline({ format, first }: Trajectory): Outline {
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
    units: first.units,
    hasTimes: first.time !== undefined,
  };
}

/** Reads every frame. */
export async function survey(trajectory: Trajectory, warn: Warn): Promise<Survey> {
  const sequence = new Sequence(trajectory.first);
  let obstacle: string | undefined;
  let frames = 0;
  for await (const [frame, file] of trajectory.frames(warn)) {
    try {
      if (obstacle || sequence.take(frame, file)) frames++;
    } catch (error) {
      if (!(error instanceof SequenceError)) throw error;
      obstacle = error.message;
      frames++;
    }
  }
  sequence.report(warn);
  const { format, ...rest } = outline(trajectory);
  return { format, frames, ...rest, obstacle };
}
