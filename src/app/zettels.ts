import type { LinkStyle } from '../markdown/link-style';
import { writingLanguage } from '../markdown/note-words';
import { titleOf } from '../markdown/paths';
import { wordingOf } from '../markdown/prose';
import { type Link, parseRelated } from '../markdown/related';
import type { Search } from '../search/search';
import { dateFormatOf, type Placeholder } from '../synthesis/placeholders';
import { verifiedQuotes } from '../synthesis/quotes';
import type { Draft, Source } from '../synthesis/source';
import { type ZettelName, zettelName } from '../synthesis/zettel-name';
import { isZettel, readZettel, ZETTEL_VERSION, zettelText } from '../synthesis/zettel-note';
import type { Writer } from './parts';
import type { ZettelLayout } from './zettel-layouts';

/** What synthesis needs to know of the vault. */
export interface ZettelVault extends LinkStyle {
  exists(path: string): boolean;
  read(path: string): Promise<string>;
  /** Those of all notes. */
  paths(): string[];
  layout(): Promise<ZettelLayout>;
  /** A path in the Zettel folder, or in `folders` below it, that no file has, nor `reserved`. */
  freePath(name: string, reserved: readonly string[], folders: string): string;
  wikilinkTo(target: string, from: string): string;
  /** Every note that links to this one, and any that might. */
  notesCiting(path: string): string[];
  isExcluded(path: string, text: string): boolean;
  /** The most used first. */
  tags(): string[];
}

/** All that one run works with. */
export interface SynthesisParts {
  readonly vault: ZettelVault;
  readonly search: Pick<Search, 'related' | 'mentions' | 'rarityOf' | 'whenSearchable'>;
  readonly writer: Writer;
}

export interface Zettel {
  readonly path: string;
  readonly links: readonly Link[];
  /** False when an earlier run wrote it. */
  readonly isNew: boolean;
  /** The path of an older note that says much the same. */
  readonly restates?: string;
}

/** What a synthesis left in the vault. */
export interface Outcome {
  readonly source: Source;
  /** The run that Undo takes back. */
  readonly runId: string;
  /** Every Zettel of this source, those of earlier runs too. */
  readonly zettels: readonly Zettel[];
  /** Offered and not written, the best first. */
  readonly heldBack: readonly Draft[];
  /** What the user unticked in a review. */
  readonly declined?: readonly Draft[];
  /** Why the Zettels were saved without their links. */
  readonly linkFailure?: string;
}

/** A Zettel that is in the vault. */
export interface Written {
  readonly path: string;
  readonly draft: Draft;
  readonly links: readonly Link[];
  readonly isExcluded: boolean;
  /** Written by a later release, and so never changed. */
  readonly isNewer: boolean;
}

/** What the vault holds from one source. The notes are the only record, so any device can finish another's run. */
export interface EarlierWork {
  readonly zettels: readonly Written[];
  /** Ideas that were added to an older note instead of getting their own. Only their quotes are known. */
  readonly merged: readonly Draft[];
}

export async function earlierWork(source: string, vault: ZettelVault): Promise<EarlierWork> {
  const zettels: Written[] = [];
  const merged: Draft[] = [];
  for (const path of vault.notesCiting(source).filter((other) => other !== source)) {
    // A note that cannot be read is none of ours.
    const text = await vault.read(path).catch(() => '');
    const note = readZettel(text, path, vault.habits);
    const isSource = (linkpath: string | null): boolean =>
      linkpath !== null && vault.resolve(linkpath, path) === source;
    const quotes = note.quotes.filter(({ linkpath }) => isSource(linkpath)).map((quote) => quote.text);
    if (isSource(note.source) && isZettel(text, note)) zettels.push(writtenAt(path, text, vault));
    else merged.push(...quotes.map((quote) => ({ title: '', body: quote, tags: [], quotes: [quote] })));
  }
  return { zettels, merged };
}

export function writtenAt(path: string, text: string, vault: ZettelVault): Written {
  const { title, body, tags, quotes, version } = readZettel(text, path, vault.habits);
  const links = parseRelated(text, vault.habits).flatMap(({ linkpath, relation, reason }) => {
    const target = vault.resolve(linkpath, path);
    return target ? { target, relation, reason } : [];
  });
  const draft = { title, body, tags, quotes: quotes.map((quote) => quote.text) };
  return { path, draft, links, isExcluded: vault.isExcluded(path, text), isNewer: version > ZETTEL_VERSION };
}

const MOST_QUOTES = 3;
/** Enough of a source to tell its language by, where a Zettel is too short. */
const SAMPLED_ANSWERS = 10;
const SAMPLE_LENGTH = 500;

/** A Zettel's path and whole text, but for its links. Nothing is written yet. */
export interface LaidOut {
  readonly path: string;
  readonly text: string;
}

/** `reserved` holds the paths of the Zettels that are laid out and still to be written. */
export async function layOutZettel(
  draft: Draft,
  source: Source,
  vault: ZettelVault,
  reserved: readonly string[] = [],
): Promise<LaidOut> {
  const { template, fileName, syntax } = await vault.layout();
  const now = new Date();
  const named = zettelName(fileName, draft.title, { now, taken: () => [...vault.paths(), ...reserved] }, syntax);
  const path = unambiguousPath(named, vault, reserved);
  const quotes = verifiedQuotes(draft, source.answers).slice(0, MOST_QUOTES);
  const language = writingLanguage([`${draft.title}\n${wordingOf(draft.body)}`, sampleOf(source)], vault.habits);
  // The template tells the time of the file's name, so that an id in both is the same.
  const date = (placeholder: Placeholder): string => syntax.formatDate(named.date, dateFormatOf(placeholder, syntax));
  const form = { template, language, created: now, date };
  return { path, text: zettelText(draft, { path, source: source.path, quotes }, form, vault) };
}

function sampleOf({ answers }: Source): string {
  return answers
    .slice(0, SAMPLED_ANSWERS)
    .map(({ text }) => wordingOf(text.slice(0, SAMPLE_LENGTH)))
    .join('\n');
}

/** One write makes the whole note, and it links only to what exists, so a crash leaves nothing half done. */
export async function writeZettel(draft: Draft, source: Source, { vault, writer }: SynthesisParts): Promise<Written> {
  const { path, text } = await layOutZettel(draft, source, vault);
  await writer.create(path, text);
  return writtenAt(path, text, vault);
}

/** Some plugins rename each new note. */
export function whereTheyAre(zettels: readonly Zettel[], { writer }: SynthesisParts): Zettel[] {
  return zettels.map((zettel) => ({
    ...zettel,
    path: writer.pathOf(zettel.path),
    links: zettel.links.map((link) => ({ ...link, target: writer.pathOf(link.target) })),
  }));
}

/** A namesake in another folder would have to share the links that were meant for it alone. */
function unambiguousPath({ name, folders }: ZettelName, vault: ZettelVault, reserved: readonly string[]): string {
  const passedOver = [...reserved];
  for (;;) {
    const path = vault.freePath(name, passedOver, folders);
    if (vault.resolve(titleOf(path), path) === null) return path;
    passedOver.push(path);
  }
}
