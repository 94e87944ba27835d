// Debian's LAMMPS lacks fix bond/react, so these tests hold linked.in to what that fix requires.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { lammpsJob } from '../../src/formats/lammps/job';
import { dataFilePieces, inOnePart, systemPieces } from '../../src/formats/lammps/write';
import { provenanceOf } from '../../src/formats/provenance';
import { MAX_ATOMS } from '../../src/formats/trajectory/frame';
import { sum } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { DEFAULTS, PARAMETERS } from '../../src/settings/settings';
import { mixtureOf } from '../../src/settings/mixture';
import { createSettings } from '../../src/settings/validate';
import { REACTER } from '../../src/model/constants';
import { checkComposition } from '../../src/simulation/limits';
import { randomConfiguration } from '../../src/simulation/start';
import { inMotion, jobFor, zippedJob } from '../../src/workflows/export/job';
import { randomParts } from '../../src/workflows/export/random-parts';
import { linkedConfiguration } from '../support/files';
import { pairTermsOf, reactionsOf, readScript, readSections, textsOf } from '../support/lammps-job';

const ABOUT = provenanceOf(DEFAULTS, '', '');
const LINKER = 3;
const TINY = { chainsA: 1, chainsB: 1, chainLength: 5, linkers: 1 };

describe('the reactions of a job', async () => {
  const rates = { attemptEvery: 7, bindFirst: 0.3, bindSecond: 0.6, unbind: 0.02 };
  const gel = await linkedConfiguration();
  const files = textsOf(lammpsJob(createSettings(rates), inOnePart(gel), ABOUT));
  const data = readSections(files['system.data']);
  const reactions = reactionsOf(files);

  const typeIn = (molecule, atom) => molecule.Types[atom - 1][1];
  const pairsIn = ({ Bonds }) => Bonds.map(([, , i, j]) => [i, j].sort().join());
  const neighbours = ({ Bonds }, atom) =>
    Bonds.flatMap(([, , i, j]) => (i === atom ? [j] : j === atom ? [i] : []));
  const atomsOf = (molecule, isLinker) =>
    molecule.Types.filter(([, type]) => (type === LINKER) === isLinker).map(([atom]) => atom);
  const chainNeighbours = (molecule, atom) =>
    neighbours(molecule, atom).filter((other) => typeIn(molecule, other) !== LINKER);
  const linkedTo = (molecule) => atomsOf(molecule, true).flatMap((bead) => chainNeighbours(molecule, bead));
  /** '', 'A', 'B', 'AA', 'AB' or 'BB'. */
  const stateOf = (molecule) =>
    linkedTo(molecule)
      .map((atom) => ' AB'[typeIn(molecule, atom)])
      .sort()
      .join('');

  it('bind and free each end of a linker on each polymer, once', () => {
    const bindings = ['>A', '>B', 'A>AA', 'A>AB', 'B>AB', 'B>BB'];
    expect(reactions.map(({ before, after }) => `${stateOf(before)}>${stateOf(after)}`).sort()).toEqual(
      [...bindings, ...bindings.map((step) => step.split('>').reverse().join('>'))].sort(),
    );
    for (const key of ['id', 'seed']) expect(new Set(reactions.map((one) => one[key])).size).toBe(12);
  });

  it('change only the bond between their initiators, by the engine’s rule', () => {
    for (const { before, after, map, rule } of reactions) {
      const binds = after.Bonds.length > before.Bonds.length;
      const [loose, bound] = binds ? [before, after] : [after, before];
      expect(pairsIn(bound).sort()).toEqual(
        [...pairsIn(loose), map.InitiatorIDs.flat().sort().join()].sort(),
      );
      expect([after.Types, after.Angles]).toEqual([before.Types, before.Angles]);
      const chance = stateOf(loose) === '' ? rates.bindFirst : rates.bindSecond;
      expect(rule).toEqual([
        rates.attemptEvery,
        ...(binds ? [0, REACTER.bindWithin, chance] : [REACTER.breakFrom, REACTER.breakTo, rates.unbind]),
        REACTER.lockSteps,
      ]);
    }
  });

  it('have maps that keep every atom, with an edge two monomers to each side of a link', () => {
    for (const { before, after, map } of reactions) {
      const bound = after.Bonds.length > before.Bonds.length ? after : before;
      const ends = atomsOf(bound, false).filter((atom) => chainNeighbours(bound, atom).length === 1);
      expect(map.counts).toEqual({ equivalences: bound.Types.length, edgeIDs: ends.length });
      expect(map.Equivalences).toEqual(bound.Types.map(([atom]) => [atom, atom]));
      expect(map.EdgeIDs.flat()).toEqual(ends);
      expect(linkedTo(bound).flatMap((atom) => [atom - 2, atom + 2])).toEqual(ends);
    }
  });

  it('have templates with the data file’s types of bond, and its angles along chains only', () => {
    const kindsOf = (bonds, typeOf) =>
      new Set(bonds.map(([, type, i, j]) => `${[typeOf(i), typeOf(j)].sort()}: ${type}`));
    const kinds = [...kindsOf(data.Bonds, (atom) => data.Atoms[atom - 1][2])];
    expect(kinds).toHaveLength(data.counts['bond types']);
    for (const { before: molecule } of reactions) {
      const { counts, Types, Bonds, Angles } = molecule;
      expect(counts).toEqual({ atoms: Types.length, bonds: Bonds.length, angles: Angles.length });
      expect(kinds).toEqual(expect.arrayContaining([...kindsOf(Bonds, (atom) => typeIn(molecule, atom))]));
      const bends = atomsOf(molecule, false).flatMap((atom) => {
        const [left, right] = chainNeighbours(molecule, atom);
        return right ? [[data.Angles[0][1], left, atom, right]] : [];
      });
      expect(Angles.map((row) => row.slice(1))).toEqual(bends);
    }
  });

  it('are counted in the log, from the data file’s links on', () => {
    const { variables } = readScript(files['linked.in']);
    const valueOf = (name, reacted) =>
      sum(
        variables[name].split(/(?=[+-])/).map((term) => {
          const [, sign, other, index, constant] = /^([+-]?)(?:v_(\w+)|f_rx\[(\d+)\]|(\d+))$/.exec(term);
          const size = other ? valueOf(other, reacted) : index ? Number(+index === reacted) : +constant;
          return sign === '-' ? -size : size;
        }),
      );
    const { oneEnd, AA, AB, BB } = countLinks(gel);
    const nameOf = (molecule) => (stateOf(molecule).length === 1 ? 'one' : stateOf(molecule).toLowerCase());
    for (const [name, start] of Object.entries({ one: oneEnd, aa: AA, ab: AB, bb: BB })) {
      expect(reactions.map((_, n) => valueOf(name, n + 1))).toEqual(
        reactions.map(({ before, after }) => start + (nameOf(after) === name) - (nameOf(before) === name)),
      );
    }
  });
});

