import { bitOf, languageBy, type LanguageSigns, spellingLanguages, stopLanguages } from './language';
import { nameFormOf } from './stems';
import { wordsOf } from './words';

/** What a word is, wherever it stands. */
interface Reading extends LanguageSigns {
  /** The hash of its stem. */
  readonly hash: number;
  /** It carries no topic in any language. */
  readonly isEmpty: boolean;
}

const NEVER_A_TOPIC = /^(?:[a-z\p{sc=Hiragana}]|\d{1,2}|ll|ve|re)$/u;
const READINGS_KEPT = 1 << 17;
const FNV = { start: 0x811c9dc5 | 0, prime: 0x01000193 };

/** A word is known by two hashes, since a `Map` of strings is several times slower and larger. */
const [FIRST_KEY, SECOND_KEY, HASH, FLAGS, FIELDS] = [0, 1, 2, 3, 4];
const readings = new Int32Array(READINGS_KEPT * FIELDS);

/** `word` is as `wordsOf` gives it. */
function readingOf(word: string): Reading {
  let first = FNV.start;
  let second = word.length;
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    first = Math.imul(first ^ code, FNV.prime);
    second = Math.imul((second >>> 15) ^ second ^ code, 0x9e3779b1);
  }
  const at = ((first ^ (first >>> 17)) & (READINGS_KEPT - 1)) * FIELDS;
  if (readings[at + FIRST_KEY] !== first || readings[at + SECOND_KEY] !== second) {
    readings[at + FIRST_KEY] = first;
    readings[at + SECOND_KEY] = second;
    readings[at + HASH] = hashOf(nameFormOf(word));
    readings[at + FLAGS] = (stopWordIn(word) << 16) | (spellingLanguages(word) << 1) | Number(NEVER_A_TOPIC.test(word));
  }
  const flags = readings[at + FLAGS] ?? 0;
  return {
    hash: readings[at + HASH] ?? 0,
    stopIn: flags >> 16,
    speltIn: (flags & 0xffff) >> 1,
    isEmpty: (flags & 1) === 1,
  };
}

function stopWordIn(word: string): number {
  // An apostrophe parts words, so “don’t” arrives as “don”.
  return stopLanguages(word) | (word.endsWith('n') ? stopLanguages(`${word}'t`) : 0);
}

/** FNV-1a, with a last mix so that every bit depends on every character. */
export function hashOf(text: string): number {
  let hash = FNV.start;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV.prime);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/**
 * A term is the hash of a word's stem, in all but the lowest of 32 bits. That bit marks filler: a word that
 * carries no topic in the language of its text, and counts only as a part of a phrase.
 */
const FILLER = 1;

/** Stands between two passages. It is filler that no name holds. */
export const BREAK = FILLER;

const ENGLISH_BIT = bitOf('en');
const FEWEST_WORDS_OF_A_LANGUAGE = 3;
/** Their scripts keep these languages' filler apart from other languages' words, so they always apply. */
const OWN_SCRIPT = bitOf('ru') | bitOf('zh') | bitOf('ja');
/** English prose is nearly half filler, and even a list has some. A few words may have none. */
const ENGLISH_TEXT = { leastFiller: 0.1, mostForeign: 0.1, fewWords: 20 };

export interface ReadText {
  /** One for each word. */
  readonly terms: Uint32Array;
  readonly english: boolean;
}

/** An empty word gives `BREAK`. Text of an unknown language has English filler, as most mixed notes do. */
export function readWords(words: readonly string[]): ReadText {
  const readings = words.map(readingOf);
  const known = words.length >= FEWEST_WORDS_OF_A_LANGUAGE ? languageBy(readings) : null;
  const language = bitOf(known ?? 'en');
  const terms = new Uint32Array(words.length);
  let [filler, foreign] = [0, 0];
  readings.forEach(({ hash, stopIn, speltIn, isEmpty }, i) => {
    const mark = isEmpty || stopIn & (language | OWN_SCRIPT) ? FILLER : 0;
    terms[i] = words[i] ? (hash & ~FILLER) | mark : BREAK;
    if (stopIn & ENGLISH_BIT) filler++;
    if (!(speltIn & ENGLISH_BIT)) foreign++;
  });
  const hasFiller = filler >= words.length * ENGLISH_TEXT.leastFiller || words.length <= ENGLISH_TEXT.fewWords;
  return {
    terms,
    english: language === ENGLISH_BIT && hasFiller && foreign <= words.length * ENGLISH_TEXT.mostForeign,
  };
}

export function termsOf(text: string): Uint32Array {
  return readWords(wordsOf(text)).terms;
}

/** The term of a word that is not filler. */
export function termOf(word: string): number {
  return (readingOf(word).hash & ~FILLER) >>> 0;
}

export function isFiller(term: number): boolean {
  return (term & FILLER) === FILLER;
}

/** Moves up the terms from `start` to `end` that are not filler, and gives their end. */
export function dropFiller(terms: Int32Array, start: number, end: number): number {
  let kept = start;
  for (let i = start; i < end; i++) {
    const term = terms[i] ?? 0;
    terms[kept] = term;
    kept += ~term & FILLER;
  }
  return kept;
}

/** The same number for a word whether or not it is filler where it stands. */
export function stemKey(term: number): number {
  return term >>> 1;
}

/** The key of a phrase, from the key of all but its last term. That of no terms is 0. */
export function phraseKey(key: number, term: number): number {
  return (Math.imul(key, 0x9e3779b1) ^ term) >> 1;
}
