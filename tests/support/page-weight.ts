import { gzipSync } from 'node:zlib';
import { panel, slider } from './browser';

/** Gzipped bytes of JavaScript that the controls wait for, and that the whole first screen loads. */
export async function scriptWeights(context, address) {
  const page = await context.newPage();
  const html = await (await context.request.get(address)).text();
  const isNamedInPage = (url) => html.includes(url.split('/').pop());
  const weights = { beforeControls: 0, firstScreen: 0 };
  const controls = Promise.resolve().then(() => slider(page, 'Repulsion').waitFor());
  const counted = new Set();
  await context.route('**/*.js', async (route) => {
    const url = route.request().url();
    // Every other script is held back, which shows that the controls do not need it.
    if (!isNamedInPage(url)) await controls;
    const response = await route.fetch();
    const bytes = counted.has(url) ? 0 : gzipSync(await response.body()).length;
    counted.add(url);
    weights.firstScreen += bytes;
    if (isNamedInPage(url)) weights.beforeControls += bytes;
    await route.fulfill({ response });
  });
  await page.goto(address);
  await panel(page, 'Theory').locator('canvas').first().waitFor();
  await panel(page, 'Simulation').locator('canvas').waitFor();
  await panel(page, 'Line shape').locator('.js-plotly-plot').waitFor();
  await page.close();
  return weights;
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
