import { mean } from '../../src/numerics/arrays';
import { reportOn } from '../../src/workflows/run/report';
import { expectNear } from './checks';
import { simulate } from './systems';

/**
 * LAMMPS 29 Aug 2024 with fix bond/react, at the default size; one value for each seed that was run.
 * Shares are of all linkers, and `rate` is bindings per linker per 10⁵ steps.
 */
export const LAMMPS_ROWS = {
  printed: {
    values: { attemptEvery: 1, unbind: 0.05 },
    from: 20_000,
    to: 100_000,
    lammps: { temperature: [1.26], persistence: [16.7], oneEnd: [0.08], bothEnds: [0.002], rate: [27] },
  },
  weak: {
    values: { attemptEvery: 100, unbind: 0.05 },
    from: 100_000,
    to: 200_000,
    lammps: {
      temperature: [1.012, 1.004],
      persistence: [14.74, 14.99],
      oneEnd: [0.33, 0.34],
      bothEnds: [0.62, 0.62],
      rate: [1.21, 1.21],
    },
  },
  calibrated: {
    values: { attemptEvery: 100, unbind: 0.01 },
    from: 200_000,
    to: 300_000,
    lammps: {
      temperature: [1.003, 1.004, 1.004, 1.002, 1.006, 1.004, 1.003, 1.006],
      persistence: [14.41, 14.33, 14.31, 14.49, 14.43, 14.34, 14.44, 14.45],
      oneEnd: [0.12, 0.09, 0.122, 0.144, 0.145, 0.131, 0.134, 0.117],
      bothEnds: [0.88, 0.9, 0.876, 0.852, 0.848, 0.867, 0.855, 0.876],
      rate: [0.3, 0.29, 0.288, 0.356, 0.34, 0.282, 0.34, 0.304],
    },
  },
};

export function measureRow({ values, from, to }, seed) {
  const simulation = simulate({ ...values, seed });
  simulation.advance(from);
  const bindingsBefore = simulation.book.bindings;
  const reports = [];
  // LAMMPS reports on steps at which reactions have just been tried, and so do we.
  while (simulation.step < to) {
    simulation.advance(500);
    reports.push(reportOn(simulation));
  }
  const { linkers } = simulation.settings;
  const average = (pick) => mean(reports.map(pick));
  return {
    temperature: average((report) => report.temperature),
    persistence: average((report) => report.persistenceLength),
    oneEnd: average((report) => report.linkers.oneEnd) / linkers,
    bothEnds: average((report) => report.linkers.AA + report.linkers.AB + report.linkers.BB) / linkers,
    rate: ((simulation.book.bindings - bindingsBefore) / linkers / (to - from)) * 1e5,
  };
}

/** Three standard errors of the difference, given the spread of one run, plus half the table's last digit. */
export function expectAgreement(ours, lammps, spread, label) {
  const rounding = 0.5 * 10 ** -Math.max(...lammps.map((value) => String(value).split('.')[1]?.length ?? 0));
  expectNear(
    mean(ours),
    mean(lammps),
    3 * spread * Math.sqrt(1 / ours.length + 1 / lammps.length) + rounding,
    label,
  );
}
