import { CUE_LANGUAGES, type Cues, cuesOf, type Signal, SIGNALS } from '../text/cues';
import { isStopWord, type Language } from '../text/language';
import { tagged } from '../text/tagger';
import { writtenWords } from '../text/words';

const LONGEST_SIGNAL = 120;
const MOST_SPARE_WORDS = 5;
const CLAUSE_BREAK = /[,;…，；—]|\.{3}|\s[–-]\s/;
const ENCLOSING_MARKS = /^[\s¿¡"“«(]+/;

const ENDS_AS_QUESTION = /[?？؟][\s!?"”»)]*$/;
const ENGLISH_QUESTION = {
  opening:
    /(?:^|[,;:—] ?|\b(?:and|but|or|so) )(?:wh(?:at|y|o|ich|ere|en)|how|(?:is|are|was|were|do|does|did|have|has|could|would|should)(?:n['’]t)?|am|can|will|shall|any|you)\b/i,
  unmarked:
    /^(?:(?:what|why|how|where) (?:do|did|are|would|should|can) (?:you|I)|(?:can|could|do) you|can we) [^.!,]*$/i,
};

/** In English the words tell more than the mark: "The cold?" is a guess, and "what do you think" a question. */
export function isAsking(sentence: string, language: Language | null): boolean {
  if (!ENDS_AS_QUESTION.test(sentence)) return ENGLISH_QUESTION.unmarked.test(sentence);
  return language !== 'en' || ENGLISH_QUESTION.opening.test(without(sentence, cuesOf(language).filler).trim());
}

/**
 * What a sentence does if it says nothing of the topic. "I don't know" is a signal, and "I don't know why loaves
 * crack" is not. Two words show no language, so each is tried.
 */
export function signalOf(sentence: string): Signal | undefined {
  if (sentence.length > LONGEST_SIGNAL) return undefined;
  const clauses = sentence.split(CLAUSE_BREAK).map((clause) => clause.replace(ENCLOSING_MARKS, ''));
  return strongest(CUE_LANGUAGES.map((language) => signalIn(clauses, language as Language)));
}

export function strongest(signals: readonly (Signal | undefined)[]): Signal | undefined {
  return SIGNALS.find((signal) => signals.includes(signal));
}

function signalIn(clauses: readonly string[], language: Language): Signal | undefined {
  const cues = cuesOf(language);
  const bare = clauses.map((clause) => without(clause, cues.filler).trim());
  const found = SIGNALS.filter((signal) => [...clauses, ...bare].some((clause) => cues[signal].test(clause)));
  if (found.length === 0) return undefined;
  // Twice, since a signal may show only once the filler beside it has gone.
  const rest = clauses.map((clause) =>
    [...found, ...found].reduce((text, signal) => without(text, cues[signal]).trim(), clause),
  );
  const spare = writtenWords(rest.join(' '));
  // "What do you mean by slack?" names what puzzles it.
  if (found.includes('puzzled') && ENDS_AS_QUESTION.test(clauses.at(-1) ?? '') && spare.length <= MOST_SPARE_WORDS)
    return 'puzzled';
  // "So less is more" has a filler and only small words, and is still a thought.
  const mostSpare = found.some((signal) => !['yes', 'no', 'filler'].includes(signal)) ? MOST_SPARE_WORDS : 2;
  return spare.length <= mostSpare && spare.every(({ text }) => isStopWord(text, language)) ? found[0] : undefined;
}

export function without(text: string, cue: RegExp): string {
  return text.replace(new RegExp(cue, 'giu'), ' ');
}

/** How many characters of a sentence only lead up to its point: "Well, no idea, I guess that". */
export function lengthOfLeadIn(text: string, language: Language | null): number {
  const at = lengthOfOpening(text, cuesOf(language).leadIn);
  const rest = text.slice(at);
  const [clause = ''] = rest.split(CLAUSE_BREAK, 1);
  const hesitates = clause !== rest && signalOf(clause) === 'stuck';
  const skipped = hesitates ? clause.length + 1 : (language ?? 'en') === 'en' && opensClause(rest) ? 'that'.length : 0;
  return skipped > 0 ? at + skipped + lengthOfLeadIn(rest.slice(skipped), language) : at;
}

/** The "that" of "that waiting pays", and not of "that pays" or "that loaf was flat". */
function opensClause(text: string): boolean {
  if (!/^that /i.test(text)) return false;
  if (/^that (?:it|I|you|we|the|an?|people)\b/i.test(text)) return true;
  const words = tagged(text.slice('that '.length));
  const verb = words.findIndex(({ part }) => ['Vs', 'Vp', 'Vd', 'Modal'].includes(part));
  return words[verb]?.part !== 'Vd' && words.slice(0, Math.max(0, verb)).some(({ part }) => part !== 'Adv');
}

const PAUSE = /^[\s,:;.!…，：。！–—-]*/;

/** How many characters at the start of a text are taken up by any number of these cues. */
export function lengthOfOpening(text: string, cue: Cues[keyof Cues]): number {
  let at = PAUSE.exec(text)?.[0].length ?? 0;
  for (let match = cue.exec(text.slice(at)); match?.index === 0 && match[0] !== ''; match = cue.exec(text.slice(at))) {
    at += match[0].length;
    at += PAUSE.exec(text.slice(at))?.[0].length ?? 0;
  }
  return at;
}
