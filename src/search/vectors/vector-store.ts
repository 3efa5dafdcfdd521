import { type FileStorage, LocalIndex } from 'vectra/browser';
import type { Store } from '../store/store';
import { asVectraVector, decodeShard, encodeShard, type IndexCodec, type Shard, shardCodec } from './shard-codec';
import { quantise, type Vector, VectorTable } from './vector-table';

/** At 384 dimensions a shard stays under 64 KB, above which Chromium gives each value a file of its own. */
const SHARD_SIZE = 160;

/** Many small values load slowly, so shards that have settled are stored together. */
const SHARDS_PER_BUNDLE = 64;
const MOST_LOOSE_SHARDS = 16;

export interface KeyedVector {
  readonly key: number;
  readonly vector: Float32Array;
}

export interface NearVector {
  readonly key: number;
  readonly similarity: number;
}

/**
 * One model's vectors, by the hash of their text. Each shard is a small vectra index, opened only to change it.
 * A copy of them all lies in one table for the kernel to scan. Make one change at a time.
 */
export class VectorStore {
  /** True when a shard could not be read. Its vectors count as missing. */
  damaged = false;
  private table?: VectorTable;
  private readonly rowOf = new Map<number, number>();
  /** The keys in each shard. Shard `s` has the rows from `s * SHARD_SIZE` on. */
  private readonly shards: Float64Array[] = [];
  /** The shards that are stored on their own. Each stands in for its copy in a bundle. */
  private readonly loose = new Set<number>();
  private readonly folder: string;
  private readonly bundles: string;

  private constructor(
    private readonly store: Store,
    model: string,
    private readonly kernel: WebAssembly.Module | null,
  ) {
    this.folder = `vectors/${encodeURIComponent(model)}`;
    this.bundles = `bundles/${encodeURIComponent(model)}`;
  }

  static async load(store: Store, model: string, kernel: WebAssembly.Module | null): Promise<VectorStore> {
    const vectors = new VectorStore(store, model, kernel);
    const unsound: number[] = [];
    const adoptBundle = (key: string, shards: unknown): unknown =>
      vectors.adoptBundle(numberIn(key), shards) || unsound.push(numberIn(key));
    await store.each(`${vectors.bundles}/`, adoptBundle, 1);
    await store.each(`${vectors.folder}/`, (key, bytes) => vectors.adoptLoose(key, bytes));
    for (const bundle of unsound) vectors.writeBundle(bundle);
    return vectors;
  }

  /** Undefined until there is a vector. */
  get dimensions(): number | undefined {
    return this.table?.dimensions;
  }

  keys(): number[] {
    return [...this.rowOf.keys()];
  }

  has(key: number): boolean {
    return this.rowOf.has(key);
  }

  /** The result holds only until the next change. */
  get(key: number): Int8Array | undefined {
    const row = this.rowOf.get(key);
    return row === undefined ? undefined : this.table?.read(row);
  }

  async add(vectors: readonly KeyedVector[]): Promise<void> {
    const dimensions = this.dimensions ?? vectors[0]?.vector.length;
    if (vectors.some(({ vector }) => vector.length !== dimensions)) throw new Error('The vectors differ in size.');
    const fresh = [...new Map(vectors.map(({ key, vector }) => [key, vector]))].filter(([key]) => !this.has(key));
    for (let shard = 0, taken = 0; taken < fresh.length; shard++) {
      const room = SHARD_SIZE - (this.shards[shard]?.length ?? 0);
      if (room === 0) continue;
      const items = fresh
        .slice(taken, (taken += room))
        .map(([key, vector]) => ({ id: String(key), vector: asVectraVector(quantise(vector)) }));
      await this.change(shard, (index) => index.batchInsertItems(items));
    }
  }

  async delete(keys: readonly number[]): Promise<void> {
    const ids = new Set(keys.map(String));
    const rows = keys.flatMap((key) => this.rowOf.get(key) ?? []);
    for (const shard of new Set(rows.map((row) => Math.floor(row / SHARD_SIZE)))) {
      await this.change(shard, (index) => index.deleteItems(ids));
    }
  }

  /** Stores shards together where many of them are loose. */
  async bundle(): Promise<void> {
    for (let bundle = 0; bundle * SHARDS_PER_BUNDLE < this.shards.length; bundle++) {
      if (shardsOf(bundle).filter((shard) => this.loose.has(shard)).length <= MOST_LOOSE_SHARDS) continue;
      this.writeBundle(bundle);
      await this.store.save();
    }
  }

