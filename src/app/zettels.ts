import type { LinkStyle } from '../markdown/link-style';
import { titleOf } from '../markdown/paths';
import { type Link, parseRelated } from '../markdown/related';
import type { Search } from '../search/search';
import { verifiedQuotes } from '../synthesis/quotes';
import type { Draft, Source } from '../synthesis/source';
import { isZettel, readZettel, ZETTEL_VERSION, zettelText } from '../synthesis/zettel-note';
import type { Writer } from './parts';

/** What synthesis needs to know of the vault. */
export interface ZettelVault extends LinkStyle {
  exists(path: string): boolean;
  read(path: string): Promise<string>;
  /** A path in the Zettel folder that no file has, nor `reserved`. */
  freePath(title: string, reserved: readonly string[]): string;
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
  readonly search: Pick<Search, 'related' | 'mentions' | 'whenSearchable'>;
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
  /** Not written, for want of a quote or of a title that stands alone. */
  readonly heldBack: readonly Draft[];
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
    const note = readZettel(text, path);
    const isSource = (linkpath: string | null): boolean =>
      linkpath !== null && vault.resolve(linkpath, path) === source;
    const quotes = note.quotes.filter(({ linkpath }) => isSource(linkpath)).map((quote) => quote.text);
    if (isSource(note.source) && isZettel(text, note)) zettels.push(writtenAt(path, text, vault));
    else merged.push(...quotes.map((quote) => ({ title: '', body: quote, tags: [], quotes: [quote] })));
  }
  return { zettels, merged };
}

export function writtenAt(path: string, text: string, vault: ZettelVault): Written {
  const { title, body, tags, quotes, version } = readZettel(text, path);
  const links = parseRelated(text).flatMap(({ linkpath, relation, reason }) => {
    const target = vault.resolve(linkpath, path);
    return target ? { target, relation, reason } : [];
  });
  const draft = { title, body, tags, quotes: quotes.map((quote) => quote.text) };
  return { path, draft, links, isExcluded: vault.isExcluded(path, text), isNewer: version > ZETTEL_VERSION };
}

const MOST_QUOTES = 3;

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
  const path = unambiguousPath(draft.title, vault, reserved);
  const quotes = verifiedQuotes(draft, source.answers).slice(0, MOST_QUOTES);
  return Promise.resolve({ path, text: zettelText(draft, { path, source: source.path, quotes }, new Date(), vault) });
}

/** One write makes the whole note, and it links only to what exists, so a crash leaves nothing half done. */
export async function writeZettel(draft: Draft, source: Source, { vault, writer }: SynthesisParts): Promise<Written> {
  const { path, text } = await layOutZettel(draft, source, vault);
  await writer.create(path, text);
  return writtenAt(path, text, vault);
}

/** A namesake in another folder would have to share the links that were meant for it alone. */
function unambiguousPath(title: string, vault: ZettelVault, reserved: readonly string[]): string {
  const passedOver = [...reserved];
  for (;;) {
    const path = vault.freePath(title, passedOver);
    if (vault.resolve(titleOf(path), path) === null) return path;
    passedOver.push(path);
  }
}
