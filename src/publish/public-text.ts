import { hasProperty, splitFrontmatter } from '../markdown/frontmatter';
import { type NoteHabits, relationNamed } from '../markdown/note-words';
import { type Region, regionsOf } from '../markdown/regions';
import { parseRelated, wordsToAdd } from '../markdown/related';
import { LAYOUT_KEY, withoutTemplate } from '../markdown/template-text';
import {
  headingLevel,
  headsLinks,
  joinLines,
  LIST_MARK,
  type PublicLine,
  splitLines,
  textOf,
  withoutItems,
} from './lines';
import { isFenced, withoutPrivateParts } from './private-parts';
import { addressPiece, linkPiece, withoutLocalNames } from './public-links';
import type { FindTarget } from './public-notes';
import type { ReasonCheck } from './reasons';
import { joinPieces, type Piece, type RichText, webAddress, webLink, WITHHELD } from './rich-text';

/** A block in any other language may be a plugin's query or drawing, full of the names of notes and folders. */
const PLAIN_LANGUAGES = new Set(
  `bash c clojure cpp cs csharp css csv dart diff dockerfile elixir go haskell html ini java javascript js json jsx julia
  kotlin latex lisp lua matlab ocaml perl php plaintext powershell py python r ruby rust scala sh shell sql swift tex
  text toml ts tsx txt typescript xml yaml yml zsh`.split(/\s+/),
);
const INLINE_QUERY = /^`+ *(?:\$?=[^=]|INPUT\[|VIEW\[|BUTTON\[)/;
const STRAY_DESTINATION = /\]\([^()\n]*[./][^()\n]*\)/g;
const RELATION = /^ \(([^()]{1,40})\)/;
const QUOTED_REASON = / \(([^()]{1,40})\): [“„«「]/g;
const INTRODUCES_REASON = /^ *(?:$|[(:–—-])/;

/** The part of a note that may be public, with its links as ranges. */
export function publicText(
  note: string,
  find: FindTarget,
  givesAway: ReasonCheck = () => false,
  habits?: NoteHabits,
): RichText {
  const plain = hasProperty(note, LAYOUT_KEY) ? withoutTemplate(note, wordsToAdd(note, habits).heading) : note;
  const written = splitLines(piecesIn(withoutPrivateParts(plain), find));
  const lines = withPropertyLinks(written, note, find, habits);
  const related = relatedLines(lines, habits);
  const kept = withoutItems(lines, (line) => {
    if (related.has(line) && line.some(({ toPrivateNote }) => toPrivateNote)) return true;
    const isChecked = related.has(line) && line.some(({ mention }) => mention);
    return !isChecked && quotesAsReason(line, habits);
  });
  return joinPieces(
    joinLines(
      kept.map((line) => (related.has(line) ? withSafeReason(line, givesAway, habits).map(inRelated) : line)),
      habits,
    ),
  );
}

/** Where we keep a note's links in its properties, those to published notes are listed as a Related section would be. */
function withPropertyLinks(lines: PublicLine[], note: string, find: FindTarget, habits?: NoteHabits): PublicLine[] {
  if (habits?.linksAs !== 'properties' && !hasProperty(note, 'zettel')) return lines;
  const shown = new Set(lines.flat().map(({ mention }) => mention?.uri));
  const links = parseRelated(note.slice(0, splitFrontmatter(note).bodyStart), habits).flatMap(
    ({ linkpath, relation }) => {
      const { published } = linkpath ? find(linkpath) : {};
      return published && !shown.has(published.uri) && shown.add(published.uri) ? { ...published, relation } : [];
    },
  );
  if (links.length === 0) return lines;
  const words = wordsToAdd(note, habits);
  const items = links.map(({ title, uri, relation }) => [
    { text: '- ' },
    { text: title, mention: { uri } },
    { text: ` (${words[relation]})` },
  ]);
  const body = lines.slice(0, lines.findLastIndex((line) => textOf(line).trim()) + 1);
  const lastHeading = body.map(textOf).findLast((text) => headingLevel(text) < Infinity) ?? '';
  return [...body, ...(headsLinks(lastHeading, habits) ? [] : [[], [{ text: `## ${words.heading}` }]]), ...items];
}

