import type { FileFormat, RefusedFormat } from './file-format';
import { JSON_FILE } from './json';
import { LAMMPS_DATA } from './lammps/data-file';
import { LAMMPS_DUMP } from './lammps/dump';
import { SPECTRA_TABLE } from './measured/read';
import { PACKED_RUN } from './packed';
import { REFUSED_SIGNATURES, REFUSED_TEXTS } from './refused';
import { DCD } from './trajectory/binary/dcd';
import { GSD } from './trajectory/binary/gsd';
import { XTC } from './trajectory/binary/xtc';
import { EXTENDED_XYZ } from './trajectory/extended-xyz';

export type FormatTable = readonly (FileFormat | RefusedFormat)[];

/** A file is of the first format that recognises it, so signatures come before guesses from text. */
export const KNOWN_FORMATS: FormatTable = [
  ...REFUSED_SIGNATURES,
  DCD,
  XTC,
  GSD,
  PACKED_RUN,
  JSON_FILE,
  ...REFUSED_TEXTS,
  LAMMPS_DUMP,
  EXTENDED_XYZ,
  LAMMPS_DATA,
  SPECTRA_TABLE,
];
