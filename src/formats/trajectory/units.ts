/** The physical units of a run's lengths and times. Wave numbers and frequencies are in their inverses. */
export interface RunUnits {
  length: { name: string; inNm: number };
  time?: { name: string; inPs: number };
}

const ANGSTROM = { name: 'Å', inNm: 0.1 };
const NANOMETRE = { name: 'nm', inNm: 1 };
const FEMTOSECOND = { name: 'fs', inPs: 1e-3 };
const PICOSECOND = { name: 'ps', inPs: 1 };
const SECOND = { name: 's', inPs: 1e12 };

/** LAMMPS's unit styles, as listed at https://docs.lammps.org/units.html, and GROMACS's. `lj` has no physical size. */
const STYLES = new Map<string, RunUnits>([
  ['real', { length: ANGSTROM, time: FEMTOSECOND }],
  ['metal', { length: ANGSTROM, time: PICOSECOND }],
  ['si', { length: { name: 'm', inNm: 1e9 }, time: SECOND }],
  ['cgs', { length: { name: 'cm', inNm: 1e7 }, time: SECOND }],
  ['electron', { length: { name: 'Bohr', inNm: 0.0529177210903 }, time: FEMTOSECOND }],
  ['micro', { length: { name: 'µm', inNm: 1e3 }, time: { name: 'µs', inPs: 1e6 } }],
  ['nano', { length: NANOMETRE, time: { name: 'ns', inPs: 1e3 } }],
  ['gromacs', { length: NANOMETRE, time: PICOSECOND }],
]);

export function physicalUnits(style: string | undefined): RunUnits | undefined {
  return STYLES.get(style ?? '');
}

export function describeUnits({ length, time }: RunUnits): string {
  return `lengths in ${length.name}${time ? `, times in ${time.name}` : ''}`;
}
