// LAMMPS data files, as described at https://docs.lammps.org/read_data.html.
import type { Cell } from '../../model/cell';
import type { SoftBonds } from '../../model/configuration';
import { formatCount, parseDecimal } from '../../base/decimal';
import type { Vector3 } from '../../numerics/vector3';
import { InputError, quote } from '../../base/input-error';
import type { FileFormat } from '../file-format';
import { CutShortError } from '../stream/cut-short';
import { LineReader, splitFields } from '../stream/line-reader';
import type { Source } from '../stream/source';
import { MAX_ATOMS } from '../trajectory/frame';
import type { Row } from './atom-styles';
import { bondsNamedBy } from './bonds-comment';
import { readAtoms, type Atoms } from './data-atoms';

export interface DataFile extends Atoms {
  cell: Cell;
  origin: Vector3;
  velocities?: Float64Array;
  /** Indices into the atoms: two for each bond, three for each angle. */
  bonds: Int32Array;
  angles: Int32Array;
  /** The rows of the Masses and Coeffs sections, by title. */
  tables: Map<string, Section>;
  softBonds?: SoftBonds;
  /** The style of units, which `write_data` puts in the title. */
  units?: string;
  /** Dihedrals and impropers, if it has any. */
  otherTerms: string[];
}

export interface Section {
  /** The comment after the title, where LAMMPS names the style. */
  hint: string;
  rows: Row[];
}

/** The count in the header that gives each section's length. */
const LENGTH_OF: Record<string, string> = {
  Atoms: 'atoms',
  Velocities: 'atoms',
  Bonds: 'bonds',
  Angles: 'angles',
};
const KEPT_TABLE = /^(Masses|Atom Type Labels|(Pair|PairIJ|Bond|Angle) Coeffs)$/;

/** A # starts a comment only at the start of a field, since type labels may contain one. */
function withoutComment(line: string): string {
  const hash = line.includes('#') ? line.search(/(^|\s)#|(?<=^[\d\s.eE+-]*|^[A-Za-z ]*)#/) : -1;
  return (hash < 0 ? line : line.slice(0, hash)).trim();
}

/** Header lines are numbers followed by a keyword, such as `0 50 xlo xhi`. */
type Header = Map<string, number[]>;

function readHeaderLine(text: string, header: Header, reader: LineReader): void {
  const fields = splitFields(text);
  const keywordAt = fields.findIndex((field) => /^[a-z]/i.test(field));
  const values = fields.slice(0, keywordAt).map(parseDecimal);
  if (keywordAt < 1 || values.some(Number.isNaN))
    throw reader.error(`${quote(text)} is not a header line of a LAMMPS data file.`);
  const keyword = fields.slice(keywordAt).join(' ');
  if (keyword === 'atoms' && values[0] > MAX_ATOMS) {
    throw new InputError(`${formatCount(values[0])} atoms are over the limit of ${formatCount(MAX_ATOMS)}.`);
  }
  header.set(keyword, values);
}

async function readSections(
  reader: LineReader,
): Promise<{ header: Header; sections: Map<string, Section>; softBonds?: SoftBonds; units?: string }> {
  const header: Header = new Map();
  const sections = new Map<string, Section>();
  const labels = new Set<string>();
  let title: string | undefined;
  let section: Section | undefined;
  let softBonds: SoftBonds | undefined;
  // The first line is a title, unless it has been left out.
  const first = withoutComment((await reader.next()) ?? '');
  if (/^\d+\s+atoms$/.test(first)) readHeaderLine(first, header, reader);
  for (let line; (line = reader.ready() ?? (await reader.next())) !== undefined;) {
    const text = withoutComment(line);
    if (!text) {
      softBonds ??= bondsNamedBy(line);
      continue;
    }
    const startsWithWord = !/^[\d+\-.*]/.test(text);
    if (startsWithWord && header.size === 0) continue;
    if (startsWithWord && !labels.has(splitFields(text)[0]) && !/\s[\d.-]+$/.test(text)) {
      title = splitFields(text).join(' ');
      if (sections.has(title)) throw reader.error(`There is a second ${title} section.`);
      const hint = splitFields(line.split('#')[1] ?? '')[0] ?? '';
      section = Object.hasOwn(LENGTH_OF, title) || KEPT_TABLE.test(title) ? { hint, rows: [] } : undefined;
      if (section) sections.set(title, section);
    } else if (title === undefined) {
      readHeaderLine(text, header, reader);
    } else if (section) {
      if (title === 'Atom Type Labels') labels.add(splitFields(text)[1]);
      if (section.rows.push({ line: reader.lineNumber, text }) > 4 * MAX_ATOMS)
        throw reader.error(`The ${title} section is too long.`);
    }
  }
  if (reader.wasCutShort) throw new CutShortError();
  return { header, sections, softBonds, units: /\bunits = (\w+)/.exec(first)?.[1] };
}

function checkLengths(header: Header, sections: Map<string, Section>): void {
  if (!header.get('atoms')?.[0]) throw new InputError('The header of this LAMMPS data file counts no atoms.');
  for (const [title, keyword] of Object.entries(LENGTH_OF)) {
    const expected = header.get(keyword)?.[0] ?? 0;
    const found = sections.get(title)?.rows.length;
    if (found === expected || (found === undefined && (expected === 0 || title === 'Velocities'))) continue;
    const what =
      found === undefined ? `there is no ${title} section` : `the ${title} section has ${found} lines`;
    throw new InputError(
      `The header counts ${expected} ${keyword}, but ${what}.${(found ?? 0) < expected ? ' Is the file cut short?' : ''}`,
    );
  }
}

function readBox(header: Header): { cell: Cell; origin: Vector3 } {
  const edges = ['avec', 'bvec', 'cvec'].map((keyword) => header.get(keyword));
  if (edges.every((edge) => edge?.length === 3)) {
    return { cell: edges as Cell, origin: (header.get('abc origin') ?? [0, 0, 0]) as Vector3 };
  }
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => {
    const bounds = header.get(`${axis}lo ${axis}hi`);
    if (bounds?.length !== 2)
      throw new InputError(`There is no box: the header has no “${axis}lo ${axis}hi” line.`);
    if (bounds[1] <= bounds[0]) throw new InputError(`The box has no extent along ${axis}.`);
    return bounds;
  });
  const [xy, xz = 0, yz = 0] = header.get('xy xz yz') ?? [0];
  return {
    origin: [x[0], y[0], z[0]],
    cell: [
      [x[1] - x[0], 0, 0],
      [xy, y[1] - y[0], 0],
      [xz, yz, z[1] - z[0]],
    ],
  };
}

