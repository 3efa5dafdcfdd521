import { applyChanges, insertion } from '../markdown/changes';
import { setProperty } from '../markdown/frontmatter';
import { inlineText } from '../markdown/inert';
import { isLinkable, linkedPaths, type LinkStyle } from '../markdown/link-style';
import { lineEnd, lineStart, nextLine } from '../markdown/lines';
import { withoutLinks } from '../markdown/links';
import { type Range, regionsOf } from '../markdown/regions';
import type { Link } from '../markdown/related';

export const MAP_KEY = 'zettel-map';
export const MAP_VERSION = 1;

const HEADINGS = { ideas: 'Ideas', questions: 'Open questions', interviews: 'Interviews' };

export interface MappedZettel {
  readonly path: string;
  readonly links: readonly Link[];
}

/** What one interview adds to its topic's map. */
export interface MapAddition {
  readonly interview: string;
  /** In the order in which they were said. */
  readonly zettels: readonly MappedZettel[];
  /** The titles of threads. */
  readonly open: readonly string[];
  readonly done: readonly string[];
}

export function newMapNote(topic: string): string {
  return setProperty(setProperty('', MAP_KEY, MAP_VERSION), 'topic', topic);
}

/** The map with whatever it lacks of an interview. Text is only inserted, so the user's own order and remarks stay. */
export function withAddition(map: string, path: string, addition: MapAddition, style: LinkStyle): string {
  const link = (target: string): string => style.linkTo(target, path);
  const linkedIn = (text: string): Set<string> => linkedPaths(text, path, style);
  const own = addition.zettels.map((zettel) => zettel.path);
  let text = map;
  for (const zettel of inReadingOrder(addition.zettels.filter((one) => isLinkable(one.path)))) {
    if (linkedIn(text).has(zettel.path)) continue;
    const entries = entriesIn(text);
    const heads = entries.map(({ start }) => linkedIn(text.slice(start, lineEnd(text, start))));
    const older = zettel.links.filter(({ target }) => !own.includes(target) && target !== path && isLinkable(target));
    const entry = [`- ${link(zettel.path)}`, ...older.map((one) => `\t- ${relationTo(one)} ${link(one.target)}`)].join(
      '\n',
    );
    // It goes after the idea that it builds on, if an earlier interview put that on the map.
    const anchor = entries[heads.findLastIndex((head) => older.some(({ target }) => head.has(target)))];
    text = anchor ? applyChanges(text, [insertion(anchor.end, `\n${entry}`)]) : withLine(text, HEADINGS.ideas, entry);
  }
  for (const title of addition.done) text = withAnswered(text, title, link(addition.interview));
  for (const title of addition.open) {
    if (!questionLine(text, title)) text = withLine(text, HEADINGS.questions, `- ${inlineText(title)}`);
  }
  const listed = sectionOf(text, HEADINGS.interviews);
  const isCited = listed && linkedIn(text.slice(listed.start, listed.end)).has(addition.interview);
  return isCited ? text : withLine(text, HEADINGS.interviews, `- ${link(addition.interview)}`);
}

function relationTo({ relation }: Link): string {
  return relation === 'related' ? 'see also' : relation;
}

/** As they were said, but each straight after the one that it supports, extends or is an example of. */
function inReadingOrder(zettels: readonly MappedZettel[]): MappedZettel[] {
  const buildsOn = (one: MappedZettel, other: MappedZettel): boolean =>
    one.links.some(({ target, relation }) => target === other.path && relation !== 'related');
  const order = new Set<MappedZettel>();
  const visit = (zettel: MappedZettel): void => {
    if (order.has(zettel)) return;
    order.add(zettel);
    for (const other of zettels) if (buildsOn(other, zettel)) visit(other);
  };
  for (const zettel of zettels) if (!zettels.some((other) => buildsOn(zettel, other))) visit(zettel);
  // What is left builds on itself in a ring.
  for (const zettel of zettels) visit(zettel);
  return [...order];
}

/** The outermost list items, each with the lines indented under it. */
function entriesIn(text: string): Range[] {
  return [...text.matchAll(/^[-*+] .*(?:\r?\n[ \t]+\S.*)*/gm)].map(({ 0: entry, index }) => ({
    start: index,
    end: index + entry.length,
  }));
}

function withAnswered(text: string, title: string, interview: string): string {
  const line = questionLine(text, title);
  const isMarked = !line || text.slice(line.start, line.end).includes('(answered in ');
  return isMarked ? text : applyChanges(text, [insertion(line.end, ` (answered in ${interview})`)]);
}

function questionLine(text: string, title: string): Range | undefined {
  const wording = (line: string): string =>
    withoutLinks(line)
      .replace(/^[-*+] (?:\[.\] )?| \(answered in .*/g, '')
      .trim();
  return entriesIn(text)
    .map(({ start }) => ({ start, end: lineEnd(text, start) }))
    .find(({ start, end }) => wording(text.slice(start, end)) === wording(inlineText(title)));
}

function sectionOf(text: string, title: string): Range | undefined {
  const headings = regionsOf(text).filter(({ kind }) => kind === 'heading');
  const level = ({ start }: Range): number => /^#*/.exec(text.slice(start, start + 6))?.[0].length ?? 0;
  const at = headings.findIndex(({ start, end }) => text.slice(start, end).replace(/^#+/, '').trim() === title);
  const heading = headings[at];
  const next = heading && headings.slice(at + 1).find((other) => level(other) <= level(heading));
  return heading && { start: heading.start, end: next?.start ?? text.length };
}

/** Adds a list item at the end of a section. A missing section goes above the ones that should follow it. */
function withLine(text: string, title: string, item: string): string {
  const last = regionsOf(text).at(-1);
  const noteEnd = last?.unclosed ? last.start : text.length;
  const section = sectionOf(text, title);
  if (section) {
    const end = lineEnd(text, text.slice(0, Math.min(section.end, noteEnd)).trimEnd().length);
    const joinsList = /^[ \t]*[-*+] /.test(text.slice(lineStart(text, end), nextLine(text, end)));
    return applyChanges(text, [insertion(end, `${joinsList ? '\n' : '\n\n'}${item}`)]);
  }
  const titles = Object.values(HEADINGS);
  const later = titles.slice(titles.indexOf(title) + 1).flatMap((other) => sectionOf(text, other) ?? []);
  const at = later[0]?.start ?? noteEnd;
  const above = text.slice(0, at);
  const gap = /\n\n$|^---\n[^]*\n---\n$/.test(above) ? '' : above.endsWith('\n') ? '\n' : '\n\n';
  return applyChanges(text, [insertion(at, `${gap}## ${title}\n\n${item}\n${at < text.length ? '\n' : ''}`)]);
}