  clear(): void {
    for (const shard of this.loose) this.store.delete(`${this.folder}/${shard}`);
    for (let bundle = 0; bundle * SHARDS_PER_BUNDLE < this.shards.length; bundle++) {
      this.store.delete(`${this.bundles}/${bundle}`);
    }
    this.loose.clear();
    this.shards.length = 0;
    this.rowOf.clear();
    this.table = undefined;
  }

  /** The accepted vectors nearest to `query`, nearest first. */
  async nearest(query: Vector, count: number, accept: (key: number) => boolean): Promise<NearVector[]> {
    const hits = this.table?.nearest(query, count, (row) => accept(this.keyAt(row)));
    if (hits) return hits.map(({ row, similarity }) => ({ key: this.keyAt(row), similarity }));
    const found: NearVector[] = [];
    for (const shard of this.shards.keys()) {
      for (const { item, score } of await this.open(shard).queryItems(asVectraVector(query), '', SHARD_SIZE)) {
        if (!Number.isNaN(score) && accept(Number(item.id))) found.push({ key: Number(item.id), similarity: score });
      }
    }
    return found.sort((a, b) => b.similarity - a.similarity).slice(0, count);
  }

  private keyAt(row: number): number {
    return this.shards[Math.floor(row / SHARD_SIZE)]?.[row % SHARD_SIZE] ?? NaN;
  }

  private open(shard: number): LocalIndex {
    // These three are all that vectra calls to read and change an index.
    const storage: Pick<FileStorage, 'pathExists' | 'readFile' | 'upsertFile'> = {
      pathExists: () => Promise.resolve(true),
      readFile: () => Promise.resolve(this.bytesOf(shard)) as ReturnType<FileStorage['readFile']>,
      upsertFile: (path, bytes) => Promise.resolve(this.store.put(path, bytes)),
    };
    return new LocalIndex(this.folder, String(shard), storage as FileStorage, shardCodec as IndexCodec);
  }

  private async change(shard: number, edit: (index: LocalIndex) => Promise<unknown>): Promise<void> {
    const key = `${this.folder}/${shard}`;
    await edit(this.open(shard));
    this.adoptLoose(key, await this.store.get(key));
  }

  private bytesOf(shard: number): Uint8Array {
    const items = Array.from(this.shards[shard] ?? [], (key, index) => {
      const row = shard * SHARD_SIZE + index;
      const vector = asVectraVector(this.table?.read(row) ?? []);
      return { id: String(key), metadata: {}, vector, norm: this.table?.lengthAt(row) ?? 0 };
    });
    return encodeShard({ items });
  }

  private writeBundle(bundle: number): void {
    const shards = shardsOf(bundle).filter((shard) => shard < this.shards.length);
    this.store.put(
      `${this.bundles}/${bundle}`,
      shards.map((shard) => this.bytesOf(shard)),
    );
    for (const shard of shards) if (this.loose.delete(shard)) this.store.delete(`${this.folder}/${shard}`);
  }

  /** False if any of it is damaged. */
  private adoptBundle(bundle: number, shards: unknown): boolean {
    const all: unknown[] = Array.isArray(shards) ? shards : [undefined];
    this.table?.reserve((bundle * SHARDS_PER_BUNDLE + all.length) * SHARD_SIZE);
    return !all.map((bytes, index) => this.adopt(bundle * SHARDS_PER_BUNDLE + index, bytes)).includes(false);
  }

  private adoptLoose(key: string, bytes: unknown): void {
    if (this.adopt(numberIn(key), bytes)) this.loose.add(numberIn(key));
    else this.store.delete(key);
  }

  private adopt(number: number, bytes: unknown): boolean {
    const shard = decodeShard(bytes);
    const fits = shard && (shard.keys.length === 0 || shard.dimensions === (this.dimensions ?? shard.dimensions));
    if (fits) this.mirror(number, shard);
    else this.damaged = true;
    return fits === true;
  }

  private mirror(shard: number, { dimensions, keys, lengths, values }: Shard): void {
    const start = shard * SHARD_SIZE;
    this.shards[shard]?.forEach((key, index) => {
      this.rowOf.delete(key);
      this.table?.erase(start + index);
    });
    this.shards[shard] = keys.slice();
    if (keys.length === 0) return;
    this.table ??= new VectorTable(dimensions, this.kernel);
    this.table.write(start, values, lengths);
    keys.forEach((key, index) => this.rowOf.set(key, start + index));
  }
}

function numberIn(key: string): number {
  return Number(key.slice(key.lastIndexOf('/') + 1));
}

function shardsOf(bundle: number): number[] {
  return Array.from({ length: SHARDS_PER_BUNDLE }, (_, index) => bundle * SHARDS_PER_BUNDLE + index);
}
