import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/decimal';
import { messageOf } from '../../../base/input-error';
import { keysOf } from '../../../settings/settings';
import type { SimulationSettings } from '../../../settings/simulation-parameters';
import type { TheorySettings } from '../../../settings/theory-parameters';
import {
  bindingVolume,
  simulationFromTheory,
  theoryFromSimulation,
} from '../../../workflows/compare/mapping';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import { Table } from '../../controls/Table';
import { Panel } from '../../plots/Panel';
import { notify } from '../../state/notices';
import { changeSettings, currentSettings, useTheorySettings } from '../../state/settings';
import type { Subject } from '../subject';

function orNotice(action: () => void): void {
  try {
    action();
  } catch (error) {
    notify({ topic: 'mapping', text: `Nothing was changed. ${messageOf(error)}` });
  }
}

function setTheory(system: SimulationSettings): void {
  orNotice(() => changeSettings(theoryFromSimulation(system, currentSettings().tau)));
}

function buildSimulation(): void {
  orNotice(() => {
    const { values, compromises } = simulationFromTheory(currentSettings());
    changeSettings({ ...values, source: 'live' });
    if (compromises.length)
      notify({
        topic: 'mapping',
        text: 'The simulation cannot match the theory in every respect.',
        details: compromises,
      });
  });
}

function describes(theory: TheorySettings, system: SimulationSettings): boolean {
  try {
    const mapped = theoryFromSimulation(system, theory.tau);
    return keysOf(mapped).every((key) => mapped[key] === theory[key]);
  } catch {
    return true;
  }
}

/** Says so while the sliders stand for another system than the one simulated. */
export function MismatchNote({ system }: Pick<Subject, 'system'>): ReactNode {
  const theory = useTheorySettings();
  if (!system || describes(theory, system)) return null;
  return (
    <Callout tone="warning">
      The theory’s sliders do not describe the simulated system.{' '}
      <Button look="link" onClick={() => setTheory(system)}>
        Set the theory from it
      </Button>
    </Callout>
  );
}

function mappingRows(t: TheorySettings, s: SimulationSettings): string[][] {
  const list = (...values: number[]): string => values.map((value) => formatNumber(value)).join(', ');
  const [monomersA, friction] = [s.chainsA * s.chainLength, 1 / s.damping];
  const weighted = (text: string): string =>
    s.kinetics === 'equilibrium' ? text : 'only with equilibrium kinetics';
  return [
    ['ρ̄₀ / C̄_A', 'Linkers per A monomer', list(t.rho0 / t.cA), list(s.linkers / monomersA)],
    ['C̄_B / C̄_A', 'B monomers per A monomer', list(t.cB / t.cA), list(s.chainsB / s.chainsA)],
    ['L_A, L_B', 'Beads per chain', list(t.lengthA, t.lengthB), list(s.chainLength)],
    ['γ, γ_A, γ_B', 'Mass over damping time', list(t.gamma, t.gammaA, t.gammaB), list(friction)],
    ['λ', '2γkT', list(t.lambda), list(2 * friction)],
    [
      'ε, μ_A, μ_B',
      'Binding weights',
      list(t.epsilon, t.muA, t.muB),
      weighted(list(s.epsilon, s.muA, s.muB)),
    ],
    [
      'C̄_A / ατ',
      'A monomers in a binding volume',
      list(t.cA / (t.alpha * t.tau)),
      weighted(list((monomersA / s.box ** 3) * bindingVolume(s))),
    ],
    ['v, τ', 'None: set or fit them', list(t.v, t.tau), 'does not map'],
    ['κ', 'None: a FENE bond has a rest length', list(t.kappa), 'does not map'],
    ['None', 'Bending, bead size, inertia, reaction rates', 'not in the theory', 'does not map'],
  ];
}

export function Mapping({ system }: Subject): ReactNode {
  const theory = useTheorySettings();
  if (!system) return <p className="placeholder">The parameters of these data are not known.</p>;
  return (
    <Panel
      title="Which parameters map"
      caption="The correspondence holds for waves longer than a chain. Amplitudes never map, since no bare spectrum carries a density."
    >
      <Table
        head={['Theory', 'Counterpart', 'In the theory', 'In the simulation']}
        rows={mappingRows(theory, system)}
      />
      <div className="tools">
        <Button onClick={() => setTheory(system)}>Set the theory from the simulation</Button>
        <Button onClick={buildSimulation}>Build the simulation from the theory</Button>
      </div>
    </Panel>
  );
}
