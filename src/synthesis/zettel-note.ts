import {
  aliasesOf,
  hasProperty,
  readList,
  readScalar,
  removeProperty,
  setProperty,
  splitFrontmatter,
  timestampOf,
  writtenProperties,
} from '../markdown/frontmatter';
import type { LinkStyle } from '../markdown/link-style';
import { linksIn } from '../markdown/links';
import { isNamedById } from '../markdown/note-title';
import { type NoteHabits, type NoteLanguage, relationNamed, wordsFor } from '../markdown/note-words';
import { titleOf } from '../markdown/paths';
import { relatedSection } from '../markdown/related';
import { frontmatterTags, tagsOf } from '../markdown/tags';
import { LAYOUT_KEY, markOf, markOfLinksProperty, withoutTemplate } from '../markdown/template-text';
import { type Placeholder, placeholdersIn, type ZettelValues } from './placeholders';
import {
  canBeCited,
  escapedName,
  type Origin,
  quoteCallout,
  speakerName,
  splitQuotes,
  type WrittenQuote,
} from './quote-callout';
import type { Draft } from './source';
import { fillBody } from './template-body';
import { fillProperties, propertiesWith, withValue } from './template-properties';
import { USUAL_TEMPLATE, type ZettelTemplate } from './zettel-template';

export const ZETTEL_VERSION = 2;
export const VERSION_KEY = 'zettel';
/** Holds the source where a template has its own use for `source`. */
export const SPARE_SOURCE_KEY = 'zettel-source';

const FIRST_VERSION = 1;

/** A note as a Zettel. Any note can be read so; one that is none has no source. */
export interface ZettelNote extends Omit<Draft, 'quotes'> {
  /** A note without the property is of the first version. */
  readonly version: number;
  /** The target of the `source` link as written, or the property's plain text. */
  readonly source: string | null;
  readonly quotes: readonly WrittenQuote[];
}

/** How one Zettel is to look. */
export interface ZettelForm {
  readonly template: ZettelTemplate;
  readonly language: NoteLanguage;
  readonly created: Date;
  /** The text of `{{date}}` or `{{time}}`. */
  readonly date: (placeholder: Placeholder) => string;
}

type LinkMaker = LinkStyle & { wikilinkTo(target: string, from: string): string };

/** A whole note but for its links, so that it is worth keeping even if they never come. */
export function zettelText(draft: Draft, origin: Origin, form: ZettelForm, links: LinkMaker): string {
  const { habits } = links;
  const values = valuesOf(draft, origin, form, links);
  const heading = habits?.linksAs === 'properties' ? null : wordsFor(form.language, habits).heading;
  const body = fillBody(form.template.body, values, heading);
  const filled = removeProperty(fillProperties(form.template.properties, values), LAYOUT_KEY);
  const named = withTitle(withTags(filled, draft.tags, form.template), draft.title, origin.path);
  const sourced = withSource(withCreated(named, form), values.source.property);
  const version = isAsFirstReleased(origin, form, habits) ? FIRST_VERSION : ZETTEL_VERSION;
  const marks = [...body.marks, ...propertyMarks(filled, form.template, habits)];
  const versioned = setProperty(sourced, VERSION_KEY, version);
  return (marks.length > 0 ? setProperty(versioned, LAYOUT_KEY, marks.join(' ')) : versioned) + body.text;
}

function valuesOf({ title, body, tags }: Draft, origin: Origin, form: ZettelForm, links: LinkMaker): ZettelValues {
  const { source, path, quotes } = origin;
  // A file whose name cannot stand in a link is named by its bare path.
  const property = canBeCited(source) ? links.wikilinkTo(source, path) : source;
  return {
    title,
    body: body.trim(),
    tags,
    speaker: [...new Set(quotes.flatMap(({ speaker }) => (speaker === undefined ? [] : speakerName(speaker))))].join(
      ', ',
    ),
    callout: quoteCallout(origin, links, wordsFor(form.language, links.habits)),
    quote: quotes.map(({ text }) => text).join(' '),
    source: {
      link: canBeCited(source) ? links.linkTo(source, path) : escapedName(titleOf(source)),
      property,
      target: property.replace(/^\[\[|\]\]$/g, ''),
    },
    date: form.date,
  };
}

