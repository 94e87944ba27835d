// A student's timing gives each lesson another run, so its claims must hold for any. `npm test` tries only the first seed.
import { describe, it } from 'vitest';
import { expectCollapseControls, SIMULATED_CLAIMS } from '../support/lesson-claims';

describe.each(Object.entries(SIMULATED_CLAIMS))('the lesson %s', (_, expectClaims) => {
  it.each([2, 3, 4, 5, 6])('is true with the seed %i', (seed) => expectClaims(seed));
});

it.each([1, 2, 3])('chains clump gradually, and only if they are linked, with the seed %i', (seed) =>
  expectCollapseControls(seed),
);
