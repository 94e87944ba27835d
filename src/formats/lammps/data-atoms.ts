import { parseDecimal } from '../../base/decimal';
import { InputError, quote } from '../../base/input-error';
import { splitFields } from '../stream/line-reader';

export interface Row {
  line: number;
  text: string;
}

/** In order of id. */
export interface Atoms {
  ids: Float64Array;
  types: Int32Array;
  /** The number of each type that has a label. */
  labels: Map<string, number>;
  /** As written: x, y, z. */
  positions: Float64Array;
}

interface Context {
  typeCount: number;
  labels: Map<string, number>;
  hasBonds: boolean;
}

/** The columns of the type and of x, for each atom style. Three image flags may follow z. */
const STYLES: Record<string, { type: number; x: number }> = {
  atomic: { type: 1, x: 2 },
  charge: { type: 1, x: 3 },
  bond: { type: 2, x: 3 },
  angle: { type: 2, x: 3 },
  molecular: { type: 2, x: 3 },
  full: { type: 2, x: 4 },
};

function typeOf(field: string, { labels, typeCount }: Context): number | undefined {
  const type = labels.get(field) ?? (/^\d{1,9}$/.test(field) ? Number(field) : 0);
  return type >= 1 && type <= typeCount ? type : undefined;
}

function guessStyle(rows: Row[], context: Context): string {
  const columns = splitFields(rows[0].text).length;
  const allTypesIn = (column: number): boolean =>
    rows.every(({ text }) => typeOf(splitFields(text)[column] ?? '', context));
  if (columns === 5 || columns === 8) return 'atomic';
  if (columns === 7 || columns === 10) return 'full';
  if (columns !== 6 && columns !== 9)
    throw new InputError(`Line ${rows[0].line}: no atom style that Gelscope reads has ${columns} columns.`);
  if (context.hasBonds || !allTypesIn(1)) return 'molecular';
  if (!allTypesIn(2)) return 'charge';
  if (rows.every(({ text }) => splitFields(text)[1] === splitFields(text)[2])) return 'molecular';
  throw new InputError('The atom style is ambiguous. Write “Atoms # molecular” or “Atoms # charge”.');
}

export function readAtoms({ hint, rows }: { hint: string; rows: Row[] }, context: Context): Atoms {
  if (/^(sphere|ellipsoid|dipole|hybrid|body|line|tri|template|spin)$/.test(hint)) {
    throw new InputError(
      `Atom style ${hint} is not supported; Gelscope reads ${Object.keys(STYLES).join(', ')}.`,
    );
  }
  const style = Object.hasOwn(STYLES, hint) ? hint : guessStyle(rows, context);
  const columns = STYLES[style];
  const atoms = rows.map(({ line, text }) => {
    const fields = splitFields(text);
    const fail = (message: string): never => {
      throw new InputError(`Line ${line}: ${message}`);
    };
    if (fields.length !== columns.x + 3 && fields.length !== columns.x + 6) {
      fail(
        `atom style ${style} has ${columns.x + 3} columns, or ${columns.x + 6} with image flags, not ${fields.length}.`,
      );
    }
    const [x, y, z] = fields.slice(columns.x).map((field) => {
      const value = parseDecimal(field);
      return Number.isNaN(value) ? fail(`${quote(field)} is not a number.`) : value;
    });
    const id = /^\d{1,15}$/.test(fields[0])
      ? Number(fields[0])
      : fail(`${quote(fields[0])} is not an atom id.`);
    const type =
      typeOf(fields[columns.type], context) ??
      fail(`${quote(fields[columns.type])} is not one of the file’s atom types.`);
    return { line, id, type, x, y, z };
  });
  atoms.sort((a, b) => a.id - b.id);
  const positions = new Float64Array(3 * atoms.length);
  atoms.forEach(({ line, id, x, y, z }, n) => {
    if (id === atoms[n - 1]?.id) throw new InputError(`Line ${line}: atom ${id} is listed twice.`);
    positions.set([x, y, z], 3 * n);
  });
  return {
    ids: Float64Array.from(atoms, (atom) => atom.id),
    types: Int32Array.from(atoms, (atom) => atom.type),
    labels: context.labels,
    positions,
  };
}
