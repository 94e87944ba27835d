// One file of each stored format, as its first release wrote it. These fixtures are never regenerated.
import { expect, it } from 'vitest';
import { fileSource } from '../../src/cli/files';
import { parsePresets } from '../../src/formats/presets-file';
import { readLink } from '../../src/settings/link';
import { Simulation } from '../../src/simulation/simulation';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { readStudyState } from '../../src/workflows/study/state-file';
import { expectAllNear } from '../support/checks';
import { fixture, fixtureText } from '../support/files';
import { finished } from '../support/local-study';

it('opens a link of format 1', () => {
  const { values, problems } = readLink(fixtureText('stored/link-1.txt'));
  expect(problems).toEqual([]);
  expect(values).toEqual({
    model: 'full',
    epsilon: 3.5,
    v: 2.4,
    linkers: 100,
    view: 'theory',
    split: true,
    pin: 'model:paper,v:5',
    fit: 'v:1:9,mu',
    sliders: 'v,mu',
  });
});

it('opens presets of format 1', () => {
  expect(parsePresets(fixtureText('stored/presets-1.json'))).toEqual([
    { name: 'Weak gel', values: { model: 'full', epsilon: 1.5 } },
  ]);
});

it('opens a saved run of format 1 with all that its result of format 1 holds, and runs on', async () => {
  const stored = await readStudyResult(fileSource(fixture('stored/study-1.json.gz')));
  const state = await readStudyState(fileSource(fixture('stored/run-1.gelrun')));
  const { linked } = await (await finished(state)).result();
  expect(stored.linked.report.bindings).toBeGreaterThan(0);
  expect([state.settings, linked.report.linkers, linked.structure.network]).toEqual([
    stored.settings,
    stored.linked.report.linkers,
    stored.linked.structure.network,
  ]);
  expectAllNear(
    linked.spectra.shells[1].pairs.AX.F.value,
    stored.linked.spectra.shells[1].pairs.AX.F.value,
    1e-5,
  );
  const longer = await finished({ ...state, settings: { ...state.settings, measure: 2000 } });
  expect((await longer.result()).linked.means).toMatchObject({ from: 5000, to: 7000 });
});

it('takes up the positions and the blocks of velocities in a saved run of format 1', async () => {
  const { settings, runs } = await readStudyState(fileSource(fixture('stored/run-1.gelrun')));
  const saved = runs[0].simulation;
  const { engine } = Simulation.restore(settings, saved);
  expect(engine.positions()).toEqual(saved.configuration.positions);
  // Particle 6 is the third of the second block.
  const [x, y, z] = [14, 18, 22].map((place) => saved.engine.velocities[place]);
  expect(engine.squaredSpeeds()[6]).toBe(x ** 2 + y ** 2 + z ** 2);
  expect(engine.state().velocities).toEqual(saved.engine.velocities);
});

it('opens a saved run of format 1 in the middle of a shear, and finishes its curve', async () => {
  const state = await readStudyState(fileSource(fixture('stored/sheared-run-1.gelrun')));
  const [{ simulation, curve }] = state.runs;
  // A strain of 0.75 in a box of 16, after one wrap.
  expectAllNear([simulation.configuration.tilt], [-4], 1e-12);
  expect(curve.stress).toHaveLength(25);
  const { linked } = await (
    await finished({ ...state, settings: { ...state.settings, measure: 3000 } })
  ).result();
  expect(linked.curve.stress.slice(0, 25)).toEqual(curve.stress);
  expectAllNear(
    linked.curve.strain,
    Array.from({ length: 50 }, (_, n) => 0.03 * (n + 0.5)),
    1e-12,
  );
});
