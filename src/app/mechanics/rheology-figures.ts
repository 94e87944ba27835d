import { RESOLVED, RINGING_OVER, type Rheology } from '../../analysis/rheology';
import { isActive } from '../../settings/activity';
import type { Settings } from '../../settings/settings';
import { errorsFor } from '../../analysis/scatter';
import type { Look } from '../compare/shape-figures';
import type { Band, Line, LineFigure } from '../plots/figure';
import type { ShownRun } from '../results/runs';

export interface ShownRheology {
  look: Look;
  value: Rheology;
}

function marker(at: number, label: string): Band[] {
  return Number.isFinite(at) ? [{ from: at, to: at, label }] : [];
}

/** `lifetime` is the links', in units of time, or NaN. */
export function relaxationFigure(runs: ShownRheology[], lifetime: number): LineFigure {
  return {
    kind: 'lines',
    x: { title: 't', scale: 'log', include: [lifetime] },
    y: { title: 'G(t) (kT/σ³)', scale: 'log' },
    lines: runs.map(({ look, value: { time, G, GError, replicas } }) => ({
      ...look,
      x: time.slice(1),
      y: G.map((modulus, n) =>
        modulus > errorsFor(RESOLVED, { replicas }) * GError[n] ? modulus : NaN,
      ).slice(1),
      error: GError.slice(1),
    })),
    bands: [{ from: 0, to: RINGING_OVER, label: 'bonds ring' }, ...marker(lifetime, 'links’ lifetime')],
    facts: { key: 'Only points that stand clear of their noise are drawn' },
  };
}

export function moduliFigure(runs: ShownRheology[], lifetime: number): LineFigure {
  const lines = runs.flatMap(({ look, value }): Line[] => {
    const whose = runs.length > 1 ? `, ${look.name.toLowerCase()}` : '';
    const common = { colour: look.colour, x: value.omega };
    return [
      { ...common, name: `G′ storage${whose}`, style: 'points', y: value.storage, error: value.storageError },
      { ...common, name: `G″ loss${whose}`, style: 'hollow', y: value.loss, error: value.lossError },
    ];
  });
  return {
    kind: 'lines',
    x: { title: 'ω', scale: 'log', include: [1 / lifetime] },
    y: { title: 'G′, G″ (kT/σ³)', scale: 'log' },
    lines,
    bands: marker(1 / lifetime, '1 / links’ lifetime'),
    facts: { run: runs.length > 1 ? undefined : runs[0].look.name, key: 'From G(t), where it is resolved' },
  };
}

/** The runs whose stress fluctuations give G(t). A live run has the settings of `system`. */
export function inEquilibrium(runs: ShownRun[], system: Settings): ShownRun[] {
  return runs.filter(({ settings = system }) => !isActive(settings));
}
