import { askedAbout, BLAND, PAST_FORMS, VERBS } from './english';
import { contentWords, keyPhrases } from './key-phrases';
import { detectLanguage, type Language } from './language';
import { stemOf } from './stems';
import { isUnspaced, wordsOf } from './words';

/** What a whole source says about its words. Terms are words and pairs of words, keyed by their stems. */
export interface Vocabulary {
  readonly language: Language | null;
  readonly counts: ReadonlyMap<string, number>;
  /** The terms that stand where a noun would, as written. */
  readonly nouns: ReadonlyMap<string, string>;
}

const LONGEST_TOPIC_WORDS = 3;
const MEASURE = /^(?:four|five|six|seven|eight|nine|ten|twenty|(?:day|week|month|year|lesson|thought)s)$/;
const NO_NOUN = /(?:[^ip]ly|[^e]ed|ous|ful|ive|able|['’]\w+)$/;

export function vocabularyOf(text: string, language = detectLanguage(text)): Vocabulary {
  const counts = new Map<string, number>();
  for (const key of termsIn(text, language)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const nouns = new Map<string, string>();
  for (const phrase of keyPhrases(text, language)) {
    const isNoun = language === 'de' ? /(?:^| )\p{Lu}\p{L}+$/u.test(phrase.text) : phrase.namesThing;
    if (!isNoun) continue;
    const words = namingRun(wordsOf(phrase.text), language);
    const isPair = words.length === 2 && (counts.get(keyOf(words)) ?? 0) >= 2;
    const term = isPair ? words : isHeadLast(language) ? words.slice(-1) : words.slice(0, 1);
    if (term.some((word) => !isBland(word, language)) && !nouns.has(keyOf(term))) nouns.set(keyOf(term), joined(term));
  }
  return { language, counts, nouns };
}

export function keyOf(words: readonly string[]): string {
  return words.map(stemOf).join(' ');
}

/** The keys of a text's terms, in order and with repeats. */
export function termsIn(text: string, language: Language | null): string[] {
  const words = contentWords(text, language);
  return words.flatMap((word, index) => {
    const pair = keyOf([word, words[index + 1] ?? '']);
    return isBland(word, language) ? [pair] : [pair, stemOf(word)];
  });
}

/** The first words of a topic that name something: "code review" for "What code review is for". */
export function topicTerm(topic: string, language: Language | null): string {
  const words = language === 'en' ? askedAbout(wordsOf(topic)) : wordsOf(topic);
  const content = new Set(contentWords(topic.replace(/['’]/g, ' '), language).flatMap(wordsOf));
  const start = words.findIndex((word) => content.has(word) && canName(word, language) && !isMeasure(word, language));
  const end = words.findIndex((word, index) => index > start && !content.has(word));
  const run = start < 0 ? [] : words.slice(start, end < 0 ? undefined : end);
  return joined(namingRun(run, language).slice(0, LONGEST_TOPIC_WORDS));
}

export function canName(word: string, language: Language | null): boolean {
  return language !== 'en' || !(PAST_FORMS.has(word) || NO_NOUN.test(word));
}

/** A run of content words up to its verb: "estimates" of "estimates slip". */
function namingRun(words: readonly string[], language: Language | null): readonly string[] {
  if (language !== 'en') return words;
  const verb = words.findIndex((word, index) => index > 0 && agrees(word, words[index - 1] ?? ''));
  const run = verb < 0 ? words : words.slice(0, verb);
  return run.slice(0, run.findLastIndex((word) => canName(word, language)) + 1);
}

function agrees(verb: string, subject: string): boolean {
  return /[^s]s$|^people$/.test(subject) ? VERBS.has(verb) : verb.endsWith('s') && VERBS.has(verb.slice(0, -1));
}

function isMeasure(word: string, language: Language | null): boolean {
  return language === 'en' && MEASURE.test(word);
}

export function isBland(word: string, language: Language | null): boolean {
  return language === 'en' && BLAND.has(word);
}

/** The stems of a text's words, without those that any two texts might share. */
export function tellingStems(text: string, language: Language | null): Set<string> {
  return new Set(
    contentWords(text, language)
      .filter((word) => !isBland(word, language))
      .map(stemOf),
  );
}

function isHeadLast(language: Language | null): boolean {
  return language === 'en' || language === 'de' || language === 'nl';
}

function joined(words: readonly string[]): string {
  return words.join(isUnspaced(words.join('')) ? '' : ' ');
}
