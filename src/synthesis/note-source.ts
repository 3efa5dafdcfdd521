import { splitFrontmatter } from '../markdown/frontmatter';
import { withPlainLines } from '../markdown/lines';
import { titleOf } from '../markdown/paths';
import { proseOf, proseSections } from '../markdown/prose';
import { type Range, regionsOf } from '../markdown/regions';
import { clockOf } from '../text/messages';
import { withoutCueSyntax, withoutRolling, withoutStageMarks, withoutTimes } from './layouts/captions';
import { playingFrom, type Provenance, provenanceOf, withoutOutlineSyntax, withoutPlaces } from './layouts/clippings';
import { type SourceLine, signedLines } from './layouts/lines';
import { castOf, speakerNamed, withSpeakers } from './layouts/speakers';
import { type SpeakerTurn, turnsOf } from './layouts/turns';
import { type Answer, checkLength, type Moment, type Source } from './source';

export interface Reading {
  /** The one speaker to distil. */
  readonly only?: string;
  /** The speaker who is the user. Like `only`, it must be there. */
  readonly me?: string;
  /** What the user is called, wherever they appear. */
  readonly ownNames?: readonly string[];
  readonly range?: Range;
  /** The path that a link in the source leads to. */
  readonly resolve?: (linkpath: string) => string | null;
}

interface Section extends Range {
  readonly heading: string;
  readonly subpath: string;
}

const LEADING_DATE = /^\d{4}-\d\d-\d\d[ _-]+(?=\D)/;
const LAYOUTS = [withoutCueSyntax, withoutTimes, withoutPlaces, withoutOutlineSyntax];
const RECORDING_TYPES = ['mp4', 'webm', 'mov', 'mkv', 'm4a', 'mp3', 'wav', 'ogg', 'opus', 'flac'];
/** Stands for a speaker whom captions do not name, and for an author whom highlights do not. */
const UNNAMED = { speaker: 'Unnamed speaker', author: 'The author' };
const LONGEST_QUESTION = 400;

/** A note, a text file or captions, or a range of one, as turns to distil: who spoke, in whole sentences, and where. */
export function sourceOfNote(path: string, text: string, reading: Reading = {}): Source {
  const isNote = /\.md$/i.test(path);
  const name = titleOf(path).replace(/\.(?:txt|vtt|srt)$/i, '');
  // Outside Markdown, an indent does not mark code.
  const lines = withoutRolling(
    withSpeakers(isNote ? linesOf(text, reading.range) : linesIn(text.replace(/^[ \t]+(?![ \t*-])/gm, ''), '', true)),
  );
  const labels = [...new Set(lines.flatMap(({ speaker }) => speaker ?? []))];
  const provenance = provenanceOf(text);
  const isCaptioned = isRecording(lines);
  const { isPrompter } = castOf(labels, []);
  const turns = turnsOf(lines, isPrompter).map((turn) => ({
    ...turn,
    speaker: turn.speaker ?? creditFor(turn, provenance, isCaptioned),
  }));

  const everyone = [...new Set([...labels, ...turns.flatMap(({ speaker }) => speaker ?? [])])];
  const speakers = everyone.filter((speaker) => !isPrompter(speaker));
  const [only, me] = [reading.only, reading.me].map((name) =>
    name === undefined ? undefined : chosenSpeaker(name, speakers),
  );
  const { isOwn } = castOf(everyone, [...(reading.ownNames ?? []), ...(me ? [me] : [])]);
  const momentOf = momentMaker(provenance, name, reading);
  const isHeard = ({ speaker }: SpeakerTurn): boolean => (only ? speaker === only : !isPrompter(speaker ?? ''));
  const answers = turns.flatMap((turn, at): Answer[] => {
    const [{ text, subpath, speaker, timed }, before] = [turn, turns[at - 1]];
    if (!isHeard(turn)) return [];
    const question = before && !isHeard(before) ? before.text.slice(-LONGEST_QUESTION) : undefined;
    const moments =
      timed.length > 0 && (isCaptioned || speaker)
        ? timed.map(({ at, line }) => ({ at, moment: momentOf(line) }))
        : undefined;
    return [{ text, subpath, question, moments, speaker: speaker && !isOwn(speaker) ? speaker : undefined }];
  });
  const isTalk = isCaptioned || provenance.isMemo || lines.some((line) => line.speaker && !line.isHighlight);
  return { path, topic: name.replace(LEADING_DATE, ''), answers, kind: isTalk ? 'talk' : 'writing', speakers };
}

