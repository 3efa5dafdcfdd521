const FIRST_SIZE = 1 << 10;

/** A copy with room for at least `length` numbers, or the array itself if it has that room. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/** Numbers the terms from 1 up. A `Map` would take several times the memory and the time to load. */
export class TermNumbers {
  size = 0;
  /** Pairs of a term and its number, by open addressing. Number 0 marks a free pair. */
  table: Int32Array = new Int32Array(FIRST_SIZE);

  /** Takes over the numbers of another's `table`. */
  restore(table: Int32Array): void {
    this.table = table.slice();
    for (let at = 1; at < table.length; at += 2) this.size = Math.max(this.size, table[at] ?? 0);
  }

  /** Gives a new term the next number. */
  idOf(term: number): number {
    const at = this.placeOf(term | 0);
    const known = this.table[at + 1];
    if (known) return known;
    this.table[at] = term;
    this.table[at + 1] = ++this.size;
    if (this.size * 3 > this.table.length) this.grow();
    return this.size;
  }

  /** Replaces the terms from `start` to `end` by their numbers. */
  number(terms: Int32Array, start: number, end: number): void {
    const { table } = this;
    const mask = table.length - 2;
    for (let i = start; i < end; i++) {
      // Not by `placeOf`, since a call boxes a term as a float. A table that is outgrown meanwhile stays right.
      const term = terms[i] ?? 0;
      let at = term & mask;
      while (table[at] !== term && table[at + 1] !== 0) at = (at + 2) & mask;
      terms[i] = (table[at + 1] ?? 0) || this.idOf(term);
    }
  }

  private placeOf(term: number): number {
    const { table } = this;
    const mask = table.length - 2;
    let at = term & mask;
    while (table[at + 1] !== 0 && table[at] !== term) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1]) this.table.set(old.subarray(from, from + 2), this.placeOf(old[from] ?? 0));
    }
  }
}
