import { NO_LINK, speciesCounts, type Configuration } from '../model/configuration';

export const LINK_STATES = ['AB', 'AA', 'BB', 'oneEnd', 'free'] as const;
export type LinkCounts = Record<(typeof LINK_STATES)[number], number>;

/** How many linkers are in each state. */
export function countLinks(state: Omit<Configuration, 'box' | 'positions'>): LinkCounts {
  const { links } = state;
  const [firstB] = speciesCounts(state);
  const counts = { free: 0, oneEnd: 0, AA: 0, AB: 0, BB: 0 };
  for (let bead = 0; bead < links.length; bead += 2) {
    const low = Math.min(links[bead], links[bead + 1]);
    const high = Math.max(links[bead], links[bead + 1]);
    if (high === NO_LINK) counts.free++;
    else if (low === NO_LINK) counts.oneEnd++;
    else if (high < firstB) counts.AA++;
    else if (low < firstB) counts.AB++;
    else counts.BB++;
  }
  return counts;
}
