import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { openDB } from 'idb';
import { linkSpots, mentionSpots } from '../../src/linking/mentions';
import { addToList, setProperty } from '../../src/markdown/frontmatter';
import { addRelated } from '../../src/markdown/related';
import { deviceId } from '../../src/vault/device';
import { History } from '../../src/vault/history';
import { Notes } from '../../src/vault/notes';
import sample from '../fixtures/history/v1.json';
import secondSample from '../fixtures/history/v2.json';
import { savedNotes, SEEDED } from '../support/generated-notes';
import { markdownLinks, wikilinks } from '../support/link-styles';
import { MemoryVault } from '../support/memory-vault';

jest.mock('obsidian', () => ({ parseYaml: jest.requireActual('yaml').parse }), { virtual: true });

const FILES = { 'F/Old.md': '\uFEFFOld\r\ntext\r\n', 'Spare.md': 'Spare\n' };

const started = (vault: MemoryVault) => new History(vault.plugin, new Notes(vault.app));
const databaseOf = (vault: MemoryVault) => `zettel-interviewer-history-${deviceId(vault.app)}`;
const append = (line: string) => (text: string) => `${text}${line}\n`;

async function fullRun(history: History) {
  const run = history.begin('the test');
  await run.create('F/New.md', 'New\n');
  await run.insert('F/New.md', append('link'));
  await run.insert('F/Old.md', append('one'));
  await run.insert('F/Old.md', (text) => text.replace('text', '[[text]]'));
  await run.remove('Spare.md');
  return run;
}

/** Starts the work, and resolves when it hangs for ever at this moment of its writes. */
function crashing(vault: MemoryVault, moment: number, work: () => Promise<unknown>) {
  let count = 0;
  return new Promise<void>((crashed, failed) => {
    vault.onWrite = () => ++count === moment && new Promise(() => crashed());
    work().then(() => failed(new Error('The work ended before the crash.')), failed);
  });
}

describe('undoing a run', () => {
  it('takes back everything, after a restart, and only once', async () => {
    const vault = new MemoryVault(FILES);
    const { id } = await fullRun(started(vault));
    expect(vault.contents()).toEqual({ 'F/New.md': 'New\nlink\n', 'F/Old.md': '\uFEFFOld\r\n[[text]]\r\none\r\n' });

    const history = started(vault);
    const undone = {
      runId: id,
      label: 'the test',
      removed: ['F/New.md'],
      restored: ['F/Old.md', 'Spare.md'],
      kept: [],
      keptNew: [],
    };
    expect(await history.undo()).toEqual(undone);
    expect(history.lastUndone.value).toEqual(undone);
    expect(vault.contents()).toEqual(FILES);
    expect(await history.undo()).toBeNull();
  });

  it('restores every byte of any note, in either style of link', async () => {
    const mentions = ['Sleep', 'Café', '卡片笔记'].map((name) => ({ path: `${name}.md`, name }));
    const link = { target: 'Dreams.md', relation: 'related', reason: 'why.' } as const;
    const property = fc.asyncProperty(savedNotes, fc.constantFrom(wikilinks, markdownLinks), async (note, style) => {
      const vault = new MemoryVault({ 'Me.md': note });
      const run = started(vault).begin('linking');
      await run.insert('Me.md', (text) =>
        addRelated(
          linkSpots(text, 'Me.md', mentionSpots(text, 'Me.md', mentions, style), style),
          'Me.md',
          [link],
          style,
        ),
      );
      expect(vault.files.get('Me.md')).toContain('Dreams');
      await started(vault).undo();
      expect(vault.files.get('Me.md')).toBe(note);
    });
    await fc.assert(property, SEEDED);
  });

  it('leaves alone, and names, what was edited since', async () => {
    const vault = new MemoryVault(FILES);
    await fullRun(started(vault));
    for (const path of ['F/New.md', 'F/Old.md', 'Spare.md']) vault.files.set(path, `${vault.files.get(path)} mine`);
    const edited = vault.contents();
    expect(await started(vault).undo()).toMatchObject({ removed: [], restored: [], kept: Object.keys(edited).sort() });
    expect(vault.contents()).toEqual(edited);
  });

  it('keeps a new note that was edited between two steps of the run', async () => {
    const vault = new MemoryVault({});
    const run = started(vault).begin('the test');
    await run.create('New.md', 'New\n');
    vault.files.set('New.md', 'Mine\n');
    await run.insert('New.md', append('link'));
    expect(await started(vault).undo()).toMatchObject({ kept: ['New.md'] });
    expect(vault.files.get('New.md')).toBe('Mine\nlink\n');
  });

  it('does not name a note that the user has deleted', async () => {
    const vault = new MemoryVault(FILES);
    await fullRun(started(vault));
    vault.files.clear();
    expect(await started(vault).undo()).toMatchObject({ removed: [], restored: ['Spare.md'], kept: [] });
  });

  it('follows renamed notes and folders', async () => {
    const vault = new MemoryVault(FILES);
    const history = started(vault);
    await fullRun(history);
    vault.rename('F/Old.md', 'F/Older.md');
    vault.rename('F', 'G');
    await history.undo();
    expect(vault.contents()).toEqual({ 'G/Older.md': FILES['F/Old.md'], 'Spare.md': FILES['Spare.md'] });
  });

  it('goes back run by run, past those that wrote nothing', async () => {
    const vault = new MemoryVault({ 'A.md': '' });
    const history = started(vault);
    for (const label of ['first', 'second']) await history.begin(label).insert('A.md', append(label));
    await history.begin('idle').insert('A.md', (text) => text);
    vault.onWrite = () => Promise.reject(new Error('The disk is full.'));
    await expect(history.begin('failed').insert('A.md', append('no'))).rejects.toThrow('The disk is full.');
    vault.onWrite = () => {};
    expect([(await history.undo())?.label, (await history.undo())?.label]).toEqual(['second', 'first']);
    expect(vault.contents()).toEqual({ 'A.md': '' });
  });

  it('knows nothing of another vault', async () => {
    await fullRun(started(new MemoryVault(FILES)));
    expect(await started(new MemoryVault(FILES)).undo()).toBeNull();
  });
});

