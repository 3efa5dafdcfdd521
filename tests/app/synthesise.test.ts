import { parse } from 'yaml';
import { mergeZettel } from '../../src/app/merge-zettel';
import { linkAgain, saveDraft, synthesise } from '../../src/app/synthesise';
import { splitFrontmatter } from '../../src/markdown/frontmatter';
import { linksIn } from '../../src/markdown/links';
import { titleOf } from '../../src/markdown/paths';
import { ModelError } from '../../src/models/model-error';
import { readZettel } from '../../src/synthesis/zettel-note';
import { matchFor } from '../support/link-styles';
import { type RecordedRequest, ScriptedModel } from '../support/scripted-model';
import { INTERVIEW, interviewOf, MemoryParts } from '../support/memory-parts';

const SAID = [
  'A cold night in the fridge deepens the flavour of a loaf.',
  'Wet dough needs folding rather than kneading.',
  'Steam keeps the crust soft while the loaf rises.',
];
const SOURCE = interviewOf('Bread', ...SAID);
const draft = (title: string, quote: string, body = `${title}.`) => ({
  title,
  body,
  tags: ['baking'],
  quotes: [quote],
  evidence: [SAID.indexOf(quote) + 1],
});
const FIRST_WORDING = ['Cold deepens flavour', 'Wet dough wants folding', 'Steam delays the crust'].map((title, at) =>
  draft(title, SAID[at]),
);
const SECOND_WORDING = ['The fridge adds taste', 'Slack mixtures need a fold', 'Steam lets bread spring'].map(
  (title, at) => draft(title, SAID[at]),
);
const NO_LINKS = { json: { links: [] } };
const LINKS = {
  json: {
    links: [1, 2, 3].map((from) => ({ from, to: (from % 3) + 1, relation: 'extends', reason: 'It goes further.' })),
  },
};
const OFFLINE = new ModelError('network', 'There is no connection.');

const asksForLinks = ({ schema }: RecordedRequest) => 'links' in (schema!.properties as object);

function modelGiving(zettels: unknown[], links: { json: unknown } | Error = NO_LINKS) {
  const model = new ScriptedModel();
  model.otherwise = (request) => (asksForLinks(request) ? links : { json: { zettels } });
  return model;
}

const titlesIn = (parts: MemoryParts) => Object.keys(parts.zettels()).map(titleOf);

