import { FakeGemini } from '../support/fake-gemini';
import { eventually, type Host, type HostOptions, openHost } from '../support/host';

const FILES = {
  'Canine care.md': 'A puppy needs daily walks, vaccinations and patient training.',
  'Nearest neighbours.md': 'A vector database stores embeddings and finds the nearest ones to a query.',
  'Sourdough.md': 'Wild yeast ferments flour overnight, so the loaf rises slowly.',
};
const ABOUT_VECTORS = 'Which vector database finds the nearest embeddings?';

let host: Host;

async function open(options: HostOptions = {}) {
  host = await openHost({ ...options, files: { ...FILES, ...options.files } });
}

const status = async () => JSON.parse(await host.cli('status'));
const related = async (flags: Record<string, string>) =>
  JSON.parse(await host.cli('related', flags)).related.map(({ path }: { path: string }) => path);

afterEach(() => host.close());

describe('the on-device model', () => {
  it('is downloaded only once chosen, finds notes by meaning, and embeds nothing after a restart', async () => {
    const text = 'How to look after a young dog: exercise it every day, get its shots and teach it gently.';
    await open({ enabled: false });
    const downloads: string[] = [];
    host.page.context().on('request', (request) => request.url().includes('MiniLM') && downloads.push(request.url()));
    // Electron has this in every worker, and the runtime must not take it for Node.
    await host.page.evaluate(() => {
      const prelude = 'self.process = { versions: { node: "22.0.0" }, release: { name: "node" }, env: {} };';
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => createObjectURL(new Blob([prelude, blob as Blob], { type: 'text/javascript' }));
    });
    await host.enablePlugin();
    expect(await related({ text })).toEqual([]);
    expect(downloads).toEqual([]);

    const settings = await host.openSettings();
    await settings.locator('.setting-item', { hasText: 'Search by meaning' }).locator('select').selectOption('device');
    await settings.getByText('3 notes searched by keywords and meaning.').waitFor();
    expect(await host.notices()).toEqual(['Search by meaning is ready.']);
    expect(await host.axe('.modal.mod-settings')).toEqual([]);
    expect(await related({ text })).toEqual(['Canine care.md']);

    await host.restart();
    await host.enablePlugin();
    expect(await status()).toEqual({ notes: 3, embedded: 3, embeddedThisRun: 0, failed: [] });
    expect(host.page.workers()).toHaveLength(1);
    expect([await host.reads(), downloads.length]).toEqual([[], 2]);
    expect(await related({ text })).toEqual(['Canine care.md']);
  }, 300_000);

  it('leaves keywords working when the download fails, and says why once', async () => {
    await open({ settings: { embeddingProvider: 'device', modelDownloadAddress: 'http://localhost/nowhere' } });
    expect(await related({ text: ABOUT_VECTORS })).toEqual(['Nearest neighbours.md']);
    await host.write('Tides.md', 'The moon pulls the sea.');
    expect(await status()).toMatchObject({ notes: 4, embedded: 0, problem: expect.stringContaining('answered 404') });
    expect(await host.notices()).toEqual([expect.stringContaining('answered 404')]);
    await host.page.locator('.zi-index-status').getByRole('button', { name: 'Try again' }).waitFor();
  });
});

describe('embeddings from a service', () => {
  let gemini: FakeGemini;
  beforeEach(async () => (gemini = await new FakeGemini().start()));
  afterEach(() => gemini.close());

  const withGemini = (options: HostOptions = {}) =>
    open({
      ...options,
      settings: { embeddingProvider: 'gemini', geminiAddress: gemini.url, geminiKeyId: 'k', ...options.settings },
      secrets: { k: gemini.key },
    });

  it('never see an excluded note', async () => {
    const secret = `${ABOUT_VECTORS} Marker.`;
    await withGemini({
      files: { 'B/sub/n.md': secret, 'Drafts/d.md': secret, 'Broken.md': `---\ntags: [private]\nx: "\n---\n${secret}` },
      settings: { exclusions: 'A/x, B, #private' },
      appConfig: { userIgnoreFilters: ['Drafts/'] },
    });
    expect(await status()).toMatchObject({ notes: 3, embedded: 3 });
    await host.write('Sourdough.md', `${secret} #private`);
    for (const path of ['Sourdough.md', 'B/sub/n.md']) {
      expect(await related({ path })).toEqual(['Nearest neighbours.md']);
    }
    expect(gemini.requests.map(({ text }) => text).join()).not.toContain('Marker');
    expect(gemini.violations).toEqual([]);
  });

  it('wait out a minute’s quota, and can be paused over a restart', async () => {
    gemini.embeddingFaults.push('minute-quota');
    await withGemini();
    expect(await status()).toMatchObject({ embedded: 3 });

    await host.command('toggle-indexing');
    expect((await host.notices()).at(-1)).toContain('Embedding is paused');
    await host.write('Tides.md', 'The moon pulls the sea.');
    await host.restart();
    expect(await status()).toMatchObject({ notes: 4, embedded: 3 });
    await host.page.locator('.zi-index-status').getByRole('button', { name: 'Resume' }).click();
    expect(await status()).toMatchObject({ notes: 4, embedded: 4, embeddedThisRun: 1 });
  });
});

