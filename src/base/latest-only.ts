/**
 * Runs one task at a time. Of those that arrive meanwhile only the newest is kept, so the latest
 * request always wins and nothing queues up. A task must handle its own errors.
 */
export function latestOnly(): (task: () => Promise<unknown>) => void {
  let busy = false;
  let waiting: (() => Promise<unknown>) | undefined;
  const submit = (task: () => Promise<unknown>): void => {
    waiting = busy ? task : undefined;
    if (busy) return;
    busy = true;
    void task().finally(() => {
      busy = false;
      if (waiting) submit(waiting);
    });
  };
  return submit;
}