function piecesIn(text: string, find: FindTarget): Piece[] {
  const plain = (source: string): Piece => ({
    text: withoutLocalNames(source, find).replace(STRAY_DESTINATION, `](${WITHHELD})`),
  });
  const pieces: Piece[][] = [];
  let at = 0;
  for (const region of regionsOf(text)) {
    if (region.kind === 'heading') continue;
    pieces.push(
      [plain(text.slice(at, region.start))],
      regionPieces(text.slice(region.start, region.end), region, find),
    );
    at = region.end;
  }
  return [...pieces.flat(), plain(text.slice(at))];
}

/** A kind that is not named here is left out. */
function regionPieces(source: string, { kind }: Region, find: FindTarget): Piece[] {
  const verbatim = (): Piece[] => [{ text: withoutLocalNames(source, find) }];
  switch (kind) {
    case 'link':
      return [linkPiece(source, find)];
    case 'embed':
      return [{ text: '', toPrivateNote: true }];
    case 'url':
      return [addressPiece(source)];
    case 'tag':
    case 'math':
      return verbatim();
    case 'code':
      return INLINE_QUERY.test(source) ? [] : verbatim();
    case 'code-block':
      if (!isFenced(source)) return [{ text: /^\s*/.exec(source)?.[0] ?? '' }, ...piecesIn(source.trimStart(), find)];
      return isPlainCode(source) ? verbatim() : [];
    case 'definition':
      return definitionPieces(source);
    case 'html':
      return htmlPieces(source);
    default:
      return [];
  }
}

function isPlainCode(block: string): boolean {
  const language = /(?:`{3,}|~{3,})[ \t]*(\S*)/.exec(block)?.[1];
  return !language || PLAIN_LANGUAGES.has(language.toLowerCase());
}

function definitionPieces(source: string): Piece[] {
  const [, name = '', written = ''] = /^(.*?\]:[ \t]*)(\S+)/.exec(source) ?? [];
  const address = addressPiece(written);
  return address.features ? [{ text: name }, address] : [];
}

function htmlPieces(source: string): Piece[] {
  if (/^<br\b/i.test(source)) return [{ text: ' ' }];
  const [, href = '', label = ''] = /^<a\s[^<>]*?href=["']([^"']*)["'][^<>]*>([^<>[\n]+)<\/a>$/i.exec(source) ?? [];
  const address = webAddress(href);
  return address ? [webLink(label, address)] : [];
}

/** The lines that are about the notes they link to: under a Related heading, or items of a link and its reason. */
function relatedLines(lines: readonly PublicLine[], habits?: NoteHabits): Set<PublicLine> {
  const related = new Set<PublicLine>();
  let sectionLevel = 0;
  for (const line of lines) {
    const text = textOf(line);
    const level = headingLevel(text);
    if (level <= sectionLevel) sectionLevel = 0;
    if (headsLinks(text, habits)) sectionLevel ||= level;
    if (sectionLevel > 0 || isLinkItem(line)) related.add(line);
  }
  return related;
}

/** Our line is known by its shape, since its quotation outlasts a link that is unmade or moved. */
function quotesAsReason(line: PublicLine, habits?: NoteHabits): boolean {
  return [...textOf(line).matchAll(QUOTED_REASON)].some(([, word = '']) => relationNamed(word, habits));
}

/** A reason that gives something away goes, and the link and its relation stay. */
function withSafeReason(line: PublicLine, givesAway: ReasonCheck, habits?: NoteHabits): PublicLine {
  const link = line.findIndex(({ mention }) => mention);
  if (link < 0) return line;
  const links = line.flatMap(({ text, mention }) => (mention ? { title: text, uri: mention.uri } : []));
  const reason = textOf(line.slice(link).filter(({ mention }) => !mention));
  if (!givesAway(reason, links)) return line;
  const [relation = '', word = ''] = RELATION.exec(reason) ?? [];
  return [...line.slice(0, link + 1), { text: relationNamed(word, habits) ? relation : '' }];
}

function inRelated(piece: Piece): Piece {
  return piece.mention ? { ...piece, mention: { ...piece.mention, inRelated: true } } : piece;
}

function isLinkItem([mark, link, ...rest]: PublicLine): boolean {
  if (!mark || !link || !(link.mention || link.toPrivateNote)) return false;
  return LIST_MARK.exec(mark.text)?.[0] === mark.text && INTRODUCES_REASON.test(textOf(rest));
}
