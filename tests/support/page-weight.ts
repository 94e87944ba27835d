import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sum } from '../../src/numerics/arrays';
import { BUILT_PAGE, panel, slider } from './browser';

/** Gzipped bytes of JavaScript that the controls wait for, and that the whole first screen loads. */
export async function scriptWeights(context, address) {
  const page = await context.newPage();
  // A paused simulation loads the same code, and leaves the processor to the loading.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const html = readFileSync(join(BUILT_PAGE, 'index.html'), 'utf8');
  const isNamedInPage = (path) => html.includes(path);
  const asked = new Set();
  let release;
  const controlsShown = new Promise((resolve) => (release = resolve));
  await context.route('**/*.js', async (route) => {
    const path = route.request().url().slice(address.length);
    asked.add(path);
    // Every other script is held back, which shows that the controls do not need it.
    if (!isNamedInPage(path)) await controlsShown;
    await route.continue();
  });
  await page.goto(address, { waitUntil: 'commit' });
  await slider(page, 'Repulsion').waitFor();
  release();
  await panel(page, 'Theory').locator('.gl-container canvas').waitFor();
  await panel(page, 'Simulation').locator('canvas[data-engine^=three]').waitFor();
  await panel(page, 'Links').locator('.js-plotly-plot').waitFor();
  await page.close();
  const weigh = (paths) => sum(paths.map((path) => gzipSync(readFileSync(join(BUILT_PAGE, path))).length));
  return { beforeControls: weigh([...asked].filter(isNamedInPage)), firstScreen: weigh([...asked]) };
}

/** Gives the page `liveContexts()`: how many WebGL contexts it has made and not lost. */
export function watchContexts(page) {
  return page.addInitScript(() => {
    const contexts = new Set();
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      const context = getContext.call(this, kind, ...options);
      if (context && kind.includes('webgl')) contexts.add(context);
      return context;
    };
    globalThis.liveContexts = () => {
      for (const context of contexts) if (context.isContextLost()) contexts.delete(context);
      return contexts.size;
    };
  });
}
