import type { RequestWatch } from './chat';

export interface Speech {
  /** A WAV file of at most 14 MB, which every service takes. */
  readonly wav: Uint8Array<ArrayBuffer>;
  /** A tag such as `en` or `pt-BR`, or empty to have it detected. */
  readonly language: string;
  /** Asks for `[m:ss]` at the start of each paragraph, from a service that writes paragraphs. */
  readonly timed?: boolean;
}

/** The words that were spoken, or none. Failures are `ModelError`s. */
export type Transcribe = (speech: Speech, watch: RequestWatch) => Promise<string>;

/** Languages that speech services list under another code. */
const LISTED_AS = new Map(Object.entries({ nb: 'no', fil: 'tl', iw: 'he' }));

/** A tag's language without its region, which Whisper refuses. */
export function spokenCode(tag: string): string {
  const code = tag.replace(/-.*/, '').toLowerCase();
  return LISTED_AS.get(code) ?? code;
}
