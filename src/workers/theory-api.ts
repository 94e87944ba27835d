// What the page can ask of the theory worker. Every function is pure.
import { transfer } from 'comlink';
import type { ShellWindow, Windowing } from '../analysis/spectra';
import { PAIRS, perPair, type Pair, type PerPair } from '../model/species';
import type { Vector3 } from '../numerics/vector3';
import { simulatedAmounts, theoryAmounts } from '../settings/contrast';
import { keysOf } from '../settings/settings';
import type { TheorySettings } from '../settings/theory-parameters';
import { atContrast } from '../workflows/compare/at-contrast';
import { chainCurves } from '../workflows/compare/chain-model';
import { theoryShapes, type Curve, type TheoryShapes } from '../workflows/compare/comparison';
import { stepsTowards } from '../workflows/compare/steps';
import { predictChains } from '../theory/chains/predict';
import type { ChainRequest } from '../theory/chains/request';
import type { Prediction } from '../theory/response';
import { curve, type CurveRequest } from '../theory/curves';
import { solveTheory } from '../theory/model';
import { filmOf } from '../theory/patch/film';
import type { Film, FilmRequest } from '../theory/patch/layout';
import { predict, predictSystems } from '../theory/predict';
import { scanPotentials } from '../theory/scan';
import { maskedBands, type Band } from '../theory/stability';
import { stabilityMap } from '../theory/stability-map';
import { summarise } from '../theory/summary';
import { surfaces } from '../theory/surfaces';
import type { Variant } from '../theory/systems';
import { rateCurves } from '../theory/three-modes/rates';

/** One system of the field theory, or the chain model. */
export interface ChosenTheory {
  settings: TheorySettings;
  system: Curve;
  /** What the chain model is asked about, if that is the system. */
  chain?: ChainRequest;
}

function predictChosen({ settings, system, chain }: ChosenTheory): Prediction {
  return system === 'chains' ? predictChains(chain!) : predict({ settings, system });
}

export interface SurfaceRequest extends ChosenTheory {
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
function requestedSurfaces(
  prediction: Prediction,
  { pairs, k, omega }: SurfaceRequest,
): PerPair<Float64Array> {
  const size = PAIRS.length * k.length * omega.length;
  if (workspace.length < size) workspace = new Float64Array(size);
  const all = surfaces(prediction, k, omega, workspace);
  return perPair((pair) => all[pair].slice(0, pairs.includes(pair) ? undefined : 0));
}

export const theoryApi = {
  summary: summarise,

  surfaces(request: SurfaceRequest): Surfaces {
    const { settings, system, pairs } = request;
    const chosen = predictChosen(request);
    const wanted = { ...chosen, pairs: chosen.pairs.filter((pair) => pairs.includes(pair)) };
    const hasAnswer = !chosen.obstacle;
    const values = hasAnswer ? requestedSurfaces(wanted, request) : undefined;
    const bare = requestedSurfaces(predict({ settings, system: 'bare' }), request);
    const bands = hasAnswer && system === 'linked' ? maskedBands(solveTheory(settings)) : [];
    const buffers = [...Object.values(values ?? {}), ...Object.values(bare)].map((surface) => surface.buffer);
    return transfer({ request, values, bare, bands }, buffers);
  },

  /** The patch of density, or why there is none. */
  film(theory: ChosenTheory, request: FilmRequest): Film | string {
    const film = filmOf(predictChosen(theory), request);
    if (typeof film === 'string') return film;
    return transfer(
      film,
      film.layers.map(({ amplitudes }) => amplitudes.buffer),
    );
  },

  curves(request: CurveRequest, variants: Variant[]): number[][] {
    return variants.map((variant) => curve(request, predict(variant)));
  },

  chainCurves,
  stepsTowards,
  rates: rateCurves,
  scan: scanPotentials,
  stabilityMap,

  /** Each theory's line shapes in each shell, as data with this windowing would show them: of a pair, or at a contrast. */
  shapes(
    settings: TheorySettings,
    chain: ChainRequest | undefined,
    windowing: Windowing,
    shells: ShellWindow[],
    pairOrLengths: Pair | Vector3,
  ): TheoryShapes[] {
    const predictions = {
      ...predictSystems(settings),
      ...(chain && { chains: predictChains(chain) }),
    } as Record<Curve, Prediction>;
    if (typeof pairOrLengths === 'string')
      return shells.map((shell) => theoryShapes(predictions, windowing, shell, pairOrLengths));
    for (const name of keysOf(predictions)) {
      const amounts = name === 'chains' ? simulatedAmounts(chain!.settings) : theoryAmounts(settings);
      predictions[name] = atContrast(predictions[name], pairOrLengths, amounts);
    }
    return shells.map((shell) => theoryShapes(predictions, windowing, shell, 'AA'));
  },
};

export type TheoryApi = typeof theoryApi;
