import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { sourceOf } from '../../src/interview/interview';
import {
  isInterview,
  newInterviewNote,
  readInterview,
  withAnswer,
  withDraft,
  withDraftChanged,
  withoutZettels,
  withQuestion,
  withUsage,
  withZettels,
} from '../../src/interview/interview-note';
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
      expect(read(note).entries).toEqual(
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
  expect(() => read(empty.replace('interview: 1', 'interview: 2'))).toThrow(/newer version.*Update/);
});

test('opens an interview of format 1 whole', () => {
  const interview = read(readFileSync(`${__dirname}/../fixtures/interview/v1.md`, 'utf8'));
  expect(interview).toEqual(JSON.parse(readFileSync(`${__dirname}/../fixtures/interview/v1.json`, 'utf8')));
});
