import fc from 'fast-check';
import { linksIn } from '../../src/markdown/links';
import { fileNameFor, freeNotePath } from '../../src/markdown/paths';
import { SEEDED } from '../support/generated-notes';

describe('file names', () => {
  it.each([
    ['Why: A/B?', 'Why - A-B'],
    ['CON', 'CON note'],
    ['nul.txt', 'nul note.txt'],
    ['C# [draft]', 'C♯ (draft)'],
    ['../../outside', 'outside'],
    ['Read README.md', 'Read README md'],
    ['...', 'Untitled'],
    ['', 'Untitled'],
    ["Parkinson's law, 50% of the time", "Parkinson's law, 50% of the time"],
    ['字'.repeat(120), '字'.repeat(60)],
  ])('names %j as %j', (title, name) => {
    expect(fileNameFor(title)).toBe(name);
  });

  it('gives any title a name that is valid everywhere and can be linked', () => {
    const marks = fc.constantFrom(...'<>:"/\\|?*#^[]%`. \n', 'CON', 'é', '한', '👩‍👩‍👧', 'word');
    const titles = fc.oneof(fc.string({ unit: marks, maxLength: 200, size: 'max' }), fc.string({ unit: 'binary' }));
    const isValid = (title: string) => {
      const name = fileNameFor(title);
      expect(name).not.toMatch(/[<>:"/\\|?*#^[\]\p{Cc}]|^[. ]|[. ]$|%%|^con(\.|$)|^$/iu);
      expect(Buffer.byteLength(`${name} 999.md`.normalize('NFD'))).toBeLessThanOrEqual(255);
      expect(linksIn(`[[${name}]]`)).toMatchObject([{ linkpath: name }]);
    };
    fc.assert(fc.property(titles, isValid), SEEDED);
  });

  it('numbers a name that is taken', () => {
    expect(freeNotePath('Z', 'Idea', (path) => ['Z/Idea.md', 'Z/Idea 2.md'].includes(path))).toBe('Z/Idea 3.md');
  });
});
