// What a reader must know of a figure besides its axes and lines. The page says it in controls and captions; a file says it itself.
import type { Pair } from '../../model/species';
import type { Settings } from '../../settings/settings';

/** The value at which a function of two variables was really cut. For measured data it is seldom the setting. */
export interface Cut {
  symbol: 'q' | 'k' | 'ω';
  value: number;
  unit?: string;
}

/** Texts may use `_x` for subscripts, and end without a full stop. */
export interface Facts {
  cut?: Cut;
  /** `contrast` is all pairs, weighted by the scattering lengths in the settings. `chosen` is whichever the settings say. */
  pair?: Pair | 'contrast' | 'chosen';
  /** Whose data a figure shows, if no line is named for it. */
  run?: string;
  /** Whether a study has this of its first replica only, as it has histories and pictures. */
  isOfOneReplica?: boolean;
  /** Whether it has curves of the field theory, in the model that the settings choose. */
  hasTheory?: boolean;
  /** Any other model that it draws. */
  model?: string;
  normalisation?: string;
  convention?: Settings['convention'] | 'theory' | 'chains' | 'chosen';
  /** How to read marks that the legend does not explain. */
  key?: string;
}
