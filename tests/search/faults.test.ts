import { deleteDB, openDB } from 'idb';
import { ModelError } from '../../src/models/model-error';
import { ENGINE_KEEPS_STOPPING } from '../../src/search/indexing/engine-link';
import { FAULT_MESSAGES } from '../../src/search/indexing/index-status';
import { gate, NOTES, SearchRig, WordBagModel } from '../support/search-rig';

const ABOUT_VECTORS = 'Which database finds the nearest vectors to a query?';
const numbered = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`Log ${n}.md`, `Entry w${n} follows w${n + 1}.`]));

let rig: SearchRig;
let model: WordBagModel;

async function open(files: Record<string, string> = NOTES) {
  model = new WordBagModel();
  rig = new SearchRig(files, model);
  await rig.search.whenCurrent();
  model.sent.length = 0;
}

async function tamper(key: string, change: (value: never) => unknown) {
  const database = await openDB(rig.database);
  await database.put('files', change((await database.get('files', key)) as never), key);
  database.close();
}

/** The keys of the batches of notes, oldest first. */
async function batchKeys() {
  const database = await openDB(rig.database);
  const keys = (await database.getAllKeys('files', IDBKeyRange.bound('notes/', 'notes/~'))) as string[];
  database.close();
  return keys.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

async function tamperWithBatch(place: number, change: (batch: { notes: Uint8Array; lists: Uint8Array }) => object) {
  await tamper((await batchKeys())[place], (batch: Parameters<typeof change>[0]) => ({ ...batch, ...change(batch) }));
}

const flipped = (bytes: Uint8Array) => bytes.map((byte, at) => (at === 100 ? byte ^ 1 : byte));

async function expectVectorsFound() {
  expect((await rig.relatedPaths(ABOUT_VECTORS))[0]).toBe('Vector databases.md');
}

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  rig.search.close();
});

describe('damaged storage', () => {
  it('embeds again only what a shard that was cut in half held, and says so once', async () => {
    await open({ ...NOTES, ...numbered(200) });
    await rig.restart(() => tamper('vectors/bag/1', (bytes: Uint8Array) => bytes.slice(0, bytes.length / 2)));
    expect([rig.reads.length, model.sent.length]).toEqual([0, 203 - 160]);
    await rig.restart();
    expect(rig.search.status.value).toMatchObject({ embedded: 203, embeddedThisRun: 0 });
    expect(rig.notices).toEqual([FAULT_MESSAGES.damaged]);
  });

  it.each([
    ['the merged batch', 0, 99],
    ['a later batch', 1, 1],
  ])('reads again only the notes of %s when it is damaged, and embeds none', async (_name, place, reads) => {
    await open(numbered(100));
    rig.write('Log 7.md', 'The moon pulls the sea.');
    await rig.search.whenCurrent();
    model.sent.length = 0;
    await rig.restart(() => tamperWithBatch(place, ({ notes }) => ({ notes: flipped(notes) })));
    expect([rig.reads.length, model.sent.length]).toEqual([reads, 0]);
    expect((await rig.relatedPaths('The moon pulls the sea.'))[0]).toBe('Log 7.md');
    expect(rig.notices).toEqual([FAULT_MESSAGES.damaged]);
  });

  it('makes damaged keyword lists again without reading a note', async () => {
    await open();
    const before = await rig.search.related({ text: ABOUT_VECTORS });
    await rig.restart(() => tamperWithBatch(0, ({ lists }) => ({ lists: flipped(lists) })));
    expect(await rig.search.related({ text: ABOUT_VECTORS })).toEqual(before);
    expect([rig.reads, rig.notices]).toEqual([[], []]);
  });

  it('stores one small batch however often a note is saved, and merges when many have changed', async () => {
    await open(numbered(100));
    for (const word of ['one', 'two', 'three', 'four']) {
      rig.write('Log 7.md', word);
      await rig.search.whenCurrent();
      expect(await batchKeys()).toHaveLength(2);
    }
    for (const n of [1, 2, 3]) rig.remove(`Log ${n}.md`);
    await rig.search.whenCurrent();
    expect(await batchKeys()).toHaveLength(1);
  });

  it('reads again, and says nothing, where another release analysed the notes', async () => {
    await open();
    await rig.restart(() => {
      rig.remove('Pets.md');
      return tamperWithBatch(0, () => ({ analysis: -1 }));
    });
    expect([rig.reads.length, model.sent.length, rig.notices.length]).toEqual([2, 0, 0]);
    const database = await openDB(rig.database);
    expect(await database.get('files', 'passages/Pets.md')).toBeUndefined();
    database.close();
  });

  it('reads a note again when its stored prose is lost', async () => {
    await open();
    await rig.restart(() => tamper('passages/Pets.md', () => 7));
    await rig.search.excerpt('Pets.md');
    await rig.search.whenCurrent();
    expect(await rig.search.excerpt('Pets.md')).toBe(NOTES['Pets.md']);
  });

  it('leaves the index of a newer release alone, and searches from memory', async () => {
    await open();
    await rig.restart(async () => (await openDB(rig.database, 99)).close());
    await expectVectorsFound();
    expect(rig.search.status.value.problem).toBe(FAULT_MESSAGES.newer);
    const database = await openDB(rig.database);
    expect([database.version, await database.get('files', 'passages/Pets.md')]).toEqual([99, [NOTES['Pets.md']]]);
    database.close();
  });

  it('searches on while the disk is full, says so once, and saves when there is room', async () => {
    const full = jest.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('No room', 'QuotaExceededError');
    });
    await open({ ...NOTES, ...numbered(100) });
    await expectVectorsFound();
    expect(rig.notices).toEqual([FAULT_MESSAGES.full]);
    full.mockRestore();
    await rig.search.whenCurrent();
    expect(rig.search.status.value.problem).toBeUndefined();
    await rig.restart();
    expect(rig.reads).toEqual([]);
    expect(rig.search.status.value).toMatchObject({ embedded: 103, embeddedThisRun: 0 });
  });

  it('builds the index again when its database is wiped', async () => {
    await open();
    await deleteDB(rig.database);
    await rig.search.whenCurrent();
    expect(rig.search.status.value).toMatchObject({ notes: 3, embedded: 3, embeddedThisRun: 3 });
    expect(rig.notices).toEqual([FAULT_MESSAGES.died]);
  });

  it('starts afresh, with no notice, when asked to rebuild', async () => {
    await open();
    await rig.search.rebuild();
    await rig.search.whenCurrent();
    expect([model.sent.length, rig.notices.length]).toEqual([3, 0]);
    await expectVectorsFound();
  });
});

