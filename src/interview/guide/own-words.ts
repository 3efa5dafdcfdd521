import { CUE_LANGUAGES, cuesOf } from '../../text/cues';
import { contentWords, keyPhrases } from '../../text/key-phrases';
import { isStopWord, type Language } from '../../text/language';
import { sharedCount, stemsOf } from '../../text/stems';
import { type Tagged, tagged } from '../../text/tagger';
import { writtenWords } from '../../text/words';
import { type HeardAnswer, pointOf, textSaid } from '../replies';
import { lengthOfLeadIn } from '../signals';

const QUOTE_WORDS = { least: 3, mostOfClaim: 16 };
const MOST_SENTENCES_ROUND_CLAIM = 2;
/** People come to the point last, and a question needs no more than this. */
export const READ_LENGTH = 4000;

/** Marks that would read badly, or act, inside a quotation. */
const UNQUOTABLE = /[?？"“”„«»[\]<>{}`*_#|$%\\]|:\/\//;
const BROKEN_SPEECH = /[,;:，；：…—]|\.{3}|\s[–-]+\s|\b(?:u+[hm]+|like|kind of|sort of|you know|stuff|things?)\b/i;
/** Short words are mostly everyday ones, which nobody needs explained. */
const EVERYDAY_WORD = /^\p{Ll}{1,5}$/u;
/** What people call a subject that they will not go into, as in "the whole business of pricing". */
const PLACEHOLDER =
  /^(?:story|stories|matter|business|issue|question|subject|topic|problem|point|side|part|saga|conversation|discussion|rant|mess|fact|course|time|day|week|month|year|people|person|reason|case|end|idea|way|thing|world|worms|kettle|fish)s?$/;

export function isQuotable(text: string, mostWords: number): boolean {
  const words = writtenWords(text).length;
  return words >= QUOTE_WORDS.least && words <= mostWords && !UNQUOTABLE.test(text);
}

/**
 * The general claim that a short answer opens with, word for word. Nothing is picked out of a longer one: the guide
 * cannot tell which clause of a story was its point, and asks instead.
 */
export function claimOpening({ said, corrects }: HeardAnswer, language: Language | null): string | undefined {
  const [first] = said;
  if (!first || corrects || said.length > MOST_SENTENCES_ROUND_CLAIM || !CUE_LANGUAGES.includes(language ?? ''))
    return undefined;
  const cues = cuesOf(language);
  const sentence = first.text.slice(lengthOfLeadIn(first.text, language));
  const [head = ''] = sentence.split(cues.cause, 1);
  // "It did not fail because of the code" does not say that it did not fail.
  const isWhole = cues.negation.test(head) && !/^[,，]/.test(sentence.slice(head.length).trimStart());
  const claim = (isWhole ? sentence : head).replace(/[\s,.!，。！]+$/, '');
  const isGeneral = ![cues.personal, cues.example, cues.pointsBack, BROKEN_SPEECH].some((cue) => cue.test(claim));
  if (!isGeneral || !isQuotable(claim, QUOTE_WORDS.mostOfClaim) || contentWords(claim, language).length < 2)
    return undefined;
  return language !== 'en' || statesWhatIsSo(tagged(claim)) ? claim : undefined;
}

function statesWhatIsSo(words: readonly Tagged[]): boolean {
  const verb = words.findIndex(({ part }) => part === 'Vs' || part === 'Vp' || part === 'Modal');
  const leansOnContext = ({ word, part }: Tagged): boolean =>
    part === 'Vd' || /^(?:it|he|she|him|her|they|them|this|these|those|there|here)$/.test(word);
  const isCutShort = ['Det', 'And', 'To', 'Prep', 'Poss'].includes(words.at(-1)?.part ?? '');
  return verb > 0 && words[0]?.part !== 'And' && !isCutShort && !words.some(leansOnContext);
}

/** A thread's point, or else the claim that it began with, as it would stand in the middle of a question. */
export function claimToQuote(thread: readonly HeardAnswer[], language: Language | null): string | undefined {
  const point = pointOf(thread)?.text.replace(/[.!。！]+$/, '');
  if (point && !isQuotable(point, QUOTE_WORDS.mostOfClaim)) return undefined;
  if (point) return midSentence(point, textSaid(thread), language);
  const opening = thread.find(({ said }) => said.length > 0);
  const isInDoubt = thread.some(({ corrects, contradicts }) => corrects ?? contradicts);
  const claim = opening && !isInDoubt ? claimOpening(opening, language) : undefined;
  return claim && midSentence(claim, textSaid(thread), language);
}

/** Lowers a capital that only marks the start of the sentence, as far as the text shows it. */
function midSentence(clause: string, answer: string, language: Language | null): string {
  const first = writtenWords(clause)[0]?.text ?? '';
  const lower = first.toLowerCase();
  const isCommon = isStopWord(lower, language) || answer.includes(` ${lower}`);
  const keepsCapital = (language === 'de' && !answer.includes(` ${lower}`)) || /^(?:.\p{Lu}|I\b)/u.test(first);
  return isCommon && !keepsCapital ? clause.replace(first, lower) : clause;
}

/** A term of the user's that is worth asking about: it names a thing, and they have used it more than once. */
export function termIn(thread: readonly HeardAnswer[], language: Language | null): string | undefined {
  const text = textSaid(thread).slice(-READ_LENGTH);
  const recurs = (term: string): boolean => text.toLowerCase().split(term.toLowerCase(), 3).length > 2;
  return thingsIn(text, language).find((term) => !EVERYDAY_WORD.test(term) && recurs(term));
}

/** Something that the person named in passing and did not go into, unless `covered` has a word of it. */
export function asideIn(
  replies: readonly HeardAnswer[],
  covered: string,
  language: Language | null,
): string | undefined {
  const cues = cuesOf(language);
  const known = stemsOf(covered, language);
  const isNew = (thing: string): boolean => {
    const stems = stemsOf(thing, language);
    return sharedCount(stems, known) * 2 <= stems.size - (stems.size === 1 ? 1 : 0);
  };
  return replies
    .flatMap(({ said }) => said.slice(1))
    .filter(({ text }) => text.length < READ_LENGTH && [cues.shelved, cues.aside].some((cue) => cue.test(text)))
    .flatMap(({ text }) => {
      const cue = (cues.shelved.exec(text) ?? cues.aside.exec(text))?.index ?? 0;
      // "Also" is a faint sign, and does not make a subject of "box".
      const things = thingsIn(text, language).filter((thing) => cues.shelved.test(text) || !EVERYDAY_WORD.test(thing));
      // It follows the cue in the same clause, as in "never mind the rent", or else it comes first.
      const after = text.slice(cue + 1).split(/[,;，]/, 1)[0] ?? '';
      return things.find((thing) => after.includes(thing)) ?? things.slice(0, 1);
    })
    .findLast(isNew);
}

/** The things that a text names, in order, as written. */
function thingsIn(text: string, language: Language | null): string[] {
  const things =
    language === 'en'
      ? nounRuns(text)
      : keyPhrases(text, language).flatMap((phrase) => (phrase.namesThing ? phrase.text : []));
  return things.filter((thing) => !UNQUOTABLE.test(thing));
}

function nounRuns(text: string): string[] {
  const isNoun = ({ part }: Tagged): boolean => part === 'N' || part === 'Ns';
  const runs: Tagged[][] = [[]];
  for (const word of tagged(text)) {
    const fits = (isNoun(word) || word.part === 'Adj' || word.part === 'Name') && !isStopWord(word.word, 'en');
    if (fits) runs.at(-1)?.push(word);
    else runs.push([]);
  }
  return runs.flatMap((run) => {
    const [first, last] = [run[0], run.findLast(isNoun)];
    if (!first || !last || run.length > 3 || PLACEHOLDER.test(last.word)) return [];
    return text.slice(first.start, last.start + last.text.length);
  });
}
