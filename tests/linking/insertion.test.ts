import fc from 'fast-check';
import { linkAt } from '../../src/linking/link-at';
import { linkSpots, mentionSpots } from '../../src/linking/mentions';
import { applyChanges, changesBetween } from '../../src/markdown/changes';
import { regionsOf } from '../../src/markdown/regions';
import { addRelated, parseRelated } from '../../src/markdown/related';
import { savedNotes, SEEDED } from '../support/generated-notes';
import { markdownLinks, wikilinks } from '../support/link-styles';

const NAMES = ['Sleep', 'Spaced repetition', 'Repetition', 'Café', '卡片笔记', 'IT', 'C++'];
const MENTIONS = NAMES.map((name) => ({ path: `${name}.md`, name }));
const LINK = { target: 'Dreams.md', relation: 'extends', reason: 'rest sorts memories.' } as const;
const LINE = '- [[Dreams]] (extends): rest sorts memories.';

const mentioned = (text: string, style = wikilinks) =>
  linkSpots(text, 'Me.md', mentionSpots(text, 'Me.md', MENTIONS, style), style);
const related = (text: string, style = wikilinks) => addRelated(text, 'Me.md', [LINK], style);

describe('linking mentions', () => {
  it.each([
    ['Sleep, then sleep.', '[[Sleep]], then sleep.'],
    [
      'I use spaced repetition, spaced repetition!',
      'I use [[Spaced repetition|spaced repetition]], spaced repetition!',
    ],
    ['spaced\u00a0repetition', '[[Spaced repetition|spaced\u00a0repetition]]'],
    ['Two cafe\u0301s', 'Two [[Café|cafe\u0301s]]'],
    ['我喜欢卡片笔记的方法', '我喜欢[[卡片笔记]]的方法'],
    ['it is IT, in C++', 'it is [[IT]], in [[C++]]'],
    ['a | b\n--|--\nsleep | c', 'a | b\n--|--\n[[Sleep\\|sleep]] | c'],
    ['# Sleep\n- **sleep** ^a', '# Sleep\n- **[[Sleep|sleep]]** ^a'],
  ])('links %j', (text, linked) => {
    expect(mentioned(text)).toBe(linked);
  });

  it.each([
    '---\ntopic: sleep\n---\n',
    '`sleep` $sleep$ %%sleep%% <a title="sleep"> #sleep https://a.org/sleep [sleep](a.md) [[B|sleep]]',
    'asleep, sleep-deprived, sleep.md, me@sleep, Wow!sleep, [^sleep], [see sleep here][1]',
    'sleep:: 8',
    '<blockquote cite="a">\nI sleep.\n</blockquote>',
    '写下**卡片笔记**并整理',
    '> [!quote]- In my words\n> I sleep.',
    'Sleep is in [[Sleep#Stages]].',
    '---\nup: "[[Sleep]]"\n---\nSleep',
    '## Related\n- [[B]] (related): both speak of sleep.',
  ])('leaves %j alone', (text) => {
    expect(mentioned(text)).toBe(text);
  });

  it('follows the style of link', () => {
    expect(mentioned('on spaced repetition', markdownLinks)).toBe('on [spaced repetition](Spaced%20repetition.md)');
  });
});

