const LOCK = 'gelscope.study';

let release: (() => void) | undefined;

/** Whether this tab may use the browser's one stored study. It keeps the right until it lets go or closes. */
export async function claimStudyStore(): Promise<boolean> {
  if (release || !navigator.locks) return true;
  return new Promise((resolve) => {
    // The wait covers a reload, in which the old page lets go a moment after the new one starts.
    const held = (): Promise<void> =>
      new Promise((done) => {
        release = done;
        resolve(true);
      });
    navigator.locks
      .request(LOCK, { signal: AbortSignal.timeout(1500) }, held)
      .catch((error: Error) => resolve(error.name === 'SecurityError'));
  });
}

export function releaseStudyStore(): void {
  release?.();
  release = undefined;
}
