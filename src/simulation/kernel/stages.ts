// A step takes the slots a stage at a time. A pair belongs to the stage of its earlier slot, so once
// a stage's pairs have acted, its particles have had all their impulses and can move.
import { allocate } from '../../numerics/kernel/vector';
import { increase } from './counting';
import { PairList } from './pair-list';
import { prunePairs } from './pair-pruning';
import { slotOf, system } from './system';

/** Slots in a stage; a whole number of tiles. */
export const STAGE: u32 = 4096;
/** Bytes between stages, for the padding that ends each. */
const GAP: usize = 32;

export function stageCount(): u32 {
  return (system.padded + STAGE - 1) / STAGE;
}

function stageOf(first: usize, second: usize): u32 {
  return slotOf(min(first, second)) / STAGE;
}

/** Pairs in order of stage. */
export class StagedPairs {
  list: PairList = new PairList();
  /** For each stage, the byte offsets in the list at which it starts and ends. */
  private starts: usize = 0;
  private ends: usize = 0;

  start(stage: u32): usize {
    return load<u32>(this.starts + 4 * stage);
  }

  end(stage: u32): usize {
    return load<u32>(this.ends + 4 * stage);
  }

  private clear(): void {
    if (this.starts === 0) {
      this.starts = allocate(4 * stageCount());
      this.ends = allocate(4 * stageCount());
    }
    memory.fill(this.ends, 0, 4 * stageCount());
    this.list.clear();
  }

  /** Takes the pairs of `unsorted` by a counting sort, which keeps their order within a stage. */
  sortFrom(unsorted: PairList): void {
    this.clear();
    const ends = this.ends;
    const first = unsorted.first;
    const second = unsorted.second;
    const size = unsorted.size;
    for (let at: usize = 0; at < size; at += 4) {
      increase(ends + 4 * stageOf(load<u32>(first + at), load<u32>(second + at)), 4);
    }
    const list = this.list;
    list.reserve(size + GAP * stageCount());
    for (let stage: u32 = 0; stage < stageCount(); stage++) {
      const start = list.size;
      list.close(start + this.end(stage));
      list.size += GAP;
      store<u32>(this.starts + 4 * stage, start);
      store<u32>(ends + 4 * stage, start);
    }
    const sortedFirst = list.first;
    const sortedSecond = list.second;
    for (let at: usize = 0; at < size; at += 4) {
      const a = load<u32>(first + at);
      const b = load<u32>(second + at);
      const to = increase(ends + 4 * stageOf(a, b), 4);
      store<u32>(sortedFirst + to, a);
      store<u32>(sortedSecond + to, b);
    }
  }

  /** Gives each stage the room that it has in `wide`, so that it can be pruned on its own. */
  makeRoomFor(wide: StagedPairs): void {
    this.clear();
    this.list.reserve(wide.list.size);
    memory.copy(this.starts, wide.starts, 4 * stageCount());
    memory.copy(this.ends, wide.starts, 4 * stageCount());
  }

  pruneFrom(wide: StagedPairs, stage: u32, reach: f32): void {
    this.list.size = this.start(stage);
    prunePairs(wide.list, wide.start(stage), wide.end(stage), reach, this.list);
    store<u32>(this.ends + 4 * stage, this.list.size);
  }

  count(): u32 {
    let bytes: usize = 0;
    for (let stage: u32 = 0; stage < stageCount(); stage++) bytes += this.end(stage) - this.start(stage);
    return <u32>bytes / 4;
  }
}
