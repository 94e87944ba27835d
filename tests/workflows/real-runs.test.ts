import { describe, expect, it } from 'vitest';
import { mean, range } from '../../src/numerics/arrays';
import { besselJ0 } from '../../src/numerics/bessel';
import { expectAllNear } from '../support/checks';
import { analyse, displacement, dump, EDGE, even, overPairs, walk } from '../support/walks';

const RUN = walk(even(24));
const changed = (change, frames = RUN) => frames.map((frame, n) => ({ ...frame, ...change(frame, n) }));
const movedBy = (boxes, frames) =>
  changed(
    ({ atoms }) => ({ atoms: atoms.map((atom) => ({ ...atom, at: atom.at.map((x) => x + boxes) })) }),
    frames,
  );

/** ½|Δρ|²/N at the vector (1, 2, 0), which is F(0) − F(t). */
function decay(a, b) {
  const part = (wave, { atoms }) => mean(atoms.map(({ at }) => wave(2 * Math.PI * (at[0] + 2 * at[1]))));
  return (
    (a.atoms.length / 2) *
    Math.hypot(...[Math.cos, Math.sin].map((wave) => part(wave, a) - part(wave, b))) ** 2
  );
}

/** Compares the result at its first lags, which are these numbers of steps, with sums over the frames. */
function expectRun({ frames: count, motion, spectra }, frames, lags = [10, 20, 30]) {
  const F = spectra.shells[0].pairs.AA.F.value;
  expect(count).toBe(frames.length);
  expectAllNear(
    lags.map((_, n) => [motion.species.A.msd[n + 1], F[0] - F[n + 1]]),
    lags.map((lag) => [overPairs(frames, lag, displacement()), overPairs(frames, lag, decay)]),
    1e-4,
    1e-6,
  );
}

const said = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

it('reads an ordinary run once, in one file or in several that repeat a frame', async () => {
  for (const parts of [[RUN], [RUN.slice(0, 9), movedBy(2, RUN.slice(8))], RUN.map((frame) => [frame])]) {
    const result = await analyse(parts.map((part) => dump(part)));
    expectRun(result, RUN);
    expect(result.passes).toBe(1);
  }
});

it.each([3, 16])('reads a run of only %i frames once, in a window that spans it', async (count) => {
  const texts = [dump(RUN.slice(0, count))];
  const { spectra, passes, warnings } = await analyse(texts);
  expect([passes, warnings]).toEqual([1, said(/spans the whole run/)]);
  expect(spectra).toEqual(
    (await analyse(texts, { settings: { correlator: 'window', window: count - 1 } })).spectra,
  );
});

describe('restarts', () => {
  it.each([
    ['at a frame', 100, { from: RUN[10] }],
    ['between frames', 110, { from: RUN[10] }],
    ['just before the last frame', 230, { from: RUN[22] }],
  ])('keep the later branch from a checkpoint %s', async (_name, step, start) => {
    const later = walk(even(20, step), { seed: 2, ...start });
    const parts = [dump(RUN), dump(movedBy(-1, later))];
    for (const texts of [parts, parts.toReversed(), [parts.join('')]]) {
      const result = await analyse(texts);
      expectRun(result, [...RUN.slice(0, step / 10), ...later]);
      expect(result.warnings).toEqual(said(`goes back to step ${step}`));
    }
  });

  it('keep the last of several, even if it goes further back', async () => {
    const second = walk(even(9, 150), { seed: 2, from: RUN[15] });
    const third = walk(even(20, 50), { seed: 3, from: RUN[5] });
    expectRun(await analyse([dump([...RUN, ...second, ...third])]), [...RUN.slice(0, 5), ...third]);
  });

  it.each([
    ['overlap', 150, 0.01],
    ['follow on', 240, 0.01],
    ['overlap, with frames far apart', 150, 0.4],
  ])('never join unrelated runs that %s', async (_name, step, spread) => {
    const texts = [walk(even(24), { spread }), walk(even(9, step), { seed: 2, spread })].map((part) =>
      dump(part, { columns: 'x y z' }),
    );
    await expect(analyse(texts)).rejects.toThrow(/file1: This file and file0 are different runs/);
  });

  it('say how to take the frames after a reset_timestep', async () => {
    const after = walk(even(20), { seed: 2, from: { ...RUN[4], step: 0 } });
    const text = dump([...RUN.slice(0, 5), ...after]);
    await expect(analyse([text])).rejects.toThrow(/start again.*--first 6/);
    expectRun(await analyse([text], { first: 6 }), after);
  });
});

