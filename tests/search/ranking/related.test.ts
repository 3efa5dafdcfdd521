import { RankedVault, THREE_NOTES } from './ranked-vault';

const COMPOST = 'Compost heats up when microbes digest scraps, straw and leaves.';
const vaultWith = (notes: Record<string, string>) => new RankedVault({ ...THREE_NOTES, ...notes });
const numbered = (count: number, note: (n: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => note(n)));

describe('keywords', () => {
  test.each(['vectors and databases', 'A draft on vectors and databases.'])('“%s” finds one note', async (text) => {
    expect(await vaultWith({}).related({ text })).toMatchObject([{ path: 'Vector databases.md', strength: 'strong' }]);
  });

  test.each([
    '',
    'and the of',
    'zebras',
    'Zebras are wild horses with stripes, and they graze in herds on the savanna.',
    'Um, so yeah, I guess I took a walk to see a doctor about my knee this week.',
  ])('“%s” finds nothing', async (text) => {
    expect(await vaultWith({}).related({ text })).toEqual([]);
  });

  test.each([
    ['Chinese, in the middle of a line', '我喜欢卡片笔记', '卡片'],
    ['Japanese', '毎朝、図書館で日本語を勉強します。', '図書館'],
    ['Thai', 'ฉันชอบอ่านหนังสือทุกวัน', 'หนังสือ'],
    ['decomposed accents', 'Les Éléments de la géométrie'.normalize('NFD'), 'Éléments'.normalize('NFC')],
    ['composed accents', 'Les Éléments de la géométrie'.normalize('NFC'), 'Éléments'.normalize('NFD')],
    ['accents that the query leaves out', 'La canción del otoño', 'cancion'],
    ['another Russian case', 'Я пишу о заметках каждый день', 'заметка'],
    ['an English plural', 'Old stories about boxes', 'story box'],
  ])('are found in %s', async (_, note, text) => {
    expect(await vaultWith({ 'N.md': note }).paths({ text })).toEqual(['N.md']);
  });

  test('that are few earn a note a weak list, and a selection none', async () => {
    const vault = vaultWith({ 'N.md': COMPOST });
    const text =
      'Zebras are horses with stripes. They graze in herds on the savanna, and digest straw when droughts parch the plains of eastern Africa, where lions, hyenas and leopards hunt their foals at dusk. Stallions guard mares, kick rivals and bray warnings, while migrating columns cross rivers full of crocodiles.';
    expect(await vault.related({ path: 'Untitled.md', text })).toMatchObject([
      { path: 'N.md', strength: 'weak', confident: false },
    ]);
    expect(await vault.related({ text })).toEqual([]);
  });

  test('do not include the filler of another language', async () => {
    const vault = vaultWith({ 'N.md': 'Der Hund ist nicht mit der Katze auf dem Sofa, weil er das nicht darf.' });
    expect(
      await vault.paths({ text: 'Das Zebra ist nicht mit der Herde auf dem Weg, weil es das nicht will.' }),
    ).toEqual([]);
  });

  test('include an English word that is filler in another language', async () => {
    expect(await vaultWith({ 'N.md': 'The war ended in the spring.' }).paths({ text: 'war' })).toEqual(['N.md']);
  });

  test('come from prose alone', async () => {
    const hidden = '---\nkind: zebra\n---\n`zebra` %%zebra%% https://example.com/zebra\n```\nzebra\n```\nA horse.';
    expect(await vaultWith({ 'N.md': hidden }).paths({ text: 'zebra' })).toEqual([]);
  });

  test('at the end of a long note give its passage, and the words as written', async () => {
    const long = `${'Trains run late on Mondays.\n\n'.repeat(500)}## Garden\n${COMPOST}`;
    const [match] = await vaultWith({ 'Long.md': long }).related({ text: 'compost microbe' });
    expect(match.passage).toContain(COMPOST);
    expect(match.passage.length).toBeLessThanOrEqual(1000);
    expect(match.evidence.sharedTerms).toEqual(['Compost', 'microbes']);
  });

  test('count for more in the same order', async () => {
    const vault = vaultWith({ 'A.md': 'Heat the pump, cost the loop.', 'B.md': 'The heat pump, the loop cost.' });
    expect(await vault.paths({ text: 'loop cost of a heat pump' })).toEqual(['B.md', 'A.md']);
  });
});

