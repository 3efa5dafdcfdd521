import { inlineText } from '../markdown/inert';
import type { LinkStyle } from '../markdown/link-style';
import { linksIn } from '../markdown/links';
import { means, type NoteWords, wordsFor } from '../markdown/note-words';
import { titleOf } from '../markdown/paths';
import type { Quote } from './quotes';

/** Where a Zettel stands, and what it is made from. */
export interface Origin {
  readonly path: string;
  readonly source: string;
  readonly quotes: readonly Quote[];
}

/** A quote as a note holds it. */
export interface WrittenQuote extends Quote {
  /** The target of its link, as written. Null where the source's name cannot stand in a link. */
  readonly linkpath: string | null;
}

type Moment = NonNullable<Quote['moment']>;

const ARROW = '↗';
const CALLOUT = /^([ \t>]*>) ?\[!quote\][+-]?([^\n(]*)(?:\((.+)\))?.*((?:\n\1(?! ?\[!).*)*)/gm;
const TIME = /^\d+(?::\d\d){1,2}$/;
const LONGEST_NAME = 80;
const NAME_MARKS = /[\\#*~$`[\]|^]|[:%=]{2,}|\b_+|_+\b|&(?=[#\w]+;)/g;
const UNNAMED = '?';

/** Each speaker has a callout of their own. A quote with no speaker is the user's. */
export function quoteCallout(origin: Origin, style: LinkStyle, words: NoteWords = wordsFor('en')): string {
  const nameOf = ({ speaker }: Quote): string | undefined => (speaker === undefined ? undefined : speakerName(speaker));
  const callouts = [...new Set(origin.quotes.map(nameOf))].map((name) => {
    const lines = origin.quotes.filter((quote) => nameOf(quote) === name).map((one) => quoteLine(one, origin, style));
    const title = name === undefined ? words.myWords : `${words.theirWords} (${escapedName(name)})`;
    return `> [!quote]- ${title}\n${lines.join('\n>\n')}`;
  });
  return callouts.join('\n\n');
}

/** A speaker's name on one line. */
export function speakerName(speaker: string): string {
  const line = speaker.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
  return [...line].slice(0, LONGEST_NAME).join('').trim() || UNNAMED;
}

/** Obsidian reads these characters in a file's name as the start of a heading, a block or a label. */
export function canBeCited(path: string): boolean {
  return !/[#^|]|\[\[|\]\]/.test(path) && !/[[\]]/.test(titleOf(path).replace(/\[[^[\]]*\](?!$)/g, ''));
}

/** Other plugins read a note's raw text, so `<%`, `%%`, `[[` and `::` are parted as well as escaped. */
export function escapedName(name: string): string {
  return name.replace(NAME_MARKS, (marks) => marks.replace(/./g, '\\$&')).replaceAll('<', '&lt;');
}

function quoteLine({ text, subpath, moment }: Quote, { path, source }: Origin, style: LinkStyle): string {
  const back = canBeCited(source) ? style.linkTo(source, path, { subpath, alias: ARROW }) : ARROW;
  return ['>', inlineText(text), back, moment && momentText(moment, path, style)].filter(Boolean).join(' ');
}

function momentText({ time: written, url, media, seconds }: Moment, from: string, style: LinkStyle): string {
  const time = TIME.test(written) ? written : clockTime(seconds);
  if (url && /^https?:\/\//i.test(url)) return `[${time}](${url.replace(/[\s()<>[\]`"\\|$]|%(?=%)/g, percentEncoded)})`;
  const isPlayable = media !== undefined && canBeCited(media) && style.resolve(media, from) !== null;
  return isPlayable ? style.linkTo(media, from, { subpath: `#t=${Math.floor(seconds)}`, alias: time }) : time;
}

function percentEncoded(mark: string): string {
  return mark === '(' ? '%28' : mark === ')' ? '%29' : encodeURIComponent(mark);
}

function clockTime(seconds: number): string {
  const two = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0');
  const hours = Math.floor(seconds / 3600);
  return `${hours > 0 ? `${hours}:${two(seconds / 60)}` : Math.floor(seconds / 60)}:${two(seconds)}`;
}

/** Parts a text into the quotes that this plugin wrote, under whatever title, and the rest. */
export function splitQuotes(text: string): { quotes: WrittenQuote[]; rest: string } {
  const quotes: WrittenQuote[] = [];
  const rest = text.replace(CALLOUT, (callout, _: string, title: string, name: string | undefined, lines: string) => {
    const isOurs = means(title, name ? 'theirWords' : 'myWords');
    const hasArrows = lines.includes(ARROW);
    if (!hasArrows && !isOurs) return callout;
    const speaker = name?.replace(/\\(.)|&lt;/g, (_all, mark?: string) => mark ?? '<');
    const others: string[] = [];
    for (const line of lines.split(/\n[ \t>]*/)) {
      const [quote] = hasArrows && !line.includes(ARROW) ? [] : quoteIn(line);
      if (quote) quotes.push({ ...quote, speaker });
      else if (line && !isOurs) others.push(line);
    }
    return others.join('\n');
  });
  return { quotes, rest };
}

function quoteIn(line: string): WrittenQuote[] {
  const links = linksIn(line);
  const arrow = line.lastIndexOf(ARROW);
  const back = arrow < 0 ? links.at(-1) : links.find(({ start, end }) => start < arrow && arrow < end);
  if (!back && arrow < 0) return [];
  const after = line.slice(back?.end ?? arrow + 1).trim();
  const text = line.slice(0, back?.start ?? arrow).trim();
  return [{ text, linkpath: back?.linkpath ?? null, subpath: back?.subpath ?? '', moment: momentIn(after) }];
}

function momentIn(written: string): Moment | undefined {
  const [link] = linksIn(written);
  const time = link?.label ?? written;
  if (!TIME.test(time)) return undefined;
  const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return { time, seconds, ...(link && (link.external ? { url: link.linkpath } : { media: link.linkpath })) };
}