/** Tags that the template has no place for join its own. */
function withTags(note: string, tags: readonly string[], { properties, body }: ZettelTemplate): string {
  const isInBody = placeholdersIn(body).some(({ name }) => name === 'tags');
  const isInTags = propertiesWith(properties, 'tags').some((key) => /^tags?$/i.test(key));
  if (isInBody || isInTags || tags.length === 0) return note;
  return setProperty(note, 'tags', [...new Set([...frontmatterTags(note), ...tags])]);
}

/** The first alias is the title, unless the file's name is. A note that is named by id also states it as a property. */
function withTitle(note: string, title: string, path: string): string {
  const others = readList(note, 'aliases').filter((alias) => alias !== title);
  const aliased = titleIn(note, path) === title ? note : setProperty(note, 'aliases', [title, ...others]);
  const wantsTitle = isNamedById(path) || hasProperty(note, 'title');
  return wantsTitle && readScalar(note, 'title') === null ? setProperty(aliased, 'title', title) : aliased;
}

/** A template that has a date of its own needs no second one. */
function withCreated(note: string, { template, created }: ZettelForm): string {
  const isDated = readScalar(note, 'created') !== null || propertiesWith(template.properties, 'date').length > 0;
  return isDated ? note : withValue(note, 'created', timestampOf(created));
}

function withSource(note: string, source: string): string {
  const written = readScalar(note, 'source');
  const own = removeProperty(note, SPARE_SOURCE_KEY);
  return written === source ? own : setProperty(own, written === null ? 'source' : SPARE_SOURCE_KEY, source);
}

/** Where the links are to go, and those that the template gives every Zettel, which are not this one's own. */
function propertyMarks(note: string, { properties }: ZettelTemplate, habits?: NoteHabits): string[] {
  const [forLinks] = propertiesWith(properties, 'links');
  const keys = [...writtenProperties(note).keys()].filter(
    (key) => key === forLinks?.toLowerCase() || relationNamed(key, habits),
  );
  const fixed = keys.flatMap((key) => readList(note, key)).flatMap((link) => markOf(link) ?? []);
  return forLinks === undefined ? fixed : [...fixed, markOfLinksProperty(forLinks)];
}

/** The first release changes only notes of the first version, so one that it would misread must be of the second. */
function isAsFirstReleased(
  { source, quotes }: Origin,
  { template, language }: ZettelForm,
  habits?: NoteHabits,
): boolean {
  const hasUsualWords = JSON.stringify(wordsFor(language, habits)) === JSON.stringify(wordsFor('en'));
  const isUsual = template === USUAL_TEMPLATE && hasUsualWords && habits?.linksAs !== 'properties';
  return isUsual && canBeCited(source) && quotes.every(({ moment }) => !moment);
}

export function readZettel(text: string, path: string, habits?: NoteHabits): ZettelNote {
  const plain = withoutTemplate(text);
  const related = relatedSection(plain, habits);
  const { body } = splitFrontmatter(related ? plain.slice(0, related.start) + plain.slice(related.end) : plain);
  const { quotes, rest } = splitQuotes(body);
  const source = readScalar(text, SPARE_SOURCE_KEY) ?? readScalar(text, 'source');
  return {
    version: Number(readScalar(text, VERSION_KEY) ?? FIRST_VERSION),
    source: linksIn(source ?? '')[0]?.linkpath ?? source,
    title: titleIn(text, path),
    body: plain === text ? rest.trim() : unquoted(rest.replace(/^%%\s*%%$/gm, '').trim()),
    tags: hasProperty(text, LAYOUT_KEY) ? tagsOf(text) : frontmatterTags(text),
    quotes,
  };
}

function titleIn(text: string, path: string): string {
  return aliasesOf(text)[0] ?? titleOf(path);
}

/** A template may have set the idea in a callout. */
function unquoted(body: string): string {
  return /^[^>\n]/m.test(body) ? body : body.replace(/^> ?/gm, '').trim();
}

/** Whether a note was made by a synthesis, unlike one of the user's own that has a `source` property too. */
export function isZettel(text: string, { quotes }: ZettelNote): boolean {
  return readScalar(text, VERSION_KEY) !== null || quotes.length > 0;
}