describe('links', () => {
  const notes = { 'Heap.md': COMPOST, 'Garden.md': `${COMPOST} See [[heap#Heat|this]].` };

  test('mark a linked note, which is not linked again unasked', async () => {
    const [match] = await vaultWith(notes).related({ path: 'Garden.md' });
    expect(match).toMatchObject({ path: 'Heap.md', linked: true, confident: false });
  });

  test('are those of the unsaved text', async () => {
    const vault = vaultWith({ ...notes, 'Garden.md': 'Nothing yet.' });
    expect(await vault.related({ path: 'Garden.md', text: notes['Garden.md'] })).toMatchObject([{ linked: true }]);
    expect(await vault.related({ path: 'Garden.md', text: COMPOST })).toMatchObject([
      { linked: false, confident: true },
    ]);
  });

  test('elsewhere in the note count for a selection', async () => {
    const matches = await vaultWith(notes).related({ path: 'Garden.md', text: COMPOST, fragment: true });
    expect(matches).toMatchObject([{ path: 'Heap.md', linked: true }]);
  });

  test.each([
    ['[[Heap]]', 'b/Heap.md'],
    ['[[a/Heap]]', 'a/Heap.md'],
    ['[it](../a/Heap.md)', 'a/Heap.md'],
    ['---\nup: "[[a/Heap]]"\n---', 'a/Heap.md'],
  ])('tell notes of one name apart in %j', async (link, target) => {
    const vault = vaultWith({ 'a/Heap.md': COMPOST, 'b/Heap.md': COMPOST, 'b/Garden.md': `${link}\n${COMPOST}` });
    const matches = await vault.related({ path: 'b/Garden.md' });
    expect(matches.filter(({ linked }) => linked).map(({ path }) => path)).toEqual([target]);
  });

  test('lift the note that a close match links to, and say so', async () => {
    const vault = vaultWith({
      'Heap.md': `${COMPOST} [[Z|→]]`,
      'A.md': 'Straw and leaves.',
      'Z.md': 'Straw and leaves.',
    });
    const matches = await vault.related({ path: 'New.md', text: COMPOST });
    expect(matches.map(({ path }) => path)).toEqual(['Heap.md', 'Z.md', 'A.md']);
    expect(matches[1].evidence.via).toBe('Heap.md');
  });
});

describe('between two notes that match alike', () => {
  const first = async (notes: Record<string, string>, text = COMPOST) =>
    (await vaultWith(notes).paths({ path: 'garden/New.md', text }))[0];

  test('a hub comes second', async () => {
    const spokes = numbered(80, (n) => [`Spoke ${n}.md`, '[[A|→]]']);
    expect(await first({ ...spokes, 'A.md': COMPOST, 'Z.md': COMPOST })).toBe('Z.md');
  });

  test('a daily note comes second', async () => {
    expect(await first({ '2024-03-01.md': COMPOST, 'Plot.md': COMPOST })).toBe('Plot.md');
  });

  test.each([
    ['a note, in a folder whose notes link to each other', '', 'garden', 'garden/X.md'],
    ['a note, in a folder that is only a heap', '', 'b', 'a/X.md'],
    ['a Zettel', '---\nzettel: 1\n---\n', 'garden', 'a/X.md'],
  ])('the one in the same folder is favoured only where that says something: %s', async (_, top, folder, best) => {
    const notes = {
      'a/X.md': `${COMPOST} [[P|→]]`,
      'garden/X.md': `${COMPOST} [[Q|→]]`,
      'b/P.md': '',
      [`${folder}/Q.md`]: '',
    };
    expect(await first(notes, top + COMPOST)).toBe(best);
  });

  test('the one written that week comes first', async () => {
    const on = (day: string) => `---\ncreated: ${day}T09:30\n---\n${COMPOST}`;
    expect(await first({ 'A.md': on('2020-01-01'), 'Z.md': on('2024-03-01') }, on('2024-03-02'))).toBe('Z.md');
  });
});

