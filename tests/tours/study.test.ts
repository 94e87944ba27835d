// What only a browser can show. The logic behind it is tested in app/study-control and workflows/checkpoints.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { toFragment } from '../../src/settings/link';
import { readStudyState } from '../../src/workflows/study/state-file';
import {
  button,
  choose,
  downloaded,
  field,
  goTo,
  panel,
  readout,
  traces,
  type,
  upload,
} from '../support/browser';
import { gelscopeJson, sets } from '../support/cli';
import { fixture, scratchFolder, sourceOf } from '../support/files';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);
const SYSTEM = {
  chainsA: 3,
  chainsB: 3,
  chainLength: 10,
  linkers: 12,
  box: 10,
  shells: 4,
  vectorsPerShell: 4,
};
const STUDY = { ...SYSTEM, equilibrate: 500, settle: 1000, measure: 2000 };
const link = (values) => toFragment({ ...values, view: 'study' }).slice(1);
const progress = (page) => panel(page, 'Study progress');
const checkpointStep = async (page) =>
  Number(/Checkpoint at ([\d,]+)/.exec(await progress(page).innerText())?.[1].replaceAll(',', '') ?? -1);
const untilDone = (page) => button(page, 'Measure twice as long').waitFor();

async function start(values, context) {
  const page = await site.open(link(values), context);
  await button(page, 'Run the study').click();
  return page;
}

/** Changes the record in the browser's store, and returns it as text. */
function editStore(page, change = {}) {
  return page.evaluate(
    (fields) =>
      new Promise((resolve) => {
        indexedDB.open('gelscope').onsuccess = ({ target: { result: database } }) => {
          const table = database.transaction('study', 'readwrite').objectStore('study');
          table.get('current').onsuccess = ({ target: { result: stored } }) => {
            Object.assign(stored.state, fields);
            table.put(stored, 'current').onsuccess = () =>
              resolve(`${stored.state.format} ${stored.state.runs[0]?.simulation.step}`);
            database.close();
          };
        };
      }),
    change,
  );
}

async function pause(page) {
  await button(page, 'Pause').click();
  await progress(page).getByText('Paused').waitFor();
  return checkpointStep(page);
}

it('survives a killed tab, a killed worker and a move to the command line, bit for bit', async () => {
  const context = await site.newContext();
  // It has no end that it could reach too soon, and is given one once it has been through all this.
  const first = await start({ ...STUDY, measure: 1e9 }, context);
  await progress(first).getByText('Measuring').waitFor();
  await progress(first).getByText(/left/).waitFor();
  const paused = await pause(first);
  expect(paused).toBeGreaterThan(STUDY.equilibrate + STUDY.settle);
  await button(first, 'Continue').click();
  await expect.poll(() => checkpointStep(first)).toBeGreaterThan(paused);
  await first.close();

  const page = await site.open('view=study', context);
  await progress(page).getByText('Measuring').waitFor();
  expect(await checkpointStep(page)).toBeGreaterThan(paused);
  await page
    .workers()
    .find((worker) => worker.url().includes('run.worker'))
    .evaluate(() => void setTimeout(() => self.close()));
  await page.getByText(/crashed.*last checkpoint/).waitFor();
  await pause(page);
  await button(page, 'More').click();
  const saved = await downloaded(page, () => button(page, 'Save run').click());
  await page.close();

  const file = join(scratchFolder(), 'study.gelrun');
  writeFileSync(file, saved);
  const { runs } = await readStudyState(sourceOf(saved));
  const measure = Math.max(...runs.map(({ simulation }) => simulation.step));
  const [resumed, unbroken] = await Promise.all([
    gelscopeJson('study', '--resume', file, ...sets({ measure })),
    gelscopeJson('study', ...sets({ ...STUDY, measure })),
  ]);
  expect(resumed[0].linked.report.bindings).toBeGreaterThan(0);
  expect(resumed).toEqual(unbroken);
});

it('leaves the stored study to the tab that has it, and to a newer version', async () => {
  const context = await site.newContext();
  const first = await start(STUDY, context);
  await untilDone(first);
  const second = await site.open(link({ ...STUDY, measure: 1000 }), context);
  await second.getByText(/open in another tab/).waitFor();
  await button(second, 'Run the study').click();
  await untilDone(second);
  expect(await editStore(second, { format: 2 })).toBe('2 3000');
  await first.close();
  await second.reload();
  await second.getByText(/left as it is.*newer Gelscope/).waitFor();
  await button(second, 'Run the study').click();
  await button(second, 'Keep it').click();
  expect(await editStore(second)).toBe('2 3000');
});