describe('spacing', () => {
  it('drops odd frames at either end', async () => {
    const frames = walk([0, 4, ...even(20, 10), 207]);
    const result = await analyse([dump(frames)]);
    expectRun(result, frames.slice(2, -1));
    expect(result.warnings).toEqual(said(/first 2 frames.*starts at step 10/, /last frame, at step 207/));
  });

  it('takes a range and a stride, and unwraps through the frames between', async () => {
    const frames = walk(even(110), { spread: 0.09 });
    const result = await analyse([dump(frames, { columns: 'x y z' })], { first: 3, last: 100, stride: 5 });
    expectRun(
      result,
      frames.slice(2, 100).filter((_, n) => n % 5 === 0),
      [50, 100],
    );
    expect([result.spectra.time[1], result.passes]).toEqual([5, 1]);
    await expect(analyse([dump(RUN)], { first: 30 })).rejects.toThrow(/has only 24/);
    await expect(analyse([dump(RUN)], { stride: 0.5 })).rejects.toThrow(/stride must be a whole number/);
    await expect(analyse([dump(RUN)], { first: 5, last: 4 })).rejects.toThrow(/comes before/);
  });

  it.each([
    ['times', (_frame, n) => ({ step: n * n, time: n / 2 }), []],
    ['times, with one step throughout', (_frame, n) => ({ step: 7, time: n / 2 }), []],
    ['times, through a reset', (_frame, n) => ({ step: 10 * (n % 15), time: n / 2 }), [/times go on/]],
    ['steps', (_frame, n) => ({ time: (n % 15) / 2 }), [/times are not/]],
  ])('needs only even %s', async (_name, change, warnings) => {
    const result = await analyse([dump(changed(change))], { frameInterval: undefined });
    expectRun(result, RUN);
    expect([result.frameInterval, result.passes, result.warnings]).toEqual([0.5, 1, said(...warnings)]);
  });

  it.each([
    ['decades', [...even(10), ...even(10, 100, 100)], [...even(9, 10), ...even(10, 100, 100)]],
    ['doublings', [0, 10, 20, 40, 80, 160, 320], [10, 20, 40, 80, 160, 320]],
    [
      'repeated blocks',
      even(6, 0, 100).flatMap((start) => [0, 10, 20, 40, 80].map((offset) => start + offset)),
      [10, 20, 40, 80, 100, 200, 300, 400, 500],
    ],
  ])('gives the lags of logarithmic %s', async (_name, steps, lags) => {
    const frames = walk(steps);
    const result = await analyse([dump(frames)], { frameInterval: 0.5 });
    expect([result.spectra.time, result.motion.time]).toEqual(
      range(2).fill([0, ...lags.map((lag) => lag / 20)]),
    );
    // Whole blocks are paired by their first frames alone.
    expectRun(result, frames, steps.length > 20 ? lags.slice(0, 4) : lags);
    const starts = frames.filter(({ step }) => step % 100 === 0 || step === lags.at(-1));
    expectAllNear(
      [result.motion.species.A.msd.at(-1)],
      [overPairs(starts, lags.at(-1), displacement())],
      1e-6,
    );
    expect(result.spectra.shells[0].pairs.AA.S.value.every(Number.isFinite)).toBe(true);
  });
});

describe('the box', () => {
  const wobble = (n, axis) => EDGE * (1 + 0.01 * Math.cos(2 * n + axis));

  it.each([
    ['evenly', (n) => range(3).fill(wobble(n, 0)), 1],
    ['edge by edge', (n) => range(3).map((axis) => wobble(n, axis)), 2],
  ])('is the mean one if it fluctuates %s', async (_name, edgesAt, passes) => {
    const frames = changed((_frame, n) => ({ edges: edgesAt(n) }));
    const edges = range(3).map((axis) => mean(frames.map((frame) => frame.edges[axis])));
    const result = await analyse([dump(frames)]);
    expectAllNear(
      [result.motion.species.A.msd[1], result.spectra.shells[0].q],
      [
        overPairs(RUN, 10, displacement(undefined, edges)),
        2 * Math.PI * Math.hypot(1 / edges[0], 2 / edges[1]),
      ],
      1e-6,
    );
    expect([result.passes, result.warnings]).toEqual([passes, said(/fluctuates: l. ranges over 2 %/)]);
  });

  it.each([
    [
      'sheared',
      (n) => ({ tilt: n / 100 }),
      /steadily: the tilt xy goes from 0 to 0.01 at step 10, and ends at 0.23/,
    ],
    ['sheared to and fro', (n) => ({ tilt: Math.sin(n) / 5 }), /shear alone: the tilt xy/],
    ['stretched', (n) => ({ edges: [10, 10 + n / 1000, 10] }), /steadily: ly goes/],
    ['resized', (n) => ({ edges: [10, 10, n < 9 ? 10 : 11] }), /at a stroke at step 90: lz.*--first 10/],
    ['collapsing', (n) => ({ edges: range(3).fill(10 + 20 / 2 ** n) }), /too much/],
  ])('is refused if it is %s', (_name, change, cause) =>
    expect(analyse([dump(changed((_frame, n) => change(n)))])).rejects.toThrow(cause),
  );

  it('is refused if it follows the particles', async () => {
    const frames = changed((_frame, n) => ({ edges: [10, 10, wobble(n, 0)] }));
    await expect(analyse([dump(frames, { bounds: 'ss' })])).rejects.toThrow(/shrink-wrapped/);
  });
});

