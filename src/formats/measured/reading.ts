import type { MeasuredCurve, Measurement } from './measurement';

export interface ReadCurve extends MeasuredCurve {
  /** 2θ in degrees. */
  angle?: number;
  /** Where the values are light scattering's correlation of intensities, and not yet F. */
  correlation?: 'g2' | 'g2-1';
}

/** A file as its reader found it, before points are tidied and the user's answers are applied. */
export interface Reading extends Omit<Measurement, 'curves' | 'angles'> {
  curves: ReadCurve[];
}
