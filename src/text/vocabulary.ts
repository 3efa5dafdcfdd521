import { BLAND, clauseOf, isNoun, type NounPhrase, nounPhrases } from './english';
import { contentWords, keyPhrases } from './key-phrases';
import { detectLanguage, type Language } from './language';
import { Totals } from './rarity';
import { sentencesOf } from './sentences';
import { stemOf } from './stems';
import { type Tagged, tagged } from './tagger';
import { isUnspaced, wordsOf } from './words';

/** What a whole source says about its words. */
export interface Vocabulary {
  readonly language: Language | null;
  /** Of its words and pairs of words, keyed by their stems. */
  readonly counts: Totals<string>;
}

/** A thing that a text names, in one or two words. */
export interface Thing {
  /** In lower case. */
  readonly text: string;
  /** Its stems. */
  readonly key: string;
  readonly isSubject: boolean;
  readonly isOwned: boolean;
}

const LONGEST_TOPIC_WORDS = 3;
const LONGEST_READ = 3000;
const MEASURE =
  /^(?:(?:mon|tues|wednes|thurs|fri|satur|sun|week)?days?|mornings?|nights?|weekends?|midnight|dozens?|millions?|billions?|dollars?)$/;

export function vocabularyOf(text: string, language = detectLanguage(text)): Vocabulary {
  const stems = contentWords(text, language).map(stemOf);
  return { language, counts: Totals.counting(stems.flatMap((stem, at) => [stem, `${stem} ${stems[at + 1] ?? ''}`])) };
}

/** The noun phrases of a short text, in order and with repeats. A pair of words comes before its last word. */
export function thingsIn(text: string, { language, counts }: Vocabulary): Thing[] {
  const isUsual = (words: readonly string[]): boolean => counts.of(keyOf(words)) >= 2;
  if (language === 'en') {
    return sentencesOf(text.slice(0, LONGEST_READ)).flatMap((sentence) => {
      const clause = clauseOf(sentence.text);
      const verbStart = clause?.tokens[clause.verb]?.start ?? 0;
      return nounPhrases(clause?.tokens ?? tagged(sentence.text)).flatMap((phrase) =>
        namesOf(phrase, isUsual).map((words) =>
          thing(words, (phrase.nouns[0]?.start ?? 0) < verbStart, phrase.isOwned),
        ),
      );
    });
  }
  return keyPhrases(text, language).flatMap((phrase) => {
    const isNamed = language === 'de' ? /(?:^| )\p{Lu}\p{L}+$/u.test(phrase.text) : phrase.namesThing;
    const words = wordsOf(phrase.text);
    const isHeadLast = language === 'de' || language === 'nl';
    const name = words.length === 2 && isUsual(words) ? words : isHeadLast ? words.slice(-1) : words.slice(0, 1);
    return isNamed || (isUnspaced(phrase.text) && isUsual(name)) ? thing(name, false, false) : [];
  });
}

/** Two nouns make one name. So do an adjective and a noun, if the source keeps them together, as in "remote work". */
function namesOf({ nouns, quality }: NounPhrase, isUsual: (words: readonly string[]) => boolean): string[][] {
  const words = nouns.slice(-2).map(({ word }) => word);
  const [head = ''] = words.slice(-1);
  const pair =
    words.length === 2
      ? words
      : quality && !BLAND.has(quality.word) && isUsual([quality.word, head])
        ? [quality.word, head]
        : undefined;
  const isTelling = (word: string): boolean => !BLAND.has(word) && !MEASURE.test(word);
  if (nouns.some(isPersonLike)) return [];
  const isPairKept =
    pair &&
    !/[^s]s$/.test(pair[0] ?? '') &&
    (isUsual(pair) ? pair.some(isTelling) : nouns.length <= 2 && pair.every(isTelling));
  return [
    ...(isPairKept ? [pair] : []),
    ...words
      .toReversed()
      .filter(isTelling)
      .map((word) => [word]),
  ];
}

/** A capital in the middle of a sentence marks a person or a firm more often than a topic. Initials may be either. */
function isPersonLike({ part, start, text }: Tagged): boolean {
  return part === 'Name' && start > 0 && /^\p{Lu}\p{Ll}+$/u.test(text);
}

function thing(words: readonly string[], isSubject: boolean, isOwned: boolean): Thing {
  return { text: joined(words), key: keyOf(words), isSubject, isOwned };
}

function keyOf(words: readonly string[]): string {
  return words.map(stemOf).join(' ');
}

/** The first words of a topic that name something: "code review" for "What code review is for". */
export function topicTerm(topic: string, language: Language | null): string {
  if (language === 'en') return englishTopicTerm(topic);
  const words = wordsOf(topic);
  const content = new Set(contentWords(topic.replace(/['’]/g, ' '), language).flatMap(wordsOf));
  const start = words.findIndex((word) => content.has(word));
  const end = words.findIndex((word, index) => index > start && !content.has(word));
  return joined(start < 0 ? [] : words.slice(start, end < 0 ? undefined : end).slice(0, LONGEST_TOPIC_WORDS));
}

/** A question about "our club" is about what the club might do. */
function englishTopicTerm(topic: string): string {
  const words = wordsOf(topic);
  const plain = topic.toLowerCase();
  const endsInVerb = /^(?:why|how|when|do|does|can|should)\b/.test(plain) && contentWords(plain, 'en').length > 1;
  const seen = tagged(plain);
  const isVerbless = !seen.slice(1).some(({ part, word }) => /^V[psd]?$/.test(part) && !/^(?:do|does)$/.test(word));
  const verbAt = endsInVerb && isVerbless ? seen.findLastIndex((token) => isNoun(token) || token.part === 'Adj') : -1;
  const tokens = tagged(plain, { verbAt }).map((token, at, all): Tagged =>
    token.part === 'Vg' && (at === 0 || at === all.length - 1 || all[at + 1]?.part === 'Mark')
      ? { ...token, part: 'N' }
      : token,
  );
  const named = nounPhrases(tokens)
    .map(({ nouns, quality, isOwned }) => ({
      isOwned,
      words: [...(quality && nouns.length === 1 ? [quality] : []), ...nouns].map(({ word }) => word),
    }))
    .filter((phrase) => phrase.words.some((word) => !BLAND.has(word) && !MEASURE.test(word)));
  const isName = words.length <= 2 && contentWords(topic, 'en').length === words.length;
  return joined(
    isName ? words : ((named.find(({ isOwned }) => !isOwned) ?? named[0])?.words.slice(0, LONGEST_TOPIC_WORDS) ?? []),
  );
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

function joined(words: readonly string[]): string {
  return words.join(isUnspaced(words.join('')) ? '' : ' ');
}