it('keeps a stored study whose workers crash as it opens, and replaces it with the command line’s result', async () => {
  const context = await site.newContext();
  const page = await start(STUDY, context);
  await untilDone(page);
  await context.route('**/run.worker*', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      // An isolated page loads no worker that lacks this.
      headers: { 'Cross-Origin-Embedder-Policy': 'require-corp' },
      body: 'throw new Error("broken")',
    }),
  );
  await page.reload();
  await page.getByText(/left as it is.*crashed.*broken/).waitFor();
  expect(await editStore(page)).toBe('1 3000');
  await context.unrouteAll();
  await button(page, 'Run the study').click();
  await button(page, 'Discard it').click();
  await untilDone(page);
  await button(page, 'Export').click();
  const results = JSON.parse(await downloaded(page, () => button(page, 'Save results').click()));
  expect([results]).toEqual(await gelscopeJson('study', ...sets(STUDY)));
});

it.each([
  ['full', `IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); };`],
  ['unavailable', `IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); };`],
])('says that the store is %s, and still finishes', async (state, sabotage) => {
  const context = await site.newContext();
  await context.route('**/study.worker*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: sabotage + (await response.text()) });
  });
  const page = await start(STUDY, context);
  await page.getByText(`storage is ${state}`).waitFor();
  await untilDone(page);
  expect((await traces(page, 'Links'))[3].values.at(-1)).toBeGreaterThan(0);
});

it('resumes a saved file, and keeps that study when a damaged one is offered', async () => {
  const saved = readFileSync(fixture('stored/run-1.gelrun'));
  const page = await site.open('view=study');
  await upload(page, 'Resume a saved run…', 'good.gelrun', saved);
  await untilDone(page);
  await upload(page, 'Resume a saved run…', 'bad.gelrun', saved.with(999, saved[999] ^ 8));
  await button(page, 'Discard it').click();
  await page.getByText(/bad.gelrun: .*damaged/).waitFor();
  await button(page, 'Measure twice as long').click();
  await expect.poll(() => progress(page).innerText()).toContain('Step 7,100 of 7,100');
});

it('shows the precomputed study, labelled, and compares it with the theory', async () => {
  const page = await site.open('view=study&precomputed=true&results=chains');
  await page
    .getByText(/Precomputed: 29,000 particles, 800,000 steps in each of 4 replicas.*calibrated/)
    .waitFor();
  expect(await panel(page, 'Persistence length').innerText()).toMatch(
    /Linked run\s+14\.3\d[^]*Control\s+19\.0/,
  );
  await choose(page, 'Motion');
  await expect.poll(() => traces(page, 'Mean squared displacement')).toHaveLength(6 + 3);
  await goTo(page, 'Compare');
  await button(page, 'Set the theory from it').click();
  expect(await field(page, 'Chain length').inputValue()).toBe('40');
  await page.getByText(/misses the data by up to 0\.[5-9].*chain model misses them by up to 0\.0/).waitFor();
  await button(page, 'See why, step by step').click();
  await page.getByRole('radio', { name: /^\+ The network 0\.0\d/ }).check();
  await expect.poll(async () => (await traces(page, 'Decay in time'))[1].name).toBe('With the network');
  await choose(page, 'Curves');
  await choose(page, 'Widths');
  await page.getByText(/resolved shells.*is between [\d.]+ times and/).waitFor();
  await choose(page, 'Linked over unlinked');
  expect(await traces(page, 'Spectrum ratio')).toHaveLength(4);
  await page.getByLabel('Only the paper’s theory').check();
  await expect.poll(() => traces(page, 'Spectrum ratio')).toHaveLength(3);
  await choose(page, 'Parameters and links');
  await page.getByText(/not a prediction for them/).waitFor();
  await button(page, 'Drive the simulation with these sliders').click();
  await expect.poll(() => page.url()).toContain('coupled=true');
});

it('asks before a change discards a long run', async () => {
  const page = await (await site.newContext()).newPage();
  await page.clock.install();
  await page.goto(site.address + toFragment({ ...SYSTEM, view: 'simulation', box3d: false, pace: 'slow' }));
  await expect.poll(() => readout(page, 'Step')).toBeGreaterThan(0);
  await page.clock.fastForward(90_000);
  const reached = await readout(page, 'Step');
  await type(field(page, 'Linkers'), '20');
  await button(page, 'Keep the run').click();
  await expect.poll(() => field(page, 'Linkers').inputValue()).toBe('12');
  expect(await readout(page, 'Step')).toBeGreaterThanOrEqual(reached);
  await type(field(page, 'Linkers'), '20');
  await button(page, 'Make the change').click();
  await expect.poll(async () => (await traces(page, 'Links')).at(-1).values[0]).toBe(20);
});
