import { readScalar, removeProperty, setProperty } from '../markdown/frontmatter';
import { inert } from '../markdown/inert';
import { clockOf } from '../text/messages';
import { joinWords } from './spoken-text';
import type { AudioPart } from './transcribe-parts';

const VERSION = 2;
/** Present only while a part of the audio is still to be transcribed. */
const RESUME = 'transcribed-until';
const TIME = /^\[((?:\d+:)?\d+:\d\d)\][ \t]*/;
const SENTENCE_END = /[.!?。！？।؟]["'”’)]*$/;
/** A sentence that was cut between two parts is joined again, unless its paragraph began this long before. */
const LONGEST_PARAGRAPH_SECONDS = 75;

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

/** Each paragraph starts with the time at which it was said, where that is known. */
export function withPart(note: string, part: AudioPart): string {
  const grown = setProperty(paragraphsOf(part).reduce(withParagraph, note), 'transcript', VERSION);
  return part.isLast ? removeProperty(grown, RESUME) : setProperty(grown, RESUME, part.toSeconds);
}

interface Paragraph {
  readonly seconds?: number;
  readonly words: string;
}

/** A time that the service gave is believed only if it is in the part, and in order. */
function paragraphsOf({ text, fromSeconds, voiceSeconds, toSeconds }: AudioPart): Paragraph[] {
  let latest = voiceSeconds;
  const lines = text.split('\n').filter((line) => line.trim().replace(TIME, ''));
  return lines.map((line, index) => {
    const words = inert(line.trim().replace(TIME, ''));
    if (index === 0) return { words, seconds: voiceSeconds };
    const seconds = fromSeconds + timeIn(line.trim());
    return seconds >= latest && seconds <= toSeconds ? { words, seconds: (latest = seconds) } : { words };
  });
}

function withParagraph(note: string, { seconds, words }: Paragraph, index: number): string {
  const before = note.trimEnd();
  const age = (seconds ?? NaN) - timeIn(before.slice(before.lastIndexOf('\n') + 1));
  if (index === 0 && age < LONGEST_PARAGRAPH_SECONDS && !SENTENCE_END.test(before)) {
    // Two harmless pieces can make a mark where they meet, so they meet at a space unless both are letters.
    return `${/^\p{L}/u.test(words) ? joinWords(before, words) : `${before} ${words}`}\n`;
  }
  return `${before}\n\n${seconds === undefined ? '' : `[${clockOf(seconds)}] `}${words}\n`;
}

/** Not a number unless the line starts with a time. */
function timeIn(line: string): number {
  return (
    TIME.exec(line)?.[1]
      ?.split(':')
      .reduce((sum, part) => sum * 60 + Number(part), 0) ?? NaN
  );
}
