import { lineEnd, nextLine, type Range } from './lines';
import { splitFrontmatter } from './frontmatter';
import { rememberingLast } from './remember-last';

export type { Range };

export type RegionKind =
  | 'frontmatter'
  | 'code-block'
  | 'code'
  | 'math'
  | 'comment'
  | 'template'
  | 'heading'
  | 'html'
  | 'link'
  | 'embed'
  | 'url'
  | 'definition'
  | 'tag';

/** A stretch of a note that is not plain text, with its marks. */
export interface Region extends Range {
  readonly kind: RegionKind;
  /** Set on a block that nothing closes. It takes in whatever is added after it. */
  readonly unclosed?: boolean;
}

const OPENER = /\n|\\[^\r\n]|`+|\$\$?|%%|<|!?\[|#|:\/\/|www\.|data:/g;

/** The regions of a note in order, found in linear time. Only a heading holds others, which then follow it. */
export function regionsOf(text: string): Region[] {
  return [...lastRegions(text)];
}

const lastRegions = rememberingLast(findRegions);

function findRegions(text: string): readonly Region[] {
  const { yaml, bodyStart } = splitFrontmatter(text);
  const regions: Region[] = yaml === null ? [] : [{ kind: 'frontmatter', start: 0, end: bodyStart }];
  const ahead = new Lookahead(text);
  const blocks = new BlockReader(text);
  let floor = bodyStart;
  const take = (region: Region | null, otherwise: number): number => {
    if (!region) return otherwise;
    regions.push(region);
    floor = region.kind === 'heading' ? region.start : region.end;
    return floor;
  };

  let at = take(blocks.read(bodyStart), bodyStart);
  for (;;) {
    OPENER.lastIndex = at;
    const opener = OPENER.exec(text);
    if (!opener) return regions;
    const { 0: mark, index: start } = opener;
    const after = start + mark.length;
    at = take(mark === '\n' ? blocks.read(after) : readInline({ text, ahead, mark, start, floor }), after);
  }
}

/** The regions, and after a `%%` comment those inside it, since Obsidian indexes its tags and links. */
export function indexedRegions(text: string): Region[] {
  if (!text.includes('%%')) return regionsOf(text);
  return regionsOf(text).flatMap((region) => {
    if (region.kind !== 'comment' || text[region.start] !== '%') return region;
    const inside = text.slice(region.start + 2, region.unclosed ? region.end : region.end - 2);
    // Two characters stand for the marks, so that the offsets hold and no block can begin.
    const inner = findRegions(`. ${inside}`);
    return [
      region,
      ...inner.map(({ kind, start, end }) => ({ kind, start: region.start + start, end: region.start + end })),
    ];
  });
}

/** Rewrites a text region by region. What lies in no region, or directly in a heading, goes through `plain`. */
export function rewriteRegions(
  text: string,
  rewrite: (source: string, region: Region) => string,
  plain: (source: string) => string = (source) => source,
): string {
  let result = '';
  let at = 0;
  for (const region of regionsOf(text)) {
    if (region.kind === 'heading') continue;
    result += plain(text.slice(at, region.start)) + rewrite(text.slice(region.start, region.end), region);
    at = region.end;
  }
  return result + plain(text.slice(at));
}

/** The stretches of plain text: outside every region, headings included. */
export function plainRanges(text: string): Range[] {
  const ranges: Range[] = [];
  let at = 0;
  for (const { start, end } of regionsOf(text)) {
    if (start > at) ranges.push({ start: at, end: start });
    at = Math.max(at, end);
  }
  return at < text.length ? [...ranges, { start: at, end: text.length }] : ranges;
}

const BLANK = /[ \t]*(?:\r?\n|$)/y;
const INDENT = / {4}| {0,3}\t/y;
const LIST_ITEM = /[ \t>]*(?:[-*+]|\d{1,9}[.)]|\[\^[^\]\n]*\]:)(?:\s|$)/y;
const FENCE = /([ \t>]*)(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?(`{3,}(?!`)(?![^\n`]*`)|~{3,})/y;
const CLOSING_FENCE = /([ \t>]*)(`{3,}|~{3,})[ \t]*(?:\r?\n|$)/y;
const QUOTED = /[ \t]*>/y;
const HEADING = /[ \t>]*(?:[-*+][ \t]+)?#{1,6}(?:[ \t\r\n]|$)/y;
const UNDERLINE = / {0,3}(?:=+|-{2,})[ \t]*(?:\r?\n|$)/y;
const STARTS_NO_TITLE = /[ \t]*(?:[>|<]|%%|\$\$|---|\*\*\*)/y;
const DEFINITION = / {0,3}\[[^\]\n^][^\]\n]*\]:[ \t]*\S+(?:[ \t]+["'(][^\n]*)?[ \t]?(?:\r?\n|$)/y;

/** Reads the regions that whole lines make. It is given the lines' starts in order. */
class BlockReader {
  private afterBreak = true;
  private inList = false;

  constructor(private readonly text: string) {}

  read(start: number): Region | null {
    if (this.has(BLANK, start)) {
      this.afterBreak = true;
      return null;
    }
    const indented = this.has(INDENT, start);
    const isItem = this.has(LIST_ITEM, start);
    if (indented && this.afterBreak && !this.inList && !isItem) return this.indentedCode(start);

    const region = this.fencedCode(start) ?? this.heading(start, isItem) ?? this.definition(start);
    if (isItem) this.inList = true;
    else if ((this.afterBreak || region) && !/[ \t]/.test(this.text.charAt(start))) this.inList = false;
    this.afterBreak = region !== null;
    return region;
  }

  private indentedCode(start: number): Region {
    return { kind: 'code-block', start, end: lineEnd(this.text, start) };
  }

  private fencedCode(start: number): Region | null {
    const { text } = this;
    const [, prefix = '', fence] = matchAt(FENCE, text, start) ?? [];
    if (!fence) return null;
    const quoted = prefix.includes('>');
    let last = start;
    for (let line = nextLine(text, start); line < text.length; line = nextLine(text, line)) {
      if (quoted && !this.has(QUOTED, line)) return { kind: 'code-block', start, end: lineEnd(text, last) };
      const [, before = '', closing] = matchAt(CLOSING_FENCE, text, line) ?? [];
      if (closing?.startsWith(fence) && (quoted || !before.includes('>'))) {
        return { kind: 'code-block', start, end: lineEnd(text, line) };
      }
      last = line;
    }
    return { kind: 'code-block', start, end: text.length, unclosed: !quoted };
  }

  private heading(start: number, isItem: boolean): Region | null {
    const { text } = this;
    if (this.has(HEADING, start)) return { kind: 'heading', start, end: lineEnd(text, start) };
    if (!this.afterBreak || isItem || this.has(STARTS_NO_TITLE, start)) return null;
    const below = nextLine(text, start);
    return this.has(UNDERLINE, below) ? { kind: 'heading', start, end: lineEnd(text, below) } : null;
  }

  private definition(start: number): Region | null {
    return this.has(DEFINITION, start) ? { kind: 'definition', start, end: lineEnd(this.text, start) } : null;
  }

  private has(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }
}

/** A mark that may open a region. */
export interface InlineMark {
  readonly text: string;
  readonly ahead: Lookahead;
  readonly mark: string;
  readonly start: number;
  /** Where the last region ended. */
  readonly floor: number;
}

const LONGEST_SCHEME = 32;
const PARAGRAPH_END = /\n[ \t>]*(?:\r?\n|```|~~~|#{1,6} |[-*+] |\d{1,9}[.)] |\|)/g;
const INLINE_MATH = /\$(?![\s$])(?:[^$\n\\]|\\[^\n$]){0,1000}\$(?!\d)/y;
const HTML_TAG = /<\/?([a-z][a-z\d-]*)(?:\s[^<>]*)?\/?>/iy;
const WHOLE_ELEMENTS = new Set(['script', 'style', 'svg', 'pre', 'code', 'math', 'iframe', 'a']);
const AUTOLINK = /<(?:[a-z][a-z\d+.-]{1,31}:|[\w.+-]+@)[^\s<>]*>/iy;
const WIKILINK = /!?\[\[(?:[^[\]\n]|\[[^[\]\n]*\](?=[^\n]))+?\]\]/y;
const LABEL = /!?\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]/y;
const DESTINATION = /\((?:[^()\n]|\([^()\n]*\))*\)/y;
const URL_REST = /[^\s<>"`|[\]\u3000-\u303f\uff01-\uff1f]+/y;
const DATA_URL = /data:[\w.+-]+\/[\w.+-]+(?:;[\w=-]+){0,4},[\w+/=%]+/y;
const TAG = /#[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+/uy;

/** The region that a mark opens, if it opens one. */
function readInline(opening: InlineMark): Region | null {
  switch (opening.mark) {
    case '$':
      return inlineMath(opening);
    case '$$':
      return enclosed(opening, 'math', '$$');
    case '%%':
      return enclosed(opening, 'comment', '%%');
    case '<':
      return angled(opening);
    case '[':
    case '![':
      return link(opening);
    case '#':
      return tag(opening);
    case '://':
    case 'www.':
      return url(opening);
    case 'data:':
      return matching(opening, 'url', DATA_URL);
    default:
      return opening.mark.startsWith('`') ? code(opening) : null;
  }
}

function matching({ text, start }: InlineMark, kind: RegionKind, pattern: RegExp): Region | null {
  const match = matchAt(pattern, text, start);
  return match && { kind, start, end: start + match[0].length };
}

/** A block that is never closed runs to the end of the note, but only if it opens a line. */
function enclosed({ text, ahead, start }: InlineMark, kind: RegionKind, closer: string): Region | null {
  const close = ahead.next(closer, start + 2);
  if (close < Infinity) return { kind, start, end: close + closer.length };
  const opensLine = /[\n\uFEFF]/.test(text[start - 1] ?? '\n');
  return opensLine && kind !== 'template' ? { kind, start, end: text.length, unclosed: true } : null;
}

function code({ ahead, mark, start }: InlineMark): Region | null {
  const close = ahead.nextBackticks(mark.length, start + mark.length);
  return close < ahead.next(PARAGRAPH_END, start) ? { kind: 'code', start, end: close + mark.length } : null;
}

function inlineMath(opening: InlineMark): Region | null {
  const math = matching(opening, 'math', INLINE_MATH);
  return math && /\S/.test(opening.text.charAt(math.end - 2)) ? math : null;
}

function angled(opening: InlineMark): Region | null {
  const { text, ahead, start } = opening;
  if (text.startsWith('<!--', start)) return enclosed(opening, 'comment', '-->');
  if (text.startsWith('<%', start)) return enclosed(opening, 'template', '%>');
  const [source, name = ''] = matchAt(HTML_TAG, text, start) ?? [];
  if (!source) return matching(opening, 'url', AUTOLINK);
  const end = start + source.length;
  if (source.includes('\n') && end > ahead.next(PARAGRAPH_END, start)) return null;
  const opensWhole = WHOLE_ELEMENTS.has(name) && source[1] !== '/' && !source.endsWith('/>');
  const close = opensWhole ? ahead.next(`</${name}>`, end) : Infinity;
  return { kind: 'html', start, end: close < Infinity ? close + `</${name}>`.length : end };
}

function link(opening: InlineMark): Region | null {
  const kind = opening.mark === '[' ? 'link' : 'embed';
  const wikilink = matching(opening, kind, WIKILINK);
  if (wikilink) return wikilink;
  const label = matching(opening, kind, LABEL);
  const destination = label && matchAt(DESTINATION, opening.text, label.end);
  return destination && { ...label, end: label.end + destination[0].length };
}

function tag(opening: InlineMark): Region | null {
  const { text, start } = opening;
  const startsWord = /^$|\s$|\\[!-/:-@[-`{-~]$/.test(text.slice(Math.max(0, start - 2), start));
  const found = startsWord ? matching(opening, 'tag', TAG) : null;
  return found && /\D/.test(text.slice(start + 1, found.end)) ? found : null;
}

function url({ text, mark, start: markStart, floor }: InlineMark): Region | null {
  let start = markStart;
  const earliest = Math.max(floor, start - LONGEST_SCHEME);
  while (start > earliest && /[a-z]/i.test(text.charAt(start - 1))) start--;
  const hasScheme = start < markStart;
  const rest = hasScheme === (mark === '://') && matchAt(URL_REST, text, markStart + mark.length);
  if (!rest) return null;
  let end = rest.index + rest[0].length;
  while (end > rest.index && /[.,;:!?)*_']/.test(text.charAt(end - 1))) end--;
  return { kind: 'url', start, end };
}

/**
 * Finds what closes a construct. Answers are remembered, so a text full of marks that never close is still read once.
 * For each thing sought, `from` must never go back.
 */
class Lookahead {
  private readonly found = new Map<string | RegExp, number>();
  private backtickRuns: Map<number, number[]> | undefined;

  constructor(private readonly text: string) {}

  /** The next place of a string or of a global pattern, or Infinity. */
  next(sought: string | RegExp, from: number): number {
    const known = this.found.get(sought);
    if (known !== undefined && known >= from) return known;
    const at = typeof sought === 'string' ? this.text.indexOf(sought, from) : this.search(sought, from);
    this.found.set(sought, at < 0 ? Infinity : at);
    return at < 0 ? Infinity : at;
  }

  /** The next run of exactly this many backticks, or Infinity. */
  nextBackticks(length: number, from: number): number {
    this.backtickRuns ??= this.findBacktickRuns();
    const starts = this.backtickRuns.get(length) ?? [];
    while ((starts.at(-1) ?? Infinity) < from) starts.pop();
    return starts.at(-1) ?? Infinity;
  }

  private search(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.index ?? -1;
  }

  private findBacktickRuns(): Map<number, number[]> {
    const runs = new Map<number, number[]>();
    for (const { 0: run, index } of [...this.text.matchAll(/`+/g)].reverse()) {
      const starts = runs.get(run.length) ?? [];
      starts.push(index);
      runs.set(run.length, starts);
    }
    return runs;
  }
}

/** Matches a sticky pattern exactly at `at`. */
function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
