import { MAX_NOTE_BYTES } from '../../src/search/engine/note-index';
import { gate, NOTES, SearchRig, WordBagModel } from '../support/search-rig';

const ABOUT_VECTORS = 'Which database finds the nearest vectors to a query?';

let rig: SearchRig;
let model: WordBagModel;

async function open(files: Record<string, string | Uint8Array> = NOTES) {
  model = new WordBagModel();
  rig = new SearchRig(files, model);
  await rig.search.whenCurrent();
}

function forget() {
  model.sent.length = 0;
  rig.reads.length = 0;
}

afterEach(() => rig.search.close());

describe('following the vault', () => {
  it('reads and embeds every note', async () => {
    await open();
    expect(rig.search.status.value).toMatchObject({ phase: 'current', notes: 3, embedded: 3, embeddedThisRun: 3 });
    const [match] = await rig.search.related({ text: ABOUT_VECTORS });
    expect(match.path).toBe('Vector databases.md');
    expect(match.evidence.similarity).toBeGreaterThan(0.3);
  });

  it('reads and embeds a new note and nothing else', async () => {
    await open();
    forget();
    rig.write('Tides.md', 'The moon pulls the sea into two tides a day.');
    await rig.search.whenCurrent();
    expect(rig.reads).toEqual(['Tides.md']);
    expect(model.sent.map(({ title }) => title)).toEqual(['Tides']);
  });

  it('embeds only the passage that changed', async () => {
    const section = (topic: string) => `## ${topic}\n\n${`This part is about ${topic} and little else. `.repeat(18)}`;
    const text = ['rivers', 'deserts', 'glaciers'].map(section).join('\n\n');
    await open({ 'Land.md': text });
    expect(model.sent.length).toBeGreaterThan(2);
    forget();
    rig.write('Land.md', text.replace('about deserts', 'about dunes'));
    await rig.search.whenCurrent();
    expect(model.sent.map(({ text }) => text.includes('dunes'))).toEqual([true]);
  });

  it('embeds the open note first, then the newest', async () => {
    model = new WordBagModel();
    rig = new SearchRig(NOTES, model);
    rig.activePath = 'Pets.md';
    await rig.search.whenCurrent();
    expect(model.sent.map(({ title }) => title)).toEqual(['Pets', 'Bread', 'Vector databases']);
  });

  it('embeds the first passage of every note before the second of any, and finds a note by it meanwhile', async () => {
    const long = (n: number) => ['head', 'body', 'tail'].map((part) => `## ${part}\n\n${`${part}${n} `.repeat(140)}`);
    const [asked, answered] = [gate(), gate()];
    model = new WordBagModel();
    model.before = () => model.sent.length === 16 && (asked.open(), answered.opened);
    rig = new SearchRig(
      Object.fromEntries(Array.from({ length: 16 }, (_, n) => [`N${n}.md`, long(n).join('\n')])),
      model,
    );
    await asked.opened;
    expect(model.sent.map(({ text }) => /\w+\d/.exec(text)?.[0])).toEqual(
      Array.from({ length: 16 }, (_, n) => `head${15 - n}`),
    );
    model.before = () => undefined;
    const [match] = await rig.search.related({ text: 'head3 head3 head3' });
    expect(match.path).toBe('N3.md');
    expect(rig.search.status.value).toMatchObject({ embedded: 0, refining: true });
    expect(match.evidence.similarity).toBeGreaterThan(0.5);
    answered.open();
    await rig.search.whenCurrent();
    expect(rig.search.status.value.embedded).toBe(16);
  });

  it('keeps one entry for a note whose name changes case, and none once it is deleted', async () => {
    await open({ ...NOTES, 'idea.md': ABOUT_VECTORS });
    rig.rename('idea.md', 'Idea.md');
    await rig.search.whenCurrent();
    expect(await rig.search.paths()).toEqual(['Idea.md', ...Object.keys(NOTES)].sort());
    expect((await rig.relatedPaths({ path: 'Idea.md' }))[0]).toBe('Vector databases.md');
    rig.remove('Idea.md');
    await rig.search.whenCurrent();
    expect(await rig.search.paths()).toEqual(Object.keys(NOTES).sort());
  });

  it('embeds nothing when a note moves to another folder', async () => {
    await open();
    forget();
    rig.rename('Bread.md', 'Food/Bread.md');
    await rig.search.whenCurrent();
    expect(model.sent).toEqual([]);
    expect(rig.search.status.value.embedded).toBe(3);
  });

  it('does not embed a draft again when it is saved', async () => {
    await open();
    forget();
    await rig.search.related({ path: 'Draft.md', text: ABOUT_VECTORS });
    rig.write('Draft.md', ABOUT_VECTORS);
    await rig.search.whenCurrent();
    expect(model.sent).toHaveLength(1);
    expect(rig.search.status.value.embedded).toBe(4);
  });

  it('maps every note by meaning, or by keywords without a model', async () => {
    await open({ ...NOTES, 'Search.md': ABOUT_VECTORS, 'Empty.md': '' });
    for (const note of ['A', 'B']) rig.write(`${note}.md`, `Quarterly tax form ${note} is due.`);
    await rig.search.whenCurrent();
    for (const byMeaning of [true, false]) {
      const graph = await rig.search.neighbourGraph(2);
      expect(graph).toMatchObject({ byMeaning, paths: expect.arrayContaining(await rig.search.paths()) });
      expect(graph.paths[graph.neighbours[graph.paths.indexOf('Search.md') * 2]]).toBe('Vector databases.md');
      rig.search.useModel(null);
    }
  });
});

