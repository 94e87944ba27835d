import { it } from 'vitest';
import { mean, range, standardDeviation } from '../../src/numerics/arrays';
import { expectAgreement, LAMMPS_ROWS, measureRow } from '../support/lammps-table';

const SEEDS = range(8).map((n) => 101 + n);

it.each(Object.keys(LAMMPS_ROWS))(
  'agrees with LAMMPS at the %s rates, within the spread over seeds',
  (name) => {
    const row = LAMMPS_ROWS[name];
    const runs = SEEDS.map((seed) => measureRow(row, seed));
    const columns = Object.keys(row.lammps).map((quantity) => [quantity, runs.map((run) => run[quantity])]);
    for (const [quantity, ours] of columns) {
      console.log(
        `${name} ${quantity}: ${mean(ours).toPrecision(4)}, spread ${standardDeviation(ours).toPrecision(2)}; LAMMPS ${row.lammps[quantity].join(', ')}`,
      );
    }
    for (const [quantity, ours] of columns)
      expectAgreement(ours, row.lammps[quantity], standardDeviation(ours), quantity);
  },
);