describe('a synthesis by a model', () => {
  it('takes one request for the Zettels and one for their links', async () => {
    const parts = new MemoryParts();
    const model = modelGiving(FIRST_WORDING, LINKS);
    const { zettels } = await synthesise(SOURCE, parts, { model });
    expect(model.requests).toHaveLength(2);
    expect(zettels[0]).toMatchObject({
      path: 'Zettels/Cold deepens flavour.md',
      isNew: true,
      links: [{ target: 'Zettels/Wet dough wants folding.md', relation: 'extends', reason: 'It goes further.' }],
    });
    expect(parts.files.get(zettels[1].path)).toContain(`> ${SAID[1]} [[Bread#^a2|↗]]`);
  });

  it('links Zettels that another plugin renames while the model chooses their links', async () => {
    const parts = new MemoryParts();
    const model = new ScriptedModel();
    model.otherwise = (request) => {
      if (!asksForLinks(request)) return { json: { zettels: FIRST_WORDING } };
      for (const path of Object.keys(parts.zettels())) parts.rename(path, path.replace('/', '/id '));
      return LINKS;
    };
    const { zettels } = await synthesise(SOURCE, parts, { model });
    expect(zettels.map(({ path, isNew }) => [path, isNew])).toEqual(
      Object.keys(parts.zettels()).map((path) => [path, true]),
    );
    expect(parts.files.get('Zettels/id Cold deepens flavour.md')).toContain('[[id Wet dough wants folding');
  });

  it('holds back a draft whose evidence is not there', async () => {
    const parts = new MemoryParts();
    const model = modelGiving([FIRST_WORDING[0], draft('Salt kills yeast', 'Salt always kills the yeast.')]);
    const { heldBack } = await synthesise(SOURCE, parts, { model });
    expect(titlesIn(parts)).toEqual(['Cold deepens flavour']);
    expect(heldBack.map(({ title }) => title)).toEqual(['Salt kills yeast']);
  });

  it('repairs a malformed reply once, and writes nothing after a second', async () => {
    const parts = new MemoryParts();
    await expect(synthesise(SOURCE, parts, { model: new ScriptedModel(['{', '{"zettels": 3}']) })).rejects.toThrow(
      'twice',
    );
    expect(titlesIn(parts)).toEqual([]);
    await synthesise(SOURCE, parts, { model: modelGiving(FIRST_WORDING).reply('Sure!') });
    expect(titlesIn(parts)).toHaveLength(3);
  });

  it('keeps the Zettels when the link request fails, and links them later for one request', async () => {
    const parts = new MemoryParts();
    const outcome = await synthesise(SOURCE, parts, { model: modelGiving(FIRST_WORDING, OFFLINE) });
    expect([outcome.linkFailure, titlesIn(parts).length]).toEqual([OFFLINE.message, 3]);

    const model = modelGiving([], LINKS);
    const linked = await linkAgain(outcome, parts, { model });
    expect([linked.linkFailure, model.requests.length]).toEqual([undefined, 1]);
    expect(linked.zettels.map(({ links, isNew }) => [links.length, isNew])).toEqual(Array(3).fill([1, true]));
  });

  it('names a model that finds nothing, and asks it again on a retry', async () => {
    const options = { model: modelGiving(FIRST_WORDING).reply({ json: { zettels: [] } }), replies: new Map() };
    await expect(synthesise(SOURCE, new MemoryParts(), options)).rejects.toThrow('Scripted model found no idea');
    expect((await synthesise(SOURCE, new MemoryParts(), options)).zettels).toHaveLength(3);
  });

  it('writes nothing when it is cancelled before the reply', async () => {
    const parts = new MemoryParts();
    const controller = new AbortController();
    const model = new ScriptedModel([() => (controller.abort(), { json: { zettels: FIRST_WORDING } })]);
    await expect(synthesise(SOURCE, parts, { model, signal: controller.signal })).rejects.toThrow();
    expect(titlesIn(parts)).toEqual([]);
  });

  it.each([[[]], [['', ' \n', '...']]])('refuses the answers %j without a request', async (answers) => {
    const model = new ScriptedModel();
    await expect(synthesise(interviewOf('Bread', ...answers), new MemoryParts(), { model })).rejects.toThrow(
      'no words',
    );
    expect(model.requests).toEqual([]);
  });

  it('shows no excluded Zettel to the model', async () => {
    const parts = new MemoryParts();
    parts.excluded = ['Zettels/'];
    await saveDraft(draft('Private xylophone', SAID[0]), SOURCE, [], parts);
    const model = modelGiving(FIRST_WORDING.slice(1));
    await synthesise(SOURCE, parts, { model });
    expect(model.requests).toHaveLength(1);
    expect(JSON.stringify(model.requests)).not.toContain('xylophone');
  });

  it('repeats no settled draft, and writes the accepted ones as they are', async () => {
    const parts = new MemoryParts();
    const accepted = [draft('My own title', SAID[1], 'My own [[Bread|words]].')];
    const options = { model: modelGiving(SECOND_WORDING), settled: [FIRST_WORDING[0]], accepted };
    await synthesise(SOURCE, parts, options);
    await synthesise(SOURCE, parts, options);
    expect(titlesIn(parts)).toEqual(['My own title', 'Steam lets bread spring']);
    expect(parts.files.get('Zettels/My own title.md')).toContain('My own [[Bread|words]].');
  });
});

