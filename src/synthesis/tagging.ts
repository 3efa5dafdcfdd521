import { validTag } from '../markdown/tags';
import { contentWords } from '../text/key-phrases';
import { singularOf, stemOf } from '../text/stems';
import { canName, termsIn, topicTerm, type Vocabulary, vocabularyOf } from '../text/vocabulary';
import { wordsOf } from '../text/words';
import type { Draft } from './source';

type Wording = Pick<Draft, 'title' | 'body'>;

const MOST_TAGS = 5;
const ENOUGH_TAGS = 3;
const LEAST_WEIGHT = { vaultTag: 2, newTag: 3 };
const LAST_RESORT = 'zettel';
/** These say where a note stands in someone's work, not what it is about. */
const WORKFLOW_TAG =
  /^(?:to-?do|done|draft|wip|inbox|daily|archived?|published|seed|sapling|evergreen|important)$|^(?:status|type)\//i;

/** A vault can have thousands of tags, and every draft is held against all of them. */
const keyedTags = new WeakMap<readonly string[], ReadonlyMap<string, string>>();

/** Valid tags, each once, spelt as the vault spells them. */
export function vaultSpelling(tags: readonly string[], vaultTags: readonly string[]): string[] {
  const spelt = new Map<string, string>();
  for (const tag of tags.flatMap((text) => validTag(text) ?? [])) {
    const key = tagKey(tag);
    if (!spelt.has(key)) spelt.set(key, vaultTags.includes(tag) ? tag : (byKey(vaultTags).get(key) ?? tag));
  }
  return [...spelt.values()].slice(0, MOST_TAGS);
}

/** Tags from the words of a draft: the vault's own first, then its topic, then the things that it names. */
export function tagsFor(
  draft: Wording,
  topic: string,
  vaultTags: readonly string[],
  vocabulary = vocabularyOf(`${draft.title}\n${draft.body}`),
): string[] {
  const weight = termWeights(draft, topic, singularOf);
  const fitting = [...byKey(vaultTags)]
    .map(([key, tag]) => ({ tag, weight: weight(key.slice(key.lastIndexOf('/') + 1)) }))
    .filter(({ tag, weight }) => weight >= LEAST_WEIGHT.vaultTag && isSubject(tag, vocabulary))
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
  const tags: string[] = [];
  for (const tag of [
    ...fitting,
    topicTerm(topic, vocabulary.language),
    ...namedThings(draft, vocabulary, termWeights(draft, topic, stemOf)),
  ]) {
    if (tags.length < ENOUGH_TAGS && validTag(tag) && !tags.some((other) => overlap(other, tag))) tags.push(tag);
  }
  return vaultSpelling(tags.length > 0 ? tags : [mainWord(draft, vocabulary) ?? LAST_RESORT], vaultTags);
}

/** Where none of the tags is the vault's own, puts the first subject among `offered` before them. */
export function withVaultTag(
  tags: readonly string[],
  offered: readonly string[],
  vaultTags: readonly string[],
): readonly string[] {
  const subject = offered.find((tag) => vaultTags.includes(tag) && !WORKFLOW_TAG.test(tag));
  if (!subject || tags.some((tag) => vaultTags.includes(tag))) return tags;
  return [subject, ...tags.filter((tag) => tag !== LAST_RESORT)].slice(0, ENOUGH_TAGS);
}

/** Only case, separators and a true plural fold: "marketing" is not "markets". */
function tagKey(tag: string): string {
  return tag
    .split('/')
    .map((level) => wordsOf(level).map(singularOf).join(' ') || level)
    .join('/');
}

/** Of two spellings, the more used one is kept. */
function byKey(vaultTags: readonly string[]): ReadonlyMap<string, string> {
  const keyed = keyedTags.get(vaultTags) ?? new Map(vaultTags.toReversed().map((tag) => [tagKey(tag), tag]));
  keyedTags.set(vaultTags, keyed);
  return keyed;
}

function isSubject(tag: string, { language }: Vocabulary): boolean {
  return !WORKFLOW_TAG.test(tag) && contentWords(tag.slice(tag.lastIndexOf('/') + 1), language).length > 0;
}

function overlap(a: string, b: string): boolean {
  const stems = wordsOf(a).map(stemOf);
  return wordsOf(b).some((word) => stems.includes(stemOf(word)));
}

/** Counts a term in a draft by its key. The title and topic count double, and so does a term of several words. */
function termWeights({ title, body }: Wording, topic: string, fold: (word: string) => string): (key: string) => number {
  const text = [title, title, topic, topic, body].map((part) => ` ${wordsOf(part).map(fold).join(' ')} `).join('|');
  return (key) => (text.split(` ${key} `).length - 1) * (key.includes(' ') ? 2 : 1);
}

/** A word that the source uses once is not what the source is about. */
function namedThings({ title, body }: Wording, vocabulary: Vocabulary, weight: (key: string) => number): string[] {
  const { language, counts, nouns } = vocabulary;
  const score = (key: string): number => weight(key) * Math.log(1 + (counts.get(key) ?? 0));
  return [...new Set(termsIn(`${title}\n${body}`, language))]
    .filter((key) => nouns.has(key) && (counts.get(key) ?? 0) >= 2 && weight(key) >= LEAST_WEIGHT.newTag)
    .sort((a, b) => score(b) - score(a))
    .flatMap((key) => nouns.get(key) ?? []);
}

/** The word of a title that the source uses most, a noun if possible. */
function mainWord({ title, body }: Wording, { language, counts, nouns }: Vocabulary): string | undefined {
  const words = [title, body].map((text) => contentWords(text, language)).find((some) => some.length > 0) ?? [];
  const weight = (word: string): number =>
    canName(word, language) ? Math.min(2, counts.get(stemOf(word)) ?? 0) + 2 * Number(nouns.has(stemOf(word))) : -1;
  return words.toSorted((a, b) => weight(b) - weight(a))[0];
}
