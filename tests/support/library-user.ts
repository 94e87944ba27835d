// A program of a library user. .ci/try-installs type-checks and runs it against the installed package.
import {
  analyze,
  chainModel,
  createSimulation,
  deform,
  InputError,
  rheology,
  settingsFromLink,
  theory,
} from 'gelscope';

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The installed library fails: ${what}`);
}

const { vMinAtZero, points } = theory(settingsFromLink('#format=1&model=full'), [[0.5, 0]]);
check(Math.abs(vMinAtZero - 0.7174) < 1e-4 && points[0].S!.AA > 0, 'theory');

const simulation = createSimulation({ chainsA: 8, chainsB: 8, linkers: 66, box: 30 });
check(simulation.advance(3000).bindings > 0 && simulation.result().spectra!.shells.length > 5, 'simulation');

const chains = chainModel(
  { chainsA: 8, chainsB: 8, linkers: 66, box: 30 },
  { q: [1], time: [0, 5], run: simulation.result() },
);
check(chains.AA[0][0] === 1 && chains.AA[0][1] < 0.9 && chains.shares === 'run', 'chain model');

const few = { chainsA: 2, chainsB: 2, linkers: 10, box: 20 };
check(rheology({ ...few, discard: 0 }, { steps: 1000 }).G[0] > 0, 'rheology');
check(deform({ ...few, deformAfter: 0, strainRate: 0.1 }).stress.length === 50, 'deformation');

const frames = [0, 1, 2].map((n) => `1\nLattice="9 0 0 0 9 0 0 0 9" Time=${n}\nA ${n} 0 0\n`);
const { spectra } = await analyze([new Blob(frames)], { qIndices: [[1, 0, 0]] });
check(Math.abs(spectra.shells[0].pairs.AA.F.value[1] - Math.cos((2 * Math.PI) / 9)) < 1e-5, 'analysis');

// @ts-expect-error The types know the models.
const refusal = await analyze([], { settings: { model: 'other' } }).catch((error: unknown) => error);
check(refusal instanceof InputError, 'refusal');
