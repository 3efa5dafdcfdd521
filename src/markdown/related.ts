import { applyChanges, insertion } from './changes';
import { splitFrontmatter } from './frontmatter';
import { inlineText } from './inert';
import { lineBreakOf, lineEnd, lineStart, nextLine } from './lines';
import { isLinkable, linkedPaths, linkLabelOf, type LinkStyle } from './link-style';
import { type LinkParts, linksIn } from './links';
import { type Relation, RELATIONS } from './note-words';
import { titleOf } from './paths';
import { type Range, type Region, regionsOf } from './regions';

export { type Relation, RELATIONS } from './note-words';

/** A pattern for the words of a Related heading, in any case. Linking, search and publishing must agree on it. */
export const RELATED_TITLE = 'related(?: notes| links)?:?';

export interface Link {
  /** The path of the note linked to. */
  readonly target: string;
  readonly relation: Relation;
  readonly reason: string;
  /** What the note is called, where that is not its file's name. */
  readonly title?: string;
}

/** One line of a Related section. The range is the line's, without its break. */
export interface RelatedEntry extends Pick<LinkParts, 'linkpath' | 'label'>, Range {
  readonly relation: Relation;
  readonly reason: string;
}

const HEADING = '## Related';
const RELATED_HEADING = new RegExp(`^#{1,6}[ \\t]+${RELATED_TITLE}[ \\t#]*$`, 'i');
const BULLET = /^[-*+][ \t]+$/;
const LONGEST_BULLET = 8;
const EXPLANATION = new RegExp(`^(?: \\((${RELATIONS.join('|')})\\))?(?::| [-–—])?(.*)$`, 's');

/** From the Related heading up to the next heading, or null when the note has none. */
export function relatedSection(text: string): Range | null {
  return sectionAmong(regionsOf(text), text);
}

/** The listed links under Related. One that the user wrote without a relation counts as "related". */
export function parseRelated(text: string): RelatedEntry[] {
  const section = relatedSection(text);
  if (!section) return [];
  return linksIn(text).flatMap(({ start, end, linkpath, label, embed, external }) => {
    if (start < section.start || start >= section.end || embed || external) return [];
    const bullet =
      text
        .slice(Math.max(0, start - LONGEST_BULLET), start)
        .split('\n')
        .at(-1) ?? '';
    if (!BULLET.test(bullet)) return [];
    const line = { start: start - bullet.length, end: lineEnd(text, end) };
    const [, written, reason = ''] = EXPLANATION.exec(text.slice(end, line.end)) ?? [];
    const relation = RELATIONS.find((known) => known === written) ?? 'related';
    return { ...line, linkpath, label, relation, reason: reason.trim() };
  });
}

/** Lists under Related those of `links` that the note at `path` does not have yet. It only adds. */
export function addRelated(text: string, path: string, links: readonly Link[], style: LinkStyle): string {
  const linked = linkedPaths(text, path, style).add(path);
  const lines = links
    .filter(({ target }) => isLinkable(target) && !linked.has(target) && linked.add(target))
    .map((link) => relatedLine(style.linkTo(link.target, path, { alias: labelOf(link) }), link.relation, link.reason));
  if (lines.length === 0) return text;
  const { at, before, after } = placeForLines(text);
  const added = `${before}${lines.join('\n')}${after}`.replaceAll('\n', lineBreakOf(text));
  return applyChanges(text, [insertion(at, added)]);
}

function labelOf({ target, title }: Link): string | undefined {
  return title === undefined || title === titleOf(target) ? undefined : linkLabelOf(title) || undefined;
}

function relatedLine(link: string, relation: Relation, reason: string): string {
  const safeReason = inlineText(reason);
  return `- ${link} (${relation})${safeReason && `: ${safeReason}`}`;
}

function sectionAmong(regions: readonly Region[], text: string): Range | null {
  const headings = regions.filter(({ kind }) => kind === 'heading');
  const index = headings.findLastIndex(({ start, end }) => RELATED_HEADING.test(text.slice(start, end)));
  const heading = headings[index];
  return heading ? { start: heading.start, end: headings[index + 1]?.start ?? text.length } : null;
}

interface Place {
  readonly at: number;
  readonly before: string;
  readonly after: string;
}

/** The end of the Related section, or else of the note, but above a block that is never closed. */
function placeForLines(text: string): Place {
  const regions = regionsOf(text);
  const last = regions.at(-1);
  const noteEnd = last?.unclosed ? last.start : text.length;
  const section = sectionAmong(regions, text);
  if (!section) return placeForSection(text, noteEnd);

  const end = Math.min(section.end, noteEnd);
  const at = lineEnd(text, text.slice(0, end).trimEnd().length);
  const lastLine = lineStart(text, at);
  const joins = lastLine === section.start || text.startsWith('- ', lastLine);
  const touchesNext = end < text.length && nextLine(text, at) === end;
  return { at, before: joins ? '\n' : '\n\n', after: touchesNext ? '\n' : '' };
}

function placeForSection(text: string, at: number): Place {
  const { yaml, bodyStart } = splitFrontmatter(text);
  const above = text.slice(0, at);
  const isTop = at === bodyStart && (yaml === null || above.endsWith('\n'));
  const gap = isTop || /\n\r?\n$/.test(above.slice(-3)) ? '' : above.endsWith('\n') ? '\n' : '\n\n';
  return { at, before: `${gap}${HEADING}\n`, after: at < text.length ? '\n\n' : '\n' };
}
