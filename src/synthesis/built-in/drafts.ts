import { inert } from '../../markdown/inert';
import { wordingOf } from '../../markdown/prose';
import { capitalised, withoutOpeners } from '../../text/grammar';
import type { Language } from '../../text/language';
import { isUnbalanced } from '../../text/sentences';
import { type Vocabulary, vocabularyOf } from '../../text/vocabulary';
import { isUnspaced, widthOf, writtenWords } from '../../text/words';
import { lettersOf } from '../quotes';
import type { Answer, Draft, Found, Source } from '../source';
import { tagsFor } from '../tagging';
import { chooseAnswered } from './answers';
import { type ChosenIdeas, chooseIdeas, type Idea, isClean } from './ideas';
import { type Lead, leadsIn } from './leads';
import { languageOf, type Passage, passagesIn, readPassages } from './passages';

/** A source as it is understood without a language model. */
export interface Harvest extends ChosenIdeas {
  readonly leads: readonly Lead[];
  readonly isNoted: (lead: Lead) => boolean;
  readonly draftOf: (idea: Idea) => Draft;
}

const MOST_QUOTES = 3;

/** The ideas of a source in its own sentences. `known` drafts were made earlier. */
export async function builtInDrafts(
  source: Source,
  vaultTags: readonly string[],
  known: readonly Draft[] = [],
): Promise<Found> {
  const { sure, offered, draftOf } = await harvestOf(source, vaultTags, known);
  return { drafts: sure.map(draftOf), heldBack: offered.map(draftOf) };
}

export async function harvestOf(
  source: Source,
  vaultTags: readonly string[],
  known: readonly Draft[],
): Promise<Harvest> {
  const isNoted = notedIn(known);
  const all = leadsIn(await readPassages(source), source);
  const noted = new Set(all.filter(({ statement }) => isNoted(statement)).map(({ passage }) => passage));
  // What would have backed up a noted answer finds its own place. In a text, the same choice is made again, so that a second run adds nothing.
  const leads = source.kind ? all : all.filter(({ passage }) => !noted.has(passage));
  const choice = source.kind ? chooseIdeas(leads, source) : chooseAnswered(leads, source);
  const isNew = ({ lead }: Idea): boolean => !isNoted(lead.statement);
  const vocabulary = vocabularyIn(source);
  // A note's name says little of an idea in it, whereas an interview's topic is what every answer is about.
  const topic = source.kind ? '' : source.topic;
  return {
    leads,
    isNoted: ({ statement }) => isNoted(statement),
    sure: choice.sure.filter(isNew),
    offered: choice.offered.filter(isNew),
    draftOf: (idea) => {
      const wording = wordingFor(idea);
      return { ...wording, tags: tagsFor(wording, topic, vaultTags, vocabulary) };
    },
  };
}

/** Words of the source as a draft. It always gives one, however little they say. */
export function draftFrom(answer: Answer, topic: string, vaultTags: readonly string[]): Draft {
  const source = { path: '', topic, answers: [answer] };
  const vocabulary = vocabularyIn(source);
  const paragraphs = passagesIn(answer, vocabulary.language);
  const [lead] = leadsIn(paragraphs, source).sort((a, b) => b.keeper - a.keeper);
  const draft = lead
    ? wordingFor({ lead, paragraphs })
    : { title: workingTitle(answer.text) || topic, body: inert(answer.text), quotes: [answer.text] };
  return { ...draft, tags: tagsFor(draft, topic, vaultTags, vocabulary) };
}

/** Those of an answer's sentences that can stand in a note, from the first that needs nothing before it. */
export function cleanWordsOf(answer: Answer, language: Language | null): string {
  const [passage] = passagesIn(answer, language);
  const clean = passage?.statements.filter(isClean) ?? [];
  const first = clean.findIndex(({ leans }) => !leans);
  return passage && first >= 0 ? inert(paragraphOf({ ...passage, statements: clean.slice(first) }, true)) : '';
}

function vocabularyIn(source: Pick<Source, 'answers' | 'topic'>): Vocabulary {
  return vocabularyOf(source.answers.map((answer) => wordingOf(answer.text)).join('\n'), languageOf(source));
}

function wordingFor({ title, lead, paragraphs }: Idea): Omit<Draft, 'tags'> {
  const { statement, passage } = lead;
  const backing = paragraphs.filter(({ answer }) => answer !== passage.answer);
  const quoted = [statement, ...backing.flatMap(({ statements }) => statements.slice(0, 1))].slice(0, MOST_QUOTES);
  const claim = statement.claim?.isAnecdote ? undefined : statement.claim?.text;
  return {
    title:
      title ??
      claim ??
      workingTitle(
        capitalised(withoutOpeners(statement.text, [passage.grammar.connective, passage.grammar.openingFiller])),
      ),
    body: bodyOf(paragraphs),
    quotes: quoted.map(({ original }) => original),
  };
}

/** The answer to a challenge has that question before it, in italics, if the point that it tests is in the note. */
function bodyOf(paragraphs: readonly Passage[]): string {
  const texts = paragraphs.map((passage, at) => {
    const { challenge, thread } = passage.answer;
    const tested = paragraphs[0]?.answer;
    const isAsked =
      challenge && tested?.isPoint && tested.thread === thread && paragraphs[at - 1]?.answer !== passage.answer;
    return (isAsked ? `*${challenge.replaceAll('*', '')}* ` : '') + paragraphOf(passage, at === 0);
  });
  return inert([...new Set(texts)].join('\n\n'));
}

/** An opening "But" or "So" is dropped, unless the paragraph follows another. */
function paragraphOf({ statements, grammar }: Passage, isFirst: boolean): string {
  return statements
    .map(({ text, isScrap }, at) => {
      if (isScrap) return at === 0 ? text : ` ${text.replace(/^\p{Lu}(?! )/u, (letter) => letter.toLowerCase())}`;
      const opened = at === 0 && isFirst ? withoutOpeners(text, [grammar.connective, grammar.openingFiller]) : text;
      const stop =
        /[\p{L}\p{N}]$/u.test(text) && text.includes(' ') && !isUnspaced(text.slice(-1)) && !/\S{30}$/.test(text)
          ? '.'
          : '';
      return (at === 0 || /[。！？」]$/.test(statements[at - 1]?.text ?? '') ? '' : ' ') + capitalised(opened) + stop;
    })
    .join('');
}

/** Fewer letters than this could be in another note by chance. */
const LEAST_LETTERS = 12;

/** Tells whether one of the `known` drafts quotes a sentence, or holds it. */
function notedIn(known: readonly Draft[]): (statement: Lead['statement']) => boolean {
  const bodies = known.map(({ body }) => lettersOf(wordingOf(body)));
  const quotes = known.flatMap((draft) => draft.quotes.map((quote) => lettersOf(wordingOf(quote))));
  const isQuoted = (said: string): boolean =>
    quotes.some((quote) => quote === said || (quote.length >= LEAST_LETTERS && said.includes(quote)));
  const isHeld = (said: string): boolean =>
    said.length >= LEAST_LETTERS && [...bodies, ...quotes].some((text) => text.includes(said));
  return ({ original, text }) => known.length > 0 && (isQuoted(lettersOf(original)) || isHeld(lettersOf(text)));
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
