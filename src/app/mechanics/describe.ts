import { formatNumber } from '../../base/decimal';
import type { ProtocolSettings } from '../../settings/mechanics-parameters';

/** Such as "a ramp to a stretch of 0.5, at a rate of 0.01". The hand has none. */
export function describeProtocol({
  protocol,
  deformation,
  strain,
  strainRate,
  strainPeriod,
}: ProtocolSettings): string | undefined {
  const reach = `a ${deformation} of ${formatNumber(strain)}`;
  return {
    hand: undefined,
    ramp: `a ramp to ${reach}, at a rate of ${formatNumber(strainRate)}`,
    step: `a step to ${reach}`,
    oscillation: `an oscillation up to ${reach}, with a period of ${formatNumber(strainPeriod)}`,
  }[protocol];
}
