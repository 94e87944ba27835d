import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/decimal';
import { compositionOf, hasMotors, linkerTemperature, UNIT_DENSITY } from '../../../settings/mixture';
import type { Settings } from '../../../settings/settings';
import { coupling } from '../../../settings/start';
import type { TheorySettings } from '../../../settings/theory-parameters';
import { loneBindingVolume } from '../../../workflows/compare/mapping';
import { Button } from '../../controls/Button';
import { Table } from '../../controls/Table';
import { Panel } from '../../plots/Panel';
import { changeSettings, currentSettings, useTheorySettings } from '../../state/settings';
import { setTheory, useFollowsSliders } from '../MismatchNote';
import type { Subject } from '../subject';

function list(...values: number[]): string {
  return values.map((value) => formatNumber(value)).join(', ');
}

function coupledRows(t: TheorySettings, s: Settings): string[][] {
  const { chainsA, chainsB, beadsA, beadsB, linkers } = compositionOf(s);
  const densities = [chainsA * beadsA, chainsB * beadsB, linkers].map(
    (count) => count / s.box ** 3 / UNIT_DENSITY,
  );
  return [
    ['C̄_A, C̄_B, ρ̄₀', `Number per σ³, over ${UNIT_DENSITY}`, list(t.cA, t.cB, t.rho0), list(...densities)],
    ['L_A, L_B', 'Beads per chain', list(t.lengthA, t.lengthB), list(beadsA, beadsB)],
    ['ε, μ_A, μ_B', 'Binding weights', list(t.epsilon, t.muA, t.muB), list(s.epsilon, s.muA, s.muB)],
    [
      'γ, γ_A, γ_B',
      'Mass over damping time',
      list(t.gamma, t.gammaA, t.gammaB),
      list(s.gamma, s.gammaA, s.gammaB),
    ],
    ['λ/2γ', 'The linkers’ kT', list(linkerTemperature(t)), list(linkerTemperature(s))],
    ['κ', 'The linker’s spring', list(t.kappa), list(s.kappa)],
    ['v', 'Excluded volume; the paper’s beads have 2', list(t.v), list(s.v)],
    ['τ', 'None: set or fit it', list(t.tau), 'does not map'],
    ['None', 'Bending, inertia, reaction rates', 'not in the theory', 'does not map'],
  ];
}

function mappingRows(t: TheorySettings, s: Settings): string[][] {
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
      weighted(list((monomersA / s.box ** 3) * loneBindingVolume(s))),
    ],
    ['v, τ', 'None: set or fit them', list(t.v, t.tau), 'does not map'],
    ['κ', 'None: a FENE bond has a rest length', list(t.kappa), 'does not map'],
    ['None', 'Bending, bead size, inertia, reaction rates', 'not in the theory', 'does not map'],
  ];
}

export function Mapping({ system }: Subject): ReactNode {
  const theory = useTheorySettings();
  const followsSliders = useFollowsSliders();
  if (!system) return <p className="placeholder">The parameters of these data are not known.</p>;
  return (
    <Panel
      title="Which parameters map"
      caption="The correspondence holds for waves longer than a chain. Amplitudes never map, since no bare spectrum carries a density."
    >
      <Table
        className="worded"
        head={['Theory', 'Counterpart', 'In the theory', 'In the simulation']}
        rows={[
          ...(system.coupled ? coupledRows : mappingRows)(theory, system),
          ...(hasMotors(system) ? [['None', 'Motors', 'not in the theory', 'does not map']] : []),
        ]}
      />
      {!followsSliders && (
        <div className="tools">
          <Button onClick={() => setTheory(system)}>Set the theory from the simulation</Button>
          {!theory.coupled && (
            <Button onClick={() => changeSettings({ ...coupling(currentSettings()), source: 'live' })}>
              Drive the simulation with these sliders
            </Button>
          )}
        </div>
      )}
    </Panel>
  );
}
