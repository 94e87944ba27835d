import {
  fromDensity,
  POLARISATIONS,
  type CurrentPair,
  type Currents,
  type Curve,
  type Polarisation,
} from '../../analysis/currents';
import { errorsFor } from '../../analysis/scatter';
import type { Spectra } from '../../analysis/spectra';
import { formatNumber } from '../../base/decimal';
import type { RunUnits } from '../../formats/trajectory/units';
import { isCrossPair } from '../../model/species';
import { PARAMETERS } from '../../settings/settings';
import { aboveNoise, nearestShell, NOISE_LEFT_OUT } from '../compare/shape-figures';
import type { Facts } from '../plots/facts';
import type { Line, LineFigure } from '../plots/figure';
import { cutAt, titled } from './units';

export interface CurrentsOfRun {
  name: string;
  currents: Currents;
  spectra?: Spectra;
}

const LOOKS: Record<Polarisation, Pick<Line, 'name' | 'colour'>> = {
  longitudinal: { name: 'Longitudinal', colour: 'purple' },
  transverse: { name: 'Transverse', colour: 'green' },
};

const STYLES: Record<Polarisation, Line['style'][]> = {
  longitudinal: ['points', 'dashed'],
  transverse: ['hollow', 'dotted'],
};

/** The plot of time ends a little after the last lag at which a current has this share of C(0). */
const VISIBLE = 0.08;

function factsOf(currents: Currents, pair: CurrentPair, q: number, units?: RunUnits): Facts {
  return {
    cut: cutAt('q', currents.shells[nearestShell(currents, q)].q, units),
    normalisation: pair === 'total' ? 'The current of all species, per particle' : undefined,
    convention: currents.convention,
  };
}

function symbolOf(currents: Currents, pair: CurrentPair, q: number, variable: 't' | 'ω'): string {
  const name = pair === 'total' ? 'C' : `C_{${PARAMETERS.currentsOf.options[pair]}}`;
  return `${name}(q = ${formatNumber(currents.shells[nearestShell(currents, q)].q)}, ${variable})`;
}

/** The first run is drawn as points with their errors, and its control as broken lines. */
function linesOf(
  runs: CurrentsOfRun[],
  pair: CurrentPair,
  q: number,
  curve: 'correlation' | 'spectrum',
): (Line & Pick<Curve, 'error'>)[] {
  return runs.flatMap(({ name, currents }, run) =>
    POLARISATIONS.map((part) => {
      const { value, error } = currents.shells[nearestShell(currents, q)][part][pair][curve];
      return {
        ...LOOKS[part],
        ...(runs.length > 1 && { name: `${LOOKS[part].name}, ${name.toLowerCase()}` }),
        style: STYLES[part][run],
        x: curve === 'correlation' ? currents.time : currents.omega,
        y: value,
        error,
      };
    }),
  );
}

export function timeFigure(
  runs: CurrentsOfRun[],
  pair: CurrentPair,
  q: number,
  units?: RunUnits,
): LineFigure {
  const [{ currents }] = runs;
  const { time, equipartition, convention } = currents;
  const lines = linesOf(runs, pair, q, 'correlation');
  const level = equipartition[pair];
  const noise = errorsFor(3, currents);
  const lasts = lines.map(({ x, y, error }) => {
    const floor = VISIBLE * (level || equipartition.total);
    return x.findLast((_, n) => Math.abs(y[n]) > floor + noise * error[n]) ?? 0;
  });
  const end = Math.min(2 ** Math.ceil(Math.log2(1.25 * Math.max(...lasts, 16 * time[1]))), time.at(-1)!);
  const name = convention === 'dynasor' && pair !== 'total' ? 'kT/m × its share' : 'kT/m';
  const thermal: Line = { name, colour: 'grey', x: [0, end], y: [level, level] };
  return {
    kind: 'lines',
    x: { title: titled('t', 'time', units), scale: 'linear', range: [-0.02 * end, end] },
    y: {
      title: titled(symbolOf(currents, pair, q, 't'), 'squaredSpeed', units),
      scale: 'linear',
      include: [0],
    },
    lines: level ? [...lines, thermal] : lines,
    facts: factsOf(currents, pair, q, units),
  };
}

export function frequencyFigure(
  runs: CurrentsOfRun[],
  pair: CurrentPair,
  q: number,
  units?: RunUnits,
): LineFigure {
  const [{ currents, spectra }] = runs;
  const isSigned = pair !== 'total' && isCrossPair(pair);
  const lines: Line[] = linesOf(runs, pair, q, 'spectrum').map((line) =>
    isSigned ? line : aboveNoise(line),
  );
  const check = spectra && fromDensity(currents, spectra, nearestShell(currents, q), pair);
  if (check?.omega.length)
    lines.push({
      name: 'ω²S/q²',
      colour: 'ink',
      x: check.omega,
      y: check.value,
      error: check.error,
    });
  return {
    kind: 'lines',
    x: { title: titled('ω', 'frequency', units), scale: 'log' },
    y: {
      title: titled(symbolOf(currents, pair, q, 'ω'), 'diffusivity', units),
      scale: isSigned ? 'linear' : 'log',
    },
    lines,
    bands: [{ from: 0, to: currents.resolution, label: 'unresolved' }],
    facts: { ...factsOf(currents, pair, q, units), key: isSigned ? undefined : NOISE_LEFT_OUT },
  };
}
