import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { createStaticServer } from '../../src/cli/static-server';
import { BUILT_PAGE, button, goTo, SMALL_SYSTEM } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);
const SIMULATION = `#view=simulation&${SMALL_SYSTEM}&box3d=false`;

async function host(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => void server.close().closeAllConnections();
  onTestFinished(close);
  return { address: `http://127.0.0.1:${server.address().port}/`, close };
}

/** Sends no header but the type, redirects index.html as some hosts do, and has a page that is not ours. */
function plainHost() {
  const ours = createStaticServer(BUILT_PAGE);
  return host((request, response) => {
    if (request.url === '/index.html' || request.url === '/assets/moved')
      return response.writeHead(308, { Location: '/' }).end();
    if (request.url === '/notes.html') return response.writeHead(200, { 'Content-Type': 'text/html' }).end();
    const writeHead = response.writeHead.bind(response);
    response.writeHead = (status, headers) => writeHead(status, { 'Content-Type': headers['Content-Type'] });
    ours.emit('request', request, response);
  });
}

const isIsolated = (scope) => scope.evaluate(() => crossOriginIsolated);

/** Whether the page and the worker of its run are isolated, once that has made some steps. */
async function isolation(page, frame = page) {
  await frame.locator('.readout dd').first().getByText(/[1-9]/).waitFor();
  const worker = page.workers().findLast((each) => each.url().includes('run.worker'));
  return [await isIsolated(frame), await isIsolated(worker)];
}

it('is isolated on our own server', async () => {
  expect(await isolation(await site.open(SIMULATION.slice(1)))).toEqual([true, true]);
});

it('is isolated on a plain host from the next load on, and reloads nothing by itself', async () => {
  const { address, close } = await plainHost();
  const page = await (await site.newContext({ serviceWorkers: 'allow', reducedMotion: 'reduce' })).newPage();
  let loads = 0;
  page.on('load', () => loads++);
  await page.goto(address + SIMULATION.replace('simulation', 'lessons'));
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  // This worker comes with the headers, to a page that came without.
  await goTo(page, 'Simulation');
  await button(page, 'Run').click();
  expect(await isolation(page)).toEqual([false, false]);
  expect(loads).toBe(1);

  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.reload();
  expect(await isolation(page)).toEqual([true, true]);
  await page.goto(`${address}notes.html`);
  expect(await isIsolated(page)).toBe(false);
  for (const path of ['index.html', 'assets/moved']) {
    await page.goto(`${address}${path}#view=lessons`);
    expect(await isIsolated(page)).toBe(true);
  }

  close();
  await page.goto(`${address}?offline${SIMULATION}`);
  expect(await isolation(page)).toEqual([true, true]);
});

it.each([
  ['an ordinary site', {}],
  ['a site that demands consent of what it embeds', { 'Cross-Origin-Embedder-Policy': 'require-corp' }],
])('runs in a frame of %s, without shared memory', async (_name, headers) => {
  const { address } = await host((_request, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html', ...headers })
      .end(`<iframe width="900" height="700" src="${site.address}${SIMULATION}&mode=embed"></iframe>`),
  );
  const page = await (await site.newContext()).newPage();
  await page.goto(address);
  expect(await isolation(page, page.frames()[1])).toEqual([false, false]);
});

it('shares a large system between threads, and goes on alone when its helper is ended', async () => {
  const context = await site.newContext();
  await context.addInitScript(() => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
    globalThis.Worker = class extends Worker {
      constructor(address, options) {
        super(address, options);
        if (options.name === 'helper') globalThis.helper = this;
      }
    };
  });
  const page = await context.newPage();
  await page.goto(`${site.address}#view=simulation&chainsA=70&chainsB=70&box=70&box3d=false`);
  const reading = (name) => page.locator('.readout div', { hasText: name }).first().locator('dd');
  const step = async () => Number((await reading('Step').innerText()).replaceAll(/\D/g, ''));
  await reading('Threads').getByText('2').waitFor();
  await page.evaluate(() => globalThis.helper.terminate());
  const before = await step();
  await expect.poll(step, { timeout: 60_000 }).toBeGreaterThan(before + 10_000);
});