describe('names', () => {
  const vault = vaultWith({
    '202401011200 Parkinson’s law.md': '---\naliases: [work expands]\n---\nTasks swell.',
    'Law.md': 'Courts and statutes.',
    'Sayes.md': 'An author.',
  });

  test('count in both directions', async () => {
    const [named] = await vault.related({ text: 'My whole week in the office went by as Parkinson’s law predicts.' });
    expect(named).toMatchObject({ title: '202401011200 Parkinson’s law', evidence: { mentionsMatch: true } });
    const [naming] = await vault.related({ path: 'Wild yeast.md', text: 'Tiny fungi.' });
    expect(naming).toMatchObject({ path: 'Bread.md', evidence: { mentionedByMatch: true } });
  });

  test.each([
    ["By PARKINSON'S LAW, I say.", ['Parkinson’s law']],
    ['Work expands, by law.', ['work expands', 'Law']],
    ['Lawyers keep one vector database.', ['Vector databases']],
  ])('in “%s” are %j', (text, names) => {
    expect(vault.mentions({ text }).map(({ name }) => name)).toEqual(names);
  });

  test('never include that of the note itself', () => {
    expect(vault.mentions({ path: 'Law.md', text: 'The law.' })).toEqual([]);
  });

  test.each([
    ['Draft', 'A draft.', false],
    ['Untitled 2', '', false],
    ['Kettle', '', false],
    ['Kettle', 'A kettle.', true],
  ])('count only as a topic: %s, with “%s”', async (title, opening, isFound) => {
    const prose = `Flour, water, salt, yeast and patience fill a warm kitchen. My ${title} lies by the oven door.`;
    const related = await vaultWith({ 'Baking day.md': prose }).related({
      path: `${title}.md`,
      text: `${opening} Zebras graze in herds across the dry plains of eastern Africa, far from lions and hyenas.`,
    });
    expect(related.some(({ evidence }) => evidence.mentionedByMatch)).toBe(isFound);
  });

  test('that two notes bear mean the one that fits, and only one is confident', async () => {
    const twice = vaultWith({ 'A/Compost heap.md': 'A punk band from Leeds.', 'B/Compost heap.md': COMPOST });
    const question = { path: 'New.md', text: 'My compost heap is hot, since microbes digest the straw.' };
    expect(twice.mentions(question).map(({ path }) => path)).toEqual(['B/Compost heap.md']);
    const confident = (await twice.related(question)).filter((match) => match.confident);
    expect(confident.map(({ path }) => path)).toEqual(['B/Compost heap.md']);
  });

  test.each(['---\ntitle: Leaf mould\n---\n', '---\naliases: [Leaf mould]\n---\n', '# Leaf mould\n'])(
    'of a note that is named by id are found in %j',
    async (top) => {
      const [match] = await vaultWith({ '202403110915.md': `${top}It takes two years.` }).related({
        text: 'I dig in leaf mould.',
      });
      expect(match).toMatchObject({ path: '202403110915.md', title: 'Leaf mould', evidence: { mentionsMatch: true } });
    },
  );

  test('that many notes share name none of them', () => {
    const many = vaultWith(numbered(20, (n) => [`${n}/Overview.md`, '']));
    expect(many.mentions({ text: 'An overview of bread' })).toMatchObject([{ path: 'Bread.md' }]);
  });

  test('say little when most notes use them', () => {
    const common = vaultWith({ ...numbered(40, (n) => [`N${n}.md`, 'An idea.']), 'Idea.md': '' });
    expect(common.mentions({ text: 'An idea about bread' }).map(({ telling }) => telling)).toEqual([false, true]);
  });
});

describe('embeddings', () => {
  const spread = (shared: number) => ({
    'Vector databases.md': [1, 0, 0, 0, shared],
    'Dogs and cats.md': [0, 1, 0, 0, shared],
    'Bread.md': [0, 0, 1, 0, shared],
  });

  describe.each([0, 1.5])('of a model whose vectors all share a part of length %d', (shared) => {
    test('find a note that shares no word', async () => {
      const vectors = { query: [0, 1, 0, 0.5, shared], notes: spread(shared) };
      expect(await vaultWith({}).paths({ text: 'puppies' }, vectors)).toEqual(['Dogs and cats.md']);
    });

    test('find nothing for a text that is far from every note', async () => {
      const vectors = { query: [0, 0.2, 0, 1, shared], notes: spread(shared) };
      expect(await vaultWith({}).paths({ text: 'zebras' }, vectors)).toEqual([]);
    });
  });

  test('do not set back a note that has none', async () => {
    const vault = vaultWith({ 'Heap.md': COMPOST, 'Straw.md': 'Straw and leaves cover the path.' });
    const vectors = { query: [0, 0, 0, 1, 0], notes: { ...spread(0), 'Straw.md': [0, 0, 1, 1, 0] } };
    expect(await vault.paths({ text: COMPOST }, vectors)).toEqual(['Heap.md', 'Straw.md']);
  });

  test('of zero length change nothing', async () => {
    const vectors = { query: [0, 0], notes: { 'Bread.md': [0, 0], 'Dogs and cats.md': [0, 0] } };
    const [[plain], [fused]] = await Promise.all(
      [undefined, vectors].map((v) => vaultWith({}).related({ text: 'yeast' }, v)),
    );
    expect(fused.score).toBeCloseTo(plain.score);
  });
});
