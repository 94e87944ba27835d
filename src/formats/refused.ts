import { InputError } from '../base/input-error';
import type { RefusedFormat } from './file-format';
import { hasSignature } from './stream/head';

function refused(signatures: string[], name: string, advice: string, offsets = [0]): RefusedFormat {
  return {
    name,
    recognises: ({ bytes }) =>
      signatures.some((signature) => offsets.some((offset) => hasSignature(bytes, signature, offset))),
    holds: 'nothing',
    advice,
  };
}

const unpackWith = (tool: string): string =>
  `Gelscope reads gzip, bzip2 and zstd. Unpack it with ${tool} -d, or pipe it in: ${tool} -dc FILE | gelscope analyze -`;

/** Told by their first bytes. These are also refused by name where one format is expected, as by `--from`. */
export const REFUSED_SIGNATURES: readonly RefusedFormat[] = [
  refused(['PK\x03\x04'], 'a zip archive or a spreadsheet workbook', 'Unpack it, or save the sheet as CSV.'),
  refused(['\xd0\xcf\x11\xe0'], 'a spreadsheet workbook', 'Save the sheet as CSV.'),
  refused(['\xfd7zXZ'], 'compressed with xz', unpackWith('xz')),
  refused(['\x04\x22\x4d\x18'], 'compressed with lz4', unpackWith('lz4')),
  refused(
    ['\x89HDF'],
    'an HDF5 file, such as NeXus, H5MD, NetCDF-4 or MDANSE’s, which Gelscope does not read',
    'Export spectra as text, with Mantid’s SaveAscii or from MDANSE. Convert a trajectory to DCD or XTC, as with MDAnalysis.',
    // A block of the writer's own may come first.
    [0, 512, 1024, 2048, 4096],
  ),
  refused(
    ['CDF\x01', 'CDF\x02', 'CDF\x05'],
    'a NetCDF file, which Gelscope does not read',
    'Convert an AMBER trajectory to DCD with MDTraj: mdconvert run.nc -o run.dcd',
  ),
  refused(
    ['GMX_trn_file'],
    'a GROMACS TRR trajectory, which Gelscope does not read',
    'Convert it to XTC: gmx trjconv -f run.trr -o run.xtc',
    [12],
  ),
  refused(
    ['LammpS RestartT'],
    'a LAMMPS restart file, which Gelscope does not read',
    'Convert it to a data file: lmp -restart2data FILE system.data',
  ),
  refused(
    ['\xff\xffDUMPATOM', '\xff\xffDUMPCUSTOM'],
    'a binary LAMMPS dump, which Gelscope does not read',
    'Convert it to text with binary2txt, from LAMMPS’s tools.',
    [6],
  ),
];

/** A residue's number and name, an atom's name and number, each five wide, and then a position. */
const GRO_ATOM = /^[ \d]{4}\d[^.]{10}[ \d]{4}\d(?: *-?\d+\.\d+){3}/;

/** Text that would otherwise be taken for a dump, for XYZ or for a table. */
export const REFUSED_TEXTS: readonly RefusedFormat[] = [
  {
    name: 'a LAMMPS dump of style local, which lists bonds or pairs and not atoms',
    recognises: ({ lines }) =>
      /^ITEM: NUMBER OF (?!ATOMS)[A-Z]+\s*$/.test(
        lines.slice(0, -1).find((line) => line.startsWith('ITEM: NUMBER OF ')) ?? '',
      ),
    holds: 'nothing',
    advice: 'Gelscope takes positions from a dump of style atom or custom, and bonds from a data file.',
    accessory: true,
  },
  {
    name: 'a LAMMPS dump in YAML, which Gelscope does not read',
    recognises: ({ text }) => /^natoms: *\d/m.test(text) && /^(creator: *LAMMPS|keywords: *\[)/m.test(text),
    holds: 'nothing',
    advice:
      'Open it in OVITO and export it as a LAMMPS dump, or write “dump custom” in place of “dump yaml”.',
  },
  {
    name: 'a GROMACS GRO file, which Gelscope does not read',
    recognises: ({ lines: [, count = '', atom = ''] }) =>
      /^\s*\d+\s*$/.test(count) && GRO_ATOM.test(atom) && /[a-z]/i.test(atom.slice(5, 15)),
    holds: 'nothing',
    advice: 'Convert it to XTC: gmx trjconv -f run.gro -o run.xtc',
  },
];

/** The refusal of a file that a trajectory can do without. */
export class AccessoryError extends InputError {}

export function refusal({ name, advice, accessory }: RefusedFormat): InputError {
  return new (accessory ? AccessoryError : InputError)(`The file is ${name}. ${advice}`);
}
