import type { Facet, RecordMention, NoteRecord } from './record';

/** Stands for the name of something that is not public. */
export const WITHHELD = '[…]';
export const WEB_LINK = 'app.bsky.richtext.facet#link';

/** A run of a body's text, with what it links to. */
export interface Piece {
  readonly text: string;
  readonly features?: Facet['features'];
  readonly mention?: Pick<RecordMention, 'uri' | 'inRelated'>;
  /** It is what is left of a link to a note that is not public. No record says so. */
  readonly toPrivateNote?: boolean;
}

export type RichText = Required<Pick<NoteRecord, 'body' | 'facets' | 'mentions'>>;

type Mark = Omit<Piece, 'text'> & Pick<Facet, 'index'>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function byteLength(text: string): number {
  return encoder.encode(text).length;
}

export function webLink(text: string, uri: string): Piece {
  return { text, features: [{ $type: WEB_LINK, uri }] };
}

/** The address, where it is one that a browser may safely open. Any user name and password are taken out. */
export function webAddress(address: string): string | null {
  if (!/^https?:\/\//i.test(address)) return null;
  try {
    const url = new URL(address);
    url.username = url.password = '';
    return url.href;
  } catch {
    return null;
  }
}

export function joinPieces(pieces: readonly Piece[]): RichText {
  const facets: Facet[] = [];
  const mentions: RecordMention[] = [];
  let body = '';
  let bytes = 0;
  for (const piece of pieces) {
    // A server stores half a surrogate pair as U+FFFD, and the record would then never match its note.
    const text = decoder.decode(encoder.encode(piece.text));
    if (!text) continue;
    const index = { byteStart: bytes, byteEnd: (bytes += byteLength(text)) };
    body += text;
    if (piece.features) facets.push({ index, features: piece.features });
    if (piece.mention) mentions.push({ index, text, ...piece.mention });
  }
  return { body, facets, mentions };
}

/** The whole body in order. Marks that overlap, overrun, split a character or miss their text are ignored. */
export function piecesOf({ body, facets = [], mentions = [] }: NoteRecord): Piece[] {
  const bytes = encoder.encode(body);
  const slice = (start: number, end?: number): string => decoder.decode(bytes.subarray(start, end));
  const isBoundary = (at: number): boolean => at <= bytes.length && ((bytes[at] ?? 0) & 0xc0) !== 0x80;
  const marks: Mark[] = [
    ...mentions
      .filter(({ index, text }) => index.byteEnd - index.byteStart === byteLength(text))
      .filter(({ index, text }) => slice(index.byteStart, index.byteEnd) === text)
      .map(({ index, uri, inRelated }) => ({ index, mention: inRelated ? { uri, inRelated } : { uri } })),
    ...facets,
  ];

  const pieces: Piece[] = [];
  let at = 0;
  for (const { index, ...mark } of marks.sort((a, b) => a.index.byteStart - b.index.byteStart)) {
    const { byteStart, byteEnd } = index;
    if (byteStart < at || byteEnd <= byteStart || !isBoundary(byteStart) || !isBoundary(byteEnd)) continue;
    pieces.push({ text: slice(at, byteStart) }, { text: slice(byteStart, byteEnd), ...mark });
    at = byteEnd;
  }
  return [...pieces, { text: slice(at) }].filter(({ text }) => text);
}
