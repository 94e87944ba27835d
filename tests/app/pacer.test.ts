import { expect, it, onTestFinished, vi } from 'vitest';
import { Pacer } from '../../src/workers/pacer';

it('keeps its rate through a slice that is shorter than a tick of the clock', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const pacer = new Pacer();
  await pacer.runSlice((steps) => (now += steps), Infinity);
  await pacer.runSlice(() => {}, 1);
  expect(Math.abs(pacer.stepsPerSecond - 1000)).toBeLessThan(2);
});
