// A long linker is drawn as a string of small dots between its beads.
import { norm } from '../../numerics/vector3';
import { combine } from '../../model/cell';
import type { Picture } from '../../workflows/run/picture';

/** In σ: a dot's diameter, and the spacing that they aim for. */
export const DOT_SIZE = 0.65;
const SPACING = 0.45;
const MOST_DOTS = 24;
/** All linkers together get no more dots than this. */
const BUDGET = 12_000;

/** The shortest way between two coarse coordinates. */
function offset(from: number, to: number): number {
  return ((to - from) << 16) >> 16;
}

function dotsPerLinker({ cell, counts, positions, sprung }: Picture): number {
  const linkers = counts[2] / 2;
  if (!sprung || !linkers) return 0;
  let total = 0;
  for (let at = 3 * (counts[0] + counts[1]); at < positions.length; at += 6) {
    const along = (axis: number): number => offset(positions[at + axis], positions[at + 3 + axis]) / 65536;
    total += norm(combine(cell, [along(0), along(1), along(2)]));
  }
  const wanted = 4 * Math.round((total / linkers - 1) / SPACING / 4);
  return Math.max(Math.min(wanted, MOST_DOTS, Math.floor(BUDGET / linkers)), 0);
}

/** The positions and colours of the particles, followed by those of the dots. */
export function withStrands(
  picture: Picture,
  colours: Uint8Array,
): { positions: Uint16Array; colours: Uint8Array } {
  const { positions, counts } = picture;
  const dots = dotsPerLinker(picture);
  if (dots === 0) return { positions, colours };
  const size = positions.length + (3 * dots * counts[2]) / 2;
  const all = { positions: new Uint16Array(size), colours: new Uint8Array(size) };
  all.positions.set(positions);
  all.colours.set(colours);
  for (let at = 3 * (counts[0] + counts[1]), out = positions.length; at < positions.length; at += 6) {
    for (let dot = 1; dot <= dots; dot++) {
      for (let n = at; n < at + 3; n++, out++) {
        // Overflow carries a dot through the wall.
        all.positions[out] = positions[n] + (offset(positions[n], positions[n + 3]) * dot) / (dots + 1);
        all.colours[out] = colours[n];
      }
    }
  }
  return all;
}
