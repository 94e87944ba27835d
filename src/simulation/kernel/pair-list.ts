import { allocate } from '../../numerics/kernel/vector';
import { spareRecord } from './system';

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
    this.capacity = size + size / 2 + 1024;
    const first = allocate(this.capacity);
    const second = allocate(this.capacity);
    memory.copy(first, this.first, this.size);
    memory.copy(second, this.second, this.size);
    this.first = first;
    this.second = second;
  }

  /** Ends the list at `size` bytes and pads it to a whole vector. */
  close(size: usize): void {
    this.size = size;
    v128.store(this.first + size, i32x4.splat(<i32>spareRecord()));
    v128.store(this.second + size, i32x4.splat(<i32>spareRecord()));
  }
}
