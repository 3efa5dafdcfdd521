import { applyChanges, insertion } from './changes';
import { addToList, readList, splitFrontmatter, writtenProperties } from './frontmatter';
import { inlineText } from './inert';
import { lineBreakOf, lineEnd, lineStart, nextLine } from './lines';
import { isLinkable, linkedPaths, linkLabelOf, type LinkStyle } from './link-style';
import { type LinkParts, linksIn, parseLink } from './links';
import {
  isRelatedHeading,
  knownLanguage,
  languagesWith,
  type NoteHabits,
  type NoteWords,
  propertyFor,
  type Relation,
  relationNamed,
  USUAL_HABITS,
  wordsFor,
} from './note-words';
import { titleOf } from './paths';
import { proseOf } from './prose';
import { type Range, type Region, regionsOf } from './regions';
import { isTemplateLink, type LinkList, linksPropertyIn, templateTextIn, withoutTemplate } from './template-text';

export { type Relation, RELATIONS } from './note-words';

export interface Link {
  /** The path of the note linked to. */
  readonly target: string;
  readonly relation: Relation;
  readonly reason: string;
  /** What the note is called, where that is not its file's name. */
  readonly title?: string;
}

type NamedLink = Pick<LinkParts, 'linkpath' | 'label'>;

/** One line of a Related section, or one link of a relation's property. */
export interface RelatedEntry extends NamedLink {
  readonly relation: Relation;
  readonly reason: string;
}

