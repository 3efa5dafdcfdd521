import { applyChanges, insertion } from '../markdown/changes';
import { setProperty } from '../markdown/frontmatter';
import { inlineText } from '../markdown/inert';
import { isLinkable, linkedPaths, type LinkStyle } from '../markdown/link-style';
import { lineEnd, lineStart, nextLine } from '../markdown/lines';
import { withoutLinks } from '../markdown/links';
import { type NoteLanguage, wordsFor } from '../markdown/note-words';
import { type Range, regionsOf } from '../markdown/regions';
import type { Link } from '../markdown/related';

export const MAP_KEY = 'zettel-map';
export const MAP_VERSION = 1;

const SECTIONS = ['ideas', 'questions', 'interviews'] as const;

type Section = (typeof SECTIONS)[number];

/** The headings in the order of `SECTIONS`, and then the words for a plain link and for a question that is settled. */
const WORDS: Readonly<Record<NoteLanguage, string>> = {
  en: 'Ideas; Open questions; Interviews; see also; answered in',
  de: 'Ideen; Offene Fragen; Interviews; siehe auch; beantwortet in',
  es: 'Ideas; Preguntas abiertas; Entrevistas; véase también; respondida en',
  fr: 'Idées; Questions ouvertes; Entretiens; voir aussi; réponse dans',
  it: 'Idee; Domande aperte; Interviste; vedi anche; risposta in',
  nl: 'Ideeën; Open vragen; Interviews; zie ook; beantwoord in',
  pt: 'Ideias; Perguntas em aberto; Entrevistas; ver também; respondida em',
  ru: 'Идеи; Открытые вопросы; Интервью; см. также; ответ в',
  zh: '想法; 待解问题; 访谈; 另见; 回答见',
  ja: 'アイデア; 未解決の問い; インタビュー; 関連; 回答は',
};
const ALL_WORDS = Object.values(WORDS).map((words) => words.split('; '));
const ANSWERED = new RegExp(` \\((?:${ALL_WORDS.map((words) => words.at(-1)).join('|')}) .*`);

export interface MappedZettel {
  readonly path: string;
  readonly links: readonly Link[];
}

/** What one interview adds to its topic's map. */
export interface MapAddition {
  readonly interview: string;
  readonly language: NoteLanguage;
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
  const words = WORDS[addition.language].split('; ');
  const [seeAlso = '', answeredIn = ''] = words.slice(SECTIONS.length);
  const relationTo = ({ relation }: Link): string =>
    relation === 'related' ? seeAlso : wordsFor(addition.language, style.habits)[relation];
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
    text = anchor ? applyChanges(text, [insertion(anchor.end, `\n${entry}`)]) : withLine(text, 'ideas', entry, words);
  }
  for (const title of addition.done) text = withAnswered(text, title, `${answeredIn} ${link(addition.interview)}`);
  for (const title of addition.open) {
    if (!questionLine(text, title)) text = withLine(text, 'questions', `- ${inlineText(title)}`, words);
  }
  const listed = sectionOf(text, 'interviews');
  const isCited = listed && linkedIn(text.slice(listed.start, listed.end)).has(addition.interview);
  return isCited ? text : withLine(text, 'interviews', `- ${link(addition.interview)}`, words);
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

function withAnswered(text: string, title: string, where: string): string {
  const line = questionLine(text, title);
  const isMarked = !line || ANSWERED.test(text.slice(line.start, line.end));
  return isMarked ? text : applyChanges(text, [insertion(line.end, ` (${where})`)]);
}

function questionLine(text: string, title: string): Range | undefined {
  const wording = (line: string): string =>
    withoutLinks(line)
      .replace(/^[-*+] (?:\[.\] )?/, '')
      .replace(ANSWERED, '')
      .trim();
  return entriesIn(text)
    .map(({ start }) => ({ start, end: lineEnd(text, start) }))
    .find(({ start, end }) => wording(text.slice(start, end)) === wording(inlineText(title)));
}

/** Under its heading in any language, since two interviews on a topic may differ in theirs. */
function sectionOf(text: string, name: Section): Range | undefined {
  const titles = ALL_WORDS.map((words) => words[SECTIONS.indexOf(name)]);
  const headings = regionsOf(text).filter(({ kind }) => kind === 'heading');
  const level = ({ start }: Range): number => /^#*/.exec(text.slice(start, start + 6))?.[0].length ?? 0;
  const at = headings.findIndex(({ start, end }) => titles.includes(text.slice(start, end).replace(/^#+/, '').trim()));
  const heading = headings[at];
  const next = heading && headings.slice(at + 1).find((other) => level(other) <= level(heading));
  return heading && { start: heading.start, end: next?.start ?? text.length };
}

/** Adds a list item at the end of a section. A missing section goes above the ones that should follow it. */
function withLine(text: string, name: Section, item: string, words: readonly string[]): string {
  const last = regionsOf(text).at(-1);
  const noteEnd = last?.unclosed ? last.start : text.length;
  const section = sectionOf(text, name);
  if (section) {
    const end = lineEnd(text, text.slice(0, Math.min(section.end, noteEnd)).trimEnd().length);
    const joinsList = /^[ \t]*[-*+] /.test(text.slice(lineStart(text, end), nextLine(text, end)));
    return applyChanges(text, [insertion(end, `${joinsList ? '\n' : '\n\n'}${item}`)]);
  }
  const title = words[SECTIONS.indexOf(name)] ?? '';
  const later = SECTIONS.slice(SECTIONS.indexOf(name) + 1).flatMap((other) => sectionOf(text, other) ?? []);
  const at = later[0]?.start ?? noteEnd;
  const above = text.slice(0, at);
  const gap = /\n\n$|^---\n[^]*\n---\n$/.test(above) ? '' : above.endsWith('\n') ? '\n' : '\n\n';
  return applyChanges(text, [insertion(at, `${gap}## ${title}\n\n${item}\n${at < text.length ? '\n' : ''}`)]);
}
