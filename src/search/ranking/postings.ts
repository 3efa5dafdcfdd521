import { withRoom } from './term-numbers';

const SHARE_BITS = 8;
const FULL_SHARE = (1 << SHARE_BITS) - 1;

const CHUNK = 1 << 16;

/** Postings in the order in which they came. An entry is a term and its share, or if negative, the slot that follows. */
class UnsortedPostings {
  /** How many postings each term has. */
  lengths: Int32Array = new Int32Array(0);
  private readonly fullChunks: Int32Array[] = [];
  private chunk = new Int32Array(CHUNK);
  private used = 0;
  private slot = -1;

  add(id: number, slot: number, share: number): void {
    if (slot !== this.slot) this.push(~(this.slot = slot));
    this.push((id << SHARE_BITS) | share);
    if (id >= this.lengths.length) this.lengths = withRoom(this.lengths, id + 1);
    this.lengths[id] = (this.lengths[id] ?? 0) + 1;
  }

  forEach(visit: (id: number, slot: number, share: number) => void): void {
    let slot = 0;
    for (const chunk of [...this.fullChunks, this.chunk.subarray(0, this.used)]) {
      for (let i = 0; i < chunk.length; i++) {
        const entry = chunk[i] ?? 0;
        if (entry < 0) slot = ~entry;
        else visit(entry >> SHARE_BITS, slot, entry & FULL_SHARE);
      }
    }
  }

  private push(entry: number): void {
    if (this.used === CHUNK) {
      this.fullChunks.push(this.chunk);
      this.chunk = new Int32Array(CHUNK);
      this.used = 0;
    }
    this.chunk[this.used++] = entry;
  }
}

const LEAST_POOL = 1 << 12;
/** Each term has three numbers in the directory. */
const [START, LENGTH, ROOM, FIELDS] = [0, 1, 2, 3];

/**
 * For each term, the slots of the notes that use it, and its share of each. All lists lie in one array. A full list
 * moves to the end, and a full array is packed anew without the dead slots, so a change costs the same in any vault.
 */
export class Postings {
  private pool = poolFor(0);
  private used = 0;
  private directory: Int32Array = new Int32Array(0);
  /** What is added before the first use. Lists that are laid out at their full length need not move as they fill. */
  private pile?: UnsortedPostings = new UnsortedPostings();

  constructor(private readonly isLive: (slot: number) => boolean) {}

  /** `share` is from 0 to 1. */
  add(id: number, slot: number, share: number): void {
    const rounded = (1 + share * (FULL_SHARE - 1)) | 0;
    if (this.pile) this.pile.add(id, slot, rounded);
    else this.append(id, slot, rounded);
  }

  /** Adds `weight` times the term's share to the total of each slot, dead ones included. */
  accumulate(id: number, weight: number, totals: Float32Array): void {
    const list = this.listAt(id * FIELDS);
    for (let i = 0; i < list.length; i++) {
      const posting = list[i] ?? 0;
      const slot = posting >>> SHARE_BITS;
      totals[slot] = (totals[slot] ?? 0) + weight * (posting & FULL_SHARE);
    }
  }

  /** The slots that have both terms, dead ones included. Each list is in rising order. */
  slotsWith(id: number, otherId: number): number[] {
    const [list, others] = [this.listAt(id * FIELDS), this.listAt(otherId * FIELDS)];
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

  /** Frees the room of dead slots and of lists that have moved. */
  pack(spare = 0): void {
    if (this.pile) return this.layOut(this.pile);
    let room = 0;
    for (let at = 0; at < this.directory.length; at += FIELDS) room += roomFor(this.directory[at + LENGTH] ?? 0);
    const pool = poolFor(room + spare);
    let start = 0;
    for (let at = 0; at < this.directory.length; at += FIELDS) {
      const from = this.directory[at + START] ?? 0;
      let length = 0;
      for (let i = from, end = from + (this.directory[at + LENGTH] ?? 0); i < end; i++) {
        const posting = this.pool[i] ?? 0;
        if (this.isLive(posting >>> SHARE_BITS)) pool[start + length++] = posting;
      }
      this.place(at, start, length, roomFor(length));
      start += roomFor(length);
    }
    this.pool = pool;
    this.used = start;
  }

  private layOut(pile: UnsortedPostings): void {
    this.pile = undefined;
    this.directory = new Int32Array(pile.lengths.length * FIELDS);
    pile.lengths.forEach((length, id) => {
      this.place(id * FIELDS, this.used, 0, roomFor(length));
      this.used += roomFor(length);
    });
    this.pool = poolFor(this.used);
    pile.forEach((id, slot, share) => this.append(id, slot, share));
  }

  private append(id: number, slot: number, share: number): void {
    const at = id * FIELDS;
    if (at + FIELDS > this.directory.length) this.directory = withRoom(this.directory, at + FIELDS);
    const { directory } = this;
    if (directory[at + LENGTH] === directory[at + ROOM]) this.makeRoom(at);
    const length = directory[at + LENGTH] ?? 0;
    this.pool[(directory[at + START] ?? 0) + length] = (slot << SHARE_BITS) | share;
    directory[at + LENGTH] = length + 1;
  }

  private makeRoom(at: number): void {
    const room = Math.max(2, (this.directory[at + LENGTH] ?? 0) * 2);
    if (this.used + room > this.pool.length) this.pack(room);
    const start = this.directory[at + START] ?? 0;
    const length = this.directory[at + LENGTH] ?? 0;
    this.pool.copyWithin(this.used, start, start + length);
    this.place(at, this.used, length, room);
    this.used += room;
  }

  private place(at: number, start: number, length: number, room: number): void {
    this.directory[at + START] = start;
    this.directory[at + LENGTH] = length;
    this.directory[at + ROOM] = room;
  }

  private listAt(at: number): Uint32Array {
    if (this.pile) this.layOut(this.pile);
    const start = this.directory[at + START] ?? 0;
    return this.pool.subarray(start, start + (this.directory[at + LENGTH] ?? 0));
  }
}

function poolFor(room: number): Uint32Array {
  return new Uint32Array(Math.ceil(room * 1.5) + LEAST_POOL);
}

function roomFor(length: number): number {
  return length + (length >> 3);
}
