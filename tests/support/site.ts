import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, servePage } from './browser';

/** WebGL in software is slow, so tests that are not about it do without. */
export const NO_WEBGL = ['--disable-3d-apis'];

/** One browser and server for a test file. A test fails if its page throws, breaks its own security policy, or asks anything of another host. */
export function setUpSite(extraFlags = []) {
  const violations = [];
  const site = {
    /** The directives of the security policy that have been broken since this was last asked. */
    takeViolations: () => violations.splice(0),
    async newContext(options = {}) {
      const context = await site.browser.newContext({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: 'block',
        ...options,
      });
      const faults = [];
      context.setDefaultTimeout(30_000);
      context.on('weberror', (fault) => faults.push(fault.error().stack));
      context.on(
        'request',
        (request) =>
          /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
      );
      await context.exposeFunction('reportViolation', (directive) => violations.push(directive));
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', (event) =>
          globalThis.reportViolation(event.effectiveDirective),
        ),
      );
      onTestFinished(async () => {
        await context.close();
        expect([...faults, ...site.takeViolations()]).toEqual([]);
      });
      return context;
    },
    /** An empty fragment is the bare address. */
    async open(fragment = 'format=1', context = undefined) {
      const page = await (context ?? (await site.newContext())).newPage();
      await page.goto(`${site.address}#${fragment}`);
      return page;
    },
  };
  beforeAll(
    async () =>
      Object.assign(site, await servePage(), { browser: await launchChromium(extraFlags) }) && undefined,
  );
  afterAll(() => Promise.all([site.browser?.close(), site.close?.()]));
  return site;
}
