import { claimIn } from '../../text/claims';
import type { Cues } from '../../text/cues';
import { grammarOf, tidy } from '../../text/grammar';
import { keyPhrases } from '../../text/key-phrases';
import { isStopWord, type Language } from '../../text/language';
import { sentencesOf } from '../../text/sentences';
import { sharedCount, stemsOf } from '../../text/stems';
import { tellingStems } from '../../text/vocabulary';
import { writtenWords } from '../../text/words';
import { entriesOf } from '../interview';
import type { RelatedPassage, TurnContext } from '../turn-context';

const LONGEST_CLAIM_WORDS = 16;
const LONGEST_PASSAGE_WORDS = 28;
const RECENT_ANSWERS = 3;
const SHORTEST_QUOTE_WORDS = 3;
/** People come to the point last, and a question needs no more than this. */
const READ_LENGTH = 4000;

/** Marks that would read badly, or act, inside a quotation. */
const UNQUOTABLE = /[?？"“”„«»[\]<>{}`*_#|$%\\]|:\/\//;
/** Short words are mostly everyday ones, which nobody needs explained. */
const EVERYDAY_WORD = /^\p{Ll}{1,5}$/u;
/** A clause that opens like this leans on the sentence before it. */
const POINTS_BACK = /^(?:it|its|that|this|these|those|they|he|she|eso|esto|das|es|ça|cela|isso)\b|^[这那它]/i;

function wordCount(text: string): number {
  return writtenWords(text).length;
}

function isQuotable(text: string, longest: number): boolean {
  const words = wordCount(text);
  return words >= SHORTEST_QUOTE_WORDS && words <= longest && !UNQUOTABLE.test(text);
}

function withoutStop(sentence: string): string {
  return sentence.replace(/[.!…。！]{1,3}$/, '');
}

/** Lowers a capital that only marks the start of the sentence, as far as the text shows it. */
function midSentence(clause: string, answer: string, language: Language | null): string {
  const first = writtenWords(clause)[0]?.text ?? '';
  const lower = first.toLowerCase();
  const isCommon = isStopWord(lower, language) || answer.includes(` ${lower}`);
  const keepsCapital = (language === 'de' && !answer.includes(` ${lower}`)) || /^I(?:['’]|$)|^.\p{Lu}/u.test(first);
  return isCommon && !keepsCapital ? clause.replace(first, lower) : clause;
}

/** The answer's main claim in the user's words, if one is short enough to quote. */
export function claimToQuote(answer: string, language: Language | null, cues: Cues): string | undefined {
  const grammar = grammarOf(language);
  const [best] = sentencesOf(answer.slice(-READ_LENGTH))
    .slice(answer.length > READ_LENGTH ? 1 : 0)
    .filter(({ text }) => !cues.example.test(text))
    .flatMap(({ text }) => claimIn(tidy(text, grammar), grammar) ?? [])
    .filter(({ text }) => isQuotable(text, LONGEST_CLAIM_WORDS) && !cues.personal.test(text))
    .sort((a, b) => b.merit - a.merit);
  if (!best) return undefined;
  const [head = ''] = best.text.split(grammar.joints, 1);
  const isWhole = wordCount(head) < SHORTEST_QUOTE_WORDS || grammar.negation.test(head);
  return midSentence(isWhole ? best.text : head.replace(/[,，\s]+$/, ''), answer, language);
}

/** A term of the user's that is worth asking about: it names a thing, and they have used it more than once. */
export function termIn(answers: readonly string[], language: Language | null): string | undefined {
  const recent = answers.slice(-RECENT_ANSWERS).join('\n').slice(-READ_LENGTH);
  const everything = answers.join('\n').toLowerCase();
  const recurs = (text: string): boolean => everything.split(text.toLowerCase(), 3).length > 2;
  const things = keyPhrases(recent, language).filter(({ text, namesThing }) => namesThing && !EVERYDAY_WORD.test(text));
  return things.find(({ text }) => recurs(text) && !UNQUOTABLE.test(text))?.text;
}

/** Counts the telling words that a text has in common with the answer. */
export function sharedWith(answer: string, language: Language | null): (text: string) => number {
  const said = tellingStems(answer.slice(-READ_LENGTH), language);
  return (text) => sharedCount(said, stemsOf(text, language));
}

/** The sentence of a note's passage that has most in common with the answer. */
export function sentenceNear(passage: string, answer: string, language: Language | null): string | undefined {
  const shared = sharedWith(answer, language);
  return sentencesOf(passage.slice(0, READ_LENGTH))
    .filter(({ text }) => /[.!。！]$/.test(text) && isQuotable(text, LONGEST_PASSAGE_WORDS) && !POINTS_BACK.test(text))
    .map(({ text }) => ({ text: withoutStop(text), shared: shared(text) }))
    .sort((a, b) => b.shared - a.shared)[0]?.text;
}

const LEAST_SHARED_WORDS = 3;
const HIGH_SIMILARITY = 0.6;

/**
 * The closest note that has not come up yet. A chance match would derail the user, so the very words that would be
 * quoted must have several in common with the answer, unless the two are close in meaning.
 */
export function noteToRaise(
  { interview, passages }: TurnContext,
  answer: string,
  language: Language | null,
): RelatedPassage | undefined {
  const raised = new Set(entriesOf(interview, 'question').flatMap(({ drewOn }) => drewOn));
  const shared = sharedWith(answer, language);
  const isClose = ({ title, passage, strength, evidence }: RelatedPassage): boolean =>
    (strength === 'strong' && (evidence?.similarity ?? 0) >= HIGH_SIMILARITY) ||
    shared(`${title}\n${sentenceNear(passage, answer, language) ?? ''}`) >= LEAST_SHARED_WORDS;
  return passages.find((match) => match.strength !== 'weak' && !raised.has(match.path) && isClose(match));
}
