import type { NoteHabits } from '../markdown/note-words';
import { joinLines, LIST_MARK, type PublicLine, splitLines, textOf, withoutItems } from './lines';
import { sameContent, type Skipped, type Write } from './plan';
import { linkTargets, type PublicNote } from './public-notes';
import { publicText } from './public-text';
import { keyIn, type NoteRecord, type RecordMention } from './record';
import { joinPieces, type Piece, piecesOf, WITHHELD } from './rich-text';
import type { PublishedState, Publisher } from './survey';

export interface RecordChange {
  /** The notes that will be public, by path. */
  readonly published?: ReadonlyMap<string, PublicNote>;
  /** The addresses that are written in this run. */
  readonly added?: ReadonlySet<string>;
  readonly removed?: ReadonlySet<string>;
}

/**
 * How the other records must follow a change. They lose whatever points to a record that is gone, also from an
 * interrupted run. They gain addresses and never text, since their notes may hold words that nobody has confirmed.
 */
export function relinks(
  { account, notes }: Publisher,
  { stored, owners }: PublishedState,
  { published = new Map(), added = new Set(), removed = new Set() }: RecordChange,
): { writes: Write[]; skipped: Skipped[] } {
  const isOurs = (uri: string): boolean => keyIn(account.identity.did, uri) !== null;
  const isGone = (uri: string): boolean => removed.has(uri) || (isOurs(uri) && !stored.has(uri) && !added.has(uri));
  const gainedBy = (uri: string): string[] => {
    const note = owners.get(uri);
    if (!note || added.size === 0 || !notes.mayBePublic(note.path, note.text)) return [];
    const { mentions } = publicText(note.text, linkTargets(notes, note.path, published), undefined, notes.habits);
    return mentions.map((mention) => mention.uri).filter((target) => added.has(target));
  };

  const writes: Write[] = [];
  const skipped: Skipped[] = [];
  for (const [uri, replaces] of stored) {
    if (!replaces.record || added.has(uri) || removed.has(uri)) continue;
    const kept = withdraw(replaces.record, isGone, notes.habits);
    const record = { ...kept, links: [...new Set([...(kept.links ?? []), ...gainedBy(uri)])] };
    if (sameContent(record, replaces.record)) continue;
    if (!replaces.newer) writes.push({ uri, record, replaces });
    else skipped.push({ title: record.title, reason: 'Its links need a newer version of the plugin. Update it.' });
  }
  return { writes, skipped };
}

/**
 * A record without its links to notes that are gone, nor their names and Related lines.
 * It works from the record alone, so nothing written in the note since can become public this way.
 */
export function withdraw(record: NoteRecord, isGone: (uri: string) => boolean, habits?: NoteHabits): NoteRecord {
  const links = (record.links ?? []).filter((uri) => !isGone(uri));
  if (!record.mentions?.some(({ uri }) => isGone(uri))) return { ...record, links };

  const namesGone = ({ mention }: Piece): boolean => mention !== undefined && isGone(mention.uri);
  const lines = withoutItems(locatedLines(record), (line) =>
    line.some((piece) => namesGone(piece) && piece.mention?.inRelated),
  ).map((line) => line.map((piece) => (namesGone(piece) ? { text: WITHHELD } : piece)));
  const text = joinPieces(joinLines(lines, habits));
  return { ...record, ...text, body: text.body || WITHHELD, links };
}

/** Another app may have edited the body and left the offsets behind. Those mentions are found by their text. */
function locatedLines(record: NoteRecord): PublicLine[] {
  const { mentions = [] } = record;
  const pieces = piecesOf(record);
  const lines = splitLines(pieces);
  if (pieces.filter(({ mention }) => mention).length === mentions.length) return lines;
  const proseFirst = [...mentions].sort((a, b) => Number(a.inRelated ?? false) - Number(b.inRelated ?? false));
  const relatedFirst = [...proseFirst].reverse();
  return lines.map((line) => (LIST_MARK.test(textOf(line)) ? relatedFirst : proseFirst).reduce(marked, line));
}

function marked(line: PublicLine, { text, uri, inRelated }: RecordMention): PublicLine {
  const named: Piece = { text, mention: inRelated ? { uri, inRelated } : { uri } };
  return line.flatMap((piece) =>
    piece.mention
      ? piece
      : piece.text.split(text).flatMap((part, at) => [...(at > 0 ? [named] : []), { ...piece, text: part }]),
  );
}
