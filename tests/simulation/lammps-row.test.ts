import { it } from 'vitest';
import { expectAgreement, LAMMPS_ROWS, measureRow } from '../support/lammps-table';

/** The standard deviation between runs, over the eight seeds of `npm run validate`. */
const SPREAD = { temperature: 0.001, persistence: 0.06, oneEnd: 0.011, bothEnds: 0.013, rate: 0.025 };

it('agrees with LAMMPS at the default rates, within the spread between runs', () => {
  const row = LAMMPS_ROWS.calibrated;
  const ours = measureRow(row, 1);
  for (const [quantity, spread] of Object.entries(SPREAD))
    expectAgreement([ours[quantity]], row.lammps[quantity], spread, quantity);
});
