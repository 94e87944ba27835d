// The names of an imported run's units, for plots and captions. Reduced units go unnamed.
import { formatNumber } from '../../base/decimal';
import type { RunUnits } from '../../formats/trajectory/units';
import type { Cut } from '../plots/facts';

type Quantity = 'length' | 'area' | 'waveNumber' | 'time' | 'frequency' | 'squaredSpeed' | 'diffusivity';

export function unitOf(quantity: Quantity, units: RunUnits | undefined): string | undefined {
  if (!units) return undefined;
  const [length, time] = [units.length.name, units.time?.name];
  return {
    length,
    area: `${length}²`,
    waveNumber: `${length}⁻¹`,
    time,
    frequency: time && `rad/${time}`,
    squaredSpeed: time && `${length}²/${time}²`,
    diffusivity: time && `${length}²/${time}`,
  }[quantity];
}

export function titled(title: string, quantity: Quantity, units: RunUnits | undefined): string {
  const unit = unitOf(quantity, units);
  return unit ? `${title} (${unit})` : title;
}

export function cutAt(symbol: 'q' | 'ω', value: number, units: RunUnits | undefined): Cut {
  return { symbol, value, unit: unitOf(symbol === 'q' ? 'waveNumber' : 'frequency', units) };
}

export function amount(
  value: number,
  quantity: Quantity,
  units: RunUnits | undefined,
  digits?: number,
): string {
  return `${formatNumber(value, digits)} ${unitOf(quantity, units) ?? ''}`.trim();
}