it('cutoffs, bins and seeds suit LAMMPS across the settings’ ranges', () => {
  const within = (key) => {
    const {
      range: [min, max],
      integer,
    } = PARAMETERS[key];
    const between = fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
    return fc.oneof(fc.constantFrom(min, max), between.map(integer ? Math.round : Number));
  };
  const keys = ['linkerSize', 'bondLimit', 'pairEnergy', 'box', 'seed'];
  const values = fc.record(Object.fromEntries(keys.map((key) => [key, within(key)])));
  fc.assert(
    fc.property(values, fc.boolean(), (given, relaxed) => {
      const settings = { ...DEFAULTS, ...TINY, ...given };
      const system = { ...randomParts(settings), velocities: relaxed ? new Float32Array(36) : undefined };
      const files = textsOf(lammpsJob(settings, system, ABOUT));
      const [linked, control] = ['linked.in', 'control.in'].map((name) => readScript(files[name]));
      const terms = pairTermsOf(linked);
      const cutoffs = terms.filter(({ types }) => types === '1*2 3').map(({ cutoff }) => cutoff);
      expect(Math.max(...cutoffs)).toBeGreaterThanOrEqual(REACTER.bindWithin);
      expect(terms.filter(({ style }) => style !== 'zero')).toEqual(pairTermsOf(control));

      // From a monomer that binds a linker's second end, the far edge of the template is five bonds away.
      const ghostsOf = (script) => Number(script.all('comm_modify')[0][1]);
      expect(ghostsOf(linked) + 1e-9).toBeGreaterThan(5 * settings.bondLimit);
      for (const script of [linked, control]) {
        const reach = Math.max(...pairTermsOf(script).map(({ cutoff }) => cutoff));
        const skin = Number(script.all('neighbor')[0][0]);
        expect(ghostsOf(script)).toBeGreaterThan(Math.max(reach, settings.bondLimit) + skin);
        const bins = [script.all('neigh_modify')[1]?.[1], script.all('atom_modify')[0]?.[2]];
        for (const bin of bins)
          expect((settings.box / (bin ?? (reach + skin) / 2)) ** 3).toBeLessThan(2 ** 31);
      }
      const thermostat = linked.all('fix').findLast((words) => words[2] === 'langevin');
      for (const seed of [Number(thermostat.at(-1)), ...reactionsOf(files).map((one) => one.seed)])
        expect(seed > 0 && seed < 9e8, `seed ${seed}`).toBe(true);
    }),
    { seed: 1, numRuns: 80 },
  );
});

