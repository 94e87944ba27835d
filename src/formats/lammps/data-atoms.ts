import { parseDecimal } from '../../base/decimal';
import { InputError, quote } from '../../base/input-error';
import { splitFields } from '../stream/line-reader';
import { guessStyle, STYLES, typeOf, type Context, type Row } from './atom-styles';

/** In order of id. */
export interface Atoms {
  ids: Float64Array;
  types: Int32Array;
  /** The number of each type that has a label. */
  labels: Map<string, number>;
  /** As written: x, y, z. */
  positions: Float64Array;
  style: string;
  /** What had to be guessed. */
  warnings: string[];
}

/** Their columns differ between versions of LAMMPS. */
const UNREAD_STYLE = /^(dielectric|mesont|rheo|smd|wavepacket)\b/;

export function readAtoms({ hint, rows }: { hint: string; rows: Row[] }, context: Context): Atoms {
  if (UNREAD_STYLE.test(hint))
    throw new InputError(
      `Atom style ${hint} is not supported; Gelscope reads ${Object.keys(STYLES).join(', ')}.`,
    );
  const named = hint.replace(/\/kk.*/, '');
  const { style, warning } = Object.hasOwn(STYLES, named) ? { style: named } : guessStyle(rows, context);
  const layout = STYLES[style];
  const columns = layout.columns ?? Math.max(splitFields(rows[0].text).length, layout.x + 3);
  const atoms = rows.map(({ line, text }) => {
    const fields = splitFields(text);
    const fail = (message: string): never => {
      throw new InputError(`Line ${line}: ${message}`);
    };
    if (layout.columns === undefined && fields.length !== columns)
      fail(`expected ${columns} columns for an atom of style ${style}, not ${fields.length}.`);
    if (fields.length !== columns && fields.length !== columns + 3)
      fail(
        `atom style ${style} has ${columns} columns, or ${columns + 3} with image flags, not ${fields.length}.`,
      );
    const [x, y, z] = fields.slice(layout.x).map((field) => {
      const value = parseDecimal(field);
      return Number.isNaN(value) ? fail(`${quote(field)} is not a number.`) : value;
    });
    const id = /^\d{1,15}$/.test(fields[0])
      ? Number(fields[0])
      : fail(`${quote(fields[0])} is not an atom id.`);
    const type =
      typeOf(fields[layout.type], context) ??
      fail(`${quote(fields[layout.type])} is not one of the file’s atom types.`);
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
    style,
    warnings: warning ? [warning] : [],
  };
}
