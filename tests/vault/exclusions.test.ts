import type { Plugin } from 'obsidian';
import type { Settings } from '../../src/settings/settings';
import { SettingsStore } from '../../src/settings/settings-store';
import { Exclusions } from '../../src/vault/exclusions';

jest.mock(
  'obsidian',
  () => ({ getAllTags: ({ allTags = [] }) => allTags, parseYaml: jest.requireActual('yaml').parse }),
  { virtual: true },
);
Object.assign(globalThis, { window: { setInterval: () => 0 } });

async function setUp(
  change: Partial<Settings>,
  metadata: Record<string, object> = {},
  config: Record<string, string> = {},
) {
  const listeners: Record<string, (file: { path: string }, from: string) => unknown> = {};
  const on = (name: string, listener: () => unknown) => (listeners[name] = listener);
  const adapter = { exists: async (path: string) => path in config, read: async (path: string) => config[path] };
  const app = {
    vault: {
      on,
      adapter,
      configDir: '.config',
      getFileByPath: (path: string) => ({ path }),
      getMarkdownFiles: () => Object.keys(metadata).map((path) => ({ path })),
      cachedRead: async () => 'Text',
    },
    workspace: { on },
    metadataCache: { getFileCache: ({ path }: { path: string }) => metadata[path] ?? null },
  };
  const plugin = { app, register() {}, registerEvent() {}, registerInterval() {} } as unknown as Plugin;
  const settings = new SettingsStore(
    { read: async () => null, write: async () => {}, keepCopy: async () => '' },
    () => {},
  );
  await settings.update(change);
  const exclusions = new Exclusions(plugin, settings);
  await exclusions.load();
  return { exclusions, settings, rename: (from: string, path: string) => listeners.rename!({ path }, from) };
}

describe('exclusions', () => {
  it('exclude a note whose tags are not known yet, but only where tags are excluded', async () => {
    const metadata = { 'Tagged.md': { allTags: ['#Private/diary'] }, 'Open.md': {} };
    const { exclusions, settings } = await setUp({ exclusions: '#private' }, metadata);
    expect(['Tagged.md', 'Open.md', 'New.md'].map((path) => exclusions.isExcluded(path))).toEqual([true, false, true]);
    await settings.update({ exclusions: 'Folder' });
    expect(exclusions.isExcluded('New.md')).toBe(false);
  });

  it('cover a file that is no note by its path, and by a tag only if its text has one', async () => {
    const { exclusions } = await setUp({ exclusions: '#private\nCalls/Pay.vtt\nDoctor\nHR\nWork/*review' });
    const paths = ['Calls/Pay.vtt', 'Calls/Doctor.txt', 'HR/a.srt', 'Work/My review.txt', 'Calls/Open.vtt', 'a.m4a'];
    expect(paths.filter((path) => !exclusions.isExcluded(path))).toEqual(['Calls/Open.vtt', 'a.m4a']);
    expect(['Hello', '#private'].map((text) => exclusions.isExcluded('a.txt', text))).toEqual([false, true]);
  });

  it('see a tag that is unsaved or in broken YAML', async () => {
    const { exclusions } = await setUp({ exclusions: '#private' }, { 'A.md': {} });
    const texts = ['Just typed #private', '---\na: "[\ntags: private\n---\n', '`#private`'];
    expect(texts.map((text) => exclusions.isExcluded('A.md', text))).toEqual([true, true, false]);
  });

  it.each([
    'Text %% #private %%',
    '%%\n#private\n%%',
    '<!-- #private -->',
    '**#Private** and _#private_',
    'From $5 #private to$',
    'Text\n\n    #private',
    '```\nnever closed #private',
    '---\n{"tags": ["a", "private/diary"]}\n---\n',
    '---\n  tags:\n    - private\n---\n',
    '---\rtags: private\r---\r',
    '\n---\ntags: a, private\n---\n',
    '---\nx: &t [private]\ntags: *t\n---\n',
    '---\ntags: "\\u0070rivate"\n---\n',
    '#\0p\0r\0',
  ])('hold back %j before Obsidian has read it', async (text) => {
    const { exclusions } = await setUp({ exclusions: '#private' });
    expect(exclusions.isExcluded('New.md', text)).toBe(true);
  });

  it('let a note go that only looks as if it had the tag', async () => {
    const { exclusions } = await setUp({ exclusions: '#private' });
    const text =
      '---\ntitle: private\n---\n#privateer [[A#private]] [a](b#private) https://a.org/#private\n```js\nthis.#private\n```';
    expect(exclusions.isExcluded('New.md', text)).toBe(false);
  });

  it('tell which notes a new setting would let go', async () => {
    const tagged = { allTags: ['#private'] };
    const metadata = { 'Diary/a.md': {}, 'Diary/b.md': tagged, 'c.md': tagged, 'd.md': {} };
    const { exclusions } = await setUp({ exclusions: 'Diary\n#private' }, metadata);
    expect(await exclusions.liftedBy('#private')).toEqual(['Diary/a.md']);
    expect(await exclusions.liftedBy('Diary\n#privat')).toEqual(['c.md']);
    expect(await exclusions.liftedBy('Diary\n#private\nd')).toEqual([]);
  });

  it('never suggest interviews, personas, templates or drawings, which are not private for that', async () => {
    const config = {
      '.config/templates.json': '{"folder": "/Forms/"}',
      '.config/plugins/templater-obsidian/data.json': '{"templates_folder": "Scripts"}',
    };
    const { exclusions } = await setUp({}, { 'Moved.md': { frontmatter: { interview: 1 } } }, config);
    const paths = ['Interviews/a.md', 'Moved.md', 'Personas/a.md', 'Forms/a.md', 'Scripts/a.md', 'a.excalidraw.md'];
    expect([...paths, 'a.png', 'a.md'].filter((path) => exclusions.isSuggestible(path))).toEqual(['a.md']);
    expect(paths.filter((path) => exclusions.isExcluded(path))).toEqual([]);
  });

  it('still suggest Zettels that are kept with the interviews', async () => {
    const { exclusions } = await setUp({ interviewFolder: 'Slip box', zettelFolder: 'Slip box' });
    expect(exclusions.isSuggestible('Slip box/Idea.md')).toBe(true);
    expect(exclusions.isSuggestible('Slip box/Talk.md', '---\ninterview: 1\n---\n')).toBe(false);
  });

  it("keep Obsidian's list while its file is half written, and count only real changes", async () => {
    const config = { '.config/app.json': '{"userIgnoreFilters": ["Drafts/"]}' };
    const { exclusions } = await setUp({}, {}, config);
    const revision = exclusions.revision.value;
    const after = async (text: string) => {
      config['.config/app.json'] = text;
      await exclusions.load();
      return [exclusions.isExcluded('Drafts/a.md'), exclusions.revision.value - revision];
    };
    expect(await after('{"userIgn')).toEqual([true, 0]);
    expect(await after('{"userIgnoreFilters": null}')).toEqual([false, 1]);
  });

  it('follow an excluded folder that is renamed, but not a note that is moved out of it', async () => {
    const { exclusions, rename } = await setUp({ exclusions: 'Life/Diary' });
    await rename('Life', 'Home');
    await rename('Home/Diary/a.md', 'a.md');
    expect([exclusions.isExcluded('Home/Diary/b.md'), exclusions.isExcluded('a.md')]).toEqual([true, false]);
  });
});
