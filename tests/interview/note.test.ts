import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import {
  isInterview,
  newInterviewNote,
  readInterview,
  withAnswer,
  withDraft,
  withDraftChanged,
  withoutZettels,
  withParagraphIds,
  withQuestion,
  withUsage,
  withZettels,
} from '../../src/interview/interview-note';
import { sourceOf } from '../../src/interview/interview-source';
import { withThreads } from '../../src/interview/plan-block';
import { regionsOf } from '../../src/markdown/regions';

const empty = newInterviewNote({ topic: 'Bread', persona: 'editor' }, '2026-01-02T03:04');
const ask = (note, text) => withQuestion(note, { text, drewOn: [], closing: false });
const read = (note) => readInterview(note, 'Interviews/2026-01-02 Bread.md');
const texts = (note) => read(note).entries.map((entry) => entry.text);

const PIECES = [
  'word',
  '字',
  ' ',
  '\n',
  '\n\n',
  '\\',
  '> ',
  '> [!question] Why?',
  '>[!draft] x',
  '## Zettels',
  '# Head',
  ' ^a1',
  '^a2',
  ' ^a1-1',
  '> [!plan]',
  '^id',
  '```',
  '~~~',
  '---',
  '%%',
  '%%{"closing":true}%%',
  '| a |',
  '$$',
  '- item',
  '\u2028',
  '$&',
];
const markdown = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);

test('any question, answer and draft reads back unchanged', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(markdown, markdown, markdown), { maxLength: 3 }), (turns) => {
      const draftOf = (body) => ({ title: 'A claim', body, tags: ['a'], quotes: [body] });
      const note = turns.reduce(
        (text, [question, answer, body]) => withDraft(withAnswer(ask(text, question), answer), draftOf(body)),
        empty,
      );
      expect(withParagraphIds(note)).toBe(note);
      expect(read(note).entries).toMatchObject(
        turns.flatMap(([question, answer, body], index) => [
          { kind: 'question', text: question, drewOn: [], closing: false },
          { kind: 'answer', text: answer, id: index + 1 },
          { kind: 'draft', id: index + 1, draft: draftOf(body), state: 'open', heldBack: false },
        ]),
      );
    }),
    { seed: 2, numRuns: 1500 },
  );
});

