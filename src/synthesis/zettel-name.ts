import { isNamedById } from '../markdown/note-title';
import { fileNameFor, MAX_NAME_BYTES } from '../markdown/paths';
import {
  dateFormatOf,
  fillPlaceholders,
  isDate,
  type Placeholder,
  placeholdersIn,
  type TemplateSyntax,
} from './placeholders';

export const USUAL_FILE_NAME = '{{title}}';

/** A name without its extension, the folders that it lies in below the Zettel folder, and the time that it tells. */
export interface ZettelName {
  readonly folders: string;
  readonly name: string;
  readonly date: Date;
}

const SECOND_MS = 1000;
const MINUTE_MS = 60_000;
/** A format with no date comes round again, so the search for a free id must end. */
const MOST_IDS = 1440;
const LEAST_TITLE_BYTES = 40;
/** Holds the title's place while the rest of the name is made safe. */
const TITLE_MARK = '\uE000';

/** Why a pattern cannot name Zettels, or null. */
export function fileNameFault(pattern: string, syntax: TemplateSyntax): string | null {
  const placeholders = placeholdersIn(pattern);
  const strange = placeholders.find(({ name }) => name !== 'title' && !isDate(name));
  if (strange) return `${strange.written} cannot be part of a file name. Use {{title}} and {{date:FORMAT}}.`;
  if (/\{\{|\}\}/.test(fillPlaceholders(pattern, () => ''))) return 'One {{ or }} lacks its partner.';
  const isTitled = placeholdersIn(pattern.replace(/^.*\/(?![^{]*\}\})/, '')).some(({ name }) => name === 'title');
  if (isTitled || isNamedById(nameAt(pattern, '', new Date(), syntax).name)) return null;
  return 'A name needs {{title}}, or must be an id such as {{date:YYYYMMDDHHmm}}.';
}

/** As in Obsidian's unique notes, an id that one of `taken` has moves on by its minute or second. */
export function zettelName(
  pattern: string,
  title: string,
  { now, taken }: { readonly now: Date; readonly taken: () => readonly string[] },
  syntax: TemplateSyntax,
): ZettelName {
  const formats = placeholdersIn(pattern).flatMap((one) => (isDate(one.name) ? dateFormatOf(one, syntax) : []));
  const tokens = formats.join().replace(/\[[^\]]*\]/g, '');
  const step = /[sSxX]/.test(tokens) ? SECOND_MS : tokens.includes('m') ? MINUTE_MS : 0;
  const paths = step ? taken().join('\n') : '';
  let date = now;
  for (let tries = 0; step && tries < MOST_IDS && paths.includes(idAt(pattern, date, syntax)); tries++) {
    date = new Date(date.getTime() + step);
  }
  return nameAt(pattern, title, date, syntax);
}

/** The stretch of the name, between titles, that tells most of the time. */
function idAt(pattern: string, date: Date, syntax: TemplateSyntax): string {
  const digits = (text: string): number => text.replace(/\D/g, '').length;
  const pieces = partsAt(pattern, date, syntax).join('/').split(TITLE_MARK);
  return pieces.reduce((id, piece) => (digits(piece) > digits(id) ? piece : id)).replace(/^[\s(/_-]+|[\s)/_-]+$/g, '');
}

function nameAt(pattern: string, title: string, date: Date, syntax: TemplateSyntax): ZettelName {
  const parts = partsAt(pattern, date, syntax).map((part) => {
    const room = MAX_NAME_BYTES - new TextEncoder().encode(part.replace(TITLE_MARK, '')).length;
    return part.replaceAll(TITLE_MARK, () => fileNameFor(title, Math.max(room, LEAST_TITLE_BYTES)));
  });
  return { folders: parts.slice(0, -1).join('/'), name: parts.at(-1) ?? '', date };
}

/** A slash in the pattern or a date makes a folder, as it does for daily notes. One in a title does not. */
function partsAt(pattern: string, date: Date, syntax: TemplateSyntax): string[] {
  const valueOf = (placeholder: Placeholder): string =>
    isDate(placeholder.name) ? syntax.formatDate(date, dateFormatOf(placeholder, syntax)) : TITLE_MARK;
  const parts = fillPlaceholders(pattern.trim().replace(/\.md$/i, ''), valueOf).split('/');
  return parts.filter((part) => /[^\s.]/.test(part)).map((part) => fileNameFor(part));
}
