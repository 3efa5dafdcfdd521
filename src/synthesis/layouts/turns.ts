import { sentencesOf } from '../../text/sentences';
import { isUnspaced, widthOf } from '../../text/words';
import { isGhost } from './captions';
import type { SourceLine } from './lines';

/** What one person said or wrote in one go, under one heading. */
export interface SpeakerTurn {
  readonly speaker?: string;
  readonly subpath: string;
  readonly isHighlight: boolean;
  readonly isTimed: boolean;
  text: string;
  /** The lines that have a time, with their places in `text`. */
  readonly timed: { readonly at: number; readonly line: SourceLine }[];
}

const ENDED = /[.!?…:。！？؟।]["'”’»)」]?$/;
const WIDTHS = { sentence: 25, wrappedLine: 40 };
const LABEL_LINE = /^[^.!?。！？]*$/;

/** Joins lines into whole sentences. `speaksPastHeadings` tells whose turns have headings of their own. */
export function turnsOf(lines: readonly SourceLine[], speaksPastHeadings: (speaker: string) => boolean): SpeakerTurn[] {
  const turns: SpeakerTurn[] = [];
  const joints = new Joints();
  let speaker: string | undefined;
  let [timed, startsTurn]: [SourceLine | undefined, boolean] = [undefined, false];
  let previous: SourceLine | undefined;
  for (const line of withoutTitle(lines)) {
    const goesOn = !previous?.isHighlight && (!line.isHeading || speaksPastHeadings(speaker ?? ''));
    speaker = line.speaker ?? (goesOn ? speaker : undefined);
    if (line.seconds !== undefined) timed = line;
    startsTurn ||= Boolean(line.changesSpeaker) || (line.speaker !== undefined && !line.isCue && !isOpen(previous));
    const text = line.isHeading ? '' : asSentence(line);
    const isTimed = Boolean(timed ?? line.isCue);
    const joint = joints.before(line, text, isTimed);
    if (!text) continue;
    previous = line;
    if (!line.isSelected) continue;

    const isHighlight = Boolean(line.isHighlight);
    let turn = turns.at(-1);
    if (
      startsTurn ||
      !turn ||
      turn.speaker !== speaker ||
      turn.subpath !== line.subpath ||
      turn.isHighlight !== isHighlight ||
      (isTimed && !turn.isTimed && !speaker)
    ) {
      turns.push((turn = { speaker, subpath: line.subpath, isHighlight, isTimed, text: '', timed: [] }));
    }
    if (turn.text) turn.text += joint;
    if (timed) turn.timed.push({ at: turn.text.length, line: timed });
    turn.text += text;
    [timed, startsTurn] = [undefined, false];
  }
  return turns.map(withoutGhosts).filter(({ text }) => text !== '');
}

function isOpen(line: SourceLine | undefined): boolean {
  return line !== undefined && !ENDED.test(line.text);
}

/** Above a transcript stand its title, its date and who took part. None of those ends as a sentence does. */
function withoutTitle(lines: readonly SourceLine[]): SourceLine[] {
  const start = lines.findIndex(({ seconds, speaker }) => seconds !== undefined || speaker !== undefined);
  const isTitle = (line: SourceLine, at: number): boolean =>
    at < start &&
    line.indent === undefined &&
    !line.isHighlight &&
    LABEL_LINE.test(line.text) &&
    line.text.length < 200;
  return lines.filter((line, at) => !isTitle(line, at));
}

/** An outline leaves out the full stops. */
function asSentence({ text, indent, seconds }: SourceLine): string {
  const lacksStop =
    indent !== undefined && seconds === undefined && widthOf(text) >= WIDTHS.sentence && /[\p{L}\p{N}]$/u.test(text);
  return lacksStop ? text + (isUnspaced(text.slice(-1)) ? '。' : '.') : text;
}

/** Tells how each line joins the one before: in one sentence, on a new line, or as a new paragraph. */
class Joints {
  private last = '';
  private wasTimed = false;
  private isAfterGap = false;
  private parents: { indent: number; isLabel: boolean }[] = [];

  before(line: SourceLine, text: string, isTimed: boolean): string {
    if (!text) {
      this.isAfterGap ||= line.seconds === undefined && !line.isCue;
      return '';
    }
    const joint =
      line.indent === undefined || line.isCue ? this.inProse(line, isTimed) : this.inOutline(line.indent, text);
    [this.last, this.wasTimed, this.isAfterGap] = [text, isTimed, false];
    return joint;
  }

  private inProse({ text, isCue, isHighlight }: SourceLine, isTimed: boolean): string {
    const space = isUnspaced(this.last.slice(-1)) || /[。！？，]$/.test(this.last) ? '' : ' ';
    const isEnded = ENDED.test(this.last);
    if (isHighlight) return '\n\n';
    if (isTimed && this.wasTimed && (!isEnded || isCue)) return space;
    if (this.isAfterGap) return '\n\n';
    const isWrapped =
      /^\p{Ll}/u.test(text) || (widthOf(this.last) >= WIDTHS.wrappedLine && /[.!?。！？]/.test(this.last + text));
    return isTimed || (!isEnded && isWrapped) ? space : '\n';
  }

  /** An item goes with the sentence that it is nested under. Items under a mere label each stand alone. */
  private inOutline(indent: number, text: string): string {
    this.parents = this.parents.filter((parent) => parent.indent < indent);
    const joint = this.parents.some(({ isLabel }) => !isLabel) ? '\n' : '\n\n';
    this.parents.push({ indent, isLabel: widthOf(text) < WIDTHS.sentence || /[?:？]$/.test(text) });
    return joint;
  }
}

/** Drops what a transcriber made up, and what it said over and over. */
function withoutGhosts(turn: SpeakerTurn): SpeakerTurn {
  const sentences = sentencesOf(turn.text);
  let [text, from, next] = ['', 0, 0];
  const timed: SpeakerTurn['timed'] = [];
  const keepUpTo = (end: number): void => {
    for (let mark = turn.timed[next]; mark && mark.at < end; mark = turn.timed[++next]) {
      timed.push({ ...mark, at: text.length + Math.max(0, mark.at - from) });
    }
    text += turn.text.slice(from, end);
  };
  for (const [at, { text: sentence, start }] of sentences.entries()) {
    if (!isGhost(sentence) && sentence !== sentences[at - 1]?.text) continue;
    keepUpTo(start);
    from = start + sentence.length + Number(turn.text[start + sentence.length] === ' ');
  }
  keepUpTo(turn.text.length);
  return { ...turn, text: text.trimEnd(), timed };
}
