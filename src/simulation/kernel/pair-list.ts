import { allocate } from '../../numerics/kernel/vector';
import { offsetBetween } from './record';
import { own } from './scratch';
import { handBack } from './shares';
import { idleRecord } from './system';

/** For each 4-bit mask, the byte shuffle that moves the selected lanes to the front. */
const PACKING = memory.data(256, 16);
for (let mask = 0; mask < 16; mask++) {
  let slot = PACKING + 16 * mask;
  for (let lane = 0; lane < 4; lane++) {
    if (!(mask & (1 << lane))) continue;
    store<u32>(slot, 0x03020100 + 0x04040404 * lane);
    slot += 4;
  }
}

/** The lanes that `mask` selects, moved to the front without a branch. */
export function packed(lanes: v128, mask: i32): v128 {
  return v128.swizzle(lanes, v128.load(mask << 4, PACKING));
}

/** The offset within the `n`-th pair after the entries at `first` and `second`. */
export function pairOffset(first: usize, second: usize, n: usize): v128 {
  return offsetBetween(load<u32>(first + 4 * n), load<u32>(second + 4 * n));
}

/** Pairs of record addresses, in two parallel arrays. */
export class PairList {
  first: usize = 0;
  second: usize = 0;
  /** Bytes in use in each array: four for a pair. */
  size: usize = 0;
  private capacity: usize = 0;

  /** Makes room for `size` bytes and a vector of padding. Lists only grow, so a steady run never allocates. */
  reserve(size: usize): void {
    if (size + 16 <= this.capacity) return;
    if (own !== 0) handBack();
    this.capacity = size + size / 2 + 1024;
    const first = allocate(this.capacity);
    const second = allocate(this.capacity);
    memory.copy(first, this.first, this.size);
    memory.copy(second, this.second, this.size);
    this.first = first;
    this.second = second;
  }

  clear(): void {
    this.size = 0;
    this.reserve(0);
  }

  set(at: usize, first: usize, second: usize): void {
    store<u32>(this.first + at, first);
    store<u32>(this.second + at, second);
  }

  /** Adds a pair to a short list that is in order of address, unless it is there already. */
  insert(first: usize, second: usize): void {
    const key = ((<u64>first) << 32) | second;
    let at = this.size;
    while (at > 0 && this.keyAt(at - 4) > key) at -= 4;
    if (at > 0 && this.keyAt(at - 4) === key) return;
    this.reserve(this.size + 4);
    memory.copy(this.first + at + 4, this.first + at, this.size - at);
    memory.copy(this.second + at + 4, this.second + at, this.size - at);
    this.set(at, first, second);
    this.close(this.size + 4);
  }

  private keyAt(at: usize): u64 {
    return ((<u64>load<u32>(this.first + at)) << 32) | load<u32>(this.second + at);
  }

  /** Ends the list at `size` bytes. */
  close(size: usize): void {
    this.size = size;
    this.pad(size);
  }

  /** Fills a vector from there with idle pairs, since passes read whole vectors. */
  pad(size: usize): void {
    v128.store(this.first + size, i32x4.splat(<i32>idleRecord()));
    v128.store(this.second + size, i32x4.splat(<i32>idleRecord()));
  }
}
