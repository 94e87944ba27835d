import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { button, downloaded, panel, traces } from '../support/browser';
import { NO_WEBGL, setUpSite } from '../support/site';

const site = setUpSite(NO_WEBGL);

async function saveFrom(page, title, choices, item) {
  await button(page, `Save ${title}`).click();
  for (const name of choices) await page.getByRole('radio', { name }).check();
  return downloaded(page, () => button(page, item).click());
}

/** Runs in the page: an SVG's width, and each of its texts with its place in mm and its size in points. */
function measure(source) {
  const svg = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
  document.body.append(svg);
  const sheet = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')].map((text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    const { a, b } = text.getScreenCTM();
    return {
      text: text.textContent,
      x: Math.round(((left - sheet.left) * 25.4) / 96),
      y: Math.round(((top - sheet.top) * 25.4) / 96),
      points: +(0.75 * Math.hypot(a, b) * parseFloat(getComputedStyle(text).fontSize)).toFixed(1),
      isCut:
        left < sheet.left - 1 || right > sheet.right + 1 || top < sheet.top - 1 || bottom > sheet.bottom + 1,
    };
  });
  svg.remove();
  return { width: svg.getAttribute('width'), texts: texts.filter(({ text }) => text.trim()) };
}

/** Runs in the page. */
async function cornerOf(bytes) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0);
  return [...context.getImageData(0, 0, 1, 1).data];
}

it('saves a line shape with its real q, on white and at its printed size, alone or lettered', async () => {
  const page = await site.open('view=compare&source=study&precomputed=true&theme=dark');
  await traces(page, 'Line shape');
  await traces(page, 'Decay in time');
  const csv = String(await saveFrom(page, 'Line shape', [], 'Numbers (CSV)'));
  expect(Number(/^# q: (.*)/m.exec(csv)[1])).toBeCloseTo(0.886, 3);
  expect(csv).toMatch(/^# settings: .* k=0.8858 /m);

  const png = await saveFrom(page, 'Line shape', [], 'Picture (PNG)');
  const perMetre = png.readUInt32BE(png.indexOf('pHYs') + 4);
  expect([0.0254 * perMetre, (1000 * png.readUInt32BE(16)) / perMetre].map(Math.round)).toEqual([600, 86]);
  expect(await page.evaluate(cornerOf, new Uint8Array(png))).toEqual([255, 255, 255, 255]);

  for (const [choice, width, isBeside] of [
    ['Two columns', '178mm', true],
    ['One column', '86mm', false],
  ]) {
    const svg = await saveFrom(page, 'Line shape', ['All 2, lettered', choice], 'Vector drawing (SVG)');
    const found = await page.evaluate(measure, String(svg));
    expect(found.width).toBe(width);
    const [a, b] = ['(a)', '(b)'].map((letter) => found.texts.find(({ text }) => text === letter));
    expect([b.x > a.x, b.y > a.y]).toEqual([isBeside, !isBeside]);
    expect(found.texts.map(({ text }) => text)).toEqual(
      expect.arrayContaining(['Line shape at q = 0.886', 'Decay in time at q = 0.886', 'Linked run']),
    );
    expect(found.texts.filter(({ points, isCut }) => isCut || points < 7 || points > 9)).toEqual([]);
  }
  const tables = unzipSync(await saveFrom(page, 'Line shape', [], 'Numbers (zipped CSV)'));
  expect(Object.keys(tables)).toEqual([
    expect.stringMatching(/^a-.*line-shape/),
    expect.stringMatching(/^b-.*decay/),
  ]);
});

it('says that the snapshot at the fork is not of the study’s last step', async () => {
  const page = await site.open('view=gallery&figure=8');
  const png = await saveFrom(page, 'At the fork', [], 'Picture (PNG)');
  expect(png.includes('Taken at step 0')).toBe(true);
});

it('says that the SVG of a map is a contour map', async () => {
  const page = await site.open('view=theory&display=heatmap');
  await button(page, 'Save Cross-linked').click();
  expect(await panel(page, 'Cross-linked').locator('.menu').textContent()).toContain('contour map');
});