describe('a crash', () => {
  const moments = Array.from({ length: 12 }, (_, moment) => moment);

  async function crashAt(moment: number, run: (parts: MemoryParts) => Promise<unknown>) {
    const parts = new MemoryParts();
    let passed = 0;
    parts.onWrite = () => {
      if (passed++ === moment) throw new Error('Crash');
    };
    await expect(run(parts)).rejects.toThrow('Crash');
    parts.onWrite = () => {};
    for (const [path, text] of Object.entries(parts.zettels())) {
      expect(readZettel(text, path).quotes).toHaveLength(1);
      expect(linksIn(text).filter(({ linkpath }) => !parts.vault.resolve(linkpath, path))).toEqual([]);
    }
    return parts;
  }

  it.each(moments)('at moment %i is made good by a model that words everything anew', async (moment) => {
    const parts = await crashAt(moment, (shop) =>
      synthesise(SOURCE, shop, { model: modelGiving(FIRST_WORDING, LINKS) }),
    );
    const { zettels } = await synthesise(SOURCE, parts, { model: modelGiving(SECOND_WORDING, LINKS) });
    const notes = Object.entries(parts.zettels());
    expect(notes.map(([path, text]) => readZettel(text, path).quotes[0].text)).toEqual(SAID);
    expect(zettels.map(({ path }) => path)).toEqual(notes.map(([path]) => path));
    expect(notes.filter(([, text]) => text.split('## Related').length > 2)).toEqual([]);
  });

  it.each(moments)('at moment %i leaves the built-in synthesis with the notes of an unbroken run', async (moment) => {
    const whole = new MemoryParts();
    await synthesise(SOURCE, whole, { model: null });
    const parts = await crashAt(moment, (shop) => synthesise(SOURCE, shop, { model: null }));
    await synthesise(SOURCE, parts, { model: null });
    const timeless = (shop: MemoryParts) => JSON.stringify(shop.zettels()).replace(/created: [\dT:-]+/g, '');
    expect(timeless(parts)).toBe(timeless(whole));
  });

  it('loses neither of two ideas that share a quote', async () => {
    const twins = [draft('Cold deepens flavour', SAID[0]), draft('A loaf can spend the night in the fridge', SAID[0])];
    const parts = await crashAt(2, (shop) => synthesise(SOURCE, shop, { model: modelGiving(twins) }));
    await synthesise(SOURCE, parts, { model: modelGiving(twins.toReversed()) });
    expect(titlesIn(parts)).toEqual(['Cold deepens flavour', 'A loaf can spend the night in the fridge']);
  });
});

