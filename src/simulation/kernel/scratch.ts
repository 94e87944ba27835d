// The passes' working memory. Each thread has a copy, `own` bytes after the first thread's.

export const MOST_THREADS: u32 = 16;
export const SCRATCH_BYTES: usize = 32768;

export const CHAIN_SCRATCH = memory.data(MOST_THREADS * SCRATCH_BYTES, 64);
export const SUM_SCRATCH = CHAIN_SCRATCH + 6912;
export const NOISE_SCRATCH = SUM_SCRATCH + 2048;
export const PAIR_SCRATCH = NOISE_SCRATCH + 896;
export const STRESS_SCRATCH = PAIR_SCRATCH + 2048;
export const TEAR_SCRATCH = STRESS_SCRATCH + 256;
export const SEARCH_SCRATCH = TEAR_SCRATCH + 64;

/** Add it to a scratch address. It is 0 on the thread that leads, which alone may allocate. */
export let own: usize = 0;

export function becomeHelper(thread: u32): void {
  own = thread * SCRATCH_BYTES;
}
