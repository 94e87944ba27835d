import type { ReactNode } from 'react';
import { REACTER } from '../../model/constants';
import { PRINTED_RATES } from '../../settings/presets';
import { DEFAULTS, pick, SIMULATION_KEYS } from '../../settings/settings';
import { OriginContext, type Origin } from '../export/origin';
import { TablePanel } from './TablePanel';

const BINDING = `0 to ${REACTER.bindWithin}`;
const BREAKING = `${REACTER.breakFrom} to ${REACTER.breakTo}`;

const ROWS = [
  ['The first end binds', BINDING, 'bindFirst'],
  ['The only bound end lets go', BREAKING, 'unbind'],
  ['The second end binds', BINDING, 'bindSecond'],
  ['One of two bound ends lets go', BREAKING, 'unbind'],
  ['Steps between attempts', '', 'attemptEvery'],
] as const;

const ORIGIN: Origin = () => ({
  source: 'the default settings, beside the paper’s',
  settings: pick(DEFAULTS, SIMULATION_KEYS),
});

export function RatesTable(): ReactNode {
  const printed = { ...DEFAULTS, ...PRINTED_RATES };
  return (
    <OriginContext value={ORIGIN}>
      <TablePanel
        title="The chance of each reaction, at an attempt"
        name="reaction-rates"
        head={['', 'Distance, in σ', 'Here', 'In the paper']}
        rows={ROWS.map(([name, distance, key]) => [name, distance, DEFAULTS[key], printed[key]])}
      />
    </OriginContext>
  );
}
