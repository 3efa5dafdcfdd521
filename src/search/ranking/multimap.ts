/** Several values to a key. Most keys have one, which is then held without a set round it. */
export class Multimap<Key, Value extends object> {
  private readonly values = new Map<Key, Value | Set<Value>>();

  /** How many keys there are. */
  get size(): number {
    return this.values.size;
  }

  add(key: Key, value: Value): void {
    const held = this.values.get(key);
    if (held instanceof Set) held.add(value);
    else this.values.set(key, held ? new Set([held, value]) : value);
  }

  remove(key: Key, value: Value): void {
    const held = this.values.get(key);
    if (held instanceof Set) held.delete(value);
    if (held === value || (held instanceof Set && held.size === 0)) this.values.delete(key);
  }

  count(key: Key): number {
    const held = this.values.get(key);
    return held instanceof Set ? held.size : Number(held !== undefined);
  }

  get(key: Key): Value[] {
    const held = this.values.get(key);
    if (!held) return [];
    return held instanceof Set ? [...held] : [held];
  }
}
