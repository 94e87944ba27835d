// How many threads a system can use.

/** The kernel has working memory for this many. */
export const MOST_THREADS = 16;
/** With fewer particles than this for each, threads spend what they gain on waiting for each other. */
const PARTICLES_PER_THREAD = 3000;

/** A page has shared memory only if it is isolated from other sites. */
function canShareMemory(): boolean {
  return (
    typeof SharedArrayBuffer === 'function' &&
    (globalThis as { crossOriginIsolated?: boolean }).crossOriginIsolated !== false
  );
}

export function usefulThreads(particles: number, available: number): number {
  if (!canShareMemory()) return 1;
  return Math.max(1, Math.min(available, MOST_THREADS, Math.floor(particles / PARTICLES_PER_THREAD)));
}
