import type { Theory } from '../model';
import type { System } from '../systems';
import { hasModes, modesAt } from './modes';

/** For each k: Γ² of the three modes, then each mode's amplitudes on A, B and X. */
const COLUMN = 12;

function modeTable(theory: Theory, system: System, k: readonly number[]): Float64Array {
  const table = new Float64Array(COLUMN * k.length).fill(NaN);
  k.forEach((value, column) => {
    const modes = modesAt(theory, value, system);
    for (let n = 0; n < 3 && hasModes(modes); n++) {
      table[COLUMN * column + n] = modes[n].rate ** 2;
      for (let species = 0; species < 3; species++)
        table[COLUMN * column + 3 + 3 * n + species] = modes[n].amplitude[species];
    }
  });
  return table;
}

/** S = Σ e eᵀ/(ω² + Γ²) along one row of all six surfaces, which lie `size` apart. */
function fillRow(table: Float64Array, omega2: number, out: Float64Array, at: number, size: number): void {
  for (let column = 0; column < table.length; column += COLUMN, at++) {
    let aa = 0,
      bb = 0,
      xx = 0,
      ab = 0,
      ax = 0,
      bx = 0;
    for (let n = 0, e = column + 3; n < 3; n++, e += 3) {
      const lorentzian = 1 / (omega2 + table[column + n]);
      const a = table[e],
        b = table[e + 1],
        x = table[e + 2];
      const weightedA = a * lorentzian,
        weightedB = b * lorentzian;
      aa += weightedA * a;
      bb += weightedB * b;
      xx += lorentzian * x * x;
      ab += weightedA * b;
      ax += weightedA * x;
      bx += weightedB * x;
    }
    out[at] = aa;
    out[at + size] = bb;
    out[at + 2 * size] = xx;
    out[at + 3 * size] = ab;
    out[at + 4 * size] = ax;
    out[at + 5 * size] = bx;
  }
}

export function fillSurfaces(
  theory: Theory,
  system: System,
  k: readonly number[],
  omega: readonly number[],
  out: Float64Array,
): void {
  const table = modeTable(theory, system, k);
  const size = k.length * omega.length;
  omega.forEach((frequency, row) => fillRow(table, frequency * frequency, out, row * k.length, size));
}
