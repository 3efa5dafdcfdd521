/** Remembers the values that were last asked for: between `room` and twice that, by their sizes. */
export class Recent<Key extends object, Value> {
  private newer = new WeakMap<Key, Value>();
  private older?: WeakMap<Key, Value>;
  private filled = 0;

  constructor(
    private readonly room: number,
    private readonly sizeOf: (value: Value) => number,
  ) {}

  get(key: Key, find: () => Value): Value {
    const known = this.newer.get(key);
    if (known !== undefined) return known;
    const value = this.older?.get(key) ?? find();
    if (this.filled >= this.room) [this.older, this.newer, this.filled] = [this.newer, new WeakMap(), 0];
    this.newer.set(key, value);
    this.filled += this.sizeOf(value);
    return value;
  }
}
