import { aliasesOf, readScalar, splitFrontmatter } from '../../markdown/frontmatter';
import { linksIn, type WrittenLink } from '../../markdown/links';
import { statedTitle } from '../../markdown/note-title';
import type { NoteHabits } from '../../markdown/note-words';
import { titleOf } from '../../markdown/paths';
import { proseSections } from '../../markdown/prose';
import { tagsOf } from '../../markdown/tags';
import { withoutTemplate } from '../../markdown/template-text';
import type { EmbeddingInput } from '../../models/embedder';
import { isFiller, readWords } from '../../text/terms';
import { wordsOf } from '../../text/words';
import { findLinkSpots } from './link-spots';
import { passagesOf } from './passages';

/** Raised whenever the same Markdown would be analysed or embedded differently, so that stored results are redone. */
export const ANALYSIS_VERSION = 8;

const KEYWORDS_KEPT = 8;
const DATE_KEYS = ['created', 'date created', 'creation date', 'date'];
const DAY_MS = 86_400_000;

/** What the ranker needs of a note. It does not depend on the note's path, and but for its terms is stored as JSON. */
export interface NoteFacts {
  /** The prose as a sequence of terms, with a break after each passage. */
  readonly terms: Uint32Array;
  readonly english: boolean;
  /** This plugin wrote it, so its folder, its date and its links say nothing of the author's habits. */
  readonly isZettel: boolean;
  /** When the frontmatter says that it was written, in days since 1970. A file's own times do not survive a sync. */
  readonly day: number | null;
  readonly aliases: readonly string[];
  /** What it calls itself, for where its file's name is an id. */
  readonly title: string;
  readonly tags: readonly string[];
  /** Link targets as written, unresolved. */
  readonly links: readonly string[];
  /** Where the links stand among the terms. `linkSpotsIn` reads them. */
  readonly linkSpots: readonly number[];
  /** A few much-used words, parted by spaces. */
  readonly keywords: string;
}

export interface Analysis {
  readonly facts: NoteFacts;
  /** The note's whole prose, in pieces of a size to embed. */
  readonly passages: readonly string[];
}

export function analyseNote(markdown: string, habits?: NoteHabits): Analysis {
  const sections = proseSections(withoutTemplate(markdown));
  const passages = passagesOf(sections, habits);
  const words = wordsWithBreaks(passages);
  const { terms, english } = readWords(words);
  const title = readScalar(markdown, 'title');
  const written = linksIn(markdown).filter(isToNote);
  const links = distinct([...propertyLinks(markdown), ...written].map(({ linkpath }) => linkpath));
  const facts = {
    terms,
    english,
    isZettel: readScalar(markdown, 'zettel') !== null,
    day: dayOfWriting(markdown),
    aliases: distinct([...aliasesOf(markdown), ...(title ? [title] : [])]),
    title: statedTitle(markdown, sections),
    tags: distinct(tagsOf(markdown)),
    links,
    linkSpots: findLinkSpots(words, written, links),
    keywords: mostUsed(words, terms).join(' '),
  };
  return { facts, passages };
}

function wordsWithBreaks(passages: readonly string[]): string[] {
  const words: string[] = [];
  for (const passage of passages) words.push(...wordsOf(passage), '');
  return words;
}

function dayOfWriting(markdown: string): number | null {
  for (const key of DATE_KEYS) {
    const time = Date.parse(/\d{4}-\d\d-\d\d/.exec(readScalar(markdown, key) ?? '')?.[0] ?? '');
    if (!Number.isNaN(time)) return time / DAY_MS;
  }
  return null;
}

function propertyLinks(markdown: string): WrittenLink[] {
  const { yaml } = splitFrontmatter(markdown);
  return yaml?.includes('[[') ? linksIn(yaml.replace(/^[ \t]+/gm, '')).filter(isToNote) : [];
}

function isToNote({ linkpath, external }: WrittenLink): boolean {
  return linkpath !== '' && !external;
}

function distinct(names: readonly string[]): string[] {
  return [...new Set(names.map((name) => name.normalize('NFC')))];
}

function mostUsed(words: readonly string[], terms: Uint32Array): string[] {
  const uses = new Map<number, { word: string; count: number }>();
  words.forEach((word, i) => {
    const term = terms[i] ?? 0;
    if (isFiller(term) || word.length < 2) return;
    const use = uses.get(term);
    if (use) use.count++;
    else uses.set(term, { word, count: 1 });
  });
  const ranked = [...uses.values()].sort((a, b) => b.count - a.count);
  return ranked.slice(0, KEYWORDS_KEPT).map(({ word }) => word);
}

/**
 * What to embed for a note or a query: one input for each passage, in order, or none at all where the model
 * could make nothing of it. `path` is absent for a fragment or a typed query. An empty note stands for its title.
 */
export function embeddingInputs(
  path: string | undefined,
  { facts, passages }: Analysis,
  { englishOnly }: { readonly englishOnly: boolean },
): EmbeddingInput[] {
  if (englishOnly && !facts.english) return [];
  if (path === undefined) return passages.map((text) => ({ text }));
  const title = titleOf(path).normalize('NFC');
  if (passages.length > 0) return passages.map((text) => ({ title, text }));
  return title && (!englishOnly || readWords(wordsOf(title)).english) ? [{ text: title }] : [];
}
