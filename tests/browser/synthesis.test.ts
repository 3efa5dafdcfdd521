import { readZettel } from '../../src/synthesis/zettel-note';
import { FakeGemini } from '../support/fake-gemini';
import { eventually, type Host, type HostOptions, openHost } from '../support/host';

const STEAM = 'Steam keeps the crust soft while the loaf rises.';
const COLD = 'A cold night in the fridge deepens the flavour of a loaf.';
const NOTE = 'Notes/Baking day.md';
const FILES = {
  [NOTE]: `## The oven\n${STEAM} A tray of ice cubes makes enough.\n\n## Timing: nights\n${COLD}\n`,
  'Cats.md': 'Cats sleep for most of the day. #pets',
};
const OVEN = { 'Oven tricks.md': 'Steam keeps the crust soft while a loaf rises.\n' };
const BUILT_IN = [COLD, STEAM].map((said) => `Zettels/${said}md`);
const zettels = (...titles: string[]) => ({
  json: {
    zettels: titles.map((title, at) => ({
      title,
      body: `${title}.`,
      tags: ['bread'],
      evidence: [[1, 3][at] ?? 99],
    })),
  },
});
const LINKS = {
  json: { links: [{ from: 1, to: 2, relation: 'supports', reason: 'Both let the dough take its time.' }] },
};

let host: Host;
let gemini: FakeGemini;

const panel = () => host.view('zettel-interviewer-synthesis');
const press = (name: string) => panel().getByRole('button', { name, exact: true }).press('Enter');
const shows = (text: string) => panel().getByText(text).waitFor();
const distill = async (path = NOTE) => JSON.parse(await host.cli('distill', { path })).created;
const written = async () => Object.entries(await host.files()).filter(([path]) => path.startsWith('Zettels/'));

async function open(options: HostOptions = {}) {
  host = await openHost({ ...options, files: { ...FILES, ...options.files } });
}

function openWithGemini(options: HostOptions = {}) {
  const settings = {
    chatProvider: 'gemini',
    geminiAddress: gemini.url,
    geminiKeyId: 'key',
    ...options.settings,
  } as const;
  return open({ ...options, settings, secrets: { key: gemini.key } });
}

async function distilOpenNote() {
  await host.openNote(NOTE);
  await host.command('distill-note');
}

beforeEach(async () => {
  gemini = await new FakeGemini().start();
});

afterEach(async () => {
  await host.close();
  await gemini.close();
  expect(gemini.violations).toEqual([]);
});

it('distils a note from the command line, in the user’s link style, and changes no other note', async () => {
  await open({ appConfig: { useMarkdownLinks: true, newLinkFormat: 'relative' } });
  expect((await distill()).sort()).toEqual(BUILT_IN);
  expect(await distill('Notes/Baking day')).toEqual([]);
  expect(await host.files()).toMatchObject(FILES);
  expect(await host.read(BUILT_IN[0])).toContain('[↗](../Notes/Baking%20day.md#Timing%20nights)');
  await eventually(async () => expect((await host.backlinks(NOTE)).sort()).toEqual(BUILT_IN));
  for (const path of BUILT_IN) expect(await host.unresolvedLinks(path)).toEqual([]);
  await expect(distill('Nowhere.md')).rejects.toThrow('no Markdown note at “Nowhere.md”');
});

it('distils only a selection, and undoes it', async () => {
  await open({ sidebarWidth: 300 });
  await host.openNote(NOTE);
  await host.select(COLD);
  await host.command('distill-note');
  await shows('1 new Zettel');
  expect((await written()).map(([path]) => path)).toEqual([BUILT_IN[0]]);
  await press('Undo');
  await shows('Undone.');
  expect(await written()).toEqual([]);
});

it('offers to add a Zettel to the note that it restates', async () => {
  await open({ files: OVEN });
  await distilOpenNote();
  await shows('This says much the same as “Oven tricks”.');
  expect(await host.axe('.zi-synthesis')).toEqual([]);
  expect(await host.read(BUILT_IN[1])).toContain('- [[Oven tricks]] (related)');
  expect(await host.files()).toMatchObject(OVEN);

  await press('Add to the old note');
  await shows('1 new Zettel');
  expect(await host.read('Oven tricks.md')).toContain(`${OVEN['Oven tricks.md']}\nA tray of ice cubes makes enough.\n`);
  expect((await written()).map(([path]) => path)).toEqual([BUILT_IN[0]]);
  await eventually(async () => expect(await host.backlinks(NOTE)).toContain('Oven tricks.md'));
  expect([await host.unresolvedLinks(BUILT_IN[0]), await distill()]).toEqual([[], []]);
});