describe('undoing after other plugins have been at the notes', () => {
  const zettel = (name: string) => `---\ntags:\n  - bread\n---\nSteam keeps *${name}* soft. [[Source]]\n`;
  const NEW = ['One.md', 'Two.md'];
  type Edit = (text: string, path: string) => string;

  /** `edit` is made to these notes between the run's writes, or else an hour after them. */
  async function undoneAfter(edit: Edit, { paths = NEW, isLate = false } = {}) {
    const vault = new MemoryVault({});
    const history = started(vault);
    const run = history.begin('the test');
    const editAll = () => paths.forEach((path) => vault.files.set(path, edit(vault.files.get(path)!, path)));
    for (const path of NEW) await run.create(path, zettel(path.slice(0, 3)));
    if (!isLate) editAll();
    for (const path of NEW) await run.insert(path, append('- [[Other]] (related)'));
    if (isLate) editAll();
    if (isLate) vault.changedAt = Date.now() + 3_600_000;
    return { vault, history, undone: (await history.undo())! };
  }

  it.each<[string, Edit]>([
    ['adds a property', (text, path) => setProperty(text, 'uid', path)],
    ['tidies', (text) => text.replace('\n  - bread', ' [bread]').replaceAll('*', '_').replace('---\nS', '---\n\nS')],
    ['adds a heading', (text, path) => text.replace('Steam', `# ${path.slice(0, 3)}\n\nSteam`)],
    ['adds a footer', (text, path) => `${text}\nFiled as ${path.slice(0, 3)} at 12:${path.charCodeAt(0)}\n`],
    ['follows a rename', (text) => text.replace('[[Source]]', '[[2026 Origin]]')],
  ])('trashes new notes after one that %s', async (_, edit) => {
    expect((await undoneAfter(edit)).vault.contents()).toEqual({});
  });

  it('trashes them after a late timestamp too', async () => {
    const { vault } = await undoneAfter((text) => setProperty(text, 'updated', '2026-03-09T14:05'), { isLate: true });
    expect(vault.contents()).toEqual({});
  });

  it.each<[string, Edit, boolean]>([
    ['a sentence', append('And my own thought.'), false],
    ['a number', append('42'), false],
    ['a word of its title', append('One'), false],
    ['a link', append('[[Mine]]'), false],
    ['a cut', (text) => text.replace('keeps ', ''), false],
    ['a later property', (text) => setProperty(text, 'status', 'evergreen'), true],
    ['a later highlight', (text) => text.replace('soft', '==soft=='), true],
  ])('keeps a note with %s of the user’s', async (_, edit, isLate) => {
    const { undone } = await undoneAfter(edit, { paths: ['One.md'], isLate });
    expect(undone).toMatchObject({ removed: ['Two.md'], kept: ['One.md'], keptNew: ['One.md'] });
  });

  it('trashes an edited note when asked, and can bring it back', async () => {
    const { vault, history, undone } = await undoneAfter(append('Mine.'), { paths: ['One.md'] });
    const edited = vault.contents();
    expect(await history.trashKept(undone)).toEqual(['One.md']);
    expect(vault.contents()).toEqual({});
    await history.undo();
    expect(vault.contents()).toEqual(edited);
  });

  it('follows a note that is renamed between two writes', async () => {
    const vault = new MemoryVault({});
    const history = started(vault);
    const run = history.begin('the test');
    await run.create('New.md', 'New\n');
    vault.rename('New.md', '2026 New.md');
    await run.insert('New.md', append('link'));
    expect([vault.contents(), history.hasCreated('2026 New.md')]).toEqual([{ '2026 New.md': 'New\nlink\n' }, true]);
    expect(await history.undo()).toMatchObject({ removed: ['2026 New.md'] });
  });

  it('follows a note that is renamed in the middle of a write', async () => {
    const vault = new MemoryVault({});
    const history = started(vault);
    const run = history.begin('the test');
    await run.create('New.md', 'New\n');
    await run.insert('New.md', (text) => {
      if (vault.files.has('New.md')) vault.rename('New.md', '2026 New.md');
      return append('link')(text);
    });
    expect(vault.contents()).toEqual({ '2026 New.md': 'New\nlink\n' });
    expect(await history.undo()).toMatchObject({ removed: ['2026 New.md'] });
  });

  it('takes links out of an old note whose timestamp has moved, but not out of a list that has grown', async () => {
    const vault = new MemoryVault({ 'A.md': 'Text\n', 'B.md': '---\na: 1\n---\nText\n' });
    const run = started(vault).begin('the test');
    await run.insert('A.md', append('link'));
    await run.insert('B.md', (text) => addToList(text, 'up', ['[[Ours]]']));
    const grown = addToList(vault.files.get('B.md')!, 'up', ['[[Mine]]']);
    vault.files.set('B.md', grown).set('A.md', setProperty(vault.files.get('A.md')!, 'updated', 2));
    expect(await started(vault).undo()).toMatchObject({ restored: ['A.md'], kept: ['B.md'], keptNew: [] });
    expect(vault.contents()).toEqual({ 'A.md': '---\nupdated: 2\n---\nText\n', 'B.md': grown });
  });
});

