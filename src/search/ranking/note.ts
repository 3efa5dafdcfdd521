import { shownTitle } from '../../markdown/note-title';
import { titleOf } from '../../markdown/paths';
import { isFiller, stemKey, termsOf } from '../../text/terms';
import type { NoteFacts } from './analyse-note';

/** A title or an alias. */
export interface Name {
  readonly text: string;
  readonly terms: readonly number[];
}

/** A note or a query, as the indexes see it. A query that is no whole note has no names. */
export interface Note {
  readonly path: string;
  readonly facts: NoteFacts;
  readonly names: readonly Name[];
  /** A stored note has these at hand, where its facts and names must first be unpacked. */
  readonly filing?: Filing;
}

/** What the indexes need of every note. */
export interface Filing {
  readonly terms: Uint32Array;
  readonly nameKeys: readonly number[];
  readonly fileKey: number;
  readonly linkKeys: readonly number[];
}

/** The time stamp that some people put before each title, and leave out when they name the note. */
const LEADING_ID = /^\d{8,14}[\s_-]+(?=\S)/;
/** What a note is called until it has a name: Obsidian's default in its main languages, or a working title. */
const PLACEHOLDER =
  /^(?:untitled|(?:new )?note|draft|test|temp|tmp|scratch|unbenannt|entwurf|sans titre|brouillon|sin título|borrador|sem título|rascunho|senza nome|bozza|без названия|черновик|未命名|草稿|無題のファイル|무제)[ _-]?\d{0,4}$/iu;
const MOST_ALIASES = 100;
const DATE = /(?:^|\D)(?:19|20)\d\d[-_.]?(?:[01]\d[-_.]?[0-3]\d|W[0-5]\d)(?!\d)/;

export function noteAt(path: string, facts: NoteFacts): Note {
  const names: Name[] = [];
  const title = shownTitle(path, facts.title).replace(LEADING_ID, '');
  for (const text of new Set([title, ...facts.aliases.slice(0, MOST_ALIASES)])) {
    if (PLACEHOLDER.test(text.normalize('NFC'))) continue;
    const terms = Array.from(termsOf(text));
    if (!terms.every(isFiller) && !names.some((name) => isSame(name.terms, terms))) names.push({ text, terms });
  }
  return { path, facts, names };
}

function isSame(these: readonly number[], those: readonly number[]): boolean {
  return these.length === those.length && these.every((term, i) => stemKey(term) === stemKey(those[i] ?? 0));
}

/** Whether the title is a date and little else, as that of a daily or weekly note is. */
export function isPeriodic({ path }: Note): boolean {
  const title = titleOf(path);
  return DATE.test(title) && /^\P{L}*\p{L}*\P{L}*$/u.test(title.replace(DATE, ''));
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Breaks ties, so that no result depends on the order in which notes were added. */
export function byPath(a: Note, b: Note): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