test('an answer can be added to any text, and every byte of that text stays', () => {
  fc.assert(
    fc.property(markdown, (junk) => {
      const note = withAnswer(empty + junk, 'Mine.');
      expect(texts(note).join('\n')).toContain('Mine.');
      expect(note.replace(/\s|Mine\. \^a\d+/g, '')).toBe((empty + junk).replace(/\s/g, ''));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('writes a plain turn in the stored shape', () => {
  expect(withAnswer(ask(empty, 'Why rye?'), 'It keeps.')).toBe(`${empty}> [!question] Why rye?\n\nIt keeps. ^a1\n`);
});

test('a fence left open in an answer does not turn the rest of the note into code', () => {
  const note = ask(withAnswer(empty, 'Like this:\n```js\nknead()'), 'And then?');
  expect(regionsOf(note).filter(({ kind }) => kind === 'code-block')).toEqual([]);
});

test('reads a note that the user wrote into, with a byte-order mark and CRLF', () => {
  const note =
    '\uFEFF---\ninterview: 1\nstatus: active\n---\n> [!question] Why?\nFirst. ^a4\n\nAn afterthought.\n'.replaceAll(
      '\n',
      '\r\n',
    );
  expect(sourceOf(read(note), 'x.md')).toEqual({
    path: 'x.md',
    topic: 'Bread',
    answers: [
      { text: 'First.', subpath: '#^a4', question: 'Why?' },
      { text: 'An afterthought.', subpath: '', question: 'Why?' },
    ],
  });
});

test('goes on above the list of Zettels, and keeps what the user wrote under it', () => {
  const finished = `${withZettels(withAnswer(empty, 'One.'), ['[[A]]'])}My own remark\n`;
  const note = withZettels(withAnswer(finished, 'Two.'), ['[[B]]']);
  expect(note).toBe(`${empty}One. ^a1\n\nTwo. ^a2\n\n## Zettels\n- [[A]]\nMy own remark\n- [[B]]\n`);
  expect(read(withoutZettels(note, (line) => line.includes('[['))).zettels).toEqual(['My own remark']);
});

test('taking the last Zettel off the list restores the note', () => {
  const note = withAnswer(empty, 'One.');
  expect(withoutZettels(withZettels(note, ['[[A]]']), () => true)).toBe(note);
});

test('changes one draft and nothing else', () => {
  const draft = { title: 'T', body: 'B', tags: [], quotes: [] };
  const note = withAnswer(withDraft(withDraft(empty, draft), draft), 'After.');
  expect(withDraftChanged(note, 2, { state: 'saved' })).toBe(
    note.replace('"id":2,"state":"open"', '"id":2,"state":"saved"'),
  );
});

test('adds up requests and tokens', () => {
  const usage = { requests: 1, inputTokens: 10, outputTokens: 5 };
  expect(read(withUsage(withUsage(empty, usage), usage))).toMatchObject({ requests: 2, tokens: 30 });
});

test('a topic and a selection stay text', () => {
  const brief = { topic: 'a: "b"\nstatus: failed', persona: 'socratic', selection: '> [!question] Mine?\n\nYes ^a1' };
  expect(read(newInterviewNote(brief, '2026-01-02T03:04'))).toMatchObject({ ...brief, status: 'active', entries: [] });
});

test('does not take a note about a job interview for its own', () => {
  expect(isInterview('---\ninterview: 2\nstatus: rejected\n---\n')).toBe(false);
});

test('refuses a newer format', () => {
  expect(() => read(empty.replace('interview: 2', 'interview: 3'))).toThrow(/newer version.*Update/);
});

test.each([1, 2])('opens an interview of format %i whole', (version) => {
  const sample = (kind) => readFileSync(`${__dirname}/../fixtures/interview/v${version}.${kind}`, 'utf8');
  expect(read(sample('md'))).toEqual(JSON.parse(sample('json')));
});

test('gives each block of an answer an id where Obsidian looks for it', () => {
  const answer = 'One\nline more\n\n# Head\n\n- a\n- b\n\n```\nx\n\ny\n```\n\n> Quoted\n\nLast';
  expect(withAnswer(empty, answer).slice(empty.length)).toBe(
    'One\nline more ^a1-1\n\n# Head\n\n- a ^a1-2\n- b ^a1-3\n\n```\nx\n\ny\n```\n\n^a1-4\n\n> Quoted\n\n^a1-5\n\nLast ^a1\n',
  );
});

test.each(['\n', '\r\n'])('adds the ids that format 1 or an edit left out, and nothing else (%j)', (lineBreak) => {
  const noteOf = (version, body) =>
    `---\ninterview: ${version}\nstatus: active\n---\n${body}\n`.replaceAll('\n', lineBreak);
  expect(withParagraphIds(noteOf(1, 'New.\n\nOld. ^a1-1\n\nEnd. ^a1'))).toBe(
    noteOf(2, 'New. ^a1-2\n\nOld. ^a1-1\n\nEnd. ^a1'),
  );
});

test('reads a plan that the user has edited, and changes only the lines that it must', () => {
  const lines = [
    '> [!plan] Mine',
    '> A remark.',
    '> - [x] Rye %%thread 2 turning%%',
    '> * Salt',
    '> - [ ] Copy %%thread 2%%',
  ];
  const note = `${empty}${lines.join('\n')}\n`;
  expect(read(note).plan).toEqual([
    { id: 2, title: 'Rye', state: 'done', angle: 'turning' },
    { id: 3, title: 'Salt', state: 'open' },
    { id: 4, title: 'Copy', state: 'open' },
  ]);
  expect(withThreads(note, [{ id: 3, title: 'Salt', state: 'skipped' }])).toBe(
    note.replace('* Salt', '* [-] Salt %%thread 3%%').replace('Copy %%thread 2', 'Copy %%thread 4'),
  );
});
