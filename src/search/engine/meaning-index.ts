import { Multimap } from '../ranking/multimap';
import type { StoredNote } from '../store/note-batch';
import type { Store } from '../store/store';
import type { KeyedVector, VectorStore } from '../vectors/vector-store';
import { quantise, type Vector } from '../vectors/vector-table';

const REMEMBERED_QUERY_VECTORS = 256;

export interface VectorSpace {
  readonly id: string;
  readonly englishOnly: boolean;
}

/** Ties notes to one model's vectors, and knows which notes still wait for theirs. */
export class MeaningIndex {
  /** The notes that hold each passage. A vector outlives its last owner for a while, in case the note comes back. */
  private readonly owners = new Multimap<number, StoredNote>();
  private readonly missing = new Set<number>();
  private readonly waiting = new NewestFirst();
  /** Those of the waiting notes whose first passage has no vector. */
  private readonly bare = new NewestFirst();
  private readonly finished = new Set<string>();
  private readonly queryVectors = new Map<number, Float32Array>();

  constructor(
    readonly space: VectorSpace,
    readonly vectors: VectorStore,
    notes: readonly StoredNote[],
  ) {
    for (const note of notes) this.add(note);
  }

  get counts(): { waiting: number; bare: number; finished: number; passages: number; passagesLeft: number } {
    const { waiting, bare, finished, owners, missing } = this;
    return {
      waiting: waiting.size,
      bare: bare.size,
      finished: finished.size,
      passages: owners.size,
      passagesLeft: missing.size,
    };
  }

  keysOf(note: StoredNote): readonly number[] {
    return this.space.englishOnly && !note.suitsEnglishModel ? [] : note.passageKeys;
  }

  add(note: StoredNote): void {
    this.keysOf(note).forEach((key, index) => {
      this.owners.add(key, note);
      if (this.vectors.has(key)) return;
      this.missing.add(key);
      this.waiting.add(note);
      if (index === 0) this.bare.add(note);
    });
  }

  remove(note: StoredNote): void {
    this.waiting.delete(note);
    this.bare.delete(note);
    for (const key of this.keysOf(note)) {
      this.owners.remove(key, note);
      if (this.owners.count(key) === 0) this.missing.delete(key);
    }
  }

  /**
   * The passages that wait for vectors: all of the `open` note, then the first of each note, so that soon every note
   * can be found by meaning, and then the rest. Recently changed notes go first. A passage may come more than once.
   */
  *byUrgency(open?: StoredNote): Generator<{ note: StoredNote; key: number }> {
    const stages = [
      [open ? [open] : [], Infinity],
      [this.bare, 1],
      [this.waiting, Infinity],
    ] as const;
    for (const [notes, passages] of stages) {
      for (const note of notes) {
        for (const key of this.keysOf(note).slice(0, passages)) if (this.missing.has(key)) yield { note, key };
      }
    }
  }

  async accept(vectors: readonly KeyedVector[]): Promise<void> {
    await this.vectors.add(vectors);
    for (const { key } of vectors) this.missing.delete(key);
    for (const note of new Set(vectors.flatMap(({ key }) => this.owners.get(key)))) {
      const firstMissing = this.keysOf(note).findIndex((key) => this.missing.has(key));
      if (firstMissing !== 0) this.bare.delete(note);
      if (firstMissing < 0 && this.waiting.delete(note)) this.finished.add(note.path);
    }
  }

  /** Keeps a query's vectors in memory. Unsaved text is asked for again and again, and is soon saved as it stands. */
  remember(vectors: readonly KeyedVector[]): void {
    for (const { key, vector } of vectors) {
      if (vector.length === (this.vectors.dimensions ?? vector.length)) this.queryVectors.set(key, vector);
    }
    for (const key of [...this.queryVectors.keys()].slice(0, -REMEMBERED_QUERY_VECTORS)) this.queryVectors.delete(key);
  }

  remembered(key: number): Float32Array | undefined {
    return this.queryVectors.get(key);
  }

  /** A stored or remembered vector. */
  vectorOf(key: number): Int8Array | undefined {
    const remembered = this.remembered(key);
    return this.vectors.get(key) ?? (remembered && quantise(remembered));
  }

  /** Those of its passages, in order, as far as the first that has none yet. */
  vectorsOf(note: StoredNote): Int8Array[] {
    const vectors: Int8Array[] = [];
    for (const key of this.keysOf(note)) {
      const vector = this.vectors.get(key);
      if (!vector) break;
      vectors.push(vector);
    }
    return vectors;
  }

  /** The notes that hold the `count` nearest passages. */
  async nearest(query: Vector, count: number): Promise<string[]> {
    const found = await this.vectors.nearest(query, count, (key) => this.owners.count(key) > 0);
    return [...new Set(found.flatMap(({ key }) => this.owners.get(key).map(({ path }) => path)))];
  }

  unowned(): number[] {
    return this.vectors.keys().filter((key) => this.owners.count(key) === 0);
  }
}

/** A set of notes that gives the most recently changed first. */
class NewestFirst {
  private readonly notes = new Set<StoredNote>();
  /** Newest last. It may also hold notes that have left. */
  private queue: StoredNote[] = [];
  private isSorted = true;

  get size(): number {
    return this.notes.size;
  }

  add(note: StoredNote): void {
    if (this.notes.has(note)) return;
    this.notes.add(note);
    if (this.queue.push(note) > 2 * this.size) this.queue = [...this.notes];
    this.isSorted = false;
  }

  delete(note: StoredNote): boolean {
    return this.notes.delete(note);
  }

  *[Symbol.iterator](): Generator<StoredNote> {
    if (!this.isSorted) this.queue.sort((a, b) => a.mtime - b.mtime);
    this.isSorted = true;
    this.queue.length = this.queue.findLastIndex((note) => this.notes.has(note)) + 1;
    for (let index = this.queue.length - 1; index >= 0; index--) {
      const note = this.queue[index];
      if (note && this.notes.has(note)) yield note;
    }
  }
}

const GRACE_MS = 7 * 24 * 60 * 60 * 1000;

interface Marks {
  readonly at: number;
  readonly keys: Float64Array;
}

/**
 * Once a week, drops the vectors that no note used last week and none uses now. Sync can hide most of a vault for a
 * while, and its vectors must be there when it returns.
 */
export async function sweep(store: Store, meaning: MeaningIndex, now: number): Promise<void> {
  const key = `unused/${encodeURIComponent(meaning.space.id)}`;
  const marks = (await store.get(key)) as Partial<Marks> | undefined;
  if (now - (marks?.at ?? 0) < GRACE_MS) return;
  const marked = new Set(ArrayBuffer.isView(marks?.keys) ? marks.keys : []);
  await meaning.vectors.delete(meaning.unowned().filter((unowned) => marked.has(unowned)));
  store.put(key, { at: now, keys: Float64Array.from(meaning.unowned()) } satisfies Marks);
}