describe('a killed worker', () => {
  it('is replaced, and the query that it held is answered', async () => {
    await open();
    const answer = rig.relatedPaths(ABOUT_VECTORS);
    rig.kill();
    expect(await answer).toContain('Vector databases.md');
    await rig.search.whenCurrent();
    expect(rig.search.status.value).toMatchObject({ embedded: 3, embeddedThisRun: 0 });
    expect(rig.notices).toEqual([FAULT_MESSAGES.died]);
  });

  it('is given up after dying again and again, until a rebuild', async () => {
    await open();
    for (let death = 0; death < 4; death++) rig.kill();
    await expect(rig.search.related({ text: 'dogs' })).rejects.toThrow(ENGINE_KEEPS_STOPPING);
    await rig.search.whenSearchable();
    expect(rig.notices).toEqual([FAULT_MESSAGES.died, ENGINE_KEEPS_STOPPING]);
    await rig.search.rebuild();
    await rig.search.whenCurrent();
    await expectVectorsFound();
  });
});

describe('a change of model', () => {
  it('serves keywords meanwhile, never mixes vectors, and keeps the old ones', async () => {
    await open();
    const [asked, answered] = [gate(), gate()];
    const other = new WordBagModel('other');
    other.before = () => {
      other.before = () => undefined;
      asked.open();
      return answered.opened;
    };
    rig.search.useModel(other);
    await asked.opened;
    const [match] = await rig.search.related({ text: ABOUT_VECTORS });
    expect([match.path, match.evidence.similarity]).toEqual(['Vector databases.md', undefined]);

    rig.search.useModel(model);
    answered.open();
    await rig.search.whenCurrent();
    expect(model.sent).toEqual([]);
    expect(rig.search.status.value.embedded).toBe(3);
  });

  it('embeds everything again when the same name gives vectors of another size', async () => {
    await open();
    model.dimensions = 100;
    await expectVectorsFound();
    rig.write('Tides.md', 'The moon pulls the sea.');
    await rig.search.whenCurrent();
    await rig.restart();
    const [match] = await rig.search.related({ text: ABOUT_VECTORS });
    expect(match.evidence.similarity).toBeGreaterThan(0.3);
    expect(rig.search.status.value).toMatchObject({ embedded: 4, embeddedThisRun: 0 });
    expect(rig.notices).toEqual([FAULT_MESSAGES.resized]);
  });
});

describe('a failing service', () => {
  function failSecondRequest(error: Error) {
    model = new WordBagModel();
    model.before = jest.fn().mockResolvedValueOnce(undefined).mockRejectedValueOnce(error);
    rig = new SearchRig({ ...numbered(17), ...NOTES }, model);
  }

  it('names a spent day quota once, keeps its progress, and asks no more until told to', async () => {
    failSecondRequest(new ModelError('day-quota', 'The quota for today is spent.'));
    await rig.search.whenCurrent();
    rig.write('Tides.md', 'The moon pulls the sea.');
    await rig.search.whenCurrent();
    await expectVectorsFound();
    expect(model.before).toHaveBeenCalledTimes(2);
    expect(rig.search.status.value).toMatchObject({ embedded: 8, problem: 'The quota for today is spent.' });
    expect(rig.notices).toEqual([expect.stringContaining('The quota for today is spent.')]);

    rig.search.resume();
    await rig.search.whenCurrent();
    expect(rig.search.status.value).toMatchObject({ embedded: 21, problem: undefined });
    expect(model.sent).toHaveLength(21);
  });

  it('tries again by itself after the network was down', async () => {
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask', 'performance'] });
    failSecondRequest(new ModelError('network', 'No connection.'));
    await rig.search.whenCurrent();
    jest.runOnlyPendingTimers();
    await rig.search.whenCurrent();
    expect(rig.search.status.value).toMatchObject({ embedded: 20, problem: undefined });
  });

  it('sends nothing while paused, and follows the vault by keywords', async () => {
    await open({});
    rig.search.pause();
    for (const [path, text] of Object.entries(NOTES)) rig.write(path, text);
    await rig.search.whenCurrent();
    await expectVectorsFound();
    expect([rig.search.status.value.phase, model.sent]).toEqual(['paused', []]);
    rig.search.resume();
    await rig.search.whenCurrent();
    expect(rig.search.status.value).toMatchObject({ phase: 'current', embedded: 3 });
  });
});
