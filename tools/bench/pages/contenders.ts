import { create, insertMultiple, load, type RawData, save, search } from '@orama/orama';
import { openDB } from 'idb';
import { type FileStorage, LocalIndex } from 'vectra/browser';
import { Store } from '../../../src/search/store/store';
import kernelBytes from '../../../src/search/vectors/scan.wat';
import type { IndexCodec } from '../../../src/search/vectors/shard-codec';
import { VectorStore } from '../../../src/search/vectors/vector-store';
import { compileKernel } from '../../../src/search/vectors/vector-table';

export const DIMENSIONS = 384;

/** A vector index that is kept in IndexedDB. Vectors are named by the order in which they were added. */
export interface Contender {
  /** Resolves once they are stored. */
  add(vectors: readonly Float32Array[], first: number): Promise<void>;
  /** Forgets what is in memory, and reads it back. */
  load(): Promise<void>;
  nearest(query: Float32Array, count: number): Promise<number[]>;
  storedBytes(): Promise<number>;
}

async function ours(): Promise<Contender> {
  const store = await Store.open('ours', () => undefined);
  const open = async (): Promise<VectorStore> => VectorStore.load(store, 'made-up', await compileKernel(kernelBytes));
  let index = await open();
  return {
    async add(vectors, first) {
      await index.add(vectors.map((vector, offset) => ({ key: first + offset, vector })));
      await index.bundle();
      await store.save();
      if (store.fault) throw new Error(`The store is ${store.fault}.`);
    },
    load: async () => void (index = await open()),
    nearest: async (query, count) => (await index.nearest(query, count, () => true)).map(({ key }) => key),
    async storedBytes() {
      let bytes = 0;
      await store.each('', (_key, value) => [value].flat().forEach((shard) => (bytes += (shard as Uint8Array).length)));
      return bytes;
    },
  };
}

/** Both peers save one JSON file. It goes through the browser's own encoder, which is the fastest way there is. */
async function jsonFile(
  name: string,
): Promise<{ read(): Promise<Uint8Array>; write(bytes: Uint8Array): Promise<void> }> {
  const database = await openDB(name, 1, { upgrade: (created) => created.createObjectStore('files') });
  return {
    read: () => database.get('files', name),
    write: async (bytes) => void (await database.put('files', bytes, name)),
  };
}
const encode = (data: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(data));
const decode = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));

async function vectra(): Promise<Contender> {
  const file = await jsonFile('vectra');
  await file.write(encode({ version: 1, metadata_config: {}, items: [] }));
  const storage = {
    pathExists: async () => true,
    readFile: file.read,
    upsertFile: (_path: string, bytes: Uint8Array) => file.write(bytes),
  } as unknown as FileStorage;
  const codec = { serializeIndex: encode, deserializeIndex: decode } as unknown as IndexCodec;
  const open = (): LocalIndex => new LocalIndex('index', 'index.json', storage, codec);
  let index = open();
  return {
    async add(vectors, first) {
      await index.batchInsertItems(vectors.map((vector, offset) => ({ id: `${first + offset}`, vector: [...vector] })));
    },
    load: async () => void (await (index = open()).getIndexStats()),
    nearest: async (query, count) => (await index.queryItems([...query], '', count)).map(({ item }) => Number(item.id)),
    storedBytes: async () => (await file.read()).length,
  };
}

async function orama(): Promise<Contender> {
  const file = await jsonFile('orama');
  const schema = { vector: `vector[${DIMENSIONS}]` } as const;
  let index = create({ schema });
  return {
    async add(vectors, first) {
      await insertMultiple(
        index,
        vectors.map((vector, offset) => ({ id: `${first + offset}`, vector: [...vector] })),
      );
      await file.write(encode(save(index)));
    },
    load: async () => load((index = create({ schema })), decode(await file.read()) as RawData),
    async nearest(value, limit) {
      // Without `includeVectors`, a search wipes the vectors of the documents that it returns.
      const vector = { value, property: 'vector' };
      const { hits } = await search(index, { mode: 'vector', vector, similarity: 0.1, limit, includeVectors: true });
      return hits.map(({ id }) => Number(id));
    },
    storedBytes: async () => (await file.read()).length,
  };
}

export const CONTENDERS = { ours, vectra, orama };
