import { ANALYSIS_VERSION } from '../ranking/analyse-note';
import type { KeywordLists } from '../ranking/keyword-index';
import { packColumns, unpackColumns } from './columns';
import { type PathFinding, StoredNote } from './note-batch';
import type { Store } from './store';

const BATCHES = 'notes/';
const PASSAGES = 'passages/';
const LISTS = { vocabulary: Int32Array, starts: Uint32Array, entries: Uint32Array };
/** A browser reads a large blob several times faster than the same bytes in an array. */
const LEAST_BLOB_BYTES = 1 << 20;
/** Batches are merged once this share of the notes has changed, so a change costs the same in any vault. */
const LOOSE_SHARE = 0.02;

type StoredBytes = Uint8Array | Blob;

interface StoredBatch {
  readonly analysis: number;
  readonly notes: StoredBytes;
  /** Only a merged batch has keyword lists. Their slots are its first rows. */
  readonly lists?: StoredBytes;
}

/** The notes of one batch, which stand in for those of the batches before it. */
export interface LoadedBatch {
  readonly notes: readonly StoredNote[];
  readonly lists?: KeywordLists;
}

/** A batch that came after the last merge. */
interface LooseBatch {
  readonly key: string;
  readonly rows: number;
  /** How many of its rows no later batch has replaced. */
  live: number;
}

/**
 * Every note that has been read: one merged batch, which is used as it comes off the disk, and a small batch for each
 * later change. Prose stays on disk.
 */
export class StoredNotes {
  /** True when a batch could not be read. Its notes count as new. */
  damaged = false;
  private readonly notes = new Map<string, StoredNote>();
  private readonly looseBatchOf = new Map<string, LooseBatch>();
  private looseRows = 0;
  private mergedKey?: string;
  private nextBatch = 0;

  constructor(private readonly store: Store) {}

  /** `visit` gets each batch in order, before its notes take the place of older ones. */
  async load(visit: (batch: LoadedBatch) => void): Promise<void> {
    const stored: [number, ReturnType<typeof readBatch>][] = [];
    await this.store.each(BATCHES, (key, value) => stored.push([Number(key.slice(BATCHES.length)), readBatch(value)]));
    const dropped: string[] = [];
    for (const [number, reading] of stored.sort(([a], [b]) => a - b)) {
      const batch = await reading;
      this.nextBatch = number + 1;
      if (batch === 'damaged') this.damaged = true;
      if (typeof batch === 'string') dropped.push(BATCHES + number);
      else {
        visit(batch);
        this.adopt(BATCHES + number, batch);
      }
    }
    if (dropped.length === 0) return;
    const strays = (await this.store.keys(PASSAGES)).filter((key) => !this.notes.has(key.slice(PASSAGES.length)));
    for (const key of [...dropped, ...strays]) this.store.delete(key);
  }

  get size(): number {
    return this.notes.size;
  }

  get needsMerging(): boolean {
    return this.looseRows > this.size * LOOSE_SHARE;
  }

  get(path: string): StoredNote | undefined {
    return this.notes.get(path);
  }

  all(): StoredNote[] {
    return [...this.notes.values()];
  }

  /** Undefined when they are lost. */
  async passagesOf(path: string): Promise<readonly string[] | undefined> {
    const passages = await this.store.get(PASSAGES + path);
    return Array.isArray(passages) && passages.every((text) => typeof text === 'string') ? passages : undefined;
  }

  /** Adds a batch, in which each path comes once. It is visited as those that are loaded are. */
  add(
    findings: readonly (PathFinding & { passages?: readonly string[] })[],
    visit: (batch: LoadedBatch) => void,
  ): void {
    for (const { path, passages } of findings) {
      if (passages) this.store.put(PASSAGES + path, passages);
      else this.store.delete(PASSAGES + path);
    }
    const { notes, bytes } = StoredNote.pack(findings);
    visit({ notes });
    this.adopt(this.put({ notes: storable(bytes) }), { notes });
  }

  /** Replaces all batches by one. `paths` are those of the indexed notes, in the order of the lists' slots. */
  merge(paths: readonly string[], lists: KeywordLists): void {
    const notes = [...paths.flatMap((path) => this.get(path) ?? []), ...this.all().filter((note) => !note.isIndexed)];
    for (const { key } of new Set(this.looseBatchOf.values())) this.store.delete(key);
    if (this.mergedKey) this.store.delete(this.mergedKey);
    this.mergedKey = this.put({ notes: storable(StoredNote.repack(notes)), lists: storable(packLists(lists)) });
    this.looseBatchOf.clear();
    this.looseRows = 0;
  }

  private put(batch: Omit<StoredBatch, 'analysis'>): string {
    const key = BATCHES + this.nextBatch++;
    this.store.put(key, { analysis: ANALYSIS_VERSION, ...batch } satisfies StoredBatch);
    return key;
  }

  private adopt(key: string, { notes, lists }: LoadedBatch): void {
    for (const note of notes) {
      if (note.isGone) this.notes.delete(note.path);
      else this.notes.set(note.path, note);
    }
    if (lists) return void (this.mergedKey = key);
    const batch = { key, rows: notes.length, live: notes.length };
    this.looseRows += batch.rows;
    for (const { path } of notes) {
      const older = this.looseBatchOf.get(path);
      this.looseBatchOf.set(path, batch);
      if (!older || --older.live > 0) continue;
      this.looseRows -= older.rows;
      this.store.delete(older.key);
    }
  }
}

function storable(bytes: Uint8Array<ArrayBuffer>): StoredBytes {
  return bytes.length < LEAST_BLOB_BYTES ? bytes : new Blob([bytes]);
}

function packLists(lists: KeywordLists): Uint8Array<ArrayBuffer> {
  const { vocabulary, starts, entries } = lists;
  const lengths = { vocabulary: vocabulary.length, starts: starts.length, entries: entries.length };
  return packColumns(LISTS, lengths, (columns) => {
    columns.vocabulary.set(vocabulary);
    columns.starts.set(starts);
    columns.entries.set(entries);
  }).bytes;
}

/** A batch is outdated when another release analysed its notes. Damaged lists are only made again. */
async function readBatch(value: unknown): Promise<LoadedBatch | 'damaged' | 'outdated'> {
  const stored = (value ?? {}) as Partial<StoredBatch>;
  if (typeof stored.analysis === 'number' && stored.analysis !== ANALYSIS_VERSION) return 'outdated';
  const [notes, lists] = await Promise.all([
    bytesOf(stored.notes).then((bytes) => StoredNote.unpack(bytes)),
    bytesOf(stored.lists).then((bytes) => unpackColumns(LISTS, bytes)),
  ]);
  return notes ? { notes, lists } : 'damaged';
}

async function bytesOf(stored: StoredBytes | undefined): Promise<unknown> {
  if (!(stored instanceof Blob)) return stored;
  return stored.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );
}
