import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { createStaticServer } from '../../src/cli/static-server';

/** From the project's root, since the benchmark runs this file from a bundle elsewhere. */
export const BUILT_PAGE = resolve('dist/page');
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL then goes through the emulated graphics card, as on a machine that has none.
  '--disable-gpu-compositing',
  '--disable-background-networking',
  '--disable-quic',
];

export function findOnPath(names) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}

/** $CHROMIUM_PATH, else one that is installed, else (or with CHROMIUM_PATH=bundled) the Linux build from npm. */
async function findChromium() {
  const chosen = process.env.CHROMIUM_PATH ?? findOnPath(NAMES) ?? [MAC_CHROME].find(existsSync) ?? 'bundled';
  if (chosen !== 'bundled') return chosen;
  if (process.platform !== 'linux')
    throw new Error('No Chromium was found. Install one, or set CHROMIUM_PATH.');
  // In this mode the package also unpacks the system libraries that its build needs.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

export async function launchChromium(extraFlags = []) {
  return chromium.launch({ executablePath: await findChromium(), args: [...FLAGS, ...extraFlags] });
}

/** Under a sub-path, as a static host might serve it. */
export async function servePage(root = BUILT_PAGE, port = 0) {
  const server = createStaticServer(root, '/some/folder/');
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { address: `http://127.0.0.1:${server.address().port}/some/folder/`, close };
}

export const SMALL_AND_FAST = 'chainsA=8&chainsB=8&linkers=66&box=30';
/** At full speed a run would take a core from the test beside it. */
export const SMALL_SYSTEM = `${SMALL_AND_FAST}&pace=medium`;

export const panel = (page, name) => page.getByRole('region', { name, exact: typeof name === 'string' });
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const slider = (page, name) => page.getByRole('slider', { name, exact: true });
export const field = (page, name) => page.getByRole('textbox', { name: `${name}, as a number`, exact: true });
export const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
export const goTo = (page, view) => page.getByRole('link', { name: view, exact: true }).click();

export async function type(input, text) {
  await input.fill(text);
  await input.press('Enter');
}

/** What plotly has drawn in a panel, or its ghosts: each trace's name, and its values (y of a line, z of a map). */
export async function traces(page, name, ghosts = false) {
  return panel(page, name)
    .locator('.js-plotly-plot')
    .evaluate(
      (plot, wanted) =>
        plot.data
          .filter((trace) => (trace.meta === 'ghost') === wanted)
          .map((trace) => ({
            name: trace.name,
            type: trace.type,
            x: Array.from(trace.x),
            values: trace.z
              ? trace.z.flatMap((row) => Array.from(row))
              : (trace.customdata?.map((point) => point[1]) ?? trace.y),
          })),
      ghosts,
    );
}

export async function readout(page, name) {
  const text = await page
    .locator('.readout div', { has: page.getByText(name, { exact: true }) })
    .first()
    .locator('dd')
    .innerText();
  return Number(text.replace(/[^\d.]/g, '') || NaN);
}

/** Drags a slider's thumb through positions from 0 to 1, and calls `whileHeld` before letting go. */
export async function drag(page, name, positions, whileHeld = async (_moveTo) => {}) {
  const { x, y, width, height } = await slider(page, name).boundingBox();
  await page.mouse.move(x + width * positions[0], y + height / 2);
  await page.mouse.down();
  const moveTo = (position) => page.mouse.move(x + width * position, y + height / 2, { steps: 4 });
  for (const position of positions.slice(1)) await moveTo(position);
  await whileHeld(moveTo);
  await page.mouse.up();
}

/** The bytes of the file that an action saves. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFileSync(await download.path());
}

export function upload(page, label, name, content) {
  return page
    .locator(`input[type=file][aria-label="${label}"]`)
    .first()
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}