const HEADING_WORDS = /^#{1,6}[ \t]+(.*)$/;
const BULLET = /^[-*+][ \t]+$/;
const LONGEST_BULLET = 8;
const RELATION_WORD = /^ \(([^()\n]+)\)/;
const BEFORE_REASON = /^(?::| [-–—])/;
const QUOTE_TITLE = /> ?\[!quote\][+-]? ([^\n(]+)/;
/** Enough of a note to tell its language by. */
const SAMPLE_LENGTH = 6000;

/** Where a note lists its links: where its template had them, else from its Related heading to the next heading. */
export function relatedSection(text: string, habits?: NoteHabits): Range | null {
  return templateTextIn(text).links ?? sectionAmong(regionsOf(text), text, habits);
}

/** A note's links with their relations. One that the user listed without a relation counts as "related". */
export function parseRelated(text: string, habits?: NoteHabits): RelatedEntry[] {
  const entries = [...listedLinks(withoutTemplate(text), habits), ...propertyLinks(text, habits)];
  const listed = new Set<string>();
  return entries.filter((entry) => !listed.has(nameOf(entry)) && listed.add(nameOf(entry)));
}

/** Gives the note at `path` those of `links` that it does not have yet, as the user likes them written. It only adds. */
export function addRelated(text: string, path: string, links: readonly Link[], style: LinkStyle): string {
  const { habits = USUAL_HABITS } = style;
  const linked = linkedPaths(text, path, style).add(path);
  const fresh = links
    .filter(({ target }) => isLinkable(target) && !linked.has(target) && linked.add(target))
    .map((link) => ({ ...link, written: style.linkTo(link.target, path, { alias: labelOf(link) }) }));
  if (fresh.length === 0) return text;
  const listed = habits.linksAs === 'properties' ? text : withLines(text, fresh, habits);
  const ownProperty = linksPropertyIn(text);
  return fresh.reduce((note, { relation, written }) => {
    const keys = [ownProperty ?? [], habits.linksAs === 'section' ? [] : propertyFor(relation, habits)].flat();
    return keys.reduce((added, key) => addToList(added, key, [wikilinkOf(parseLink(written))]), note);
  }, listed);
}

/** Copies the links that a note lists into the properties of their relations. It only adds. */
export function withLinkProperties(text: string, habits?: NoteHabits): string {
  const known = new Set(propertyLinks(text, habits).map((entry) => `${entry.relation} ${nameOf(entry)}`));
  return listedLinks(withoutTemplate(text), habits)
    .filter((entry) => nameOf(entry) && !known.has(`${entry.relation} ${nameOf(entry)}`))
    .reduce((note, entry) => addToList(note, propertyFor(entry.relation, habits), [wikilinkOf(entry)]), text);
}

/** The words to add to a note: in the language of those that it has from us already, else in its own. */
export function wordsToAdd(text: string, habits: NoteHabits = USUAL_HABITS): NoteWords {
  if (habits.noteLanguage !== 'note') return wordsFor(habits.noteLanguage, habits);
  const section = sectionAmong(regionsOf(text), text, habits);
  const heading = section ? headingWordsAt(text, section.start) : '';
  const title = QUOTE_TITLE.exec(text)?.[1] ?? '';
  const used = [languagesWith('heading', heading), languagesWith('myWords', title), languagesWith('theirWords', title)];
  const own = knownLanguage(proseOf(splitFrontmatter(withoutTemplate(text)).body.slice(0, SAMPLE_LENGTH)));
  const choices = used.find((languages) => languages.length > 0) ?? [];
  const language = [own, ...used.flat().reverse()].find((one) => one && choices.includes(one));
  return wordsFor(language ?? own ?? 'en', habits);
}

function listedLinks(text: string, habits?: NoteHabits): RelatedEntry[] {
  const section = sectionAmong(regionsOf(text), text, habits);
  if (!section) return [];
  return linksIn(text).flatMap(({ start, end, linkpath, label, embed, external }) => {
    if (start < section.start || start >= section.end || embed || external) return [];
    const before = text.slice(Math.max(0, start - LONGEST_BULLET), start);
    if (!BULLET.test(before.split('\n').at(-1) ?? '')) return [];
    const after = text.slice(end, lineEnd(text, end));
    const relation = relationNamed(RELATION_WORD.exec(after)?.[1] ?? '', habits);
    const reason = (relation ? after.replace(RELATION_WORD, '') : after).replace(BEFORE_REASON, '').trim();
    return { linkpath, label, relation: relation ?? 'related', reason };
  });
}

function propertyLinks(text: string, habits?: NoteHabits): RelatedEntry[] {
  const ownProperty = linksPropertyIn(text)?.toLowerCase();
  const keys = [...writtenProperties(text).keys()].sort(
    (a, b) => Number(a === ownProperty) - Number(b === ownProperty),
  );
  return keys.flatMap((key) => {
    const relation = key === ownProperty ? 'related' : relationNamed(key, habits);
    if (!relation) return [];
    const links = readList(text, key).flatMap((item) => (isTemplateLink(text, item) ? [] : linksIn(item)));
    return links.flatMap(({ linkpath, label, external }) =>
      external ? [] : { linkpath, label, relation, reason: '' },
    );
  });
}

function labelOf({ target, title }: Link): string | undefined {
  return title === undefined || title === titleOf(target) ? undefined : linkLabelOf(title) || undefined;
}

/** Whatever the user's style, since not all that reads properties knows another kind. */
function wikilinkOf(link: NamedLink): string {
  return link.label === titleOf(link.linkpath) ? `[[${nameOf(link)}]]` : `[[${nameOf(link)}|${link.label}]]`;
}

function nameOf({ linkpath }: NamedLink): string {
  return linkpath.replace(/\.md$/, '');
}

function withLines(text: string, links: readonly (Link & { readonly written: string })[], habits: NoteHabits): string {
  const words = wordsToAdd(text, habits);
  const list = templateTextIn(text).links;
  const lines = links.map(({ written, relation, reason }) => {
    const safeReason = inlineText(reason);
    return `${list?.prefix ?? ''}- ${written} (${words[relation]})${safeReason && `: ${safeReason}`}`;
  });
  const { at, before, after } = list ? placeInList(text, list) : placeForLines(text, words.heading, habits);
  const added = `${before}${lines.join('\n')}${after}`.replaceAll('\n', lineBreakOf(text));
  return applyChanges(text, [insertion(at, added)]);
}

function sectionAmong(regions: readonly Region[], text: string, habits?: NoteHabits): Range | null {
  const headings = regions.filter(({ kind }) => kind === 'heading');
  const index = headings.findLastIndex(({ start }) => isRelatedHeading(headingWordsAt(text, start), habits));
  const heading = headings[index];
  return heading ? { start: heading.start, end: headings[index + 1]?.start ?? text.length } : null;
}

function headingWordsAt(text: string, start: number): string {
  const words = HEADING_WORDS.exec(text.slice(start, lineEnd(text, start)))?.[1] ?? '';
  return words.replaceAll('#', ' ').trim();
}

interface Place {
  readonly at: number;
  readonly before: string;
  readonly after: string;
}

/** Text that came straight after the list would be read as part of its last item. */
function placeInList(text: string, { end, prefix }: LinkList): Place {
  const next = nextLine(text, end);
  const touchesText = !/^[\s>]*(?:$|[-*+] )/.test(text.slice(next, lineEnd(text, next)));
  return { at: end, before: '\n', after: touchesText ? `\n${prefix.trimEnd()}` : '' };
}

/** The end of the Related section, or else of the note, but above a block that is never closed. */
function placeForLines(text: string, heading: string, habits: NoteHabits): Place {
  const regions = regionsOf(text);
  const last = regions.at(-1);
  const noteEnd = last?.unclosed ? last.start : text.length;
  const section = sectionAmong(regions, text, habits);
  if (!section) return placeForSection(text, noteEnd, heading);

  const end = Math.min(section.end, noteEnd);
  const at = lineEnd(text, text.slice(0, end).trimEnd().length);
  const lastLine = lineStart(text, at);
  const joins = lastLine === section.start || text.startsWith('- ', lastLine);
  const touchesNext = end < text.length && nextLine(text, at) === end;
  return { at, before: joins ? '\n' : '\n\n', after: touchesNext ? '\n' : '' };
}

function placeForSection(text: string, at: number, heading: string): Place {
  const { yaml, bodyStart } = splitFrontmatter(text);
  const above = text.slice(0, at);
  const isTop = at === bodyStart && (yaml === null || above.endsWith('\n'));
  const gap = isTop || /\n\r?\n$/.test(above.slice(-3)) ? '' : above.endsWith('\n') ? '\n' : '\n\n';
  return { at, before: `${gap}## ${heading}\n`, after: at < text.length ? '\n\n' : '\n' };
}