describe('the Related section', () => {
  it.each([
    ['', `## Related\n${LINE}\n`],
    ['Text', `Text\n\n## Related\n${LINE}\n`],
    ['Text\r\n', `Text\r\n\r\n## Related\r\n${LINE}\r\n`],
    ['---\na: b\n---', `---\na: b\n---\n\n## Related\n${LINE}\n`],
    ['## Related\n- [[A]]\n\n## Next\n', `## Related\n- [[A]]\n${LINE}\n\n## Next\n`],
    ['### Related notes\nSee below.\n', `### Related notes\nSee below.\n\n${LINE}\n`],
    ['```\n## Related\n```\n', `\`\`\`\n## Related\n\`\`\`\n\n## Related\n${LINE}\n`],
    ['Text\n```\nnever closed', `Text\n\n## Related\n${LINE}\n\n\`\`\`\nnever closed`],
  ])('is added to %j', (text, linked) => {
    expect(related(text)).toBe(linked);
  });

  it('takes no link that the note has, nor one to itself', () => {
    expect(related('[see](Dreams.md)')).toBe('[see](Dreams.md)');
    expect(addRelated('Text', 'Dreams.md', [LINK], wikilinks)).toBe('Text');
  });

  it('takes no link that could never resolve', () => {
    expect(addRelated('Text', 'Me.md', [{ ...LINK, target: 'C# tips.md' }], wikilinks)).toBe('Text');
  });

  it('keeps a reason on its line, as text', () => {
    const text = addRelated('', 'Me.md', [{ ...LINK, reason: 'a\n- [[B]] (supports): <img>' }], wikilinks);
    expect(parseRelated(text)).toMatchObject([{ linkpath: 'Dreams', reason: 'a - B (supports): &lt;img>' }]);
  });

  it('reads what it wrote and what a user wrote', () => {
    expect(
      parseRelated(`- [[Above]]\n## Related\n${LINE} See [[C]].\n* [b](B.md) - mine\n# Next\n- [[D]]`),
    ).toMatchObject([
      { linkpath: 'Dreams', relation: 'extends', reason: 'rest sorts memories. See [[C]].' },
      { linkpath: 'B.md', relation: 'related', reason: 'mine' },
    ]);
  });
});

describe('a link at the cursor', () => {
  /** The selection is marked with ‹ and ›. */
  const inserted = (marked: string) => {
    const text = marked.replace(/[‹›]/g, '');
    const selection = { start: marked.indexOf('‹'), end: marked.indexOf('›') - 1 };
    const change = linkAt(text, selection, { from: 'Me.md', target: 'Sleep.md' }, wikilinks);
    return change && applyChanges(text, [change]);
  };

  it.each([
    ['See ‹›.', 'See [[Sleep]].'],
    ['Res‹›ting helps', 'Resting [[Sleep]] helps'],
    ['Get‹ some rest ›now', 'Get [[Sleep|some rest]] now'],
    ['‹One\ntwo›', 'One\ntwo [[Sleep]]'],
    ['| ‹rest› |\n| - |', '| [[Sleep\\|rest]] |\n| - |'],
    ['- ‹›', '- [[Sleep]]'],
  ])('goes into %j', (marked, linked) => {
    expect(inserted(marked)).toBe(linked);
  });

  it.each([
    '‹›---\na: b\n---\n',
    '---\na: ‹b›\n---\n',
    '# Title‹›',
    '```\n‹›\n```',
    '`a ‹› b`',
    '<div>\na‹›\n</div>',
    '[[A ‹› b]]',
    '‹›- item',
    '- [‹› ] task',
    'Text ^id‹›',
    '| a |‹›\n| - |',
    '| a |\n| -‹› |',
    'Text\n\n‹›\n---',
  ])('is refused in %j', (marked) => {
    expect(inserted(marked)).toBeNull();
  });
});

describe.each([
  ['wikilinks', wikilinks],
  ['Markdown links', markdownLinks],
])('any insertion of %s', (_, style) => {
  const linked = (text: string) => related(mentioned(text, style), style);
  const holds = (check: (note: string) => void) =>
    fc.assert(fc.property(savedNotes, check), { ...SEEDED, numRuns: 2000 });

  it('only adds', () => {
    holds((note) => expect(changesBetween(note, linked(note)).filter(({ start, end }) => start < end)).toEqual([]));
  });

  it('adds nothing the second time', () => {
    holds((note) => expect(linked(linked(note))).toBe(linked(note)));
  });

  it('leaves every region as it was', () => {
    const sources = (text: string) =>
      regionsOf(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end).trimEnd()}`);
    holds((note) => expect(sources(linked(note))).toEqual(expect.arrayContaining(sources(note))));
  });
});
