import { it } from 'vitest';
import { mean } from '../../src/numerics/arrays';
import { expectNear } from '../support/checks';
import { LAMMPS_ROWS, measureRow } from '../support/lammps-table';

/** About twice the spread between single runs, and more for the temperature, which is 0.002 higher in LAMMPS. */
const TOLERANCE = { temperature: 0.0036, persistence: 0.19, oneEnd: 0.035, bothEnds: 0.041, rate: 0.08 };

it('agrees with LAMMPS at the default rates', () => {
  const row = LAMMPS_ROWS.calibrated;
  const run = measureRow(row, 1);
  for (const [quantity, tolerance] of Object.entries(TOLERANCE))
    expectNear(run[quantity], mean(row.lammps[quantity]), tolerance, quantity);
});
