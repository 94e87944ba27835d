import { InputError } from '../base/input-error';
import { MAGIC } from './packed';
import { CutShortError } from './stream/decompress';
import { splitFields } from './stream/line-reader';
import type { Source } from './stream/source';
import { namingFile, textChunks } from './stream/text';
import { uncommented } from './trajectory/frame';

export type TrajectoryFormat = 'lammps-dump' | 'lammps-data' | 'extxyz';
export type FileKind = TrajectoryFormat | 'saved-run' | 'json' | 'table';

const HEAD_LENGTH = 20_000;

export function isTrajectory(kind: FileKind): kind is TrajectoryFormat {
  return kind === 'lammps-dump' || kind === 'lammps-data' || kind === 'extxyz';
}

async function headOf(source: Source): Promise<string> {
  let head = '';
  try {
    for await (const text of textChunks(source)) if ((head += text).length >= HEAD_LENGTH) break;
  } catch (error) {
    if (!(error instanceof CutShortError && head)) throw error;
  }
  return head.slice(0, HEAD_LENGTH);
}

/** A count, a comment, then atoms. A block of a spectrum also starts with a lone number, but numbers follow it. */
function looksLikeXyz(lines: string[]): boolean {
  const [count = '', comment = '', atom = ''] = lines.slice(lines.findIndex(uncommented));
  if (!/^\s*\d+\s*$/.test(count)) return false;
  return (
    /(Lattice|Properties)\s*=/i.test(comment) ||
    (splitFields(uncommented(atom)).length >= 4 && !/^\s*[\d+-][\s\d.,;eE+-]*$/.test(comment))
  );
}

/** What a file is, by its content and never its name. Text that is nothing else may be a table. */
export function sniff(source: Source): Promise<FileKind> {
  return namingFile(source, async () => {
    const head = await headOf(source);
    if (!head.trim()) throw new InputError('The file is empty.');
    if (head.startsWith(MAGIC)) return 'saved-run';
    if (head.trimStart().startsWith('{')) return 'json';
    const lines = head.split(/\r*\n|\r/);
    if (lines.some((line) => line.trimStart().startsWith('ITEM:'))) return 'lammps-dump';
    if (looksLikeXyz(lines)) return 'extxyz';
    return lines.some((line) => /^\d+\s+atoms\s*(#|$)/.test(line.trim())) ? 'lammps-data' : 'table';
  });
}