describe('a job beyond our engine', () => {
  const headOf = (job, path) => Object.fromEntries(job)[path][Symbol.iterator]();
  const readmeOf = (values) => headOf(jobFor(createSettings(values), undefined), 'README.txt').next().value;

  it('is written in parts, to the same file as in one', () => {
    const settings = createSettings({ chainsA: 5, chainsB: 3, chainLength: 7, linkers: 25 });
    const parts = randomParts(settings, 14);
    expect(parts.layouts).toHaveLength(3 + 2 + 4);
    expect([...systemPieces(parts, ABOUT)].join('')).toBe(
      [...dataFilePieces(randomConfiguration(mixtureOf(settings), new Random(settings.seed)), ABOUT)].join(
        '',
      ),
    );
  });

  it('may be too crowded for our pair lists', () => {
    const settings = createSettings({ chainsA: 0, chainsB: 0, linkers: 200_000, linkerSize: 0.5, box: 40 });
    expect(() => checkComposition(settings)).toThrow('too many neighbours');
    expect(headOf(jobFor(settings, undefined), 'linked.in').next().value).toContain('pair_style soft');
    const { velocities } = inMotion(settings, randomConfiguration(mixtureOf(settings), new Random(1)));
    expect(velocities).toHaveLength(3 * 400_000);
  });

  it('is limited by LAMMPS’s ids and by the box, and in the page by the zip', () => {
    const huge = { chainsA: 1e6, chainsB: 1e6, chainLength: 1000, linkers: 0, box: 2000 };
    expect(readmeOf(huge)).toContain('2,000,000,000 particles');
    expect(() => readmeOf({ ...huge, chainLength: 1100 })).toThrow('over LAMMPS’s limit');
    expect(() => readmeOf({ ...huge, box: 1000 })).toThrow('do not fit the box');
    expect(() => zippedJob(createSettings(huge), undefined, '')).toThrow('gelscope export job');
  });

  it('promises only dumps that we can analyse', () => {
    const atLimit = { chainsA: MAX_ATOMS / 40, chainsB: 0, linkers: 0, box: 500 };
    const frames = { ...atLimit, settle: 0, sampleEvery: 1000, measure: 2000 };
    expect(readmeOf(frames)).toContain('gelscope analyze');
    for (const [change, cause] of [
      [{ linkers: 1 }, 'reads at most 2,000,000 particles'],
      [{ settle: 1 }, 'these dumps will hold 2'],
    ]) {
      expect(readmeOf({ ...frames, ...change })).toContain(cause);
      expect(readmeOf({ ...frames, ...change })).not.toContain('gelscope analyze');
    }
  });
});
