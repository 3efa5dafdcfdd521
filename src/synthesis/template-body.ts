import { inlineText } from '../markdown/inert';
import { linkLabelOf } from '../markdown/link-style';
import { isRelatedHeading } from '../markdown/note-words';
import { fileNameFor } from '../markdown/paths';
import { type RegionKind, regionsOf } from '../markdown/regions';
import { markAboveLinks, markBeside, markOf, quoteMarksOf, wholeLines } from '../markdown/template-text';
import {
  fillPlaceholders,
  type Placeholder,
  type PlaceholderName,
  placeholdersIn,
  type ZettelValues,
} from './placeholders';
import { escapedName } from './quote-callout';

/** A Zettel's body, and the marks of what its template wrote there. */
export interface FilledBody {
  readonly text: string;
  readonly marks: readonly string[];
}

const BLOCKS: readonly (PlaceholderName | undefined)[] = ['quote', 'links'];
const LINE_MARKS = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?/;
const HEADING = /^[ \t>]*#{1,6} /;
const CALLOUT_TITLE = /^[ \t>]*> ?\[![\w-]+\]/;
const QUOTE_TITLE = /^[ \t>]*> ?\[!quote\][+-]?/;
/** A line that announces what follows it. */
const LABEL = /^[ \t>]*#{1,6} |[:：*_]\s*$|^[ \t>]*> ?\[!/;
const PLACES: Partial<Record<RegionKind, string>> = {
  'code-block': 'a block of code',
  code: 'code',
  math: 'a formula',
  template: 'a Templater command',
  html: 'an HTML tag',
  comment: 'a comment',
  link: 'a link',
  embed: 'a link',
  url: 'an address',
};

/** Why a template's body cannot be used, or null. */
export function bodyFault(body: string): string | null {
  const regions = regionsOf(`\n${body}`);
  if (regions.at(-1)?.unclosed) return 'It has a block of code, a comment or a formula that is never closed.';
  const placeholders = placeholdersIn(body);
  for (const { name, written, start } of placeholders) {
    const kind = kindAt(body, start);
    const place = kind && PLACES[kind];
    if (!name && !place) return unknownFault(written);
    const isHiddenQuote = name === 'quote' && kind === 'comment' && !body.includes('<!--');
    if (place && (name === 'body' || BLOCKS.includes(name)) && !isHiddenQuote)
      return `${written} cannot stand in ${place}.`;
  }
  return placeholders.some(({ name }) => name === 'body')
    ? null
    : 'It needs {{body}} below its properties, where the idea goes.';
}

export function unknownFault(written: string): string {
  return `${written} is none of {{title}}, {{body}}, {{quote}}, {{links}}, {{tags}}, {{source}}, {{speaker}}, {{date}} and {{time}}.`;
}

/** `linksHeading` is put over a `{{links}}` that has none and is not last. It is null where links are not listed. */
export function fillBody(template: string, values: ZettelValues, linksHeading: string | null): FilledBody {
  const hasQuote = placeholdersIn(template).some(({ name }) => name === 'quote');
  const lines = linesOf(hasQuote ? template : withQuote(template)).flatMap(withBlocksApart);
  const writer = new BodyWriter(values);
  lines.forEach((line, at) => {
    const block = blockIn(line);
    if (block === 'quote') writer.addQuote(line);
    else if (block !== 'links') writer.addLine(line);
    else writer.addLinks(line, lines.slice(at + 1).some((next) => /[^\s>]/.test(next)) ? linksHeading : null);
  });
  return writer.finish();
}

