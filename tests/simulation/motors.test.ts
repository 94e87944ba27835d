import { describe, expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { distance, monomerCount } from '../../src/model/configuration';
import { markMotors } from '../../src/model/motors';
import { mean, sum } from '../../src/numerics/arrays';
import { expectNear, integrate } from '../support/checks';
import { loneMotors, meanSiteFor, stepRatio, underLoad } from '../support/motors';
import { tether } from '../support/oracle';
import { expectWithinError, sample } from '../support/sampling';
import { simulate, TINY } from '../support/systems';

const GEL = {
  ...TINY,
  kinetics: 'equilibrium',
  epsilon: 5,
  muA: 5,
  muB: 5,
  shortestLoop: 5,
  attemptEvery: 20,
};
const boundEnds = ({ engine }) => [...engine.links.entries()].filter(([, monomer]) => monomer >= 0);

describe('with no drive', () => {
  it('a sliding link has the exact Boltzmann length, and visits every site alike', () => {
    const simulation = loneMotors(
      { chains: 20, length: 5, site: 0 },
      { attemptEvery: 5, atChainEnd: 'fall' },
    );
    simulation.advance(5000);
    const moment = (power) => integrate((r) => r ** power * Math.exp(-tether(r)), 0.01, 5);
    const [length, temperature, ...sites] = sample(simulation, { steps: 300_000, every: 100 }, () => {
      const [state, ends] = [simulation.engine.configuration(), boundEnds(simulation)];
      return [
        mean(ends.map(([bead, monomer]) => distance(state, monomerCount(state) + bead, monomer))),
        simulation.temperature(),
        ...[0, 2, 4].map((site) => mean(ends.map(([, monomer]) => Number(monomer % 5 === site)))),
      ];
    });
    expect(simulation.book.steps.backward).toBeGreaterThan(1e5);
    expectWithinError(length, moment(3) / moment(2), 0.002);
    expectWithinError(temperature, 1, 0.005);
    for (const share of sites) expectWithinError(share, 0.2, 0.006);
  });

  it('a gel has the link counts of one whose links stay put', () => {
    const [sliding, still] = [1, 0].map((stepChance) => {
      const simulation = simulate({ ...GEL, epsilon: 3, muA: 3, muB: 3, stepChance });
      simulation.advance(20_000);
      return sample(simulation, { steps: 500_000, every: 250 }, () => {
        const { free, oneEnd } = countLinks(simulation.engine.configuration());
        return [free, oneEnd, simulation.temperature()];
      });
    });
    sliding.forEach(({ value, error }, n) =>
      expectWithinError(
        { value, error: Math.hypot(error, still[n].error) },
        still[n].value,
        n < 2 ? 0.3 : 0.005,
      ),
    );
  });
});

it('an unloaded motor steps forward exp(drive) times as often as back', () => {
  const { forward, backward, sites } = stepRatio(1, { chains: 100, attempts: 90, attemptEvery: 500 });
  expect(Math.max(...sites)).toBeLessThan(39);
  const error = Math.sqrt(1 / forward + 1 / backward);
  expectWithinError({ value: Math.log(forward / backward), error }, 1, 0.05);
});

it('a load of drive/b stalls a motor, which would otherwise sit at the plus end', () => {
  const { site, bond } = underLoad(3, 3 / 0.972, { chains: 10, length: 6, steps: 160_000 });
  expectNear(bond, 0.972, 0.005);
  expectWithinError(site, 0, 0.12);
  expect(meanSiteFor(3, 6)).toBeGreaterThan(20 * site.error);
});

it.each([
  [6, 7],
  [-6, 0],
])('with a drive of %i, motors dwell at site %i or else fall off it', (drive, end) => {
  const [dwelling, falling] = ['dwell', 'fall'].map((atChainEnd) => {
    const simulation = loneMotors(
      { chains: 10, length: 8, site: 4 },
      { drive, atChainEnd, attemptEvery: 20 },
    );
    simulation.advance(10_000);
    return simulation;
  });
  expectNear(mean(boundEnds(dwelling).map(([, monomer]) => monomer % 8)), end, 0.2);
  expect(dwelling.book.walked).toBe(sum(boundEnds(dwelling).map(([, monomer]) => (monomer % 8) - 4)));
  expect(dwelling.book.unbindings).toBe(0);
  expect(falling.book.unbindings).toBeGreaterThan(50);
});

it('never puts two ends on one site, closes a short loop, or moves a passive link', () => {
  const simulation = simulate({ ...GEL, linkers: 40, stepChance: 1, drive: 8, motorShare: 0.5 });
  const { book, engine } = simulation;
  const isMotor = markMotors(40, 0.5);
  const [moved, faults] = [[0, 0], []];
  for (let attempt = 0; attempt < 1500; attempt++) {
    const before = engine.links.slice();
    simulation.advance(20);
    const ends = boundEnds(simulation);
    expect(new Set(ends.map(([, monomer]) => monomer)).size).toBe(ends.length);
    for (const [bead, monomer] of ends) {
      if (book.contourDistance(monomer, engine.links[bead ^ 1], Infinity) < 5) faults.push('a short loop');
      if (before[bead] < 0 || before[bead] === monomer) continue;
      if (book.contourDistance(monomer, before[bead], Infinity) !== 1) faults.push('a jump');
      moved[isMotor[bead >> 1]]++;
    }
  }
  expect(faults).toEqual([]);
  expect(moved[0]).toBe(0);
  expect(moved[1]).toBeGreaterThan(500);
});

it('makes motors of the chosen share of linkers', () => {
  expect([0, 0.1, 0.333, 1].map((share) => sum(markMotors(312, share)))).toEqual([0, 31, 104, 312]);
});

it('refuses motors under reacter kinetics, and leaves a running system as it was', () => {
  const simulation = simulate({ ...GEL, stepChance: 1 });
  const before = structuredClone(simulation.state());
  expect(() => simulation.update({ ...simulation.settings, kinetics: 'reacter' })).toThrow(
    /need equilibrium kinetics/,
  );
  expect(simulation.state()).toEqual(before);
  expect(() => simulate({ ...TINY, stepChance: 0.5 })).toThrow(/need equilibrium kinetics/);
});