type AtomFinder = (id: string, line: number) => number;

function readMembers(section: Section | undefined, size: number, findAtom: AtomFinder): Int32Array {
  const members = new Int32Array(size * (section?.rows.length ?? 0));
  section?.rows.forEach(({ line, text }, n) => {
    const ids = splitFields(text).slice(2);
    if (ids.length !== size)
      throw new InputError(`Line ${line}: expected an id, a type and ${size} atoms, not ${quote(text)}.`);
    ids.forEach((id, k) => (members[size * n + k] = findAtom(id, line)));
  });
  return members;
}

function readVelocities({ rows }: Section, findAtom: AtomFinder): Float64Array {
  const velocities = new Float64Array(3 * rows.length).fill(NaN);
  for (const { line, text } of rows) {
    const [id, ...fields] = splitFields(text);
    const velocity = fields.slice(0, 3).map(parseDecimal);
    if (velocity.length < 3 || velocity.some(Number.isNaN)) {
      throw new InputError(`Line ${line}: expected an id and a velocity, not ${quote(text)}.`);
    }
    const at = 3 * findAtom(id, line);
    if (!Number.isNaN(velocities[at]))
      throw new InputError(`Line ${line}: atom ${id} has a second velocity.`);
    velocities.set(velocity, at);
  }
  return velocities;
}

/** Sections that Gelscope has no use for, such as those of a fix, are passed over. */
export async function readDataFile(source: Source): Promise<DataFile> {
  const reader = new LineReader(source);
  const { header, sections, softBonds, units } = await readSections(reader).finally(() => reader.close());
  checkLengths(header, sections);
  const box = readBox(header);
  const labels = sections.get('Atom Type Labels')?.rows.map(({ text }) => splitFields(text)) ?? [];
  const atoms = readAtoms(sections.get('Atoms')!, {
    typeCount: header.get('atom types')?.[0] ?? Infinity,
    labels: new Map(labels.map(([type, label]) => [label, Number(type)])),
    bonds: header.get('bonds')?.[0],
    hasMasses: sections.has('Masses'),
  });
  const indexOf = new Map(Array.from(atoms.ids, (id, index) => [id, index]));
  const findAtom: AtomFinder = (id, line) => {
    const index = indexOf.get(Number(id));
    if (index === undefined)
      throw new InputError(`Line ${line}: there is no atom ${quote(id)} in the Atoms section.`);
    return index;
  };
  const velocities = sections.get('Velocities');
  return {
    ...atoms,
    ...box,
    velocities: velocities && readVelocities(velocities, findAtom),
    bonds: readMembers(sections.get('Bonds'), 2, findAtom),
    angles: readMembers(sections.get('Angles'), 3, findAtom),
    tables: new Map([...sections].filter(([title]) => KEPT_TABLE.test(title))),
    softBonds,
    units,
    otherTerms: ['dihedrals', 'impropers'].filter((keyword) => header.get(keyword)?.[0]),
  };
}

export const LAMMPS_DATA: FileFormat<'system'> = {
  id: 'lammps-data',
  name: 'a LAMMPS data file',
  recognises: ({ lines }) => lines.some((line) => /^\d+\s+atoms\s*(#|$)/.test(line.trim())),
  holds: 'system',
  open: readDataFile,
};
