import { inert } from '../../markdown/inert';
import { wordingOf } from '../../markdown/prose';
import { pacer } from '../../state/scheduling';
import { isUnbalanced, widthOf } from '../../text/claims';
import { detectLanguage } from '../../text/language';
import { type Vocabulary, vocabularyOf } from '../../text/vocabulary';
import { writtenWords } from '../../text/words';
import { lettersOf } from '../quotes';
import type { Answer, Draft, Source } from '../source';
import { tagsFor } from '../tagging';
import { bodyOf, paragraphOf, spokenBodyOf } from './body';
import { groupIdeas, wasAsked } from './grouping';
import { type Idea, ideaIn } from './idea';
import { type Passage, pointsOf } from './passages';

export interface BuiltInDrafts {
  readonly drafts: readonly Draft[];
  /** Worth keeping, but with no sentence that can be their title. */
  readonly untitled: readonly Draft[];
}

const MOST_QUOTES = 3;

/** The ideas of a source in its own sentences, found without a language model. `known` drafts were made earlier. */
export async function builtInDrafts(
  source: Source,
  vaultTags: readonly string[],
  known: readonly Draft[] = [],
): Promise<BuiltInDrafts> {
  const pace = pacer();
  const vocabulary = vocabularyIn(source.answers, source.topic);
  // A note's name says little of an idea in it, whereas an interview's topic is what every answer is about.
  const topic = wasAsked(source) ? source.topic : '';
  const passages: Passage[] = [];
  for (const [index, answer] of source.answers.entries()) {
    for (const passage of pointsOf(answer, vocabulary.language, index === 0 ? topic : undefined)) {
      passages.push(passage);
      await pace();
    }
  }
  const { ideas, loose } = groupIdeas(source, passages, vocabulary, notedIn(known));
  const tagged = (draft: Omit<Draft, 'tags'>): Draft => ({
    ...draft,
    tags: tagsFor(draft, topic, vaultTags, vocabulary),
  });
  return { drafts: ideas.map(ideaDraft).map(tagged), untitled: loose.map((one) => tagged(wholeDraft([one]))) };
}

/** One answer as a draft for the user to edit. It always gives one, however little the answer says. */
export function draftFrom(answer: Answer, topic: string, vaultTags: readonly string[]): Draft {
  const vocabulary = vocabularyIn([answer], topic);
  const passages = [...pointsOf(answer, vocabulary.language)];
  const [best] = passages.flatMap((passage) => ideaIn(passage, vocabulary) ?? []).sort((a, b) => b.score - a.score);
  const whole = wholeDraft(passages);
  const draft = {
    title: best?.title ?? (whole.title || workingTitle(answer.text) || topic),
    body: whole.body || inert(answer.text),
    quotes: best ? [best.lead.original] : whole.quotes.length > 0 ? whole.quotes : [answer.text],
  };
  return { ...draft, tags: tagsFor(draft, topic, vaultTags, vocabulary) };
}

function vocabularyIn(answers: readonly Answer[], topic: string): Vocabulary {
  const text = answers.map((answer) => wordingOf(answer.text)).join('\n');
  return vocabularyOf(text, detectLanguage(text) ?? detectLanguage(`${topic}\n${text}`));
}

function ideaDraft(idea: Idea): Omit<Draft, 'tags'> {
  const backing = idea.support.filter(({ answer }) => answer !== idea.passage.answer);
  const quoted = [idea.lead, ...backing.flatMap(({ statements }) => statements.slice(0, 1))].slice(0, MOST_QUOTES);
  const body = idea.passage.answer.speaker ? spokenBodyOf(idea) : bodyOf(idea);
  return { title: idea.title, body: inert(body), quotes: quoted.map(({ original }) => original) };
}

function wholeDraft(passages: readonly Passage[]): Omit<Draft, 'tags'> {
  const body = passages.map(({ statements, grammar }) => paragraphOf(statements, grammar)).join('\n\n');
  const quotes = passages[0]?.statements.slice(0, 1).map(({ original }) => original) ?? [];
  return { title: workingTitle(body), body: inert(body), quotes };
}

/** Fewer letters than this could be in another note by chance. */
const LEAST_LETTERS = 12;

/** Tells whether one of the `known` drafts quotes a passage, or holds a sentence of it. */
function notedIn(known: readonly Draft[]): (passage: Passage) => boolean {
  const bodies = known.map(({ body }) => lettersOf(wordingOf(body)));
  const quotes = known.flatMap((draft) => draft.quotes.map((quote) => lettersOf(wordingOf(quote))));
  const isQuoted = (said: string): boolean =>
    quotes.some((quote) => quote === said || (quote.length >= LEAST_LETTERS && said.includes(quote)));
  const isHeld = (said: string): boolean =>
    said.length >= LEAST_LETTERS && [...bodies, ...quotes].some((text) => text.includes(said));
  return ({ statements }) =>
    known.length > 0 &&
    statements.some(({ original, text }) => isQuoted(lettersOf(original)) || isHeld(lettersOf(text)));
}

const WIDTHS = { least: 25, most: 110 };
const WORDS_BEFORE_ELLIPSIS = 10;
const PAUSE = /[,;:](?=\s)|[，、；：—]|\s[–-]\s/g;

/** The first sentence of a text, for the user to improve on. A long one ends at a pause, or shows that it was cut. */
function workingTitle(text: string): string {
  const [first = ''] = wordingOf(text).split(/[.!?](?:\s|$)|[。！？\n]/, 1);
  const sentence = first.slice(0, 2 * WIDTHS.most).trim();
  const last = writtenWords(sentence).slice(0, WORDS_BEFORE_ELLIPSIS).at(-1);
  if (!last) return '';
  if (widthOf(sentence) <= WIDTHS.most) return sentence;
  const clauses = [...sentence.matchAll(PAUSE)]
    .map(({ index }) => sentence.slice(0, index))
    .findLast((start) => widthOf(start) >= WIDTHS.least && widthOf(start) <= WIDTHS.most && !isUnbalanced(start));
  return clauses ?? `${sentence.slice(0, last.start + last.text.length)}…`;
}
