import type { ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { hasDrivenMotors, isActive } from '../../settings/activity';
import { linkerTemperature } from '../../settings/mixture';
import { Callout } from '../controls/Callout';
import type { Subject } from './subject';

/** Says which predictions fail out of equilibrium. The field theory has hot linkers, but no motors. */
export function ActivityNote({ system }: Pick<Subject, 'system'>): ReactNode {
  if (!system || !isActive(system)) return null;
  return (
    <Callout tone="warning">
      {hasDrivenMotors(system)
        ? 'Motors drive this mixture out of equilibrium, so neither the field theory nor the chain model holds for it.'
        : `Linkers at kT = ${formatNumber(linkerTemperature(system))} drive this mixture out of equilibrium, so the predicted links and the chain model no longer hold.`}
    </Callout>
  );
}
