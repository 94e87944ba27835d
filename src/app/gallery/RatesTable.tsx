import type { ReactNode } from 'react';
import { REACTER } from '../../model/constants';
import { PRINTED_RATES } from '../../settings/presets';
import { DEFAULTS } from '../../settings/settings';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';

const BINDING = `0 to ${REACTER.bindWithin}`;
const BREAKING = `${REACTER.breakFrom} to ${REACTER.breakTo}`;

const ROWS = [
  ['The first end binds', BINDING, 'bindFirst'],
  ['The only bound end lets go', BREAKING, 'unbind'],
  ['The second end binds', BINDING, 'bindSecond'],
  ['One of two bound ends lets go', BREAKING, 'unbind'],
  ['Steps between attempts', '', 'attemptEvery'],
] as const;

export function RatesTable(): ReactNode {
  const printed = { ...DEFAULTS, ...PRINTED_RATES };
  return (
    <Panel title="The chance of each reaction, at an attempt">
      <Table
        head={['', 'Distance, in σ', 'Here', 'In the paper']}
        rows={ROWS.map(([name, distance, key]) => [name, distance, DEFAULTS[key], printed[key]])}
      />
    </Panel>
  );
}
