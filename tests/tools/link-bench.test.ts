import { LinkedVault } from '../../tools/link-bench/cases';
import { scoreOf } from '../../tools/link-bench/scorer';

const PROSE = 'Microbes warm a heap of straw and scraps. '.repeat(6);
const VAULT = new LinkedVault(
  new Map([
    ['a/Heap.md', `---\ntags: [garden]\n---\n# Heap\n\nShort.\n\n${PROSE}See [[Soil|earth]].`],
    ['Soil.md', 'Loam.'],
    ['Worms.md', 'They love [the pile](a/Heap.md) and [[Soil]].'],
  ]),
);

test.each([
  ['fresh', 'Zettels/Heap.md', `${PROSE}See .\n`, 'They love  and [[Soil]].'],
  ['unnamed', 'a/Heap.md', `---\ntags: [garden]\n---\n# Heap\n\nShort.\n\n${PROSE}See .`, 'They love  and [[Soil]].'],
  [
    'named',
    'a/Heap.md',
    `---\ntags: [garden]\n---\n# Heap\n\nShort.\n\n${PROSE}See earth.`,
    'They love the pile and [[Soil]].',
  ],
] as const)('a %s case hides the links to and from a note, and no others', (mode, path, text, linker) => {
  const { notes, answers } = VAULT.caseFor(mode);
  expect([...answers]).toEqual([[path, ['Soil.md', 'Worms.md']]]);
  expect([notes.get(path), notes.get('Worms.md')]).toEqual([text, linker]);
});

test('a score is the mean over all notes, answered or not', () => {
  const answers = new Map([
    ['A', ['X']],
    ['B', ['X']],
  ]);
  const list = [{ path: 'Y', confident: true }, { path: 'Z' }, { path: 'X', confident: true }];
  expect(scoreOf({ answers }, new Map([['A', list]]))).toEqual({
    ndcg10: 0.25,
    confidentPerNote: 1,
    confidentPrecision: 0.5,
  });
});
