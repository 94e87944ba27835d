import { formatCount, formatNumber } from '../../base/decimal';
import type { HostStatus } from '../../workers/run-host';

type Status = Pick<HostStatus, 'straining' | 'gelStep' | 'lately'>;

/** The one thing most worth saying under the handle. */
export function strainMessage({ straining, gelStep, lately }: Status): string {
  const { strain, target, isMoving, startsAt, limits, isLimited } = straining;
  if (startsAt !== undefined && !isMoving)
    return `The protocol waits for step ${formatCount(startsAt)}, so that the gel can form.`;
  if (isLimited || (target !== 0 && limits.includes(target)))
    return `A stretch of ${formatNumber(target)} is the limit for this box. A shear has none.`;
  if (lately ? !lately.isGel : gelStep === undefined)
    return 'There is no gel to pull yet: no network spans the box, so it flows like a liquid.';
  if (isMoving) return 'The box is moving, at a fixed volume. The dashed outline is its shape at rest.';
  return strain === 0
    ? 'The gel is at rest.'
    : 'The box is held. The longer the links last, the longer the stress stays.';
}
