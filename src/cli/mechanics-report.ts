// Tables of one run, or of several side by side. Runs are given by name, and a lone one may have none.
import type { Rheology } from '../analysis/rheology';
import { roundTo } from '../base/decimal';
import type { ActiveStress } from '../workflows/mechanics/active-stress';
import type { StressCurve } from '../workflows/run/stress-curve';
import { cellText, printRow } from './output';

const WIDTH = 14;
/** A table of G(t) skips lags that are less than this many times the last one shown. */
const LAG_RATIO = 1.5;

const titled = (name: string, title: string): string => `${name} ${title}`.trim();

function withError(value: number, error: number): string {
  return `${cellText(roundTo(value, 4))} ± ${cellText(roundTo(error, 2))}`;
}

function printTable(headings: string[], rows: (number | undefined)[][]): void {
  console.log();
  printRow(headings, WIDTH);
  for (const row of rows) printRow(row, WIDTH);
}

function viscosityText({ viscosity, viscosityError, viscosityAtLeast }: Rheology): string {
  if (Number.isFinite(viscosity)) return withError(viscosity, viscosityError);
  return viscosityAtLeast > 0
    ? `at least ${cellText(roundTo(viscosityAtLeast, 3))}, since G has not been seen to decay`
    : 'not resolved';
}

function printRelaxation(runs: [string, Rheology][]): void {
  const [[, { time }]] = runs;
  const shown = [0];
  time.forEach((lag, n) => lag > LAG_RATIO * time[shown.at(-1)!] && shown.push(n));
  printTable(
    ['time', ...runs.flatMap(([name]) => [titled(name, 'G'), 'error'])],
    shown.map((n) => [time[n], ...runs.flatMap(([, { G, GError }]) => [G[n], GError[n]])]),
  );
}

/** Each run has frequencies of its own, so its moduli have a table of their own. */
export function printRheology(byName: Record<string, Rheology>): void {
  const runs = Object.entries(byName);
  printRelaxation(runs);
  for (const [name, { omega, storage, storageError, loss, lossError }] of runs) {
    const rows = omega.map((frequency, n) => [frequency, storage[n], storageError[n], loss[n], lossError[n]]);
    const resolved = rows.filter((row) => row.slice(1).some(Number.isFinite));
    if (resolved.length)
      printTable(['omega', titled(name, 'G′'), 'error', titled(name, 'G″'), 'error'], resolved);
  }
  console.log('\nG′ and G″ are shown only where they are resolved.');
  for (const [name, run] of runs) {
    console.log(`${titled(name, 'viscosity')}: ${viscosityText(run)}`);
    console.log(`${titled(name, 'pressure')}: ${withError(run.pressure, run.pressureError)}`);
  }
}

/** The runs share a protocol, and so their intervals, though one may have ended early. */
export function printCurves(byName: Record<string, StressCurve>): void {
  const runs = Object.entries(byName);
  const [{ time, strain }] = Object.values(byName);
  const columns = runs.flatMap(([name, { time: times, stress, stressError }]) => [
    { heading: titled(name, 'stress'), times, values: stress },
    ...(stressError ? [{ heading: 'error', times, values: stressError }] : []),
  ]);
  printTable(
    ['time', 'strain', ...columns.map(({ heading }) => heading)],
    time.map((at, n) => [at, strain[n], ...columns.map(({ times, values }) => values[times.indexOf(at)])]),
  );
  for (const [name, { oscillation }] of runs) {
    if (!oscillation) continue;
    const { omega, cycles, storage, storageError, loss, lossError } = oscillation;
    console.log(
      `${titled(name, 'G′')} = ${withError(storage, storageError)} and G″ = ${withError(loss, lossError)} at ω = ${cellText(omega)}, from ${cycles} cycles`,
    );
  }
}

export function printActiveStress({ value, error, verdict }: ActiveStress): void {
  console.log(`\nactive stress: ${withError(value, error)}, ${verdict}`);
}