it('can be cancelled, survives a failed link request, and lets a held-back draft be saved', async () => {
  await openWithGemini();
  gemini.reply(
    [new Promise(() => {})],
    zettels('Steam softens the crust', 'Cold deepens flavour', 'Salt helps'),
    { fault: 'wrong-key' },
    LINKS,
  );
  await distilOpenNote();
  await eventually(() => expect(gemini.chats).toHaveLength(1));
  await host.page.locator('.status-bar').getByText('Finding the ideas…').waitFor();
  await press('Cancel');
  await press('Start again');
  await shows('The Zettels are saved, but not linked yet.');
  expect(await written()).toHaveLength(2);
  expect(await host.axe('.zi-synthesis')).toEqual([]);

  await press('Retry linking');
  await shows('Both let the dough take its time.');
  await press('Save anyway');
  await panel().getByRole('link', { name: 'Salt helps' }).waitFor();
  expect([(await written()).length, gemini.chats.length]).toEqual([3, 4]);
  await press('Undo');
  await eventually(async () => expect((await written()).map(([path]) => path)).toEqual(['Zettels/Salt helps.md']));
});

it('sends an excluded note to no model, and distils it here only when asked to', async () => {
  await openWithGemini({ settings: { exclusions: 'Notes' } });
  await distilOpenNote();
  await shows('is excluded, so it is never sent to a model');
  expect(await written()).toEqual([]);
  await press('Use the built-in synthesis');
  await shows('2 new Zettels');
  expect(gemini.requests).toEqual([]);
});

it.each([1, 2, 3])('completes after a crash at write %i, though the model words its titles anew', async (write) => {
  await openWithGemini();
  let wording = zettels('Steam delays the crust', 'Cold deepens flavour');
  gemini.otherwise = ({ schema }) => (JSON.stringify(schema).includes('zettels') ? wording : LINKS);
  const crashed = host.crashAtWrite(write);
  await distilOpenNote();
  await crashed;
  await host.restart();

  wording = zettels('A loaf rises further in steam', 'A night in the fridge adds taste');
  await distill();
  const notes = await written();
  expect(notes.map(([path, text]) => readZettel(text, path).quotes[0].text).sort()).toEqual([COLD, STEAM]);
  expect(notes.filter(([, text]) => text.includes('(supports)'))).toHaveLength(1);
  for (const [path] of notes) expect(await host.unresolvedLinks(path)).toEqual([]);
});

it('shows the Zettels first when asked, keeps a closed review through a restart, and saves by keyboard', async () => {
  await open();
  const dialog = () => host.page.locator('.zi-review-modal');
  const review = async () => {
    await host.openNote(NOTE);
    await host.command('distill-note-review');
    await dialog().getByRole('group').first().waitFor();
  };
  await review();
  expect(await host.axe('.zi-review-modal')).toEqual([]);
  await dialog().getByLabel('Title').first().fill('Steam buys time');
  await dialog().getByLabel('Save', { exact: true }).last().press('Space');
  await host.page.keyboard.press('Escape');
  await host.restart();
  expect(await written()).toEqual([]);

  await review();
  await host.page.keyboard.press('ControlOrMeta+Enter');
  await shows('1 new Zettel');
  expect((await written()).map(([path]) => path)).toEqual(['Zettels/Steam buys time.md']);
  // What was unticked stays unwritten.
  expect(JSON.parse(await host.cli('distill', { path: NOTE })).created).toEqual([]);
});

it('distils one speaker of a UTF-16 subtitle file, with the time of each quote, and leaves the file alone', async () => {
  await open();
  const cues = [`<v Zoë>${STEAM}`, `<v 明>${COLD}`].map((cue, at) => `00:${at}5.000 --> 00:${at}9.000\r\n${cue}\r\n`);
  await host.write('Talk.vtt', Buffer.from(`\ufeffWEBVTT\r\n\r\n${cues.join('\r\n')}`, 'utf16le'));
  const before = await host.read('Talk.vtt');
  expect(JSON.parse(await host.cli('distill', { path: 'Talk.vtt', speaker: '明' }))).toEqual({
    created: [BUILT_IN[0]],
    heldBack: [],
  });
  expect(await host.read(BUILT_IN[0])).toMatch(/In their words \(明\)[^]*0:15/);
  await host.cli('distill', { path: 'Talk.vtt', me: 'Zoë' });
  expect(await host.read(BUILT_IN[1])).toContain('In my words');
  await expect(host.cli('distill', { path: 'Talk.vtt', speaker: 'Nobody' })).rejects.toThrow('Zoë');
  expect(await host.read('Talk.vtt')).toBe(before);
});

it('tells the command line why nothing was written', async () => {
  await open({ files: { 'Chat.md': 'Hello there. Lovely weather.' } });
  expect(JSON.parse(await host.cli('distill', { path: 'Chat.md' }))).toEqual({
    created: [],
    heldBack: [],
    message: expect.stringContaining('Select the passage'),
  });
});
