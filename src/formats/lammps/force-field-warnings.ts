import { parseDecimal } from '../../base/decimal';
import { quote } from '../../base/input-error';
import { CUTOFF, pairSize } from '../../model/constants';
import type { ForceField } from '../../settings/mixture';
import { splitFields } from '../stream/line-reader';
import { POINT_STYLES } from './atom-styles';
import type { DataFile, Section } from './data-file';
import { TYPE_LINKER } from './to-configuration';

/** LAMMPS writes six digits, and v gives ε and σ more. */
const TOLERANCE = 1e-5;
/** The model's cutoff is a rounding of 2^(1/6), which others write in full. */
const CUTOFF_TOLERANCE = 3e-3;
const ACCELERATED = /\/(gpu|intel|kk(\/\w+)?|omp|opt)$/;

interface Term {
  kind: 'pair' | 'bond' | 'angle';
  style: string;
  /** How many types start a row. */
  types: number;
  coefficients(types: number[]): number[];
}

function termsOf(field: ForceField): Record<string, Term> {
  const pair = (types: number): Term => ({
    kind: 'pair',
    style: 'lj/cut',
    types,
    coefficients([i, j = i]) {
      const beads = [i, j].filter((type) => type === TYPE_LINKER).length;
      return [field.pairEnergy, field.swelling * pairSize(field.linkerSize, beads)];
    },
  });
  const fene = [field.bondStiffness, field.bondLimit, 1, 1];
  return {
    'Bond Coeffs': { kind: 'bond', style: 'fene', types: 1, coefficients: () => fene },
    'Angle Coeffs': { kind: 'angle', style: 'cosine', types: 1, coefficients: () => [field.bending] },
    'Pair Coeffs': pair(1),
    'PairIJ Coeffs': pair(2),
  };
}

const differs = (value: number, expected: number, tolerance: number): boolean =>
  !(Math.abs(value - expected) <= tolerance * expected);

function readRow(
  text: string,
  hint: string,
  term: Term,
): { style: string; values: number[]; expected: number[] } {
  const fields = splitFields(text);
  const values = fields.slice(term.types);
  // Under a hybrid style, each row names its own.
  const style = /^[a-z]/i.test(values[0] ?? '') ? values.shift()! : hint || term.style;
  return {
    style: style.replace(ACCELERATED, ''),
    values: values.map(parseDecimal),
    expected: term.coefficients(fields.slice(0, term.types).map(Number)),
  };
}

/** How the form of a row's force differs from the model's, as it follows “The Bond Coeffs on line 9”. */
function otherForm({ style, values, expected }: ReturnType<typeof readRow>, term: Term): string | undefined {
  if (style !== term.style)
    return `are for the ${term.kind} style ${quote(style)}, which differs from the model’s ${term.style}`;
  const hasCutoff = term.kind === 'pair' && values.length === 3;
  if (!hasCutoff && values.length !== expected.length)
    return `are too ${values.length < expected.length ? 'few' : 'many'} for ${term.style}, so their ${term.kind} style differs from the model’s`;
  if (hasCutoff && differs(values[2], CUTOFF * values[1], CUTOFF_TOLERANCE))
    return `have a cutoff of ${values[2]}, which differs from the model’s ${CUTOFF} σ`;
  return undefined;
}

function sectionWarnings(title: string, section: Section, term: Term): string[] {
  const rows = section.rows.map(({ line, text }) => ({ line, ...readRow(text, section.hint, term) }));
  const foreign = rows.find((row) => otherForm(row, term));
  if (foreign)
    return [
      `The ${title} on line ${foreign.line} ${otherForm(foreign, term)}. The forces come from the settings.`,
    ];
  const differing = rows.find(({ values, expected }) =>
    expected.some((value, n) => differs(values[n], value, TOLERANCE)),
  );
  return differing
    ? [`The ${title} on line ${differing.line} differ from the settings, which are the ones used.`]
    : [];
}

/** The forces come from the settings. This names each part of the file that says otherwise. */
export function forceFieldWarnings({ tables, style, otherTerms }: DataFile, field: ForceField): string[] {
  const ofSections = Object.entries(termsOf(field)).flatMap(([title, term]) => {
    const section = tables.get(title);
    if (!section?.rows.length) return [];
    if (term.kind !== 'bond' || !field.linkerSpring) return sectionWarnings(title, section, term);
    return [
      `The ${title} on line ${section.rows[0].line} are not used: a coupled mixture takes its bonds from the settings, with springs for linkers and tethers for links.`,
    ];
  });
  return [
    ...ofSections,
    ...otherTerms.map((terms) => `The file’s ${terms} are not used, since the model has none.`),
    ...(POINT_STYLES.includes(style)
      ? []
      : [
          `Of atom style ${style}, only types and positions are used: the model’s beads are points of mass 1.`,
        ]),
  ];
}
