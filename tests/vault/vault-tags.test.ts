import type { Plugin } from 'obsidian';
import { Observable } from '../../src/state/observable';
import { VaultTags } from '../../src/vault/vault-tags';

jest.mock('obsidian', () => ({ getAllTags: ({ allTags = [] }) => allTags }), { virtual: true });

function setUp(notes: Record<string, string[]>) {
  const listeners: Record<string, (...given: unknown[]) => void> = {};
  const on = (name: string, listener: () => void) => (listeners[name] = listener);
  const app = {
    vault: { on, getMarkdownFiles: () => Object.keys(notes).map((path) => ({ path })) },
    metadataCache: { on, getCache: (path: string) => ({ allTags: notes[path] }) },
  };
  const excluded = new Set<string>();
  const revision = new Observable(0);
  const plugin = { app, register() {}, registerEvent() {} } as unknown as Plugin;
  return {
    tags: new VaultTags(plugin, { revision, isExcluded: (path) => excluded.has(path) }),
    write(path: string, allTags: string[]) {
      notes[path] = allTags;
      listeners.changed!({ path }, '', { allTags });
    },
    exclude: (path: string) => revision.set(excluded.add(path).size),
  };
}

describe('the vault’s tags', () => {
  it('follow each tag that is added, removed or excluded', () => {
    const { tags, write, exclude } = setUp({ 'A.md': ['#bread'], 'B.md': ['#cats'] });
    expect(tags.list()).toEqual(['bread', 'cats']);
    write('C.md', ['#cats']);
    expect(tags.list()).toEqual(['cats', 'bread']);
    write('A.md', []);
    expect(tags.list()).toEqual(['cats']);
    exclude('B.md');
    exclude('C.md');
    expect(tags.list()).toEqual([]);
  });

  it('are whole when asked for during a count ahead, and leave out a note that is excluded during one', async () => {
    const { tags, write, exclude } = setUp({ 'A.md': ['#bread'], 'B.md': ['#cats'], 'C.md': ['#cats'] });
    const first = tags.countAhead();
    expect(tags.list()).toEqual(['cats', 'bread']);
    await first;

    write('D.md', ['#dogs']);
    const second = tags.countAhead();
    exclude('A.md');
    await second;
    expect(tags.list()).toEqual(['cats', 'dogs']);
  });

  it('are not counted again when a note without tags changes', () => {
    const { tags, write } = setUp({ 'A.md': ['#bread'] });
    const counted = tags.list();
    write('Interview.md', []);
    expect(tags.list()).toBe(counted);
  });
});
