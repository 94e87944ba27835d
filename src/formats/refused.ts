import { InputError } from '../base/input-error';
import type { RefusedFormat } from './file-format';
import { hasSignature } from './stream/head';

const WHAT_IS_READ = 'Gelscope reads text, plain or compressed with gzip or bzip2.';

function refused(signature: string, name: string, advice = WHAT_IS_READ): RefusedFormat {
  return { name, recognises: ({ bytes }) => hasSignature(bytes, signature), holds: 'nothing', advice };
}

/** Told by their first bytes. These are also refused by name where one format is expected, as by `--from`. */
export const REFUSED_SIGNATURES: readonly RefusedFormat[] = [
  refused('PK\x03\x04', 'a zip archive or a spreadsheet workbook'),
  refused('\xd0\xcf\x11\xe0', 'a spreadsheet workbook'),
  refused('\xfd7zXZ', 'compressed with xz'),
  refused('\x28\xb5\x2f\xfd', 'compressed with zstd'),
  refused('\x89HDF', 'an HDF5 or NeXus file'),
];

export const LAMMPS_LOCAL_DUMP: RefusedFormat = {
  name: 'a LAMMPS dump of style local, which lists bonds or pairs and not atoms',
  recognises: ({ lines }) =>
    /^ITEM: NUMBER OF (?!ATOMS)/.test(lines.find((line) => line.startsWith('ITEM: NUMBER OF ')) ?? ''),
  holds: 'nothing',
  advice: 'Gelscope takes positions from a dump of style atom or custom, and bonds from a data file.',
  accessory: true,
};

/** The refusal of a file that a trajectory can do without. */
export class AccessoryError extends InputError {}

export function refusal({ name, advice, accessory }: RefusedFormat): InputError {
  return new (accessory ? AccessoryError : InputError)(`The file is ${name}. ${advice}`);
}
