const SHARE_BITS = 8;
const FULL_SHARE = (1 << SHARE_BITS) - 1;

/** Every term's list, end to end. An entry is a slot and the term's share of that note. */
export interface PackedPostings {
  /** Where each term's list starts, and where the last ends. */
  readonly starts: Uint32Array;
  readonly entries: Uint32Array;
}

/** For each term, the slots of the notes that use it, and its share of each. Slots are added in rising order. */
export class Postings {
  private readonly recent = new Map<number, number[]>();

  constructor(readonly packed: PackedPostings = { starts: new Uint32Array(), entries: new Uint32Array() }) {}

  /** `share` is from 0 to 1. */
  add(id: number, slot: number, share: number): void {
    const entry = (slot << SHARE_BITS) | (1 + share * (FULL_SHARE - 1));
    const list = this.recent.get(id);
    if (list) list.push(entry);
    else this.recent.set(id, [entry]);
  }

  /** Adds `weight` times the term's share to the total of each slot, dead ones included. */
  accumulate(id: number, weight: number, totals: Float32Array): void {
    const list = this.listOf(id);
    for (let i = 0; i < list.length; i++) {
      const entry = list[i] ?? 0;
      const slot = entry >>> SHARE_BITS;
      totals[slot] = (totals[slot] ?? 0) + weight * (entry & FULL_SHARE);
    }
  }

  /** The slots that have both terms, dead ones included. */
  slotsWith(id: number, otherId: number): number[] {
    const [list, others] = [this.listOf(id), this.listOf(otherId)];
    const slots: number[] = [];
    for (let i = 0, j = 0; i < list.length && j < others.length;) {
      const slot = (list[i] ?? 0) >>> SHARE_BITS;
      const other = (others[j] ?? 0) >>> SHARE_BITS;
      if (slot === other) slots.push(slot);
      if (slot <= other) i++;
      if (slot >= other) j++;
    }
    return slots;
  }

  /** The same lists, packed. `newSlots` has -1 for a dead slot, and `lengths` counts each term's live ones. */
  renumbered(newSlots: Int32Array, lengths: Int32Array): Postings {
    const starts = new Uint32Array(lengths.length + 1);
    lengths.forEach((length, id) => (starts[id + 1] = (starts[id] ?? 0) + length));
    const entries = new Uint32Array(starts[lengths.length] ?? 0);
    for (let id = 0, at = 0; id < lengths.length; id++) {
      if (lengths[id] === 0) continue;
      const list = this.listOf(id);
      for (let i = 0; i < list.length; i++) {
        const entry = list[i] ?? 0;
        const slot = newSlots[entry >>> SHARE_BITS] ?? -1;
        if (slot >= 0) entries[at++] = (slot << SHARE_BITS) | (entry & FULL_SHARE);
      }
    }
    return new Postings({ starts, entries });
  }

  private listOf(id: number): Uint32Array {
    const { starts, entries } = this.packed;
    const packed = entries.subarray(starts[id] ?? 0, starts[id + 1] ?? 0);
    const recent = this.recent.get(id);
    if (!recent) return packed;
    const list = new Uint32Array(packed.length + recent.length);
    list.set(packed);
    list.set(recent, packed.length);
    return list;
  }
}
