import { stemmer as englishStem } from '@orama/stemmers/english';
import { stemmer as russianStem } from '@orama/stemmers/russian';
import pluralize from 'pluralize-esm';
import { contentWords } from './key-phrases';
import type { Language } from './language';

const ACCENTS = /[\u0300-\u036f\u064b-\u0652]/g;
const CYRILLIC = /^[а-яё]/;

/** A common form of a word, so that "estimates" meets "estimation". It goes by the script, as a title has no language. */
export function stemOf(word: string): string {
  const bare = word
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]s$|^[ldj]['’]/, '');
  return CYRILLIC.test(bare) ? russianStem(bare.replaceAll('ё', 'е')) : englishStem(unaccented(bare));
}

/** The form by which a word names something: "markets" names the market, and "marketing" does not. */
export function nameFormOf(word: string): string {
  if (CYRILLIC.test(word)) return stemOf(word);
  return word.endsWith('s') ? singularOf(unaccented(word)) : unaccented(word);
}

function unaccented(word: string): string {
  if (!/[^a-z\d\u4e00-\u9fff]/.test(word)) return word;
  return word.normalize('NFD').replace(ACCENTS, '').replaceAll('ß', 'ss');
}

/** Words whose plural means something else. */
const OWN_PLURAL = /^(?:arms|customs|glasses|goods|manners|means|minutes|spirits|windows|woods|works|\w+[^p]ics)$/;

/** A word in lower case, less an English plural ending. Unlike stems, two of these are equal only if they mean the same. */
export function singularOf(word: string): string {
  const lower = word.normalize('NFC').toLowerCase();
  return lower.length > 3 && !OWN_PLURAL.test(lower) ? pluralize.singular(lower) : lower;
}

export function stemsOf(text: string, language: Language | null): Set<string> {
  return new Set(contentWords(text, language).map(stemOf));
}

export function sharedCount(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return a.size > b.size ? sharedCount(b, a) : [...a].filter((item) => b.has(item)).length;
}

/** From 0 for nothing in common to 1 for the same. */
export function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * sharedCount(a, b)) / Math.max(1, a.size + b.size);
}

/** The share of `part` that `whole` holds. */
export function coverage(part: ReadonlySet<string>, whole: ReadonlySet<string>): number {
  return sharedCount(part, whole) / Math.max(1, part.size);
}