function chosenSpeaker(name: string, speakers: readonly string[]): string {
  const speaker = speakerNamed(name, speakers);
  if (speaker) return speaker;
  const choice =
    speakers.length > 0 ? `Choose one of: ${speakers.join(', ')}.` : 'It names no speakers, so distil all of it.';
  throw new Error(`This text has no one speaker called “${name}”. ${choice}`);
}

/** Who is to be credited with words that have no label. Nobody, if they are the user's. */
function creditFor(
  { isHighlight, isTimed }: SpeakerTurn,
  { author, isClipped, isMemo }: Provenance,
  isCaptioned: boolean,
): string | undefined {
  if (isHighlight || isClipped) return author ?? UNNAMED.author;
  return isCaptioned && isTimed && !isMemo ? (author ?? UNNAMED.speaker) : undefined;
}

/** A diary's lines have times too, but those start late in the day and do not break off in mid-sentence. */
function isRecording(lines: readonly SourceLine[]): boolean {
  const timed = lines.flatMap((line, at) =>
    line.seconds === undefined ? [] : [{ ...line, text: line.text || (lines[at + 1]?.text ?? '') }],
  );
  const brokenOff = timed.filter(({ text }) => /^\p{Ll}/u.test(text)).length;
  return (
    timed.some(({ isCue }) => isCue) ||
    (timed.length > 1 && ((timed[0]?.seconds ?? 0) < 120 || 2 * brokenOff > timed.length))
  );
}

/** Captions belong to the recording that they link to, or else to the one of their name. */
function momentMaker(
  { url: video, recording }: Provenance,
  name: string,
  { resolve }: Reading,
): (line: SourceLine) => Moment {
  const namesakes = RECORDING_TYPES.flatMap((type) => [
    `${name}.${type}`,
    `${name.replace(/\.[a-z]{2}(?:-\w+)?$/, '')}.${type}`,
  ]);
  const usual = [...(recording ? [recording] : []), ...namesakes].map((link) => resolve?.(link)).find(Boolean);
  return ({ seconds = 0, url, recording }) => ({
    time: clockOf(seconds),
    seconds,
    url: url ?? (video && playingFrom(video, seconds)),
    media: (recording ? resolve?.(recording) : usual) ?? undefined,
  });
}

/** Every line of a note, since what stands outside a selection tells who speaks inside it. */
function linesOf(text: string, range: Range = { start: 0, end: text.length }): SourceLine[] {
  const prose = proseSections(text);
  const hasCues = text.includes('-->');
  if (prose.length === 0 && !hasCues) return [];
  const regions = regionsOf(text);
  const comment = regions.find(
    ({ kind, start, end }) => kind === 'comment' && start < range.start && range.start < end,
  );
  const from = comment?.end ?? range.start;
  const lines = sectionsOf(
    text,
    regions.filter(({ kind }) => kind === 'heading'),
  ).flatMap(({ start, end, heading, subpath }) => {
    const within = (at: number): number => Math.min(end, Math.max(start, at));
    const cuts = [start, within(from), within(Math.max(from, range.end)), end];
    const pieces = [0, 1, 2].flatMap((at) => linesIn(text.slice(cuts[at], cuts[at + 1]), subpath, at === 1));
    return [{ text: heading, subpath, isHeading: true, isSelected: false }, ...pieces];
  });
  checkLength(lines.filter(({ isSelected }) => isSelected));
  return lines;
}

function linesIn(markdown: string, subpath: string, isSelected: boolean): SourceLine[] {
  if (!markdown) return [];
  const lines = signedLines(withPlainLines(markdown), LAYOUTS);
  if (isSelected) checkLength(lines);
  return lines.map((line) => ({ ...line, text: withoutStageMarks(line.text), subpath, isSelected }));
}

/** A link finds only the first heading of a name, so a later namesake gives a link to the note. */
function sectionsOf(text: string, headings: readonly Range[]): Section[] {
  const sections = [
    { start: splitFrontmatter(text).bodyStart, end: headings[0]?.start ?? text.length, heading: '', subpath: '' },
  ];
  const seen = new Set(['']);
  for (const [index, { start, end }] of headings.entries()) {
    const name = linkableHeading(text.slice(start, end));
    const subpath = seen.has(name.toLowerCase()) ? '' : `#${name}`;
    seen.add(name.toLowerCase());
    sections.push({
      start: end,
      end: headings[index + 1]?.start ?? text.length,
      heading: proseOf(text.slice(start, end)),
      subpath,
    });
  }
  return sections;
}

/** Obsidian ignores punctuation when it looks a heading up, so marks that would break the link can go. */
function linkableHeading(heading: string): string {
  const [line = ''] = heading.split(/[\r\n]/);
  return line
    .replace(/[#|^:[\]\\<>`]|%%/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}
