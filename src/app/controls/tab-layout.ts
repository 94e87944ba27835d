// A tab answers one question. Each value of its setting is a part of one tab, so every link keeps its place.
import type { Settings } from '../../settings/settings';

export type TabKey = 'question' | 'results' | 'comparison' | 'mechanics';

/** Each tab's name, with its parts. It opens on the first. */
export const TAB_LAYOUT: { [Key in TabKey]: Record<string, Settings[Key][]> } = {
  question: {
    Spectrum: ['spectrum'],
    Relaxation: ['relaxation', 'rates', 'linker'],
    Stability: ['stability', 'potentials'],
    Overlays: ['overlay'],
  },
  results: {
    Links: ['links'],
    Structure: ['network', 'chains', 'snapshots'],
    Spectra: ['spectra', 'slices', 'correlations'],
    Motion: ['motion', 'currents'],
    Activity: ['activity'],
  },
  comparison: {
    Curves: ['shapes', 'widths', 'ratio'],
    'Step by step': ['steps'],
    'Parameters and links': ['mapping'],
    Fit: ['fit'],
  },
  mechanics: { Pull: ['pull'], 'At rest': ['rest'], 'Spectra under strain': ['spectra'] },
};

/** The part that a value opens. The link shares are shown together with the parameters. */
export function partFor<Value extends Settings[TabKey]>(value: Value): Exclude<Value, 'shares'> {
  return (value === 'shares' ? 'mapping' : value) as Exclude<Value, 'shares'>;
}

export function allParts<Key extends TabKey>(key: Key): Settings[Key][] {
  return Object.values<Settings[Key][]>(TAB_LAYOUT[key]).flat();
}

/** The tabs that have a part on offer, with those parts. */
export function tabsOffering<Key extends TabKey>(
  key: Key,
  offered: readonly Settings[Key][],
): Record<string, Settings[Key][]> {
  return Object.fromEntries(
    Object.entries<Settings[Key][]>(TAB_LAYOUT[key])
      .map(([tab, parts]) => [tab, parts.filter((part) => offered.includes(part))] as const)
      .filter(([, parts]) => parts.length > 0),
  );
}
