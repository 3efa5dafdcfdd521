import { withPlainLines } from '../markdown/lines';

const MEGABYTE = 1024 * 1024;
const LARGEST_TEXT_FILE = 10 * MEGABYTE;
/** Enough to tell an encoding by. */
const SAMPLE_BYTES = 4096;
/** Text has next to no control characters but its white space, and a stray one should not cost a whole transcript. */
const MOST_CONTROLS = 0.01;
const LEAST_TEXT = 8;
/** Transcribers that print to a terminal leave these in a saved log. */
const TERMINAL_COLOUR = /[^\P{Cc}\s\0]\[[\d;]*m/gu;
const STRAY_CONTROL = /[^\P{Cc}\s]/gu;
const CONTROL = /\0+|[^\P{Cc}\s]|\p{Co}|\uFFFD/gu;

/** Plain text and captions. These are read, and never written to. */
export function isTextFile(path: string): boolean {
  return /\.(?:txt|vtt|srt)$/i.test(path);
}

/** A note must be UTF-8, since it may be written back. It keeps its byte-order mark and line breaks. */
export function decodeMarkdown(path: string, bytes: ArrayBuffer): string {
  const text = strictUtf8(bytes);
  // UTF-16 without a byte-order mark can pass for UTF-8, but is full of zero bytes.
  if (text !== null && !text.includes('\0')) return text;
  throw new Error(`“${path}” is not UTF-8 text, so it was left alone. Save it as UTF-8 first.`);
}

export function checkTextFileSize(path: string, size: number): void {
  if (size <= LARGEST_TEXT_FILE) return;
  throw new Error(
    `“${path}” is over ${LARGEST_TEXT_FILE / MEGABYTE} MB, which is too large. Split it into smaller files.`,
  );
}

/** The text, with plain lines, of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeTextFile(path: string, bytes: ArrayBuffer): string {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // Unless it streams, some releases of Node take Windows-1252 for Latin-1.
  const text = (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(TERMINAL_COLOUR, '');
  if (!isPlainText(text)) {
    throw new Error(`“${path}” does not hold plain text, so it could not be read. Save it as UTF-8 text first.`);
  }
  if (encoding === 'windows-1252' && !isWestern(text)) {
    throw new Error(`“${path}” is in an older encoding that cannot be told for sure. Save it as UTF-8 text first.`);
  }
  return withPlainLines(text.replace(STRAY_CONTROL, ''));
}

/** A crash can leave a run of zero bytes in a file, so a run counts once. */
function isPlainText(text: string): boolean {
  const controls = text.match(CONTROL)?.length ?? 0;
  const rest = text.replace(CONTROL, '').length;
  return controls <= Math.max(rest < LEAST_TEXT ? 0 : 1, rest * MOST_CONTROLS);
}

/** Read as Windows-1252, Cyrillic, Greek or Chinese turns into runs of accented letters, which no Western word has. */
function isWestern(text: string): boolean {
  const inRuns = text.match(/[^\p{ASCII}\s]{4,}/gu)?.join('').length ?? 0;
  return inRuns * 2 <= text.replace(/[\p{ASCII}\s]+/gu, '').length || inRuns < text.length * MOST_CONTROLS;
}

function encodingOf(bytes: ArrayBuffer): string {
  const sample = new Uint8Array(bytes, 0, Math.min(bytes.byteLength, SAMPLE_BYTES));
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  return unmarkedUtf16(sample) ?? (isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

/** UTF-8 has no zero bytes, while UTF-16 has one beside each space and line break. Its side gives the byte order. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  if (!sample.includes(0) || isPlainText(new TextDecoder().decode(sample))) return undefined;
  const likeness = (encoding: string): number => {
    const text = new TextDecoder(encoding).decode(sample);
    return text.split(/[ \r\n]/).length * SAMPLE_BYTES + text.split(/\p{ASCII}/u).length;
  };
  const lead = likeness('utf-16le') - likeness('utf-16be');
  if (lead === 0) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

/** A file that was cut short, or has a few bad bytes, is still UTF-8. Windows-1252 hardly ever makes a valid sequence. */
function isMostlyUtf8(bytes: ArrayBuffer): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length;
}

function strictUtf8(bytes: ArrayBuffer): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return null;
  }
}
