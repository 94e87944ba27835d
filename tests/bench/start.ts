// From the bare address to a first theory picture and a moving box, judged only by the frames that the browser shows.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from '../../src/numerics/arrays';
import { panel, servePage } from '../support/browser';
import { alternate, median, row } from './measure';

const PEER = 'e8559b5';
const VIEWPORT = { width: 1440, height: 900 };
/** Small frames cost the page little to film. */
const SHRINK = 3;

/** The page as it was at a commit, built once with today's packages. */
export function builtAt(commit) {
  const page = resolve(`node_modules/.cache/page-${commit}`);
  if (existsSync(page)) return page;
  const source = mkdtempSync(join(tmpdir(), 'gelscope-'));
  const run = (command, args, input) => execFileSync(command, args, { cwd: source, input });
  try {
    run('tar', ['-x'], execFileSync('git', ['archive', commit], { maxBuffer: 1e9 }));
    symlinkSync(resolve('node_modules'), `${source}/node_modules`);
    run('node', ['src/build/kernels.js']);
    run('node', ['node_modules/vite/bin/vite.js', 'build', '--outDir', `${page}.partial`, '--emptyOutDir']);
    renameSync(`${page}.partial`, page);
  } finally {
    rmSync(source, { recursive: true });
  }
  return page;
}

/** A new context opens a window, and the browser works on that for a second or so. */
export async function settle(browser) {
  const session = await browser.newBrowserCDPSession();
  const worked = async () =>
    sum((await session.send('SystemInfo.getProcessInfo')).processInfo.map(({ cpuTime }) => cpuTime));
  for (
    let before = -1, now = await worked();
    Math.abs(now - before) > 0.025;
    [before, now] = [now, await worked()]
  )
    await sleep(400);
  await session.detach();
}

/** One cold load, filmed until plotly has drawn all four plots. Times are in seconds since the address was entered. */
export async function film(browser, address, shrink = SHRINK) {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' });
  const session = await page.context().newCDPSession(page);
  const frames = [];
  session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, at: metadata.timestamp });
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
  });
  await session.send('Page.startScreencast', { format: 'png', maxWidth: VIEWPORT.width / shrink });
  await settle(browser);
  await page.goto(address, { waitUntil: 'commit' });
  const [origin, complete] = await page.evaluate(async () => {
    const isDrawn = () =>
      document.querySelectorAll('.js-plotly-plot').length >= 4 &&
      document.querySelector('.gl-container canvas');
    while (!isDrawn()) await new Promise((resolve) => setTimeout(resolve, 50));
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return [performance.timeOrigin / 1000, performance.now() / 1000];
  });
  await page.waitForTimeout(2500);
  const [theory, box] = await Promise.all(
    ['Theory', 'Simulation'].map((name) => panel(page, name).locator('.plot-frame').boundingBox()),
  );
  await page.close();
  return { frames: frames.map(({ data, at }) => ({ data, at: at - origin })), theory, box, complete };
}

/** Runs in a blank page. Text, axes and backgrounds are grey, so only a surface or particles bring colour. */
async function judge({ frames, theory, box, shrink }) {
  const isColoured = (pixels, n) =>
    Math.max(...pixels.subarray(n, n + 3)) - Math.min(...pixels.subarray(n, n + 3)) > 50;
  const share = (pixels, test) =>
    (4 * pixels.filter((_, n) => n % 4 === 0 && test(n)).length) / pixels.length;
  const colour = (pixels) => share(pixels, (n) => isColoured(pixels, n));
  const seen = [];
  for (const { data, at } of frames) {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
      willReadFrequently: true,
    });
    context.drawImage(image, 0, 0);
    const cut = ({ x, y, width, height }) =>
      context.getImageData(...[x, y, width, height].map((length) => length / shrink)).data;
    seen.push({ at, theory: colour(cut(theory)), box: cut(box) });
  }
  const painted = seen.find((frame) => frame.theory > 0.8 * seen.at(-1).theory && frame.theory > 0.03);
  const [first, ...later] = seen.filter((frame) => colour(frame.box) > 0.01);
  const differs = (a, b) => share(a.box, (n) => Math.abs(a.box[n] - b.box[n]) > 24) > 0.005;
  const moved = later.find((frame) => differs(frame, first));
  if (!painted || !moved) throw new Error(`The film shows no ${painted ? 'moving box' : 'theory picture'}.`);
  const changes = [first, ...later].filter((frame, n, all) => n === 0 || differs(frame, all[n - 1]));
  const pause = Math.max(...changes.slice(1).map((frame, n) => frame.at - changes[n].at));
  return { theory: painted.at, box: moved.at, pause };
}

export async function benchStart({ browser, address }, rounds = 7) {
  const peer = await servePage(builtAt(PEER));
  const loads = { ours: [], peer: [] };
  const load = (name, from) => async () => {
    const { complete, ...filmed } = await film(browser, from);
    const blank = await browser.newPage();
    const times = await blank.evaluate(judge, { ...filmed, shrink: SHRINK }).finally(() => blank.close());
    loads[name].push({ ...times, complete });
    return Math.max(times.theory, times.box);
  };
  const both = await alternate(rounds, {
    ours: load('ours', address),
    peer: load('peer', peer.address),
  }).finally(peer.close);
  const [ours, theirs] = [loads.ours, loads.peer].map(
    (all) => (key) => median(all.slice(1).map((times) => times[key])),
  );
  const against = (key) => `${ours(key).toFixed(2)} against ${theirs(key).toFixed(2)} s`;
  return [
    row(
      `Bare address to a theory picture and a moving box, against ${PEER}`,
      `theory ${against('theory')}; box ${against('box')}`,
      both.ours / both.peer,
      { must: 0.5, aim: 0.25, atMost: true },
    ),
    row(
      'The same, until plotly has drawn all four plots',
      `${against('complete')}; the box’s longest pause ${against('pause')}`,
      ours('complete') / theirs('complete'),
      { atMost: true },
    ),
  ];
}