describe('a restart', () => {
  it('reads no note and embeds none', async () => {
    await open();
    const before = await rig.search.related({ path: 'Pets.md', text: ABOUT_VECTORS });
    forget();
    await rig.restart();
    expect([rig.reads, model.sent]).toEqual([[], []]);
    expect(rig.search.status.value).toMatchObject({ notes: 3, embedded: 3, embeddedThisRun: 0 });
    expect(await rig.search.related({ path: 'Pets.md', text: ABOUT_VECTORS })).toEqual(before);
  });

  it('embeds nothing when only the times of the files have changed', async () => {
    await open();
    forget();
    await rig.restart(() => rig.files.forEach((file) => (file.mtime += 1000)));
    expect([rig.reads.length, model.sent.length]).toEqual([3, 0]);
  });

  it('redoes only the notes that changed meanwhile', async () => {
    await open();
    forget();
    await rig.restart(() => {
      rig.write('Pets.md', 'Parrots talk.');
      rig.remove('Bread.md');
    });
    expect(rig.reads).toEqual(['Pets.md']);
    expect(rig.search.status.value).toMatchObject({ notes: 2, embedded: 2, embeddedThisRun: 1 });
  });

  it('keeps the vectors of notes that were hidden for a while', async () => {
    await open();
    await rig.restart(() => rig.files.clear());
    forget();
    await rig.restart(() => Object.entries(NOTES).forEach(([path, text]) => rig.write(path, text)));
    expect(model.sent).toEqual([]);
    expect(rig.search.status.value.embedded).toBe(3);
  });

  it('drops the vectors of notes that have been gone for two weeks', async () => {
    await open();
    rig.remove('Pets.md');
    const start = Date.now();
    const clock = jest.spyOn(Date, 'now');
    for (const days of [8, 16]) await rig.restart(() => clock.mockReturnValue(start + days * 86_400_000));
    clock.mockRestore();
    forget();
    await rig.restart(() => rig.write('Pets.md', NOTES['Pets.md']));
    expect(model.sent.map(({ title }) => title)).toEqual(['Pets']);
  });
});

