// The table of docs/validation.md that sets both theories against simulations. None of these systems was looked
// at while the chain model's refinements were made.
import { expect, it } from 'vitest';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { chainInputsFor, predictChains } from '../../src/theory/chains/predict';
import { chainPrediction } from '../../src/theory/chains/response';
import { predict } from '../../src/theory/predict';
import { largestGap } from '../../src/workflows/compare/chain-model';
import { chainRequestFor } from '../../src/workflows/compare/chain-request';
import { theoryFromSimulation } from '../../src/workflows/compare/mapping';
import { Run } from '../../src/workflows/run/run';

const advantages = (epsilon, mu = epsilon) => ({ epsilon, muA: mu, muB: mu });

const SYSTEMS = {
  'Reacter, half the linkers': { linkers: 150 },
  'Reacter, k_θ = 40, γ = 0.5, weaker links': { bending: 40, damping: 2, unbind: 0.05 },
  'Reacter, k_θ = 2, 12 beads': { bending: 2, chainLength: 12, chainsA: 125, chainsB: 125 },
  'Equilibrium at 6, k_θ = 10, 600 linkers': {
    kinetics: 'equilibrium',
    ...advantages(6),
    shortestLoop: 5,
    bending: 10,
    linkers: 600,
  },
  'Coupled at 5, k_θ = 8, 20 beads, γ = 2, κ = 3': {
    ...START,
    ...advantages(5),
    bending: 8,
    lengthA: 20,
    lengthB: 20,
    gamma: 2,
    gammaA: 2,
    gammaB: 2,
    lambda: 4,
    kappa: 3,
  },
  'Coupled at ε = 7 and μ = 4, 15 and 30 beads, γ_A = 2': {
    ...START,
    ...advantages(7, 4),
    lengthA: 15,
    lengthB: 30,
    gammaA: 2,
  },
};

/** Collisions add a drag that the model leaves out, and here the thermostat's own is too weak to hide it. */
const COLLIDING = {
  ...START,
  ...advantages(7),
  lengthA: 80,
  lengthB: 80,
  rho0: 0.4,
  gamma: 0.5,
  gammaA: 0.5,
  gammaB: 0.5,
  lambda: 1,
};

const MEASURING = { qMax: 4, shells: 14, vectorsPerShell: 48, sampleEvery: 20 };
const STEPS = 700_000;
/** A third of the default study's longest lag. These runs are longer only to lower the noise. */
const LONGEST_LAG = 125;

function gapsOf(settings) {
  const run = new Run(settings);
  run.advance(settings.discard + STEPS);
  const { spectra, means } = run.result();
  const areAlike = !settings.coupled || settings.lengthA === settings.lengthB;
  const gap = (prediction, pairs) => largestGap(prediction, spectra, pairs, undefined, LONGEST_LAG);
  const ofPolymers = (prediction) =>
    Math.max(...(areAlike ? [['AA', 'BB']] : [['AA'], ['BB']]).map((pairs) => gap(prediction, pairs)));
  const request = chainRequestFor(settings, means);
  const chains = predictChains(request);
  const plain = chainPrediction({
    ...chainInputsFor(request),
    arm: 2 / 0.975 ** 2,
    link: undefined,
    lifetime: means.meanLinkLifetime * settings.timestep || 1e30,
  });
  const theory = { ...settings, ...theoryFromSimulation(settings, settings.tau), model: 'full' };
  const paper = predict({ settings: theory, system: settings.kinetics === 'off' ? 'repulsion' : 'linked' });
  const [polymers, linkers] = [ofPolymers, (prediction) => gap(prediction, ['XX'])].map((of) =>
    [paper, plain, chains].map(of),
  );
  return { polymers, linkers };
}

function printedRow(name, values) {
  const unlinked = gapsOf(createSettings({ ...values, ...MEASURING, kinetics: 'off', discard: 10_000 }));
  const linked = gapsOf(createSettings({ ...values, ...MEASURING, discard: 150_000 }));
  const cells = [
    unlinked.polymers.toSpliced(1, 1),
    linked.polymers,
    unlinked.linkers.toSpliced(1, 1),
    linked.linkers,
  ];
  console.log(
    `| ${name} | ${cells.map((gaps) => gaps.map((gap) => gap.toFixed(2)).join('; ')).join(' | ')} |`,
  );
  return { unlinked: unlinked.polymers[2], linked: linked.polymers[2] };
}

it.each(Object.keys(SYSTEMS))('the chain model follows the polymers: %s', (name) => {
  const { unlinked, linked } = printedRow(name, SYSTEMS[name]);
  expect(unlinked).toBeLessThan(0.06);
  expect(linked).toBeLessThan(0.2);
});

it('misses its target for long unlinked chains of low friction, because they collide', () => {
  const { unlinked, linked } = printedRow('Coupled at 7, 80 beads, ρ̄₀ = 0.4, γ = 0.5', COLLIDING);
  expect(unlinked).toBeGreaterThan(0.06);
  expect(linked).toBeLessThan(0.2);
  const phantom = createSettings({ ...COLLIDING, ...MEASURING, v: 0, kinetics: 'off', discard: 10_000 });
  expect(gapsOf(phantom).polymers[2]).toBeLessThan(0.03);
});
