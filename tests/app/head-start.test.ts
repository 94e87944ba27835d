import { expect, it, vi } from 'vitest';
import { formatCount } from '../../src/base/decimal';
import { headStart } from '../../src/workers/head-start';

it('hands the early worker out once, and tells its taker of a crash', () => {
  const { spare, spawn } = headStart((crash) => ({ crash }));
  const [first, second] = [vi.fn(), vi.fn()];
  expect(spawn(first)).toBe(spare);
  expect(spawn(second)).not.toBe(spare);
  spare.crash('killed');
  expect([first.mock.calls, second.mock.calls]).toEqual([[['killed']], []]);
});

it('does not hand out a worker that crashed while it waited', () => {
  const { spare, spawn } = headStart((crash) => ({ crash }));
  spare.crash('not loaded');
  expect(spawn(vi.fn())).not.toBe(spare);
});

it('writes counts as the locale does, without loading it', () => {
  for (const value of [0, 999, 999.5, -1000, -123_456, 29_000, 1_234_567, 2 ** 53, 1e21, Infinity, NaN])
    expect(formatCount(value)).toBe(Math.round(value).toLocaleString('en-US'));
});
