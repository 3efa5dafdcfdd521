import type { App } from 'obsidian';
import { Notes } from '../../src/vault/notes';

jest.mock('obsidian', () => ({ MarkdownView: class {} }), { virtual: true });

function notesWith(bytes: Uint8Array, size = bytes.length) {
  const readBinary = jest.fn(async () => new Uint8Array(bytes).buffer);
  const vault = { getFileByPath: (path: string) => ({ path, stat: { size } }), readBinary };
  return { notes: new Notes({ vault, workspace: { getLeavesOfType: () => [] } } as unknown as App), readBinary };
}

const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-16 LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};
const TEXTS = [
  'Zoë: “Café” 🙂\nYes\n',
  'Привет, как дела\nХорошо\n',
  '一つの考えを書く。\n一日一回。\nそれだけ。\n',
  'Hi',
  '',
];

describe('a text or caption file', () => {
  it.each(Object.entries(ENCODINGS))('is read from %s, with any mark and line break', async (_, encode) => {
    for (const text of TEXTS) {
      for (const written of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`, text.replaceAll('\n', '\r')]) {
        const { notes } = notesWith(encode(written));
        expect([await notes.read('a.vtt'), await notes.peek('a.TXT')]).toEqual([text, text]);
      }
    }
  });

  it('is read from Windows-1252, which a note is not', async () => {
    const { notes } = notesWith(Buffer.from('Zo\xeb: \x93caf\xe9\x94 \x80\r\n', 'latin1'));
    expect(await notes.read('a.srt')).toBe('Zoë: “café” €\n');
    await expect(notes.read('a.md')).rejects.toThrow('is not UTF-8 text');
  });

  it('stays UTF-8 when it is cut inside a character', async () => {
    expect(await notesWith(Buffer.from('Zoë’s café').subarray(0, -1)).notes.read('a.txt')).toBe('Zoë’s caf\uFFFD');
  });

  it('stays UTF-8 with stray zero bytes, colour codes or an end-of-file mark, which are dropped', async () => {
    for (const tail of ['\0', '\0'.repeat(512), '\x1a', '\x1b[38;5;71m\x1b[0m']) {
      for (const text of ['Water the beds early.\n', 'Water the beds earlier.\n', 'Water the bed early.\n']) {
        expect(await notesWith(Buffer.from(text + tail)).notes.read('a.txt')).toBe(text);
      }
    }
  });

  it.each([
    ['Windows-1251', 'cff0e8e2e5f22c20eae0ea20e4e5ebe0'],
    ['GBK', 'bfa8c6acb1cabcc7a3acc3bfccecd2bbd5c5'],
    ['Shift JIS', '82b182f182c982bf82cd81419060'],
  ])('is refused in %s, rather than misread', async (_, hex) => {
    const bytes = Buffer.concat([Buffer.from('1\n00:00:01,000 --> 00:00:02,000\n'), Buffer.from(hex, 'hex')]);
    await expect(notesWith(bytes).notes.read('a.srt')).rejects.toThrow('Save it as UTF-8');
  });

  it('is refused when it is binary', async () => {
    const noise = Uint8Array.from({ length: 3000 }, (_, at) => (at * at * 31 + at * 7) % 251);
    for (const bytes of [noise, Buffer.from('PK\x03\x04\x14\0\0\0\x08\0'), Buffer.alloc(100)]) {
      await expect(notesWith(bytes).notes.read('a.txt')).rejects.toThrow('does not hold plain text');
      expect(await notesWith(bytes).notes.peek('a.txt')).toBeNull();
    }
  });

  it('is refused unread when it is too large, and is never written to', async () => {
    const { notes, readBinary } = notesWith(Buffer.from('Text'), 11_000_000);
    await expect(notes.read('a.txt')).rejects.toThrow('is over 10 MB');
    await expect(notes.change('a.txt', () => 'Other')).rejects.toThrow('is not a note');
    expect(readBinary).not.toHaveBeenCalled();
  });
});
