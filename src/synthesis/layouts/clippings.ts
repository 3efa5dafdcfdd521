import { readList, readScalar } from '../../markdown/frontmatter';
import { withoutLinks } from '../../markdown/links';
import type { Sign } from './lines';

const FIELD_LINE = /^[ \t]*(?:[-*] )?[\w-]{1,40}::(?: .*)?$|^[ \t]*:LOGBOOK:$|^[ \t]*CLOCK: \[.*|^[ \t]*:END:$/;
const ITEM = /^([ \t]*)((?:[-*+]|\d{1,3}[.)]) (?:\[.\] )?)(?:(?:TODO|DONE|DOING|LATER|NOW) )?(?=\S)/;
const BLOCK_REFERENCE = /\(\([\da-f-]{36}\)\)|\{\{[^{}\n]{1,200}\}\}/g;
const TAB_WIDTH = 4;

/** Outliners keep ids and other fields between the items. */
export function withoutOutlineSyntax(text: string, sign: Sign): string {
  return text
    .replace(BLOCK_REFERENCE, '')
    .split('\n')
    .filter((line) => !FIELD_LINE.test(line))
    .map((line) =>
      line.replace(
        ITEM,
        (_, space: string, bullet: string) =>
          space + bullet + sign({ indent: space.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length }),
      ),
    )
    .join('\n');
}

const PLACE = String.raw`(?:location|loc\.|page|p\.|pos(?:ition|\.))`;
const LINKED = String.raw`(?:\([^\s()]{1,300}\))`;
const PLACE_MARK = new RegExp(
  [
    String.raw`[—–-] ?${PLACE}:? ?\[?\d[\d-]{0,12}\]?${LINKED}?(?= ?(?:\^[\w-]+)? *$)`,
    String.raw`\(\[(?:${PLACE} ?\d[\d-]{0,12}|view highlight)\]${LINKED}\)`,
    String.raw`\((?:location|loc\.|page):? ?\d[\d-]{0,12}\)(?= ?(?:\^[\w-]+)? *$)`,
  ].join('|'),
  'gim',
);
/** A Kindle's own file names the book and its author above each highlight. */
const KINDLE_HEAD = /^(?:={5,}\n)?(.{1,300})\n- Your (Highlight|Note|Bookmark)\b.*\n*/gm;
const PLACE_LINE = /^(?:Highlight|Note) ?(?:\(\w+\))? ?[-|] .*(?:Location|Page):? \d+.*\n*/gm;

export function withoutPlaces(text: string, sign: Sign): string {
  return text
    .replace(KINDLE_HEAD, (_, book: string, kind: string) => {
      const speaker = /\(([^()]+)\)\s*$/.exec(book)?.[1] ?? book;
      return `\n${sign(kind === 'Highlight' ? { isHighlight: true, speaker } : {})}`;
    })
    .replace(PLACE_LINE, (line) => `\n${sign({ isHighlight: line.startsWith('H') })}`)
    .replace(PLACE_MARK, () => sign({ isHighlight: true }));
}

/** Where a note's text came from, as far as it says. */
export interface Provenance {
  readonly author?: string;
  readonly url?: string;
  /** The link to the recording that it is a transcript of. */
  readonly recording?: string;
  /** The whole text is someone else's. */
  readonly isClipped: boolean;
  /** We transcribed it from the user's voice memo. */
  readonly isMemo: boolean;
}

const HEAD_LENGTH = 3000;
const AUTHOR_LINE = /^[ \t>*-]{0,12}authors?[*]{0,2}::?[*]{0,2} +(\S.{0,200})$/im;
const VIDEO = /https:\/\/(?:(?:www|m)\.)?(?:youtube\.com\/(?:watch\?|live\/)|youtu\.be\/|vimeo\.com\/)[^\s()<>"'[\]]+/;
const RECORDING = /\[\[([^[\]#|\n]{1,200}\.(?:mp3|m4a|wav|ogg|opus|flac|webm|mp4|mov|mkv))(?:[#|][^[\]\n]*)?\]\]/i;

export function provenanceOf(note: string): Provenance {
  const head = note.slice(0, HEAD_LENGTH);
  const authors = ['author', 'authors', 'channel'].flatMap((key) => readList(note, key));
  const author = withoutLinks(authors.join(', ') || (AUTHOR_LINE.exec(head)?.[1] ?? ''))
    .replace(/^['"]|['"]$/g, '')
    .trim();
  const address = ['source', 'url', 'link']
    .map((key) => readScalar(note, key) ?? '')
    .find((text) => /^https?:\/\/\S+$/.test(text));
  const isTagged = readList(note, 'tags').some((tag) => /^#?(?:web-?)?clip(?:ping)?s?$/i.test(tag));
  return {
    author: author || (address && /\/\/(?:www\.)?([^/]+)/.exec(address)?.[1]),
    url: VIDEO.exec(head)?.[0],
    recording: RECORDING.exec(head)?.[1],
    isClipped: isTagged || (address !== undefined && (author !== '' || readScalar(note, 'title') !== null)),
    isMemo: readScalar(note, 'transcript') !== null && readScalar(note, 'audio') !== null,
  };
}

/** The address of a video, set to play from a moment. */
export function playingFrom(url: string, seconds: number): string {
  const bare = url
    .replace(/#.*/, '')
    .replace(/([?&])t=\w+&?/, '$1')
    .replace(/[?&]$/, '');
  return bare.includes('vimeo.com') ? `${bare}#t=${seconds}s` : `${bare}${bare.includes('?') ? '&' : '?'}t=${seconds}`;
}