describe('an exclusion', () => {
  it('takes a note out of the results at once', async () => {
    await open();
    rig.excluded = ['Vector'];
    expect(await rig.relatedPaths(ABOUT_VECTORS)).not.toContain('Vector databases.md');
    expect(await rig.search.mentions({ text: 'I like vector databases.' })).toEqual([]);
    expect(await rig.search.excerpt('Vector databases.md')).toBe('');
  });

  it('keeps a note from a service, also when it is the query', async () => {
    model = new WordBagModel();
    rig = new SearchRig({ ...NOTES, 'B/sub/n.md': `${ABOUT_VECTORS} Marker.` }, model);
    rig.exclude('B/');
    await rig.search.whenCurrent();
    expect(await rig.relatedPaths({ path: 'B/sub/n.md' })).toContain('Vector databases.md');
    await rig.search.related({ path: 'B/sub/n.md', text: 'An unsaved marker.' });
    expect(JSON.stringify(model.sent)).not.toMatch(/marker/i);
  });

  it('withdraws a request that is waiting out a quota', async () => {
    const asked = gate();
    model = new WordBagModel();
    model.before = (signal) => {
      model.before = () => undefined;
      asked.open();
      return new Promise((resolve) => signal?.addEventListener('abort', resolve));
    };
    rig = new SearchRig(NOTES, model);
    await asked.opened;
    rig.exclude('Pets');
    await rig.search.whenCurrent();
    expect(model.sent.map(({ title }) => title).sort()).toEqual(['Bread', 'Vector databases']);
  });
});

describe('notes as people save them', () => {
  const clean =
    '---\ntags: [données]\n---\nLes éléments de la base de données vectorielle.\n\nUn résumé préféré. [[Vector databases]]\n';
  const other = { 'Autre.md': 'Le résumé préféré des éléments de la base vectorielle.' };

  it.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['Windows line ends', clean.replaceAll('\n', '\r\n')],
    ['old Mac line ends', clean.replaceAll('\n', '\r')],
    ['no-break spaces', clean.replaceAll(' ', '\u00a0')],
    ['a stray zero', clean.replace('base', 'ba\0se')],
    ['decomposed accents', clean.normalize('NFD')],
  ])('gives the same results with %s', async (_name, variant) => {
    const results = async () => Promise.all(['Note.md', 'Autre.md'].map((path) => rig.search.related({ path })));
    await open({ ...NOTES, ...other, 'Note.md': clean });
    const expected = await results();
    expect(expected[0]).not.toEqual([]);
    rig.write('Note.md', variant);
    await rig.search.whenCurrent();
    expect(await results()).toEqual(expected);
    expect(await rig.search.related({ path: 'Note.md', text: variant })).toEqual(expected[0]);
  });

  it.each([
    ['Latin-1', Buffer.from(clean, 'latin1'), /not UTF-8/],
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le'), /not UTF-8/],
    ['UTF-16 with no mark', Buffer.from('plain words', 'utf16le'), /not UTF-8/],
    ['too large', Buffer.alloc(MAX_NOTE_BYTES + 1, 'a '), /larger than 4 MB/],
  ])('skips and names a note that is %s, until it is mended', async (_name, bytes, reason) => {
    await open({ ...NOTES, 'Odd.md': bytes });
    await rig.restart();
    expect(rig.reads).toEqual([]);
    const failed = [{ path: 'Odd.md', reason: expect.stringMatching(reason) }];
    expect(rig.search.status.value).toMatchObject({ notes: 3, failed });
    await expect(rig.search.related({ path: 'Odd.md' })).rejects.toThrow(reason);
    rig.write('Odd.md', clean);
    await rig.search.whenCurrent();
    expect(rig.search.status.value).toMatchObject({ notes: 4, failed: [] });
  });

  it('names a note that cannot be read, and tries it again at the next start', async () => {
    rig = new SearchRig(NOTES);
    rig.unreadable = 'Pets.md';
    await rig.search.whenCurrent();
    expect(rig.search.status.value.failed).toEqual([{ path: 'Pets.md', reason: 'It could not be read: EBUSY' }]);
    await rig.restart(() => (rig.unreadable = undefined));
    expect(rig.search.status.value).toMatchObject({ notes: 3, failed: [] });
  });
});
