// The two halves of a counting sort.

/** Adds to the counter at an address, and returns what it held before. */
export function increase(counter: usize, by: u32): u32 {
  const before = load<u32>(counter);
  store<u32>(counter, before + by);
  return before;
}

/** Replaces each of `count` counters by the sum up to and including it. */
export function accumulate(counters: usize, count: u32): void {
  for (let at = counters, total: u32 = 0; at < counters + 4 * count; at += 4) {
    total += load<u32>(at);
    store<u32>(at, total);
  }
}
