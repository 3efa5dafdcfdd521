/** The table is kept this many times larger than its keys, so that an absent key is nearly always seen at once. */
const SPARSENESS = 8;

/** Numbers the keys of one query from 1 up, to be looked for in much text. Their lowest bit is not hashed. */
export class Places {
  /** By hash, with open addressing. 0 marks a free slot. */
  private readonly slots: Int32Array;
  /** By place. */
  private readonly keys: Int32Array;
  private size = 0;

  constructor(mostKeys: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(SPARSENESS * Math.max(mostKeys, 256))));
    this.keys = new Int32Array(mostKeys + 1);
  }

  add(key: number): number {
    const place = (this.slots[this.slotOf(key | 0)] ||= ++this.size);
    this.keys[place] = key;
    return place;
  }

  /** 0 for a key that was not added. */
  of(key: number): number {
    return this.slots[this.slotOf(key | 0)] ?? 0;
  }

  /** Replaces each of the first `length` keys by what `of` gives. A call for each would box it as a float. */
  replace(sought: Int32Array, length: number): void {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    for (let i = 0; i < length; i++) {
      const key = sought[i] ?? 0;
      let at = (key >> 1) & mask;
      let place = slots[at] ?? 0;
      while (place !== 0 && keys[place] !== key) place = slots[(at = (at + 1) & mask)] ?? 0;
      sought[i] = place;
    }
  }

  private slotOf(key: number): number {
    const { slots, keys } = this;
    const mask = slots.length - 1;
    let at = (key >> 1) & mask;
    while (slots[at] !== 0 && keys[slots[at] ?? 0] !== key) at = (at + 1) & mask;
    return at;
  }
}
