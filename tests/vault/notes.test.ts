import { MarkdownView } from 'obsidian';
import { setProperty } from '../../src/markdown/frontmatter';
import { Notes } from '../../src/vault/notes';
import { MemoryVault } from '../support/memory-vault';

jest.mock('obsidian', () => ({ MarkdownView: class {}, parseYaml: jest.requireActual('yaml').parse }), {
  virtual: true,
});
Object.assign(globalThis, { sleep: async () => {} });

const NOTE = '---\nstatus: active\n---\nText\n';
const append = (line: string) => (text: string) => `${text}${line}\n`;

/** A note in an editor that loads nothing from disk by itself, and that drops every transaction unless told to `accept`. */
function openNote({ accept }: { accept: boolean }) {
  const vault = new MemoryVault({ 'A.md': NOTE });
  const editor = {
    text: NOTE,
    getValue: () => editor.text,
    offsetToPos: (offset: number) => offset,
    transaction({ changes }: { changes: { from: number; to: number; text: string }[] }) {
      for (const { from, to, text } of accept ? changes.toReversed() : []) {
        editor.text = editor.text.slice(0, from) + text + editor.text.slice(to);
      }
    },
  };
  const view = Object.assign(Object.create(MarkdownView.prototype), {
    editor,
    file: { path: 'A.md' },
    getMode: () => 'source',
    save: async () => vault.files.set('A.md', editor.text),
  });
  Object.assign(vault.app.workspace, { getLeavesOfType: () => [{ view }] });
  return { vault, view, editor, notes: new Notes(vault.app), saved: () => vault.files.get('A.md')! };
}

describe('changing a note that is being edited', () => {
  it('goes to disk, with the unsaved text, when the editor drops the change', async () => {
    const { editor, notes, saved } = openNote({ accept: false });
    editor.text += 'Typed\n';
    await notes.change('A.md', append('Added'));
    expect(saved()).toBe(`${NOTE}Typed\nAdded\n`);
  });

  it('loses no change while the editor is still catching up with the disk', async () => {
    const { editor, notes, saved } = openNote({ accept: true });
    await notes.change('A.md', (text) => setProperty(text, 'status', 'completed'));
    const first = saved();
    await notes.change('A.md', append('One'));
    editor.text = first;
    await notes.change('A.md', append('Two'));
    expect(saved()).toBe('---\nstatus: completed\n---\nText\nOne\nTwo\n');
  });
});

describe('an editor that is in the middle of a save', () => {
  /** It answers at once, and writes what it shows a few calls later. */
  function busyNote(calls: number) {
    const open = openNote({ accept: true });
    open.view.save = async () => --calls <= 0 && open.vault.files.set('A.md', open.editor.text);
    open.editor.text += 'Typed\n';
    return open;
  }

  it('is waited for, so that a change is on disk when it is said to be', async () => {
    const { notes, saved } = busyNote(3);
    await notes.change('A.md', append('Added'));
    expect(saved()).toBe(`${NOTE}Typed\nAdded\n`);
  });

  it('does not cost the typed text, a property, or a change that is made at the same time', async () => {
    const { notes, saved } = busyNote(3);
    await Promise.all([
      notes.change('A.md', (text) => setProperty(text, 'status', 'done')),
      notes.change('A.md', append('Added')),
    ]);
    expect(saved()).toBe('---\nstatus: done\n---\nText\nTyped\nAdded\n');
  });

  it('is named if it never saves, and the disk is left alone', async () => {
    const { notes, saved } = busyNote(Infinity);
    await expect(notes.change('A.md', (text) => setProperty(text, 'a', 1))).rejects.toThrow('has not saved it');
    expect(saved()).toBe(NOTE);
  });
});

describe('a change to properties', () => {
  async function outcomeFor(yaml: string, key = 'at-uri') {
    const vault = new MemoryVault({ 'A.md': `---\n${yaml}\n---\nText` });
    const before = vault.contents();
    return new Notes(vault.app)
      .change('A.md', (text) => setProperty(text, key, 'x'))
      .then(
        () => 'written',
        (error: Error) => (expect(vault.contents()).toEqual(before), error.message),
      );
  }

  it.each(['{"a": 1}', '  a: 1', '# only a comment', 'At-Uri: old', 'interview: 1\ntopic: "['])(
    'is made in %j',
    async (yaml) => {
      expect(await outcomeFor(yaml)).toBe('written');
    },
  );

  it.each(['a: 1\n...', '? at-uri\n: old', 'at-uri: &x old\nb: *x', '!!map {a: 1}'])(
    'is refused where it would damage %j',
    async (yaml) => {
      expect(await outcomeFor(yaml)).toContain('would damage its properties');
    },
  );

  it.each(['a: "[', 'A line between two rules.', '- a list'])(
    'is refused where %j is no set of properties',
    async (yaml) => {
      expect(await outcomeFor(yaml)).toContain('not valid YAML');
    },
  );
});
