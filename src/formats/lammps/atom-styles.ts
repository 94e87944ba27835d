// The columns of the Atoms section, as described at https://docs.lammps.org/read_data.html.
import { InputError } from '../../base/input-error';
import { splitFields } from '../stream/line-reader';

export interface Row {
  line: number;
  text: string;
}

export interface Layout {
  /** The columns of the type and of x. */
  type: number;
  x: number;
  /** Before the three image flags that may follow. Absent where the style's arguments set it. */
  columns?: number;
}

const layout = (type: number, x: number, afterZ = 0): Layout => ({ type, x, columns: x + 3 + afterZ });

export const STYLES: Record<string, Layout> = {
  atomic: layout(1, 2),
  charge: layout(1, 3),
  bond: layout(2, 3),
  angle: layout(2, 3),
  molecular: layout(2, 3),
  full: layout(2, 4),
  sphere: layout(1, 4),
  ellipsoid: layout(1, 4),
  body: layout(1, 4),
  peri: layout(1, 4),
  edpd: layout(1, 4),
  dpd: layout(1, 3),
  mdpd: layout(1, 3),
  dipole: layout(1, 3, 3),
  electron: layout(1, 5),
  sph: layout(1, 5),
  line: layout(2, 5),
  tri: layout(2, 5),
  'bpm/sphere': layout(2, 5),
  template: layout(4, 5),
  spin: { type: 1, x: 2 },
  tdpd: { type: 1, x: 2 },
  hybrid: { type: 1, x: 2 },
};

/** Styles whose atoms are points with one mass for each type. */
export const POINT_STYLES = ['atomic', 'charge', 'bond', 'angle', 'molecular', 'full', 'template'];

export interface Context {
  typeCount: number;
  labels: Map<string, number>;
  /** As the header counts them, if it does. */
  bonds?: number;
  hasMasses: boolean;
}

export function typeOf(field: string, { labels, typeCount }: Context): number | undefined {
  const type = labels.get(field) ?? (/^\d{1,9}$/.test(field) ? Number(field) : 0);
  return type >= 1 && type <= typeCount ? type : undefined;
}

/** The usual style for each number of columns, without image flags or with them. */
const USUAL = ['atomic', 'molecular', 'full'];
/** One for each layout that is worth a guess, the likeliest first. */
const GUESSES = [...USUAL, 'charge', 'sphere', 'dipole', 'bpm/sphere', 'hybrid'];
const WITHOUT_BONDS = ['atomic', 'charge', 'sphere', 'dipole'];

const isWhole = (field: string): boolean => Number.isInteger(Number(field));

function fits(style: string, fields: string[], context: Context): boolean {
  const { type, x, columns = Math.max(fields.length, 6) } = STYLES[style];
  const hasFlags = fields.length === columns + 3 && fields.slice(columns).every(isWhole);
  return (
    (fields.length === columns || hasFlags) &&
    typeOf(fields[type], context) !== undefined &&
    // A molecule's id stands before the type, and a sphere's density before x.
    isWhole(fields[type - 1]) &&
    (!style.endsWith('sphere') || (Number(fields[x - 2]) >= 0 && Number(fields[x - 1]) > 0))
  );
}

function stylesThatFit(rows: Row[], context: Context): string[] {
  let styles = GUESSES;
  for (const { text } of rows) {
    const fields = splitFields(text);
    styles = styles.filter((style) => fits(style, fields, context));
  }
  const bonded = styles.filter((style) => !WITHOUT_BONDS.includes(style));
  if (context.bonds && bonded.length > 0) return bonded;
  // Spheres carry their own masses.
  return styles.includes('sphere') && !context.hasMasses ? [...new Set(['sphere', ...styles])] : styles;
}

/** For a file that does not name its style. The warning is left out if the columns allow one usual reading only. */
export function guessStyle(rows: Row[], context: Context): { style: string; warning?: string } {
  const columns = splitFields(rows[0].text).length;
  const [style, ...others] = stylesThatFit(rows, context);
  if (!style) {
    // Reading it in the usual way finds the line at fault.
    if (columns >= 5 && columns <= 10) return { style: USUAL[(columns - 5) % 3] };
    throw new InputError(
      `Line ${rows[0].line}: no atom style that Gelscope reads has these ${columns} columns.`,
    );
  }
  const typesAgree = (): boolean => rows.every(({ text }) => splitFields(text)[1] === splitFields(text)[2]);
  if (style === 'molecular' && others.includes('charge') && context.bonds === undefined && !typesAgree())
    throw new InputError('The atom style is ambiguous. Write “Atoms # molecular” or “Atoms # charge”.');
  const { type, x } = STYLES[style];
  const rivals = others.filter((other) => STYLES[other].type !== type || STYLES[other].x !== x);
  if (rivals.length === 0 && [...USUAL, 'charge'].includes(style)) return { style };
  const also = rivals.length ? `, though ${rivals.join(' or ')} would fit too` : '';
  return {
    style,
    warning: `The atom style is not named, and was guessed to be ${style}${also}. To settle it, write “Atoms # ${style}” or the right name.`,
  };
}
