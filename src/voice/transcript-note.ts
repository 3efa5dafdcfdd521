import type { RequestWatch } from '../models/chat';
import { isSilent, quietestPoint, SAMPLE_RATE, wavOf } from './audio';
import type { SpeechService } from './speech-service';
import { readScalar, removeProperty, setProperty } from '../markdown/frontmatter';
import { inert } from '../markdown/inert';

const VERSION = 1;
/** Present only while a part of the audio is still to be transcribed. */
const RESUME = 'transcribed-until';

export function newTranscript(audioLink: string): string {
  return setProperty(setProperty('', 'transcript', VERSION), 'audio', audioLink);
}

/** The second from which to go on, or null when the transcript is whole. */
export function resumePoint(note: string): number | null {
  if (Number(readScalar(note, 'transcript')) > VERSION) {
    throw new Error('This memo’s transcript was made by a newer Zettel Interviewer. Update the plugin.');
  }
  return Number(readScalar(note, RESUME)) || null;
}

/** A memo of several parts gets a heading for each, so that a quote can say where it was said. */
export function withPart(note: string, { text, fromSeconds, toSeconds, isLast }: Part): string {
  const heading = isLast && fromSeconds === 0 ? '' : `## Minute ${Math.round(fromSeconds / 60)}\n\n`;
  const grown = text ? `${note.trimEnd()}\n\n${heading}${inert(text)}\n` : note;
  return isLast ? removeProperty(grown, RESUME) : setProperty(grown, RESUME, toSeconds);
}

/** As WAV in base64, this stays under the 20 MB that Gemini takes in one request. */
const LONGEST_PART = 7 * 60 * SAMPLE_RATE;
const CUT_WITHIN = 20 * SAMPLE_RATE;

export interface Part {
  readonly fromSeconds: number;
  readonly toSeconds: number;
  readonly isLast: boolean;
  /** Null where the audio was silent, and so was not sent. */
  readonly text: string | null;
}

/** Transcribes from `fromSeconds` on, a request at a time, so that a caller can keep each part as it comes. */
export async function* transcribeParts(
  samples: Float32Array,
  fromSeconds: number,
  { transcribe, language }: SpeechService,
  watch: RequestWatch,
): AsyncIterable<Part> {
  for (let from = Math.round(fromSeconds * SAMPLE_RATE); from < samples.length;) {
    const limit = from + LONGEST_PART;
    const isLast = limit >= samples.length;
    const to = isLast ? samples.length : quietestPoint(samples, limit - CUT_WITHIN, limit);
    const part = samples.subarray(from, to);
    const text = isSilent(part) ? null : await transcribe({ wav: wavOf(part), language }, watch);
    yield { fromSeconds: from / SAMPLE_RATE, toSeconds: to / SAMPLE_RATE, isLast, text };
    from = to;
  }
}