describe('a run', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('can be undone after a crash at moment %i of its writes', async (moment) => {
    const vault = new MemoryVault(FILES);
    await crashing(vault, moment, () => fullRun(started(vault)));
    expect(await started(vault).undo()).toMatchObject({ kept: [] });
    expect(vault.contents()).toEqual(FILES);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('can be undone again after a crash at moment %i of undoing', async (moment) => {
    const vault = new MemoryVault(FILES);
    await fullRun(started(vault));
    await crashing(vault, moment, () => started(vault).undo());
    expect(await started(vault).undo()).toMatchObject({ kept: [] });
    expect(vault.contents()).toEqual(FILES);
  });

  it('keeps an edit that comes just before its write', async () => {
    const vault = new MemoryVault({ 'A.md': 'Text\n' });
    vault.onWrite = () => {
      vault.files.set('A.md', 'Text, edited\n');
      vault.onWrite = () => {};
    };
    await started(vault).begin('the test').insert('A.md', append('link'));
    expect(vault.files.get('A.md')).toBe('Text, edited\nlink\n');
    await started(vault).undo();
    expect(vault.files.get('A.md')).toBe('Text, edited\n');
  });

  it('neither removes text nor overwrites a note', async () => {
    const vault = new MemoryVault(FILES);
    const run = started(vault).begin('the test');
    await expect(run.insert('Spare.md', () => 'Other')).rejects.toThrow('would remove text');
    await expect(run.create('Spare.md', 'Other')).rejects.toThrow('already exists');
    expect(vault.contents()).toEqual(FILES);
  });
});

describe('the stored history', () => {
  it.each([
    [1, sample],
    [2, secondSample],
  ])('opens as version %i wrote it', async (version, { files, steps }) => {
    const vault = new MemoryVault(files);
    const database = await openDB(databaseOf(vault), version, {
      upgrade(made) {
        const store = made.createObjectStore('steps', { autoIncrement: true });
        for (const index of ['run', 'path']) store.createIndex(index, index);
      },
    });
    for (const step of steps) await database.add('steps', step);
    database.close();
    await started(vault).undo();
    expect(vault.contents()).toEqual(FILES);
  });

  it('is refused when a newer version wrote it, before any note changes', async () => {
    const vault = new MemoryVault(FILES);
    await openDB(databaseOf(vault), 3);
    await expect(fullRun(started(vault))).rejects.toThrow('Update the plugin');
    expect(vault.contents()).toEqual(FILES);
  });
});
