import type { Spectra } from '../../analysis/spectra';
import type { RunUnits } from '../../formats/trajectory/units';
import type { Settings } from '../../settings/settings';
import type { MapFigure } from '../plots/figure';
import { titled } from './units';
import { scaleOf, spectrumOf, symbolOf, weightingFacts, type Weighting } from './weighting';

/** Linear axes show the peak, up to this frequency, and not the empty tail. */
const LINEAR_REACH = 8;

export function mapFigure(
  spectra: Spectra,
  shown: Weighting,
  kind: MapFigure['kind'],
  axes: Settings['axes'],
  units?: RunUnits,
): MapFigure {
  const { omega, shells } = spectra;
  const reach = Math.max(LINEAR_REACH, omega[Math.min(10, omega.length - 1)]);
  const rows = omega.map((_, n) => n).filter((n) => (axes === 'log' ? n > 0 : omega[n] <= reach));
  const columns = shells.map((shell) => spectrumOf(shell, shown).S.value);
  return {
    kind,
    x: { title: titled('q', 'waveNumber', units), scale: axes, values: shells.map((shell) => shell.q) },
    y: { title: titled('ω', 'frequency', units), scale: axes, values: rows.map((n) => omega[n]) },
    z: {
      title: titled(symbolOf('S', shown), 'time', units),
      scale: scaleOf(shown, axes),
      values: Float64Array.from(rows.flatMap((n) => columns.map((column) => column[n]))),
    },
    facts: {
      ...weightingFacts(shown, spectra),
      key: scaleOf(shown, axes) === 'log' ? 'Gaps are noise below zero' : undefined,
    },
  };
}