describe('positions', () => {
  it('has J₀ as in the tables', () =>
    expectAllNear(
      [0, 1, 10, 49, 100].map(besselJ0),
      [1, 0.7651977, -0.2459358, -0.0529, 0.0199859],
      0,
      1e-6,
    ));

  it.each(['xu yu zu', 'x y'])('in a plane get vectors in that plane, from %s', async (columns) => {
    const frames = walk(even(24), { axes: 2, spread: 0.03 });
    const { motion, dimensions, spectra } = await analyse([dump(frames, { columns })], {
      qIndices: undefined,
    });
    const self = (q) =>
      overPairs(
        frames,
        10,
        displacement((square) => besselJ0(q * Math.sqrt(square))),
      );
    expectAllNear(
      motion.species.A.selfF.map((byLag) => byLag[1]),
      motion.q.map(self),
      0,
      2e-3,
    );
    // The plane has two vectors of the lowest q, where space has three.
    expect([dimensions, spectra.shells[0].vectors]).toEqual([2, 2]);
  });

  it('that only start in a plane are three-dimensional', async () => {
    const frames = walk(even(24), { from: walk([0], { axes: 2 })[0] });
    expect(await analyse([dump(frames)])).toMatchObject({ dimensions: 3, warnings: [], frames: 24 });
  });

  it('are found to be unwrapped, or said to be too far apart', async () => {
    const frames = walk(even(24), { spread: 0.3 });
    expectRun(await analyse([dump(frames, { columns: 'x y z', wrap: false })]), frames);
    // As when molecules are kept whole, each particle is wrapped about a centre of its own.
    const whole = changed(
      ({ atoms }) => ({
        atoms: atoms.map((atom, n) => ({ ...atom, at: atom.at.map((x) => x - Math.floor(x + n / 24)) })),
      }),
      frames,
    );
    for (const text of [dump(frames, { columns: 'x y z' }), dump(whole, { columns: 'x y z', wrap: false })])
      expect((await analyse([text])).warnings).toEqual(said(/nearly half the box/));
  });
});

describe('particles', () => {
  const piece = (rank) =>
    changed(({ atoms }, n) => ({
      atoms: atoms.filter(({ id }) => (id <= n % 7 ? 0 : 1 + ((id + n) % 2)) === rank),
    }));

  it('are merged from the pieces of each processor, which may be empty or end early', async () => {
    const pieces = range(3).map(piece);
    expectRun(await analyse(pieces.map((frames) => dump(frames))), RUN);
    const cut = await analyse(pieces.map((frames, rank) => dump(frames.slice(0, rank === 1 ? 20 : 24))));
    expectRun(cut, RUN.slice(0, 20));
    expect(cut.warnings).toEqual(said(/file1 ends before/));
    await expect(analyse([dump(pieces[1]), dump(pieces[2])])).rejects.toThrow(/give all the pieces/);
  });

  it('of types that are left out may come and go', async () => {
    const solvent = (n) => range(1 + (n % 3)).map((k) => ({ id: 100 + n + k, type: 2, at: [0.1, 0.2, 0.3] }));
    const text = dump(changed(({ atoms }, n) => ({ atoms: [...solvent(n), ...atoms] })));
    const unnamed = text.replaceAll('ATOMS id', 'ATOMS mol');
    for (const each of [text, unnamed]) expectRun(await analyse([each], { species: 'A=1' }), RUN);
    await expect(analyse([text])).rejects.toThrow(/count changes.*leave type “2” out/);
  });
});

it('carries the file’s units, and names the settings that do not apply', async () => {
  const settings = { discard: 5, linkers: 9, window: 7, qMax: 2, convention: 'species' };
  const { units, warnings } = await analyse([`ITEM: UNITS\nmetal\n${dump(RUN)}`], { settings });
  expect(units).toEqual({ length: { name: 'Å', inNm: 0.1 }, time: { name: 'ps', inPs: 1 } });
  expect(warnings).toEqual(said(/linkers does not/, /qMax does not/, /window does not/, /discard.*--first/));
  expect((await analyse([`ITEM: UNITS\nlj\n${dump(RUN)}`])).units).toBeUndefined();
});