describe('a title', () => {
  const long = '面'.repeat(120);

  it.each(['Why: A/B?', 'CON', 'C# [draft]', long, 'bread', 'taken'])(
    'such as %s gives a new file, and an alias',
    async (title) => {
      const parts = new MemoryParts({ 'Zettels/Taken.md': 'Mine.' });
      const [{ path }] = (await saveDraft(draft(title, SAID[0]), SOURCE, [], parts)).zettels;
      expect(titleOf(path)).toMatch(/^[^\\/:*?"<>|#^[\]]+$/);
      expect(Buffer.byteLength(titleOf(path))).toBeLessThan(250);
      expect(parts.vault.resolve(titleOf(path), INTERVIEW)).toBe(path);
      expect(parse(splitFrontmatter(parts.files.get(path)!).yaml!).aliases).toEqual([title]);
      expect(parts.files.get('Zettels/Taken.md')).toBe('Mine.');
    },
  );

  it.each(['', '...'])('of %j is taken from the body', async (title) => {
    const parts = new MemoryParts();
    await synthesise(SOURCE, parts, { model: modelGiving([draft(title, SAID[1], SAID[1])]) });
    expect(titlesIn(parts)).toEqual(['Wet dough needs folding rather than kneading']);
  });

  it('that two ideas share gives two notes', async () => {
    const parts = new MemoryParts();
    for (const said of SAID.slice(0, 2)) await saveDraft(draft('Same', said, said), SOURCE, [], parts);
    expect(titlesIn(parts)).toEqual(['Same', 'Same 2']);
  });
});

describe('saving a draft', () => {
  it('keeps its edits and chosen links, finds it a quote, and adds nothing the second time', async () => {
    const parts = new MemoryParts({ 'Gluten.md': '' });
    const edited = {
      title: 'Fold wet dough',
      body: 'Wet dough needs **folding**.',
      tags: ['#my tag'],
      quotes: ['Made up words.'],
    };
    const links = [{ target: 'Gluten.md', relation: 'supports', reason: 'Folds align it.' }] as const;
    await saveDraft(edited, SOURCE, links, parts);
    const once = parts.zettels();
    const again = await saveDraft(edited, SOURCE, links, parts);
    expect([parts.zettels(), again.zettels[0].isNew, again.zettels[0].links]).toEqual([once, false, links]);
    const [[path, text]] = Object.entries(once);
    expect(readZettel(text, path)).toMatchObject({ body: edited.body, tags: ['my-tag'], quotes: [{ text: SAID[1] }] });
  });
});

describe('a Zettel that restates a note', () => {
  const OLD = 'Steam keeps the crust soft while a loaf rises.\n\n## Related\n- [[Bread]]\n';
  const source = interviewOf('Bread', `${SAID[2]} A tray of ice cubes makes enough.`);

  async function restating(passage = OLD) {
    const parts = new MemoryParts({ 'Oven.md': OLD });
    parts.matches = () => [matchFor('Oven', { passage })];
    return { parts, zettel: (await synthesise(source, parts, { model: null })).zettels[0] };
  }

  it('is linked to it, and leaves it as it was', async () => {
    const { parts, zettel } = await restating();
    expect(zettel).toMatchObject({ restates: 'Oven.md', links: [{ target: 'Oven.md' }] });
    expect(parts.files.get('Oven.md')).toBe(OLD);
  });

  it('is not one that is merely on the same subject', async () => {
    expect(
      (await restating('Steam engines burn coal, and the crust of the Earth holds plenty.')).zettel.restates,
    ).toBeUndefined();
  });

  it('can give the note what is new, and is then not made again', async () => {
    const { parts, zettel } = await restating();
    await mergeZettel(zettel.path, 'Oven.md', INTERVIEW, parts);
    const addition = `A tray of ice cubes makes enough.\n\n> [!quote]- In my words\n> ${SAID[2]} [[Bread#^a1|↗]]\n\n`;
    expect(parts.files.get('Oven.md')).toBe(OLD.replace('## Related', `${addition}## Related`));
    await synthesise(source, parts, { model: null });
    expect(titlesIn(parts)).toEqual([]);
  });
});

describe('the built-in synthesis', () => {
  it('loses no answer that would have backed up a draft saved by hand', async () => {
    const story = 'We left ours there by mistake over a long weekend in the country.';
    const source = interviewOf('Bread', SAID[0], story);
    const parts = new MemoryParts();
    await saveDraft(draft('Chill the dough', SAID[0], SAID[0]), source, [], parts);
    const { heldBack } = await synthesise(source, parts, { model: null });
    expect(JSON.stringify([parts.zettels(), heldBack])).toContain(story);
  });

  it('takes no namesake for a note that says the same', async () => {
    const parts = new MemoryParts({ 'Baking.md': '' });
    parts.matches = () => [matchFor('Baking')];
    const source = interviewOf('Bread', SAID[0]);
    await saveDraft(draft('Baking', SAID[0], SAID[0]), source, [], parts);
    expect((await synthesise(source, parts, { model: null })).zettels).toEqual([
      { path: 'Zettels/Baking 2.md', links: [], isNew: false },
    ]);
  });

  it('names the speaker of a transcript over their words, and knows them again', async () => {
    const source = { path: INTERVIEW, topic: 'Bread', answers: [{ text: SAID[1], subpath: '', speaker: 'Ana Ruiz' }] };
    const parts = new MemoryParts();
    await synthesise(source, parts, { model: null });
    await synthesise(source, parts, { model: null });
    const [[path, text], ...others] = Object.entries(parts.zettels());
    expect(others).toEqual([]);
    expect(text).toContain('> [!quote]- In their words (Ana Ruiz)\n');
    expect(readZettel(text, path)).toMatchObject({ body: SAID[1], quotes: [{ text: SAID[1], speaker: 'Ana Ruiz' }] });
  });
});

describe('the point of a thread', () => {
  const answers = [
    {
      text: 'We left ours in the fridge by mistake over a long weekend.',
      subpath: '#^a1',
      thread: 'Cold',
      contradicts: 'Warmth.md',
    },
    { text: 'Well, slow loaves taste better.', subpath: '#^a2', thread: 'Cold', isPoint: true },
  ];

  it('is the title, over the rest of its thread, and links to the note that was taken back', async () => {
    const parts = new MemoryParts({ 'Warmth.md': '' });
    const { zettels } = await synthesise({ ...SOURCE, answers }, parts, { model: null });
    expect(zettels).toMatchObject([
      { path: 'Zettels/Slow loaves taste better.md', links: [{ target: 'Warmth.md', relation: 'contradicts' }] },
    ]);
    expect(readZettel(parts.files.get(zettels[0].path)!, zettels[0].path).body).toContain(answers[0].text);
  });
});
