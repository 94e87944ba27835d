import type { FileFormat, RefusedFormat } from './file-format';
import { JSON_FILE } from './json';
import { LAMMPS_DATA } from './lammps/data-file';
import { LAMMPS_DUMP } from './lammps/dump';
import { SPECTRA_TABLE } from './measured/read';
import { PACKED_RUN } from './packed';
import { LAMMPS_LOCAL_DUMP, REFUSED_SIGNATURES } from './refused';
import { EXTENDED_XYZ } from './trajectory/extended-xyz';

export type FormatTable = readonly (FileFormat | RefusedFormat)[];

/** A file is of the first format that recognises it, so signatures come before guesses from text. */
export const KNOWN_FORMATS: FormatTable = [
  ...REFUSED_SIGNATURES,
  PACKED_RUN,
  JSON_FILE,
  LAMMPS_LOCAL_DUMP,
  LAMMPS_DUMP,
  EXTENDED_XYZ,
  LAMMPS_DATA,
  SPECTRA_TABLE,
];
