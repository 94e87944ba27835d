// What a fit aims at, in the theory's units, whether it was measured or simulated.
import type { Instrument } from './instrument';

export interface TargetCurve {
  /** NaN where the file does not say. */
  q: number;
  /** Rising frequencies, or times. */
  x: number[];
  value: number[];
  error?: number[];
  instrument: Instrument;
}

/** One of the user's own units. */
export interface Unit {
  /** Empty for the theory's own, and absent where the file does not say. */
  name?: string;
  /** What 1 of it is in the theory's units. */
  size: number;
}

export interface Target {
  /** A spectrum from an instrument, a measured F(q,t), or a simulated spectrum with its window. */
  kind: 'spectrum' | 'decay' | 'simulated';
  curves: TargetCurve[];
  units: { q: Unit; x: Unit };
  /** Whether an elastic line has a shape. */
  hasResolution: boolean;
  /** Why only line shapes can be fitted, and no theory. */
  obstacle?: string;
  /** What the reader of a fit should know about these data. */
  caveats: string[];
}
