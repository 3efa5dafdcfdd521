import { titleOf } from './paths';
import { indexedRegions, type Range, rewriteRegions } from './regions';

export interface LinkParts {
  /** The note's name or path as written, without a heading or block. Empty for a link within the note. */
  readonly linkpath: string;
  /** `#Heading`, `#^block` or empty. */
  readonly subpath: string;
  /** What a reader sees. */
  readonly label: string;
  /** Whether it leads out of the vault, in which case `linkpath` is the whole address. */
  readonly external: boolean;
}

export interface WrittenLink extends LinkParts, Range {
  readonly embed: boolean;
}

/** Takes apart the text of a link or embed region, in either style. */
export function parseLink(source: string): LinkParts {
  const link = source.replace(/^!/, '');
  if (link.endsWith(']]')) {
    const inside = link.slice(2, -2);
    // Obsidian takes a bar at the very start for part of the name.
    const [target = '', ...alias] = inside.startsWith('|') ? [inside] : inside.split(/\\?\|/);
    const parts = splitTarget(target);
    const name = titleOf(parts.linkpath) || parts.subpath.replace(/^#(\^.*)?/, '');
    return { ...parts, label: alias.join('|').trim() || name, external: false };
  }
  const middle = link.lastIndexOf('](');
  const label = link.slice(1, middle);
  const written = link.slice(middle + 2, -1).trim();
  const address = /^<([^>]*)>/.exec(written)?.[1] ?? written.split(/\s["']/, 1)[0] ?? '';
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address)) return { linkpath: address, subpath: '', label, external: true };
  return { ...splitTarget(decoded(address)), label, external: false };
}

/** The links and embeds in a note's body. */
export function linksIn(text: string): WrittenLink[] {
  return indexedRegions(text)
    .filter(({ kind }) => kind === 'link' || kind === 'embed')
    .map(({ kind, start, end }) => ({ ...parseLink(text.slice(start, end)), start, end, embed: kind === 'embed' }))
    .filter(({ linkpath, subpath }) => linkpath || subpath);
}

/** The text with each link and embed replaced by its label. */
export function withoutLinks(text: string): string {
  return rewriteRegions(text, (source, { kind }) =>
    kind === 'link' || kind === 'embed' ? parseLink(source).label : source,
  );
}

function splitTarget(target: string): Pick<LinkParts, 'linkpath' | 'subpath'> {
  const hash = target.includes('#') ? target.indexOf('#') : target.length;
  return { linkpath: target.slice(0, hash).trim(), subpath: target.slice(hash).trim() };
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address.replaceAll('%20', ' ');
  }
}
