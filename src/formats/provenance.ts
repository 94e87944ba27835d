import { toFragment } from '../settings/link';
import { KEYS, type Settings } from '../settings/settings';
import { VERSION } from './version';

/** What every export carries, so that it can be made again. All values are single lines. */
export interface Provenance {
  gelscope: string;
  /** What the numbers are of. */
  source: string;
  convention: string;
  link: string;
  /** Every setting, as key=value between blanks. */
  settings: string;
}

export const CONVENTIONS = {
  theory: 'theory: the units and normalisation of arXiv:2511.13241',
  chains: 'chain model: F per bead, in the units of the simulation',
  species: 'species: F over sqrt(N_a N_b); cross terms are the mean of ab and ba; Parzen taper',
  dynasor: 'dynasor: F over all N; cross terms are the sum of ab and ba; Filon transform with no taper',
};

/** `address` is that of the page, without a fragment. The command line has none, so its links are fragments. */
export function provenanceOf(
  settings: Settings,
  source: string,
  convention: string,
  address = '',
): Provenance {
  return {
    gelscope: VERSION,
    source: source.replace(/[\p{Cc}\u2028\u2029]+/gu, ' '),
    convention,
    link: address + toFragment(settings),
    settings: KEYS.map((key) => `${key}=${settings[key]}`).join(' '),
  };
}
