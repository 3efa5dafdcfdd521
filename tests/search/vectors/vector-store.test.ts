import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { Store } from '../../../src/search/store/store';
import { decodeShard, encodeShard } from '../../../src/search/vectors/shard-codec';
import { VectorStore } from '../../../src/search/vectors/vector-store';
import { kernel } from '../../support/search-rig';

function randomVectors(count: number, dimensions: number, seed = 1) {
  const next = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  return Array.from({ length: count }, (_, key) => ({ key, vector: Float32Array.from({ length: dimensions }, next) }));
}

async function filled(vectors: ReturnType<typeof randomVectors>) {
  const store = await Store.open(randomUUID(), () => {});
  const index = await VectorStore.load(store, 'model', await kernel);
  await index.add(vectors);
  await store.save();
  return { store, index };
}

describe('the vector store', () => {
  it.each([3, 100, 384, 3072])('finds with the kernel what vectra finds, in %i dimensions', async (dimensions) => {
    const { store, index } = await filled(randomVectors(340, dimensions));
    await index.delete([0, 5, 200]);
    const oracle = await VectorStore.load(store, 'model', null);
    const isEven = (key: number) => key % 2 === 0;
    for (const { vector } of randomVectors(3, dimensions, 7)) {
      const [found, expected] = [await index.nearest(vector, 10, isEven), await oracle.nearest(vector, 10, isEven)];
      expect(expected).toHaveLength(10);
      expect(found).toEqual(
        expected.map(({ key, similarity }) => ({ key, similarity: expect.closeTo(similarity, 3) })),
      );
    }
  });

  it('never returns a vector of zeros', async () => {
    const { store, index } = await filled([{ key: 9, vector: new Float32Array(8) }, ...randomVectors(1, 8)]);
    for (const vectors of [index, await VectorStore.load(store, 'model', null)]) {
      const found = await vectors.nearest(new Float32Array(8).fill(1), 5, () => true);
      expect(found.map(({ key }) => key)).toEqual([0]);
    }
  });

  it('refuses a vector of another size', async () => {
    const { index } = await filled(randomVectors(2, 8));
    await expect(index.add([{ key: 3, vector: new Float32Array(9) }])).rejects.toThrow('differ in size');
  });

  it('writes one small shard for one new vector', async () => {
    const { store, index } = await filled(randomVectors(1000, 384));
    const put = jest.spyOn(store, 'put');
    await index.add([{ key: -1, vector: new Float32Array(384).fill(1) }]);
    expect(put.mock.calls.map(([, bytes]) => (bytes as Uint8Array).length)).toEqual([16 + 41 * (384 + 12)]);
  });

  it('bundles many shards, and still takes changes and damage one shard at a time', async () => {
    const { store, index } = await filled(randomVectors(160 * 17, 4));
    const reloaded = async () => {
      await store.save();
      return VectorStore.load(store, 'model', await kernel);
    };
    const all = (vectors: VectorStore) =>
      vectors
        .keys()
        .sort()
        .map((key) => `${key}: ${vectors.get(key)}`);
    await index.bundle();
    expect(await store.keys('')).toEqual(['bundles/model/0']);
    await index.delete([200]);
    await index.add([{ key: -1, vector: new Float32Array(4).fill(1) }]);
    expect(all(await reloaded())).toEqual(all(index));

    const shards = (await store.get('bundles/model/0')) as Uint8Array[];
    store.put('bundles/model/0', shards.with(5, shards[5].slice(4)));
    const [damaged, mended] = [await reloaded(), await reloaded()];
    expect([damaged.damaged, mended.damaged, mended.keys().length]).toEqual([true, false, 160 * 16]);
    mended.clear();
    expect((await reloaded()).keys()).toEqual([]);
  });

  it('reuses the room of deleted vectors', async () => {
    const { store, index } = await filled(randomVectors(320, 8));
    await index.delete([1]);
    const put = jest.spyOn(store, 'put');
    await index.add([{ key: -1, vector: new Float32Array(8).fill(1) }]);
    expect(put.mock.calls.map(([key]) => key)).toEqual(['vectors/model/0']);
    expect([index.get(1), index.get(-1)]).toEqual([undefined, new Int8Array(8).fill(127)]);
  });
});

describe('the shard codec', () => {
  const items = fc.integer({ min: 1, max: 40 }).chain((dimensions) =>
    fc.array(
      fc.record({
        id: fc.maxSafeNat().map(String),
        vector: fc.int8Array({ minLength: dimensions, maxLength: dimensions }).map((values) => [...values]),
        norm: fc.float({ noNaN: true }),
        metadata: fc.constant({}),
      }),
    ),
  );
  const SEEDED = { seed: 3, numRuns: 300 };

  it('reads back what it wrote', () => {
    const roundTrip = fc.property(items, (written) => {
      const { keys, lengths, values } = decodeShard(encodeShard({ items: written }))!;
      expect([...keys].map(String)).toEqual(written.map(({ id }) => id));
      expect([...lengths]).toEqual(written.map(({ norm }) => norm));
      expect([...values]).toEqual(written.flatMap(({ vector }) => vector));
    });
    fc.assert(roundTrip, SEEDED);
  });

  it('refuses a shard that is cut short or has any byte changed', () => {
    const damaged = fc.property(items, fc.nat(), fc.integer({ min: 1, max: 255 }), (written, place, bits) => {
      const bytes = encodeShard({ items: written });
      expect(decodeShard(bytes.slice(0, place % bytes.length))).toBeUndefined();
      bytes[place % bytes.length] ^= bits;
      expect(decodeShard(bytes)).toBeUndefined();
    });
    fc.assert(damaged, SEEDED);
  });

  it('refuses anything else', () => {
    const junk = fc.oneof(fc.uint8Array({ maxLength: 200, size: 'max' }), fc.anything({ withTypedArray: true }));
    fc.assert(
      fc.property(junk, (value) => decodeShard(value) === undefined),
      SEEDED,
    );
  });
});
