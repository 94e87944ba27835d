// The product itself, in Chromium.
import { execFileSync } from 'node:child_process';
import { scriptWeights, watchContexts } from '../support/page-weight';
import { choose, drag, goTo, panel } from '../support/browser';
import { alternate, median, row } from './measure';

const VIEWPORT = { width: 1440, height: 900 };

async function withPage({ browser, address }, fragment, work) {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block', bypassCSP: true });
  await watchContexts(page);
  await page.goto(`${address}#${fragment}`);
  return work(page).finally(() => page.close());
}

/** Steps a second between the first readings of the step counter past `from` and past `to`. */
function rateOnScreen(page, from, to) {
  return page
    .locator('.readout dd')
    .first()
    .evaluate(
      (counter, [first, last]) =>
        new Promise((resolve) => {
          let start;
          new MutationObserver(() => {
            const now = { step: Number(counter.textContent.replace(/\D/g, '')), at: performance.now() };
            if (now.step >= first) start ??= now;
            if (now.step >= last) resolve((1000 * (now.step - start.step)) / (now.at - start.at));
          }).observe(counter, { characterData: true, childList: true, subtree: true });
        }),
      [from, to],
    );
}

export async function benchPageRate(site, inWorker) {
  const [from, to] = [50_000, 200_000];
  const rates = await alternate(3, {
    bare: () => inWorker('bareRate', from, to),
    'with the 3D view': () => withPage(site, 'format=1', (page) => rateOnScreen(page, from, to)),
    'without it': () => withPage(site, 'box3d=false', (page) => rateOnScreen(page, from, to)),
    coupled: () => withPage(site, '', (page) => rateOnScreen(page, from, to)),
  });
  const { bare, coupled, ...pages } = rates;
  const uncoupled = pages['with the 3D view'];
  const rows = Object.entries(pages).map(([name, rate]) =>
    row(
      `The page at defaults, ${name}`,
      `${rate.toFixed(0)} against ${bare.toFixed(0)} steps/s`,
      (100 * rate) / bare,
      { must: 60, aim: 80, unit: ' %' },
    ),
  );
  return [
    ...rows,
    row(
      'The coupled start against the uncoupled default, in the page',
      `${coupled.toFixed(0)} against ${uncoupled.toFixed(0)} steps/s`,
      (100 * coupled) / uncoupled,
      { must: 80, aim: 100, unit: ' %' },
    ),
  ];
}

/** Runs in the page. The peer draws the app's own last two plots in turn, in an element of the same size. */
async function timeRedraws(plot, { rounds, held }) {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  // Long enough for the other plots to follow, so that the peer is not slowed by them.
  const rest = () => new Promise((resolve) => setTimeout(resolve, 400));
  const slider = document.querySelector('input[aria-label="Repulsion"]');
  const move = async (position) => {
    // A heatmap may have only its picture replaced.
    const picture = plot.querySelector('.heatmaplayer image');
    let watcher;
    const drawn = new Promise((resolve) => {
      if (picture) (watcher = new MutationObserver(resolve)).observe(picture, { attributes: true });
      else plot.once('plotly_react', resolve);
    });
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, position);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await drawn;
    watcher?.disconnect();
    await painted();
  };

  const plots = [];
  for (const position of [700, 800]) {
    await move(position);
    await rest();
    plots.push(structuredClone({ data: plot.data, layout: plot.layout }));
  }
  if (held) slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  const bare = document.body.appendChild(document.createElement('div'));
  bare.style = 'position:fixed;left:0;bottom:0';
  const { plotGlPixelRatio } = plot._context;
  const times = { ours: [], peer: [] };
  for (let round = 0; round < rounds; round++) {
    const { data, layout } = structuredClone(plots[round % 2]);
    for (const [name, work] of [
      ['ours', () => move(round % 2 ? 800 : 700)],
      [
        'peer',
        () =>
          globalThis.Plotly.react(bare, data, layout, { displayModeBar: false, plotGlPixelRatio }).then(
            painted,
          ),
      ],
    ]) {
      await rest();
      const started = performance.now();
      await work();
      if (round > 1) times[name].push(performance.now() - started);
    }
  }
  return times;
}

