import { POLARISATIONS, type Currents } from '../analysis/currents';
import { formatNumber } from '../base/decimal';
import { printRow } from './output';

/** The total currents at t = 0, and the frequency at which each spectrum is highest. */
export function printCurrents({ time, omega, shells, equipartition }: Currents, of = 'all species'): void {
  console.log(
    `\nCurrents of ${of}, at lags from ${formatNumber(time[1])} to ${formatNumber(time.at(-1)!)}. Equipartition gives ${formatNumber(equipartition.total)} at t = 0.`,
  );
  printRow(['q', 'C_L(q,0)', 'C_T(q,0)', 'peak ω, L', 'peak ω, T']);
  for (const shell of shells) {
    const totals = POLARISATIONS.map((part) => shell[part].total);
    printRow([
      shell.q,
      ...totals.map(({ correlation }) => correlation.value[0]),
      ...totals.map(({ spectrum: { value } }) => omega[value.indexOf(Math.max(...value))]),
    ]);
  }
}
