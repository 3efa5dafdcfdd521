/** Rarity is reckoned as if there were this many more texts, so that a tiny collection has rare words too. */
const UNSEEN_TEXTS = 10;
/** Each further use of a word says less than the one before. */
const SATURATION = 0.6;
const SATURATED = Float64Array.from({ length: 256 }, (_, count) => count ** SATURATION);
const LOGS = Float64Array.from({ length: 4096 }, (_, users) => Math.log(Math.max(users, 1) + 0.5));

export function saturated(count: number): number {
  return SATURATED[count] ?? count ** SATURATION;
}

/** The inverse document frequency of whatever `users` of so many `texts` have. */
export function rarityAmong(texts: number): (users: number) => number {
  const logOfSize = Math.log(texts + UNSEEN_TEXTS);
  return (users) => logOfSize - (LOGS[users] ?? Math.log(users + 0.5));
}

/** A running total for each key. */
export class Totals<Key> extends Map<Key, number> {
  static counting<Key>(keys: Iterable<Key>): Totals<Key> {
    const totals = new Totals<Key>();
    for (const key of keys) totals.add(key);
    return totals;
  }

  of(key: Key): number {
    return this.get(key) ?? 0;
  }

  add(key: Key, amount = 1): void {
    this.set(key, this.of(key) + amount);
  }

  /** The entries, highest total first. */
  ranked(): [Key, number][] {
    return [...this].sort((a, b) => b[1] - a[1]);
  }
}

/** Each text's TF-IDF vector, of unit length, for a collection that is too small or short-lived for an index. */
export function weighWords(texts: readonly (readonly string[])[]): Map<string, number>[] {
  const counts = texts.map((words) => Totals.counting(words));
  const users = Totals.counting(counts.flatMap((words) => [...words.keys()]));
  const rarity = rarityAmong(texts.length);
  return counts.map((words) => {
    const weights = [...words].map(([word, count]) => [word, saturated(count) * rarity(users.of(word))] as const);
    const length = Math.sqrt(weights.reduce((sum, [, weight]) => sum + weight ** 2, 0));
    return new Map(weights.map(([word, weight]) => [word, weight / length]));
  });
}
