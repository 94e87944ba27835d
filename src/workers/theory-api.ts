// What the page can ask of the theory worker. Every function is pure.
import { transfer } from 'comlink';
import type { ShellWindow, Windowing } from '../analysis/spectra';
import { PAIRS, perPair, type Pair, type PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { theoryShapes, type TheoryShapes } from '../workflows/compare/comparison';
import { curve, type CurveRequest } from '../theory/curves';
import { solveTheory } from '../theory/model';
import { predict, predictSystems } from '../theory/predict';
import { scanPotentials } from '../theory/scan';
import { maskedBands, type Band } from '../theory/stability';
import { stabilityMap } from '../theory/stability-map';
import { summarise } from '../theory/summary';
import { surfaces } from '../theory/surfaces';
import { obstacleFor, type Variant } from '../theory/systems';
import { rateCurves } from '../theory/three-modes/rates';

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
  bands: Band[];
}

let workspace = new Float64Array();

/** The pairs that were not asked for are left empty. */
function requestedSurfaces(request: SurfaceRequest): PerPair<Float64Array> {
  const { pairs, k, omega } = request;
  const size = PAIRS.length * k.length * omega.length;
  if (workspace.length < size) workspace = new Float64Array(size);
  const all = surfaces(predict(request), k, omega, workspace);
  return perPair((pair) => all[pair].slice(0, pairs.includes(pair) ? undefined : 0));
}

export const theoryApi = {
  summary: summarise,

  surfaces(request: SurfaceRequest): Surfaces {
    const { settings, system } = request;
    const hasAnswer = !obstacleFor(request);
    const values = hasAnswer ? requestedSurfaces(request) : undefined;
    const bare = requestedSurfaces({ ...request, system: 'bare' });
    const bands = hasAnswer && system === 'linked' ? maskedBands(solveTheory(settings)) : [];
    const buffers = [...Object.values(values ?? {}), ...Object.values(bare)].map((surface) => surface.buffer);
    return transfer({ request, values, bare, bands }, buffers);
  },

  curves(request: CurveRequest, variants: Variant[]): number[][] {
    return variants.map((variant) => curve(request, predict(variant)));
  },

  rates: rateCurves,
  scan: scanPotentials,
  stabilityMap,

  /** The theory's line shapes in each shell, as data with this windowing would show them. */
  shapes(settings: TheorySettings, windowing: Windowing, shells: ShellWindow[], pair: Pair): TheoryShapes[] {
    const predictions = predictSystems(settings);
    return shells.map((shell) => theoryShapes(predictions, windowing, shell, pair));
  },
};

export type TheoryApi = typeof theoryApi;
