// RepTate's text files: a line of parameters, comments, the columns' names, and rows of numbers with no gaps.
import type { Rheology } from '../analysis/rheology';
import type { Provenance } from './provenance';

const UNITS = 'units: the simulation’s, with moduli in kT/sigma^3, though RepTate labels them s and Pa';

/** RepTate reads Latin-1, and older versions the system's encoding. */
function inAscii(text: string): string {
  return text.replaceAll('’', "'").replace(/[^ -~]/gu, '?');
}

/** RepTate takes the last line with its columns' names in it for their heading, so that follows the comments. */
function table(parameters: string, about: Provenance, columns: Record<string, number[]>): string {
  const values = Object.values(columns);
  const rows = values[0]
    .map((_, n) => values.map((column) => column[n]))
    .filter((row) => row.every(Number.isFinite));
  const notes = [...Object.entries(about).map(([key, value]) => `${key}: ${value}`), UNITS];
  return [
    parameters,
    ...notes.map((note) => `# ${inAscii(note)}`),
    Object.keys(columns).join('\t'),
    ...rows.map((row) => row.map((value) => value.toExponential(7)).join('\t')),
    '',
  ].join('\n');
}

/** G(t), for RepTate's Gt application. With gamma = 1 its stress is the modulus. Mw is in units of a chain. */
export function reptateGt({ time, G }: Rheology, about: Provenance): string {
  return table('Mw=1;gamma=1;', about, { t: time, Gt: G });
}

/** G′ and G″ where both are resolved, for RepTate's LVE application. It asks for a T in °C, which a simulation lacks. */
export function reptateTts({ omega, storage, loss }: Rheology, about: Provenance): string {
  return table('Mw=1;T=0;', about, { w: omega, "G'": storage, "G''": loss });
}
