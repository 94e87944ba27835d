import type { Picture } from '../../workflows/run/picture';
import type { Palette } from '../plots/palette';

/** The largest cluster is purple; the others take these in turn. */
const CLUSTERS = ['#1fa874', '#e08a1e', '#2f9fd6', '#d6548f', '#9aa81f', '#b5651d', '#14b0a6'];
const LINKER = '#f0c020';

function channels(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** Red, green and blue for each particle. */
export function particleColours({ counts, clusters }: Picture, palette: Palette): Uint8Array {
  const table = (clusters ? [palette.axis, palette.purple, ...CLUSTERS] : [palette.A, palette.B, LINKER]).map(
    channels,
  );
  const colours = new Uint8Array(3 * (counts[0] + counts[1] + counts[2]));
  for (let species = 0, i = 0; species < 3; species++) {
    for (const end = i + counts[species]; i < end; i++) {
      const colour =
        table[
          clusters
            ? Math.min(clusters[i], 2 + ((clusters[i] + CLUSTERS.length - 2) % CLUSTERS.length))
            : species
        ];
      for (let channel = 0; channel < 3; channel++) colours[3 * i + channel] = colour[channel];
    }
  }
  return colours;
}
