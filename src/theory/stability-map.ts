import { linearSpace } from '../numerics/arrays';
import { zeroContour } from '../numerics/contour';
import type { PerPair } from '../model/species';
import { turned, type Knob } from '../settings/knobs';
import { sliderValues } from '../settings/slider-scale';
import { knobFor } from '../settings/start';
import type { TheorySettings } from '../settings/theory-parameters';
import { linkerDiffusion } from './linker';
import { leastRepulsion, obstacleTo, solveTheory } from './model';
import { softestMode } from './stability';

export const REGIONS = ['stable', 'clump', 'demix', 'expel', 'noAnswer'] as const;

export interface StabilityMap {
  knobs: [Knob, Knob];
  /** The sliders travel differently then. */
  coupled: boolean;
  x: number[];
  y: number[];
  /** Indices into `REGIONS`, with x running fastest. */
  regions: Float64Array;
  /** Where v = v_min, as segments separated by NaN. */
  boundary: { x: number[]; y: number[] };
}

const POINTS = 90;
/** Shares of the extended model's range of k at which its stability is judged. */
const K_SHARES = linearSpace(0, 0.95, 8);

/** M(k,0) − v·I at the k where it is least stable. In the models without k that is k = 0. */
function leastStableMatrix(settings: TheorySettings): PerPair<number> {
  const theory = solveTheory(settings);
  if (theory.kLimit === Infinity) return theory.potentials;
  const { gammaA, gammaB, lengthA, lengthB } = settings;
  const matrices = K_SHARES.map((share) => {
    const k2 = (share * theory.kLimit) ** 2;
    const w = theory.potentialsAt(share * theory.kLimit);
    return {
      ...w,
      AA: w.AA + k2 / (2 * gammaA * lengthA ** 2),
      BB: w.BB + k2 / (2 * gammaB * lengthB ** 2),
      XX: w.XX + linkerDiffusion(settings) * k2,
    };
  });
  const needs = matrices.map(leastRepulsion);
  return matrices[needs.indexOf(Math.max(...needs))];
}

/** Over the sliders of two parameters, with the others as they are. */
export function stabilityMap(base: TheorySettings, knobs: [Knob, Knob]): StabilityMap {
  const [x, y] = knobs.map((knob) => sliderValues(knobFor(knob, base.coupled), POINTS));
  const regions = new Float64Array(POINTS * POINTS);
  const margins = new Float64Array(POINTS * POINTS);
  for (let n = 0; n < regions.length; n++) {
    const settings = {
      ...base,
      ...turned(knobs[0], x[n % POINTS]),
      ...turned(knobs[1], y[Math.floor(n / POINTS)]),
    };
    const matrix = obstacleTo(settings) ? undefined : leastStableMatrix(settings);
    margins[n] = matrix ? settings.v - leastRepulsion(matrix) : NaN;
    regions[n] = REGIONS.indexOf(!matrix ? 'noAnswer' : margins[n] >= 0 ? 'stable' : softestMode(matrix));
  }
  return { knobs, coupled: base.coupled, x, y, regions, boundary: zeroContour(x, y, margins) };
}
