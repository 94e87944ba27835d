// What the page can ask of the theory worker. Every function is pure.
import type { Spectra } from '../analysis/spectra';
import type { Pair, PerPair } from '../numerics/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { theoryShapes, type TheoryShapes } from '../study/comparison';
import { curve, solveFor, type CurveRequest, type Variant } from '../theory/curves';
import { leastRepulsion, obstacleTo, solveTheory } from '../theory/model';
import type { LinkFractions } from '../theory/saddle-point';
import { maskedBands, softestMode, type Band, type Instability } from '../theory/stability';
import { surfaces } from '../theory/surfaces';

export interface Solution {
  potentials: PerPair<number>;
  vMin: number;
  instability: Instability;
  bands: Band[];
  linkFractions?: LinkFractions;
  warnings: string[];
}

export interface Summary {
  settings: TheorySettings;
  /** Why there is no solution. */
  obstacle?: string;
  solution?: Solution;
}

export interface SurfaceRequest extends Variant {
  pairs: Pair[];
  k: number[];
  omega: number[];
}

export interface Surfaces {
  request: SurfaceRequest;
  /** Absent where the model has no answer. */
  values?: PerPair<Float64Array>;
  bare: PerPair<Float64Array>;
}

export const theoryApi = {
  summary(settings: TheorySettings): Summary {
    const obstacle = obstacleTo(settings);
    if (obstacle) return { settings, obstacle };
    const theory = solveTheory(settings);
    const { potentials, linkFractions, warnings } = theory;
    const [vMin, instability, bands] = [
      leastRepulsion(potentials),
      softestMode(potentials),
      maskedBands(theory),
    ];
    return { settings, solution: { potentials, vMin, instability, bands, linkFractions, warnings } };
  },

  surfaces(request: SurfaceRequest): Surfaces {
    const { settings, system, pairs, k, omega } = request;
    const hasAnswer = system !== 'linked' || !obstacleTo(settings);
    return {
      request,
      values: hasAnswer ? surfaces(solveFor(request), system, k, omega, pairs) : undefined,
      bare: surfaces(solveFor({ settings, system: 'bare' }), 'bare', k, omega, pairs),
    };
  },

  /** The variants come back with their curves, so that labels and numbers always belong together. */
  curves<Labelled extends Variant>(
    request: CurveRequest,
    variants: Labelled[],
  ): { request: CurveRequest; curves: (Labelled & { y: number[] })[] } {
    return { request, curves: variants.map((variant) => ({ ...variant, y: curve(request, variant) })) };
  },

  /** The theory's line shapes in each shell of `spectra`. */
  shapes(
    settings: TheorySettings,
    spectra: Spectra,
    pair: Pair,
  ): { spectra: Spectra; pair: Pair; shapes: TheoryShapes[] } {
    const hasAnswer = !obstacleTo(settings);
    const theory = solveFor({ settings, system: hasAnswer ? 'linked' : 'bare' });
    const shapes = spectra.shells.map((shell) => theoryShapes(theory, spectra, shell, pair));
    return {
      spectra,
      pair,
      shapes: hasAnswer ? shapes : shapes.map(({ bare, repulsion }) => ({ bare, repulsion })),
    };
  },
};

export type TheoryApi = typeof theoryApi;
