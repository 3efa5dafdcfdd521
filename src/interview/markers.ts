/** A model steers the interview with marks in its reply. They work with any server, and the user never sees them. */
export interface Markers {
  readonly ends: boolean;
  readonly conflict: boolean;
  /** The number of a thread, or the title of a new one. */
  readonly thread?: number | string;
  readonly plan: readonly string[];
}

export const END_MARKER = '[END_OF_INTERVIEW]';

const NAMES = ['END_OF_INTERVIEW', 'CONFLICT', 'THREAD', 'PLAN'];
const END = /\[{1,2}END\\?_OF\\?_INTERVIEW\]{1,2}/gi;
/** What a marker holds may have a wikilink in it. */
const STEERING = /\[(CONFLICT|THREAD|PLAN)(?:[: ]\s*((?:\[\[[^\]]*\]\]|[^\]])*))?(?:\]|$)/g;
const LONGEST_TITLE = 80;

/** Content goes to the model with its markers spoilt, so that an echo of it steers nothing. */
export function withMarkersSpoilt(content: string): string {
  return content.replace(/(end)\\?_(of)\\?_(interview)/gi, '$1 $2 $3').replace(/\[(?=CONFLICT|THREAD|PLAN)/g, '[ ');
}

export function markersIn(reply: string): Markers {
  const found = new Map([...reply.matchAll(STEERING)].map(([, name, value = '']) => [name, value.trim()]));
  const titleIn = (text: string): string =>
    text
      .replace(/^\s*\d+[.)] /, '')
      .trim()
      .slice(0, LONGEST_TITLE);
  const thread = found.get('THREAD') ?? '';
  return {
    ends: /\[END\\?_OF\\?_INTERVIEW\][\]*`.\s]*$/i.test(reply.replace(STEERING, '')),
    conflict: found.has('CONFLICT'),
    thread: /^\d+(?:$|:)/.test(thread) ? parseInt(thread) : titleIn(thread) || undefined,
    plan: (found.get('PLAN') ?? '').split(/[|\n]/).map(titleIn).filter(Boolean),
  };
}

/** A reply, whole or so far, without its markers or a start of one that the next chunk may complete. */
export function withoutMarkers(reply: string): string {
  const text = reply.replace(END, '').replace(STEERING, '').trimEnd();
  const tail = text.slice(text.lastIndexOf('['));
  const isUnfinished = NAMES.some((name) => `[${name}`.startsWith(tail.toUpperCase()));
  return (isUnfinished ? text.slice(0, text.length - tail.length) : text).trim();
}
