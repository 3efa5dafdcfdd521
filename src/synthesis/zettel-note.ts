import { aliasesOf, readScalar, splitFrontmatter, timestampOf, yamlScalar } from '../markdown/frontmatter';
import type { LinkStyle } from '../markdown/link-style';
import { linksIn } from '../markdown/links';
import { titleOf } from '../markdown/paths';
import { relatedSection } from '../markdown/related';
import { frontmatterTags } from '../markdown/tags';
import { canBeCited, type Origin, quoteCallout, splitQuotes, type WrittenQuote } from './quote-callout';
import type { Draft } from './source';

export const ZETTEL_VERSION = 2;

const FIRST_VERSION = 1;
const VERSION_KEY = 'zettel';

/** A note as a Zettel. Any note can be read so; one that is none has no source. */
export interface ZettelNote extends Omit<Draft, 'quotes'> {
  /** A note without the property is of the first version. */
  readonly version: number;
  /** The target of the `source` link as written, or the property's plain text. */
  readonly source: string | null;
  readonly quotes: readonly WrittenQuote[];
}

type LinkMaker = LinkStyle & { wikilinkTo(target: string, from: string): string };

/** A whole note but for its links, so that it is worth keeping even if they never come. */
export function zettelText(draft: Draft, origin: Origin, created: Date, links: LinkMaker): string {
  const list = (key: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [`${key}:`, ...items.map((item) => `  - ${yamlScalar(item)}`)];
  const isPlain = canBeCited(origin.source) && origin.quotes.every(({ moment }) => !moment);
  const frontmatter = [
    '---',
    ...list('tags', draft.tags),
    ...list('aliases', titleOf(origin.path) === draft.title ? [] : [draft.title]),
    `created: ${timestampOf(created)}`,
    `source: ${yamlScalar(citation(origin, links))}`,
    `${VERSION_KEY}: ${isPlain ? FIRST_VERSION : ZETTEL_VERSION}`,
    '---',
  ];
  return `${frontmatter.join('\n')}\n${[draft.body.trim(), quoteCallout(origin, links)].filter(Boolean).join('\n\n')}\n`;
}

/** A link, or the bare path of a file whose name cannot stand in one. */
function citation({ source, path }: Origin, links: LinkMaker): string {
  return canBeCited(source) ? links.wikilinkTo(source, path) : source;
}

export function readZettel(text: string, path: string): ZettelNote {
  const related = relatedSection(text);
  const { body } = splitFrontmatter(related ? text.slice(0, related.start) + text.slice(related.end) : text);
  const { quotes, rest } = splitQuotes(body);
  const source = readScalar(text, 'source');
  return {
    version: Number(readScalar(text, VERSION_KEY) ?? FIRST_VERSION),
    source: linksIn(source ?? '')[0]?.linkpath ?? source,
    title: aliasesOf(text)[0] ?? titleOf(path),
    body: rest.trim(),
    tags: frontmatterTags(text),
    quotes,
  };
}

/** Whether a note was made by a synthesis, unlike one of the user's own that has a `source` property too. */
export function isZettel(text: string, { quotes }: ZettelNote): boolean {
  return readScalar(text, VERSION_KEY) !== null || quotes.length > 0;
}
