import { aliasesOf, readScalar, splitFrontmatter, timestampOf, yamlScalar } from '../markdown/frontmatter';
import { inlineText } from '../markdown/inert';
import type { LinkStyle } from '../markdown/link-style';
import { linksIn } from '../markdown/links';
import { titleOf } from '../markdown/paths';
import { relatedSection } from '../markdown/related';
import { frontmatterTags } from '../markdown/tags';
import type { Quote } from './quotes';
import type { Draft } from './source';

export const ZETTEL_VERSION = 1;

const VERSION_KEY = 'zettel';
const QUOTE_CALLOUT = /^> \[!quote\][+-]? In (?:my words|their words \((.+)\))((?:\n>.*)*)/gm;

/** Where a Zettel stands, and what it is made from. */
export interface Origin {
  readonly path: string;
  readonly source: string;
  readonly quotes: readonly Quote[];
}

/** A note as a Zettel. Any note can be read so; one that is none has no source. */
export interface ZettelNote extends Omit<Draft, 'quotes'> {
  /** A note without the property is of the first version. */
  readonly version: number;
  /** The target of the `source` link, as written. */
  readonly source: string | null;
  readonly quotes: readonly (Quote & { readonly linkpath: string })[];
}

type LinkMaker = Pick<LinkStyle, 'linkTo'> & { wikilinkTo(target: string, from: string): string };

/** A whole note but for its links, so that it is worth keeping even if they never come. */
export function zettelText(draft: Draft, origin: Origin, created: Date, links: LinkMaker): string {
  const list = (key: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [`${key}:`, ...items.map((item) => `  - ${yamlScalar(item)}`)];
  const frontmatter = [
    '---',
    ...list('tags', draft.tags),
    ...list('aliases', titleOf(origin.path) === draft.title ? [] : [draft.title]),
    `created: ${timestampOf(created)}`,
    `source: ${yamlScalar(links.wikilinkTo(origin.source, origin.path))}`,
    `${VERSION_KEY}: ${ZETTEL_VERSION}`,
    '---',
  ];
  return `${frontmatter.join('\n')}\n${[draft.body.trim(), quoteCallout(origin, links)].filter(Boolean).join('\n\n')}\n`;
}

/** Each speaker of a transcript has a callout of their own. */
export function quoteCallout({ path, source, quotes }: Origin, links: LinkMaker): string {
  const line = ({ text, subpath }: Quote): string =>
    `> ${inlineText(text)} ${links.linkTo(source, path, { subpath, alias: '↗' })}`;
  const callouts = [...new Set(quotes.map(({ speaker }) => speaker))].map((speaker) => {
    const lines = quotes.filter((quote) => quote.speaker === speaker).map(line);
    const whose = speaker ? `their words (${inlineText(speaker)})` : 'my words';
    return `> [!quote]- In ${whose}\n${lines.join('\n>\n')}`;
  });
  return callouts.join('\n\n');
}

export function readZettel(text: string, path: string): ZettelNote {
  const related = relatedSection(text);
  const { body } = splitFrontmatter(related ? text.slice(0, related.start) + text.slice(related.end) : text);
  const quoteLines = [...body.matchAll(QUOTE_CALLOUT)].flatMap(([, speaker, lines = '']) =>
    lines.split('\n>').map((line) => ({ line, speaker })),
  );
  return {
    version: Number(readScalar(text, VERSION_KEY) ?? ZETTEL_VERSION),
    source: linksIn(readScalar(text, 'source') ?? '')[0]?.linkpath ?? null,
    title: aliasesOf(text)[0] ?? titleOf(path),
    body: body.replace(QUOTE_CALLOUT, '').trim(),
    tags: frontmatterTags(text),
    quotes: quoteLines.flatMap(({ line, speaker }) => {
      const link = linksIn(line).at(-1);
      return link
        ? { text: line.slice(0, link.start).trim(), linkpath: link.linkpath, subpath: link.subpath, speaker }
        : [];
    }),
  };
}

/** Whether a note was made by a synthesis, unlike one of the user's own that has a `source` property too. */
export function isZettel(text: string, { quotes }: ZettelNote): boolean {
  return readScalar(text, VERSION_KEY) !== null || quotes.length > 0;
}