export async function benchSlider(site) {
  const rows = [];
  const ways = [
    ['with the 3D view', true, true],
    ['without the 3D view', false, true],
    ['by key, with the 3D view', true, false],
  ];
  for (const display of ['surface', 'heatmap']) {
    for (const [way, box3d, held] of ways) {
      const times = await withPage(site, `display=${display}&box3d=${box3d}`, async (page) => {
        await panel(page, 'Decay in time').locator('.js-plotly-plot').waitFor();
        await page.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly.min.js' });
        return panel(page, 'Theory').locator('.js-plotly-plot').evaluate(timeRedraws, { rounds: 27, held });
      });
      const [ours, peer] = [times.ours, times.peer].map(median);
      rows.push(
        row(
          `Slider to painted ${display}, ${way}`,
          `${ours.toFixed(0)} against ${peer.toFixed(0)} ms`,
          ours / peer,
          { must: 1.5, aim: 1.2, atMost: true },
        ),
      );
    }
  }
  return rows;
}

/** The chain model's surface, against one repaint of a heatmap by plotly alone. */
export async function benchChains(site, inWorker) {
  const { peer } = await withPage(site, 'display=heatmap&box3d=false&pace=slow', async (page) => {
    await panel(page, 'Decay in time').locator('.js-plotly-plot').waitFor();
    await page.addScriptTag({ path: 'node_modules/plotly.js/dist/plotly.min.js' });
    return panel(page, 'Theory').locator('.js-plotly-plot').evaluate(timeRedraws, { rounds: 15, held: true });
  });
  const rows = [];
  for (const [beads, must] of [
    [40, 1],
    [500, 25],
    [1000, 25],
  ]) {
    const ours = median(await inWorker('chainSurfaces', beads));
    const detail = `${ours.toFixed(0)} against ${median(peer).toFixed(0)} ms`;
    rows.push(
      row(`Chain model for ${beads} beads against a heatmap’s repaint`, detail, ours / median(peer), {
        must,
        atMost: true,
      }),
    );
  }
  return rows;
}

export async function benchWeight({ browser, address }) {
  const { beforeControls, firstScreen } = await scriptWeights(
    await browser.newContext({ viewport: VIEWPORT, serviceWorkers: 'block' }),
    address,
  );
  return [
    row('JavaScript before the controls', 'gzipped', beforeControls / 1000, {
      must: 200,
      unit: ' kB',
      atMost: true,
    }),
    row('JavaScript of the first screen', 'gzipped, workers included', firstScreen / 1000, {
      must: 900,
      unit: ' kB',
      atMost: true,
    }),
  ];
}

/** Ten minutes of running, dragging and switching views, with memory read after each round. */
export function benchSoak(site) {
  return withPage(site, '', async (page) => {
    const [tab, browser] = [
      await page.context().newCDPSession(page),
      await site.browser.newBrowserCDPSession(),
    ];
    const readings = [];
    for (const end = Date.now() + 600_000; Date.now() < end;) {
      await drag(page, 'Repulsion', [0.4, 0.9, 0.45]);
      await goTo(page, 'Theory');
      for (const tabName of ['Stability', 'Relaxation', 'Spectrum']) {
        await choose(page, tabName);
        await page.locator('.js-plotly-plot').first().waitFor();
      }
      for (const view of ['Simulation', 'Compare', 'Explore']) {
        await goTo(page, view);
        await page.waitForTimeout(2500);
      }
      await tab.send('HeapProfiler.collectGarbage');
      const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
      const resident = execFileSync('ps', [
        '-o',
        'rss=',
        '-p',
        processInfo.map(({ id }) => id).join(),
      ]).toString();
      const { usedSize, backingStorageSize = 0 } = await tab.send('Runtime.getHeapUsage');
      readings.push({
        heap: (usedSize + backingStorageSize) / 1e6,
        resident: resident
          .trim()
          .split(/\s+/)
          .reduce((total, kilobytes) => total + kilobytes / 1000, 0),
        contexts: await page.evaluate(() => globalThis.liveContexts()),
      });
    }
    // The first quarter is left out, while code loads and compiles.
    const quarter = Math.floor(readings.length / 4);
    const growth = (key, name, unit, must) => {
      const [early, late] = [readings.slice(quarter, 2 * quarter), readings.slice(-quarter)].map((some) =>
        median(some.map((reading) => reading[key])),
      );
      return row(
        `Ten minutes of use: ${name}`,
        `${late.toFixed(1)} in the last quarter of ${readings.length} rounds, ${early.toFixed(1)} in the second${unit}`,
        late / early,
        { must, atMost: true },
      );
    };
    return [
      growth('heap', 'the page’s heap', ' (MB)', 1.1),
      growth('resident', 'all browser processes', ' (MB)', 1.1),
      growth('contexts', 'WebGL contexts', '', 1),
    ];
  });
}
