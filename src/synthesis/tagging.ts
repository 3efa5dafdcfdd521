import { validTag } from '../markdown/tags';
import { contentWords } from '../text/key-phrases';
import { singularOf, stemOf } from '../text/stems';
import { type Thing, thingsIn, topicTerm, type Vocabulary, vocabularyOf } from '../text/vocabulary';
import { wordsOf } from '../text/words';
import type { Draft } from './source';

type Wording = Pick<Draft, 'title' | 'body'>;

const MOST_TAGS = 5;
const ENOUGH_TAGS = 3;
const LEAST_WEIGHT = { vaultTag: 2, newTag: 3.2 };
/** A long source comes back to its topics. */
const LONG_SOURCE = { terms: 1000, leastUses: 3 };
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
  const things = weighedThings(draft, vocabulary);
  const asked = topicTerm(topic, vocabulary.language);
  const nouns = new Set([asked, ...things.map(([text]) => text)].flatMap((text) => tagKey(text).split(' ')));
  const counted = termWeights(draft, topic);
  // "Owns" in a draft does not make it a note on the vault's #owns.
  const weight = (key: string): number =>
    vocabulary.language !== 'en' || key.includes(' ') || nouns.has(key) ? counted(key) : 0;
  const fitting = [...byKey(vaultTags)]
    .map(([key, tag]) => ({ tag, weight: weight(key.slice(key.lastIndexOf('/') + 1)) }))
    .filter(({ tag, weight }) => weight >= LEAST_WEIGHT.vaultTag && isSubject(tag, vocabulary))
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
  const tags: string[] = [];
  for (const tag of [
    ...fitting,
    asked,
    ...things.flatMap(([text, weight]) => (weight >= LEAST_WEIGHT.newTag ? text : [])),
  ]) {
    if (tags.length < ENOUGH_TAGS && validTag(tag) && !tags.some((other) => overlap(other, tag))) tags.push(tag);
  }
  return vaultSpelling(
    tags.length > 0
      ? tags
      : [things[0]?.[0] ?? mainWord(draft, vocabulary) ?? LAST_RESORT].map((tag) => validTag(tag) ?? LAST_RESORT),
    vaultTags,
  );
}

/** Where none of the tags is the vault's own, puts the first subject among `offered` before them. */
export function withVaultTag(
  tags: readonly string[],
  offered: readonly string[],
  vaultTags: readonly string[],
): readonly string[] {
  const subject = offered.find((tag) => vaultTags.includes(tag) && !WORKFLOW_TAG.test(tag));
  if (!subject || tags.some((tag) => vaultTags.includes(tag))) return tags;
  return [subject, ...tags.filter((tag) => tag !== LAST_RESORT && !overlap(subject, tag))].slice(0, ENOUGH_TAGS);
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
function termWeights({ title, body }: Wording, topic: string): (key: string) => number {
  const text = [title, title, topic, topic, body]
    .map((part) => ` ${wordsOf(part).map(singularOf).join(' ')} `)
    .join('|');
  return (key) => (text.split(` ${key} `).length - 1) * (key.includes(' ') ? 2 : 1);
}

/** The things that a draft names, with how much it is about each: its title's subject most, if the source dwells on it. */
function weighedThings({ title, body }: Wording, vocabulary: Vocabulary): [string, number][] {
  const [titled, told] = [thingsIn(title, vocabulary), thingsIn(body, vocabulary)];
  const things = new Map([...told, ...titled].map((thing) => [thing.key, thing]));
  const weight = ({ key, isSubject }: Thing): number => {
    const isInTitle = titled.some((thing) => thing.key === key);
    const uses = Math.min(3, told.filter((thing) => thing.key === key).length);
    const dwelling = Math.min(3, Math.log2(vocabulary.counts.of(key) || 1));
    const isPassing = vocabulary.counts.size > LONG_SOURCE.terms && vocabulary.counts.of(key) < LONG_SOURCE.leastUses;
    const place = (isInTitle ? 2 + Number(isSubject) : 0) + (key.includes(' ') ? 0.7 : 0);
    return (place + 0.5 * uses + 0.6 * dwelling) / (isPassing ? 2 : 1);
  };
  // "Compost heap" is the better tag wherever "heap" is a good one.
  const asWhole = (thing: Thing): number => {
    const head = titled.includes(thing) ? things.get(thing.key.split(' ')[1] ?? '') : undefined;
    return Math.max(weight(thing), head ? weight(head) + 0.1 : 0);
  };
  return [...things.values()]
    .map((thing): [string, number] => [thing.text, asWhole(thing)])
    .sort((a, b) => b[1] - a[1]);
}

/** Where we cannot tell the nouns, the word of the title that the source uses most. */
function mainWord({ title }: Wording, { language, counts }: Vocabulary): string | undefined {
  const words = language === 'en' ? [] : contentWords(title, language);
  return words.toSorted((a, b) => counts.of(stemOf(b)) - counts.of(stemOf(a)))[0];
}
