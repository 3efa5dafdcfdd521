import type { IndexedNote } from '../store/note-page';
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
  private readonly owners = new Map<number, string[]>();
  private readonly missing = new Set<number>();
  private readonly waiting = new Map<string, IndexedNote>();
  /** The waiting notes, newest last. It may also hold some that no longer wait. */
  private queue: IndexedNote[] = [];
  private queueIsSorted = true;
  private readonly finished = new Set<string>();
  private readonly queryVectors = new Map<number, Float32Array>();

  constructor(
    readonly space: VectorSpace,
    readonly vectors: VectorStore,
    notes: readonly IndexedNote[],
  ) {
    for (const note of notes) this.add(note);
  }

  get counts(): { waiting: number; finished: number; passages: number; passagesLeft: number } {
    const { waiting, finished, owners, missing } = this;
    return { waiting: waiting.size, finished: finished.size, passages: owners.size, passagesLeft: missing.size };
  }

  keysOf({ keys }: IndexedNote): readonly number[] {
    return (this.space.englishOnly ? keys.english : undefined) ?? keys.anyLanguage;
  }

  add(note: IndexedNote): void {
    let waits = false;
    for (const key of this.keysOf(note)) {
      const owners = this.owners.get(key);
      if (owners) owners.push(note.path);
      else this.owners.set(key, [note.path]);
      if (this.vectors.has(key)) continue;
      this.missing.add(key);
      waits = true;
    }
    if (!waits) return;
    this.waiting.set(note.path, note);
    this.queue.push(note);
    this.queueIsSorted = false;
    if (this.queue.length > 2 * this.waiting.size) this.queue = [...this.waiting.values()];
  }

  remove(note: IndexedNote): void {
    this.waiting.delete(note.path);
    for (const key of new Set(this.keysOf(note))) {
      const others = this.owners.get(key)?.filter((path) => path !== note.path) ?? [];
      if (others.length > 0) this.owners.set(key, others);
      else {
        this.owners.delete(key);
        this.missing.delete(key);
      }
    }
  }

  /** The notes that wait for vectors: `first`, then the most recently changed. */
  *byUrgency(first?: string): Generator<IndexedNote> {
    const waits = (note: IndexedNote): boolean => this.waiting.get(note.path) === note;
    if (!this.queueIsSorted) this.queue.sort((a, b) => a.mtime - b.mtime);
    this.queueIsSorted = true;
    this.queue.length = this.queue.findLastIndex(waits) + 1;
    const open = this.waiting.get(first ?? '');
    if (open) yield open;
    for (let index = this.queue.length - 1; index >= 0; index--) {
      const note = this.queue[index];
      if (note && note !== open && waits(note)) yield note;
    }
  }

  async accept(vectors: readonly KeyedVector[]): Promise<void> {
    await this.vectors.add(vectors);
    for (const { key } of vectors) this.missing.delete(key);
    for (const path of new Set(vectors.flatMap(({ key }) => this.owners.get(key) ?? []))) {
      const note = this.waiting.get(path);
      if (!note || this.keysOf(note).some((key) => this.missing.has(key))) continue;
      this.waiting.delete(path);
      this.finished.add(path);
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

  /** None while the note waits for any of them. */
  vectorsOf(note: IndexedNote): Int8Array[] {
    return this.waiting.has(note.path) ? [] : this.keysOf(note).flatMap((key) => this.vectors.get(key) ?? []);
  }

  /** The notes that hold the `count` nearest passages. */
  async nearest(query: Vector, count: number): Promise<string[]> {
    const found = await this.vectors.nearest(query, count, (key) => this.owners.has(key));
    return [...new Set(found.flatMap(({ key }) => this.owners.get(key) ?? []))];
  }

  unowned(): number[] {
    return this.vectors.keys().filter((key) => !this.owners.has(key));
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
