// What a row of the table in known-formats.ts says about a format.
import type { DataFile } from './lammps/data-file';
import type { Answers, Measurement } from './measured/measurement';
import type { Head } from './stream/head';
import type { Source } from './stream/source';
import type { BoxlessFrame, Frame, Warn } from './trajectory/frame';
import type { ReadOptions } from './trajectory/velocities';

/** How a format is opened, by the kind of thing that it holds. */
interface Openers {
  frames: (source: Source, warn: Warn, options?: ReadOptions) => AsyncGenerator<Frame | BoxlessFrame>;
  /** One configuration, with its types and bonds. */
  system: (source: Source) => Promise<DataFile>;
  spectra: (source: Source, answers?: Answers) => Promise<Measurement>;
  /** Gelscope's own files open as the stored tree, which their workflow migrates and checks. */
  results: (source: Source) => Promise<unknown>;
  run: (source: Source) => Promise<unknown>;
}

export type Content = keyof Openers;

export type FileFormat<Held extends Content = Content> = {
  [Kind in Held]: {
    /** As `gelscope inspect` prints it for a trajectory. */
    id: string;
    /** As it stands in a sentence: “a LAMMPS dump”. */
    name: string;
    recognises: (head: Head) => boolean;
    holds: Kind;
    open: Openers[Kind];
  };
}[Held];

/** A format that is known only so that its refusal can name it. */
export interface RefusedFormat {
  /** As it follows “The file is”. */
  name: string;
  recognises: (head: Head) => boolean;
  holds: 'nothing';
  /** What to do instead, as a sentence. */
  advice: string;
  /** It is written beside a trajectory, and is passed over when it is given with one. */
  accessory?: boolean;
}

export type TrajectoryFormat = FileFormat<'frames' | 'system'>;

export function isTrajectory(format: FileFormat | RefusedFormat): format is TrajectoryFormat {
  return format.holds === 'frames' || format.holds === 'system';
}

/** What of a format a worker can send to the page. */
export interface FormatSummary {
  /** The name as a label: “LAMMPS dump”. */
  title: string;
  holds: Content;
}

export function summariseFormat({ name, holds }: FileFormat): FormatSummary {
  return { title: name.replace(/^an? /, '').replace(/^./, (first) => first.toUpperCase()), holds };
}
