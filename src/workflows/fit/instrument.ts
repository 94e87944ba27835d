// How a model's line becomes what was measured.
import { tabulated } from '../../numerics/spline';
import { broadenedSpectrum } from '../../theory/resolution';
import type { Resolution } from '../../theory/response';
import type { Signal } from '../../theory/signal';

/** The line at each of the data's points, with its peak at `centre`. */
export type Seen = (centre: number) => Float64Array;
export type Observer = (signal: Signal) => Seen;

/** Makes the observer for some points of a curve: their frequencies or times, and their places in it. */
export type Instrument = (x: readonly number[], places: readonly number[]) => Observer;

/** The peak's centre is sought within this share of the data's span from zero. */
const CENTRE_REACH = 0.25;
/** A table of a line has about this many entries, and reaches in to this share of the farthest point. */
const TABLE = { size: 100, core: 1e-3 };

export function centreReach(omega: readonly number[]): number {
  return CENTRE_REACH * (omega.at(-1)! - omega[0]);
}

export const inTime: Instrument = (times) => (signal) => () =>
  Float64Array.from(times, (time) => signal.correlation(time));

/** A Gaussian or Lorentzian resolution, or none. */
export function throughResolution(resolution: Resolution): Instrument {
  return (omega) => {
    const reach = Math.max(-omega[0], omega.at(-1)!) + centreReach(omega);
    return (signal) => {
      const exact = broadenedSpectrum(signal, resolution);
      const line = omega.length > TABLE.size ? tabulated(exact, TABLE.core * reach, reach) : exact;
      return (centre) => {
        const values = new Float64Array(omega.length);
        for (let n = 0; n < values.length; n++) values[n] = line(omega[n] - centre);
        return values;
      };
    };
  };
}

/** Boltzmann's constant over ħ, in rad/ps per K (CODATA 2018). */
const RADIANS_PER_KELVIN = 0.13092034;

/** Multiplies the classical, even line by x/(1 − e⁻ˣ), with x = ħω/kT. */
export function withDetailedBalance(instrument: Instrument, kelvin: number, timeScale: number): Instrument {
  const thermal = kelvin * RADIANS_PER_KELVIN * timeScale;
  return (omega, places) => {
    const observe = instrument(omega, places);
    return (signal) => {
      const seen = observe(signal);
      return (centre) =>
        seen(centre).map((value, n) => {
          const x = (omega[n] - centre) / thermal;
          return x === 0 ? value : (value * x) / -Math.expm1(-x);
        });
    };
  };
}
