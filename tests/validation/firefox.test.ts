// Needs Firefox on PATH or in $FIREFOX_PATH; Debian's package is firefox-esr.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { expect, it, onTestFinished } from 'vitest';
import { findOnPath, servePage, SMALL_SYSTEM } from '../support/browser';
import { gelscopeJson, sets } from '../support/cli';
import { scratchFolder } from '../support/files';
import { SHORT_STUDY } from '../support/local-study';

const PATIENCE = { timeout: 60_000, interval: 200 };

it('Firefox runs the page, and continues a run from the command line bit for bit', async () => {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']);
  expect(executablePath, 'Firefox was not found').toBeDefined();
  const folder = scratchFolder();
  const site = await servePage();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': folder },
  });
  onTestFinished(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  const text = () => page.evaluate(() => document.body.innerText);
  const press = (name) =>
    page.evaluate(
      (label) =>
        [...document.querySelectorAll('button')].find((button) => button.innerText.trim() === label).click(),
      name,
    );
  const summary = () => page.evaluate(() => document.querySelector('.plot')?.getAttribute('aria-label'));

  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(`${site.address}#${SMALL_SYSTEM}`);
  await expect.poll(text, PATIENCE).toMatch(/AB [1-9]\d/);
  await expect
    .poll(() => page.evaluate(() => document.querySelectorAll('.js-plotly-plot').length), PATIENCE)
    .toBe(4);
  const before = await summary();
  await page.focus('input[aria-label="Repulsion"]');
  await page.keyboard.press('End');
  await expect.poll(summary, PATIENCE).not.toBe(before);

  const checkpoint = join(folder, 'half.gelrun');
  await gelscopeJson('study', ...sets(SHORT_STUDY), '--checkpoint', checkpoint);
  await page.evaluate(() => (location.hash = 'view=study'));
  await (await page.waitForSelector('input[aria-label="Resume a saved run…"]')).uploadFile(checkpoint);
  await expect.poll(text, PATIENCE).toContain('Measure twice as long');
  await press('Measure twice as long');
  await expect.poll(text, PATIENCE).toMatch(/32,000 of 32,000[^]*Measure twice as long/);
  await press('Export');
  await press('Save results');
  const saved = join(folder, 'study.json');
  await expect
    .poll(() => existsSync(saved) && readFileSync(saved, 'utf8').endsWith('}}}'), PATIENCE)
    .toBe(true);
  expect([JSON.parse(readFileSync(saved, 'utf8'))]).toEqual(
    await gelscopeJson('study', ...sets({ ...SHORT_STUDY, measure: 24_000 })),
  );
  expect(faults).toEqual([]);
});