test('the settings refuse a bad folder, and save a bad pattern with a warning', async () => {
  await open({ settings: { zettelFolder: 'Cards', interviewFolder: 'Why?' } });
  const settings = await host.openSettings();
  await settings.getByText('cannot have ? in it').waitFor();
  await settings.getByLabel('Zettel folder').fill('a:b?');
  await host.page.keyboard.press('Tab');
  await settings.getByText('cannot have : ? in it').waitFor();
  await settings.getByLabel('Excluded notes').fill('/[bad/\nJournal');
  await settings.getByText('/[bad/ is not a valid pattern').waitFor();
  await host.page.keyboard.press('Tab');
  await eventually(async () =>
    expect(await host.settings()).toMatchObject({ zettelFolder: 'Cards', exclusions: '/[bad/\nJournal' }),
  );
  await settings.getByLabel('Excluded notes').fill('Journal');
  await settings.getByText('is not a valid pattern').waitFor({ state: 'hidden' });
});

describe('the index', () => {
  it('follows edits, moved folders, deletes and exclusions', async () => {
    await open();
    await host.write('Ideas/Search.md', ABOUT_VECTORS);
    const fromNeighbours = () => related({ path: 'Nearest neighbours' });
    expect(await fromNeighbours()).toEqual(['Ideas/Search.md']);
    await host.rename('Ideas', 'Thoughts');
    expect(await fromNeighbours()).toEqual(['Thoughts/Search.md']);
    await host.changeSettings({ exclusions: 'Thoughts' });
    expect(await fromNeighbours()).toEqual([]);
    await host.changeSettings({ exclusions: '' });
    expect(await fromNeighbours()).toEqual(['Thoughts/Search.md']);
    await host.remove('Thoughts/Search.md');
    expect((await host.cli('related', { all: 'true' })).split('\n').map((line) => JSON.parse(line).path)).toEqual(
      Object.keys(FILES),
    );
    await expect(host.cli('related', { path: 'Gone.md' })).rejects.toThrow('There is no note at “Gone.md”');
    await expect(host.cli('related', { all: 'true', limit: 'x' })).rejects.toThrow('whole number');
  });

  it('comes back after its worker is killed, and after its storage is wiped', async () => {
    await open();
    await status();
    await host.page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
    await eventually(async () => expect(await host.notices()).toEqual([expect.stringContaining('being restored')]));
    expect(await related({ text: ABOUT_VECTORS })).toEqual(['Nearest neighbours.md']);

    const { length } = await host.reads();
    const devtools = await host.page.context().newCDPSession(host.page);
    await devtools.send('Storage.clearDataForOrigin', { origin: 'http://localhost', storageTypes: 'indexeddb' });
    await eventually(async () => expect(await host.reads()).toHaveLength(length + 3));
    expect(await related({ text: ABOUT_VECTORS })).toEqual(['Nearest neighbours.md']);
    expect(await host.notices()).toHaveLength(1);
  });

  it('is not shared with another vault of the same name', async () => {
    await open();
    await status();
    await host.page.evaluate(() => localStorage.clear());
    await host.restart();
    await status();
    const names = await host.page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name));
    expect(names.filter((name) => name?.includes('-index-'))).toHaveLength(2);
    expect(await host.reads()).toHaveLength(3);
  });

  it('is rebuilt on request', async () => {
    await open();
    await status();
    await host.command('rebuild-index');
    await host.page.getByRole('button', { name: 'Rebuild' }).click();
    await eventually(async () => expect(await host.reads()).toHaveLength(6));
    expect([await status(), await host.notices()]).toEqual([expect.objectContaining({ notes: 3 }), []]);
  });
});
