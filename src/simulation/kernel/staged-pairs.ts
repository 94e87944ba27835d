import { allocate } from '../../numerics/kernel/vector';
import { increase } from './counting';
import { PairList } from './pair-list';
import { prunePairs, sievePairs } from './pair-pruning';
import { borderAt, earlierStage, groupCount, inOneShare, placeOf, placeTable, stageCount } from './stages';
import { system } from './system';

/** Bytes between groups, for the padding that ends each. */
const GAP: usize = 32;

/** Pairs in order of group. They come from one list or from one for each share, by a counting sort. */
export class StagedPairs {
  list: PairList = new PairList();
  /** For each group, the byte offsets in the list at which it starts and ends. */
  private starts: usize = 0;
  private ends: usize = 0;
  /** For each source and group, its bytes, and later where its next pair goes. */
  private cursors: usize = 0;

  create(): void {
    this.starts = allocate(4 * groupCount());
    this.ends = allocate(4 * groupCount());
    this.cursors = allocate(this.cursorBytes() * system.shares);
  }

  start(group: u32): usize {
    return load<u32>(this.starts + 4 * group);
  }

  end(group: u32): usize {
    return load<u32>(this.ends + 4 * group);
  }

  /** Whole cache lines, so that two threads never write to one. */
  private cursorBytes(): usize {
    return (4 * groupCount() + 63) & ~63;
  }

  tally(unsorted: PairList, source: u32): void {
    const counts = this.cursors + source * this.cursorBytes();
    const first = unsorted.first;
    const second = unsorted.second;
    const size = unsorted.size;
    const records = system.records;
    const table = placeTable();
    for (let group: u32 = 0; group < groupCount(); group++) store<u32>(counts + 4 * group, 0);
    if (stageCount() === 1) return store<u32>(counts, size);
    for (let at: usize = 0; at < size; at += 4) {
      const a = placeOf(load<u32>(first + at), records, table);
      const b = placeOf(load<u32>(second + at), records, table);
      if (inOneShare(a, b)) increase(counts + 4 * earlierStage(a, b), 4);
      else {
        increase(counts + 4 * borderAt(a), 4);
        increase(counts + 4 * borderAt(b), 4);
      }
    }
  }

  /** Lays the groups out, once that many sources have been tallied. */
  makeRoom(sources: u32): void {
    let size: u32 = 0;
    for (let group: u32 = 0; group < groupCount(); group++) {
      store<u32>(this.starts + 4 * group, size);
      for (let source: u32 = 0; source < sources; source++) {
        const cursor = this.cursors + source * this.cursorBytes() + 4 * group;
        const bytes = load<u32>(cursor);
        store<u32>(cursor, size);
        size += bytes;
      }
      store<u32>(this.ends + 4 * group, size);
      size += GAP;
    }
    this.list.clear();
    this.list.reserve(size);
    for (let group: u32 = 0; group < groupCount(); group++) this.list.close(this.end(group));
  }

  place(unsorted: PairList, source: u32): void {
    const cursors = this.cursors + source * this.cursorBytes();
    const first = unsorted.first;
    const second = unsorted.second;
    const size = unsorted.size;
    const records = system.records;
    const table = placeTable();
    const list = this.list;
    if (stageCount() === 1) {
      memory.copy(list.first, first, size);
      return memory.copy(list.second, second, size);
    }
    for (let at: usize = 0; at < size; at += 4) {
      const i = load<u32>(first + at);
      const j = load<u32>(second + at);
      const a = placeOf(i, records, table);
      const b = placeOf(j, records, table);
      if (inOneShare(a, b)) list.set(increase(cursors + 4 * earlierStage(a, b), 4), i, j);
      else {
        list.set(increase(cursors + 4 * borderAt(a), 4), i, j);
        list.set(increase(cursors + 4 * borderAt(b), 4), j, i);
      }
    }
  }

  sortFrom(unsorted: PairList): void {
    this.tally(unsorted, 0);
    this.makeRoom(1);
    this.place(unsorted, 0);
  }

  /** Gives each group the room that it has in `wide`, so that it can be pruned on its own. */
  makeRoomFor(wide: StagedPairs): void {
    this.list.clear();
    this.list.reserve(wide.list.size + GAP);
    memory.copy(this.starts, wide.starts, 4 * groupCount());
    memory.copy(this.ends, wide.starts, 4 * groupCount());
  }

  pruneFrom(wide: StagedPairs, group: u32, reach: f32, isRough: bool): void {
    const start = wide.start(group);
    const end = isRough
      ? sievePairs(wide.list, start, wide.end(group), reach, this.list, start)
      : prunePairs(wide.list, start, wide.end(group), reach, this.list, start);
    store<u32>(this.ends + 4 * group, end);
  }

  count(): u32 {
    let bytes: usize = 0;
    for (let group: u32 = 0; group < groupCount(); group++) bytes += this.end(group) - this.start(group);
    return <u32>bytes / 4;
  }
}
