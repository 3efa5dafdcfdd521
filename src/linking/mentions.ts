import { applyChanges, type Change } from '../markdown/changes';
import { htmlBlocks, isInTable, isLinkable, linkedPaths, linkFor, type LinkStyle } from '../markdown/link-style';
import { plainRanges, type Range } from '../markdown/regions';
import { relatedSection } from '../markdown/related';
import { templateTextIn } from '../markdown/template-text';
import type { Mention } from '../search/search';
import { isUnspaced, locateWords } from '../text/words';

/** The words in a text that name another note. */
export interface MentionSpot extends Range {
  readonly target: string;
  readonly name: string;
  /** The words may not mean the note at all. */
  readonly isPlainWord: boolean;
}

type Named = Pick<Mention, 'path' | 'name'>;

/** Plain text that a link would spoil: bracketed marks, field names, block ids and verbatim quotes. */
const SPOILED_BY_LINK = /\[[^[\]\n]*\]|^[^\n:]*::|\^[a-z\d-]+|^> ?\[!quote\].*(?:\r?\n>.*)*/gim;
const WORD_BEFORE = /[\p{L}\p{N}\p{M}][-_.'’]?$/u;
const WORD_AFTER = /^[-_.]?[\p{L}\p{N}\p{M}]/u;
/** Marks that would join with a link's own, and emphasis that no longer holds once a bracket is beside it. */
const MARK_BEFORE = /(?:[!\\#@/&$[\]]|\p{L}[*~=]+)$/u;
const MARK_AFTER = /^(?:[@/$([\]]|[*~=]+\p{L})/u;
const CONTEXT_LENGTH = 12;
const BLANK = '\0';

/** For each note that the text at `path` names but does not link, its first use as a name, or else as a word. In order. */
export function mentionSpots(text: string, path: string, mentions: readonly Named[], style: LinkStyle): MentionSpot[] {
  const linked = linkedPaths(text, path, style).add(path);
  let linkable = linkableText(text, style);
  const spots: MentionSpot[] = [];
  // A longer name claims all its uses, so that "vector" is never linked inside "vector database".
  for (const { path: target, name } of [...mentions].sort((a, b) => b.name.length - a.name.length)) {
    const uses = usesOf(name, linkable, text);
    linkable = blanked(linkable, uses);
    const asName = uses.find((use) => !isPlainWord(name, text, use));
    if (!uses[0] || linked.has(target) || !isLinkable(target)) continue;
    linked.add(target);
    spots.push({ ...(asName ?? uses[0]), target, name, isPlainWord: !asName });
  }
  return spots.sort((a, b) => a.start - b.start);
}

/** Links the mentions that need no asking: a plain word is left as it is. */
export function linkMentions(text: string, path: string, mentions: readonly Named[], style: LinkStyle): string {
  const spots = mentionSpots(text, path, mentions, style).filter((spot) => !spot.isPlainWord);
  return linkSpots(text, path, spots, style);
}

/** Makes a link of each spot's words. It only adds. */
export function linkSpots(text: string, path: string, spots: readonly MentionSpot[], style: LinkStyle): string {
  const changes = spots.map(({ start, end, target }): Change => {
    const place = { from: path, words: text.slice(start, end), inTable: isInTable(text, start) };
    return { start, end, text: linkFor(target, place, style) };
  });
  return applyChanges(text, changes);
}

/** The text at its full length, with all that may not be linked blanked out. */
function linkableText(text: string, { habits }: LinkStyle): string {
  let plain = '';
  for (const { start, end } of plainRanges(text)) plain += BLANK.repeat(start - plain.length) + text.slice(start, end);
  const safe = blanked(plain.padEnd(text.length, BLANK), htmlBlocks(text)).replace(SPOILED_BY_LINK, (spoiled) =>
    BLANK.repeat(spoiled.length),
  );
  const related = relatedSection(text, habits);
  return blanked(blanked(safe, templateTextIn(text).ranges), related ? [related] : []);
}

function blanked(text: string, ranges: readonly Range[]): string {
  return applyChanges(
    text,
    ranges.map(({ start, end }) => ({ start, end, text: BLANK.repeat(end - start) })),
  );
}

function usesOf(name: string, linkable: string, text: string): Range[] {
  if (!/\p{L}/u.test(name) || /[[\]|\n`$\\]/.test(name)) return [];
  const forms = [name.normalize('NFC'), name.normalize('NFD')].map((form) =>
    form
      .replace(/[\^.*+?(){}]/g, '\\$&')
      .replace(/['’]/g, "['’]")
      .replace(/\s/g, '[ \\u00a0]'),
  );
  const isAcronym = name === name.toUpperCase();
  const pattern = new RegExp(`(?:${forms.join('|')})${isUnspaced(name) ? '' : 's?'}`, isAcronym ? 'gu' : 'giu');
  return [...linkable.matchAll(pattern)]
    .map(({ 0: words, index }) => ({ start: index, end: index + words.length }))
    .filter((use) => standsAlone(text, use));
}

function standsAlone(text: string, { start, end }: Range): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const after = text.slice(end, end + CONTEXT_LENGTH);
  if (MARK_BEFORE.test(before) || MARK_AFTER.test(after)) return false;
  const context = before + text.slice(start, end) + after;
  if (!isUnspaced(context)) return !WORD_BEFORE.test(before) && !WORD_AFTER.test(after);
  const edges = [before.length, context.length - after.length];
  return !locateWords(context).some(({ from, to }) => edges.some((edge) => from < edge && edge < to));
}

/** One word with no digit and no capital inside it. A script without capitals gives no clue, and is left out. */
const PLAIN_NAME = /^[\p{Lu}\p{Ll}][\p{Ll}\p{M}]*$/u;
const CAPITALISED = /^\p{Lu}[\p{Ll}\p{M}]/u;
const INSIDE_SENTENCE = /[\p{L}\p{M}\p{N},;][*_)]* [*_(]*$/u;
/** Beside another capitalised word, it is part of a longer name. */
const CAPITAL_BEFORE = /\p{Lu}[\p{L}\p{M}]+ $/u;
const CAPITAL_AFTER = /^ \p{Lu}\p{Ll}/u;
const SENTENCE_REACH = 30;

/**
 * Whether this use of a name may be just a word of the language, as "time" is in "from time to time". Only a capital
 * that the sentence does not call for marks one word as a name.
 */
export function isPlainWord(name: string, text: string, { start, end }: Range): boolean {
  if (!PLAIN_NAME.test(name)) return false;
  const before = text.slice(Math.max(0, start - SENTENCE_REACH), start);
  const after = text.slice(end, end + SENTENCE_REACH);
  const isMarked = CAPITALISED.test(text.slice(start, end)) && INSIDE_SENTENCE.test(before);
  return !isMarked || CAPITAL_BEFORE.test(before) || CAPITAL_AFTER.test(after);
}
