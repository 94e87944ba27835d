import type { MeasuredCurve, Measurement } from './measurement';

export interface ReadCurve extends MeasuredCurve {
  /** 2θ in degrees. */
  angle?: number;
}

/** A file as its reader found it, before points are tidied and the user's answers are applied. */
export interface Reading extends Omit<Measurement, 'curves' | 'angles'> {
  curves: ReadCurve[];
}