/** A second run knows an idea by its quote, and a speaker is credited there. So it follows the idea, if nowhere else. */
function withQuote(template: string): string {
  const lines = linesOf(template);
  const idea = lines.findLastIndex((line) => placeholdersIn(line).some(({ name }) => name === 'body'));
  const gap = lines.findIndex(
    (line, at) => at > idea && (line.trim() === '' || HEADING.test(line) || /\{\{\s*links/i.test(line)),
  );
  lines.splice(gap < 0 ? lines.length : gap, 0, '', '{{quote}}');
  return lines.join('\n');
}

/** The line break in front keeps a rule at the top from being read as properties. */
function linesOf(body: string): string[] {
  const text = `\n${body}`;
  return wholeLines(text)
    .slice(1)
    .map(({ start, end }) => text.slice(start, end));
}

function kindAt(text: string, at: number): RegionKind | undefined {
  return regionsOf(`\n${text}`).findLast(({ start, end }) => start <= at + 1 && at + 1 < end)?.kind;
}

function blockIn(line: string): PlaceholderName | undefined {
  const [only] = placeholdersIn(line);
  return only && BLOCKS.includes(only.name) && line === quoteMarksOf(line) + only.written ? only.name : undefined;
}

/** A callout and a list need lines of their own. Bullets and quotation marks round them are left out. */
function withBlocksApart(line: string): string[] {
  const block = placeholdersIn(line).find(
    ({ name, start }) => BLOCKS.includes(name) && kindAt(line, start) !== 'comment',
  );
  if (!block) return [line];
  const prefix = quoteMarksOf(line);
  const [before, after] = [
    line
      .slice(0, block.start)
      .replace(/["“„«‘'(]$/, '')
      .trimEnd(),
    prefix +
      line
        .slice(block.end)
        .replace(/^["”“»’')]/, '')
        .trimStart(),
  ];
  const saysSomething = (text: string): boolean => /[\p{L}\p{N}]/u.test(text.replace(LINE_MARKS, ''));
  return [before, prefix + block.written, after]
    .filter(saysSomething)
    .flatMap((part) => (part === after ? withBlocksApart(part) : part));
}

/** Builds a body line by line, and notes which of the lines are the template's own. */
class BodyWriter {
  private readonly lines: { text: string; marks: (string | null)[]; isFixed?: boolean }[] = [];
  /** The marks of the blank line that must come before any more text, as it must after a callout or a list. */
  private gap: string | null = null;
  private hasLinks = false;

  constructor(private readonly values: ZettelValues) {}

  addLine(line: string): void {
    if (!/[^\s>]/.test(line)) return this.addBlank(line);
    const placeholders = placeholdersIn(line);
    const idea = placeholders.find(({ name }) => name === 'body');
    const text = this.filled(line);
    if (!idea && QUOTE_TITLE.test(line)) {
      return this.push({ text, marks: [markBeside(text.replace(QUOTE_TITLE, ''), 'after')] });
    }
    if (!idea) {
      const isFixed = !placeholders.some(({ name }) => name === 'quote');
      return /[^\s>]/.test(text) ? this.push({ text, marks: isFixed ? [markOf(text)] : [], isFixed }) : undefined;
    }
    const [before, after] = [this.filled(line.slice(0, idea.start)), this.filled(line.slice(idea.end).trimEnd())];
    this.push({ text, marks: [markBeside(before, 'before'), markBeside(after, 'after')] });
  }

  addQuote(line: string): void {
    const { callout, speaker } = this.values;
    if (!callout) return;
    const above = this.lines.at(-1)?.text ?? '';
    // Marks that the line above lacks are the template's way to show a quote, which the callout does itself.
    const prefix = quoteMarksOf(above) ? quoteMarksOf(line) : '';
    const isInOwnCallout = prefix !== '' && QUOTE_TITLE.test(above) && !speaker;
    const text = isInOwnCallout ? callout.replace(/^.*\n/, '').replace(/^> ?/gm, '') : callout;
    if (!HEADING.test(above) && !CALLOUT_TITLE.test(above)) this.gap = prefix;
    this.push({ text: text.replace(/^/gm, prefix).replace(/ +$/gm, ''), marks: [] });
    this.gap = prefix;
  }

  /** The links come later, and go under the line that is marked here. */
  addLinks(line: string, heading: string | null): void {
    if (this.hasLinks) return;
    this.hasLinks = true;
    const prefix = quoteMarksOf(line);
    const last = this.lines.findLastIndex(({ text }) => /[^\s>]/.test(text));
    const above = this.lines[last];
    const isAnnounced = above?.isFixed && above.marks[0] && (last === this.lines.length - 1 || LABEL.test(above.text));
    if (!isAnnounced && heading === null) return;
    if (!isAnnounced) {
      this.gap = prefix;
      this.addLine(`${prefix}## ${heading}`);
    }
    const label = isAnnounced ? above : this.lines.at(-1);
    if (label) label.marks = label.marks.map((mark) => mark && markAboveLinks(mark));
    this.gap = prefix;
  }

  finish(): FilledBody {
    const heading = this.hasLinks
      ? undefined
      : this.lines.findLast(
          ({ text, isFixed }) => isFixed && HEADING.test(text) && isRelatedHeading(text.replace(HEADING, '')),
        );
    if (heading) heading.marks = heading.marks.map((mark) => mark && markAboveLinks(mark));
    const text = this.lines.map((line) => line.text).join('\n');
    return {
      text: `${text.trimEnd()}\n`,
      marks: this.lines.flatMap(({ marks }) => marks.filter((mark) => mark !== null)),
    };
  }

  private addBlank(line: string): void {
    const above = this.lines.at(-1)?.text;
    if (above === undefined || above.trim() !== line.trim()) this.lines.push({ text: line.trimEnd(), marks: [] });
    this.gap = null;
  }

  private push(line: BodyWriter['lines'][number]): void {
    const above = this.lines.at(-1)?.text ?? '';
    if (this.gap !== null && /[^\s>]/.test(above)) this.addBlank(quoteMarksOf(line.text) ? this.gap : '');
    this.gap = null;
    this.lines.push(line);
  }

  private filled(line: string): string {
    return fillPlaceholders(line, (placeholder) => valueIn(line, placeholder, this.values));
  }
}

/** A value in the form in which it is only text at that place. */
function valueIn(line: string, placeholder: Placeholder, values: ZettelValues): string {
  const { name, start } = placeholder;
  const kind = kindAt(line, start);
  if (name === 'date' || name === 'time') return values.date(placeholder);
  if (name === 'quote') return `\n${values.callout}\n`;
  if (kind && kind !== 'heading' && kind !== 'tag' && (kind !== 'comment' || line.includes('<!--'))) {
    return wordsIn(kind, name, values);
  }
  const written = markdownOf(name, values, start === LINE_MARKS.exec(line)?.[0].length);
  const text = name === 'tags' && line[start - 1] === '#' ? written.slice(1) : written;
  if (/^[ \t>]*\|/.test(line)) return text.replace(/\s*\n\s*/g, ' ').replace(/\\?\|/g, '\\|');
  if (kind === 'heading') return text.replace(/\s*\n\s*/g, ' ');
  const indent = (LINE_MARKS.exec(line)?.[0] ?? '').replace(/[^\t>]/g, ' ');
  return text.replace(/\n(\n?)/g, (_, blank: string) => `${blank && `\n${indent.trimEnd()}`}\n${indent}`);
}

function markdownOf(name: Placeholder['name'], values: ZettelValues, startsLine: boolean): string {
  if (name === 'body') return values.body;
  if (name === 'source') return values.source.link;
  if (name === 'tags') return values.tags.map((tag) => `#${tag}`).join(' ');
  const text = name === 'speaker' ? escapedName(values.speaker) : inlineText(values.title).replace(/(^|\s)#/g, '$1\\#');
  const unfielded = text.replaceAll('::', ':\\:');
  return startsLine ? unfielded.replace(/^(\d+)([.)] )|^([->+=]|\* )/, '$1\\$2$3') : unfielded;
}

/** In code, a tag or an address, a value is cut down to words, so that it can close no string and call nothing. */
function wordsIn(kind: RegionKind, name: Placeholder['name'], { title, tags, speaker, source }: ZettelValues): string {
  const text =
    name === 'source' ? source.target : name === 'tags' ? tags.join(', ') : name === 'speaker' ? speaker : title;
  if (kind === 'url') return encodeURIComponent(text.replace(/\p{Cs}/gu, '')).replace(/[()]/g, '');
  if (kind === 'link' || kind === 'embed') return name === 'source' ? text : linkLabelOf(text && fileNameFor(text));
  const words = text
    .replace(/[^\p{L}\p{M}\p{N} .,_/-]+/gu, ' ')
    .replace(/([ /-])\1+/g, '$1')
    .trim();
  return name === 'source' ? `[[${words}]]` : words;
}
