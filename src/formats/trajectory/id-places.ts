/** A table may have this many entries for each id that it holds. */
const SPARSEST = 16;

/** Where each id stands in a list. Ids are usually small whole numbers, and a table is then faster than a map. */
export class IdPlaces {
  private readonly table: Int32Array;
  private readonly others = new Map<number, number>();

  constructor(ids: Float64Array = new Float64Array(0)) {
    const highest = ids.reduce((a, b) => Math.max(a, b), 0);
    this.table = new Int32Array(Math.floor(Math.min(highest, SPARSEST * ids.length)) + 1).fill(-1);
    ids.forEach((id, place) => {
      if (this.isInTable(id)) this.table[id | 0] = place;
      else this.others.set(id, place);
    });
  }

  /** The last place of the id, or −1. */
  of(id: number): number {
    return this.isInTable(id) ? this.table[id | 0] : (this.others.get(id) ?? -1);
  }

  private isInTable(id: number): boolean {
    return (id | 0) === id && id >= 0 && id < this.table.length;
  }
}
