import { wordsOf } from '../../text/words';
import type { SourceLine, Sign } from './lines';

/** `0:04`, `01:02:03,400` and the like. */
export const TIME = String.raw`\d{1,3}:\d\d(?::\d\d)?(?:[.,]\d{1,3})?`;

const ANY_TIME = String.raw`(?:${TIME}|\d{1,5}\.\d{1,3}s?)`;
const TIMING = new RegExp(
  String.raw`^[ \t]{0,8}\\?[[(]?(${ANY_TIME}) {0,3}(?:--?>|--&gt;|→|(?:[-–]|,(?=\d+:))(?= ?${TIME}(?:\\?[\])]|\s*$))) {0,3}${ANY_TIME}\\?[\])]?(.*)$`,
);
const CUE_SETTINGS = /^(?:\s+(?:align|line|position|size|vertical|region|[XY][12]):\S+)+/;
const HEADER = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
const VOICE = /<v(?:\.[\w.-]{1,40})? ([^<>]{1,80})>/g;
const STYLING = /<\/?(?:[a-z]{1,4}\b[^<>]{0,80}|\d[\d:.]{1,12})>|\{\\[^{}]{1,40}\}/gi;
const NEW_VOICE = /^\s*(?:>>+|(?:&gt;){2,}|[-–] ?(?=\D))\s*/;
const FENCE = /^\s*(?:`{3,}|~{3,})\w*\s*$/;

export function secondsOf(time: string): number {
  return Math.floor(time.split(':').reduce((sum, part) => sum * 60 + parseFloat(part), 0));
}

/** WebVTT, SRT, SBV and transcribers' logs, also where they are pasted among other text or in a code block. */
export function withoutCueSyntax(text: string, sign: Sign): string {
  const lines = text.split('\n');
  const timings = lines.map((line) => TIMING.exec(line));
  if (!timings.some(Boolean)) return text;
  const isFenced = (at: number): boolean =>
    HEADER.test(lines[at + 1] ?? '') || Boolean(timings[at + 1] ?? timings[at + 2]);
  let block: 'header' | 'cue' | undefined;
  let isUnwrapped = false;
  return lines
    .flatMap((line, at) => {
      const [, time, rest = ''] = timings[at] ?? [];
      if (time) {
        block = 'cue';
        return sign({ seconds: secondsOf(time), isCue: true }) + spoken(rest.replace(CUE_SETTINGS, ''), sign);
      }
      if (FENCE.test(line) && (isUnwrapped || isFenced(at))) {
        isUnwrapped = !isUnwrapped;
        return '';
      }
      if (line === '') block = undefined;
      else if (!block && HEADER.test(line)) block = 'header';
      const isCueId = timings[at + 1] && (/^\s*\d+\s*$/.test(line) || (!block && !/[.!?]$/.test(line)));
      if (block === 'header' || isCueId) return [];
      return block ? sign({ isCue: true }) + spoken(line, sign) : line;
    })
    .join('\n');
}

function spoken(payload: string, sign: Sign): string {
  return payload
    .replace(NEW_VOICE, () => sign({ changesSpeaker: true }))
    .replace(VOICE, (_, speaker: string, at: number) => (at > 0 ? '\n' : '') + sign({ speaker, isCue: true }))
    .replace(STYLING, '');
}

const LEAD = String.raw`^(?:[ \t]{0,8}[-*>] )?[*_]{0,2}`;
const AFTER = String.raw`[*_]{0,2}(?: ?[-–—·|:](?= |$))?`;
const WEB_TIME = new RegExp(String.raw`\[(?:\\?\[)?(${TIME})(?:\\?\])?\]\((https?://[^\s()]{1,500})\)${AFTER}`, 'gm');
const RECORDING_TIME = new RegExp(String.raw`\[\[([^[\]#|\n]{1,200})#t=[^[\]|\n]{1,20}\|(${TIME})\]\]${AFTER}`, 'gm');
const BRACKETED_TIME = new RegExp(String.raw`\\?[[(](${TIME})\\?[\])](?!\()`, 'g');
/** A video's page repeats each time in words, for screen readers. */
const IN_WORDS = String.raw`(?:\n?(?:\d+ (?:hour|minute|second)s?(?:, )?){1,3})?`;
const LEADING_TIME = new RegExp(String.raw`${LEAD}(${TIME})${IN_WORDS}(?![\d:]| ?[ap]\.?m\b)${AFTER}`, 'gm');
const LEAST_BARE_TIMES = 2;

/** Times in links or brackets, and those that open a line if several do. */
export function withoutTimes(text: string, sign: Sign): string {
  const timed = (_: string, time: string): string => sign({ seconds: secondsOf(time) });
  const plain = text
    .replace(WEB_TIME, (_, time: string, url: string) => sign({ seconds: secondsOf(time), url, isCue: true }))
    .replace(RECORDING_TIME, (_, recording: string, time: string) =>
      sign({ seconds: secondsOf(time), recording, isCue: true }),
    )
    .replace(BRACKETED_TIME, timed);
  return (plain.match(LEADING_TIME)?.length ?? 0) >= LEAST_BARE_TIMES ? plain.replace(LEADING_TIME, timed) : plain;
}

const LEAST_ROLLED_WORDS = 3;
const MOST_ROLLED_WORDS = 40;

/** Rolling captions show the end of what came before once more. */
export function withoutRolling(lines: readonly SourceLine[]): SourceLine[] {
  let said: string[] = [];
  let lastLine = '';
  return lines.map((line) => {
    if (!line.isCue || !line.text) return line;
    const words = line.text.split(' ');
    const count = line.text === lastLine ? words.length : rolledCount(said, words);
    said = [...said, ...words.slice(count)].slice(-MOST_ROLLED_WORDS);
    lastLine = line.text;
    return { ...line, text: words.slice(count).join(' ') };
  });
}

function rolledCount(said: readonly string[], words: readonly string[]): number {
  for (let count = Math.min(said.length, words.length); count >= LEAST_ROLLED_WORDS; count--) {
    if (said.slice(-count).every((word, at) => word === words[at])) return count;
  }
  return 0;
}

const NOISE = String.raw`laugh\w*|chuckl\w+|sigh\w*|cough\w*|unintelligible|inaudible|indistinct|crosstalk|music|applause|pause|silence|noise|blank.audio|musi(?:k|que|ca)|música|rires|risas|音乐|音楽`;
const STAGE_MARK = new RegExp(
  String.raw`[[(（] ?(?:\w+ )?(?:${NOISE})(?: \w+ing| ${TIME})? ?[\])）] ?|♪[^♪]{0,200}♪|♪`,
  'gi',
);

export function withoutStageMarks(text: string): string {
  return text.replace(STAGE_MARK, '').trim();
}

/** What transcribers make of silence, having learnt from the ends of videos. */
const GHOST = new RegExp(
  `^(?:${[
    String.raw`thanks?(?: you)?(?: \w+){0,2} for (?:watching|listening)(?: \w+){0,6}`,
    String.raw`(?:please |don t forget to |remember to )?(?:like |comment |share |and )*subscribe(?: \w+){0,6}`,
    String.raw`see you (?:in the next \w+|next time)`,
    String.raw`(?:\w+ )?(?:subtitle[sd]|subs|caption(?:s|ed|ing)|transcri(?:bed|pt|ption)|translat(?:ed|ion))(?: \w+){0,3} by(?: (?!is|are|than|because)\S+){1,6}`,
    '.*amara org.*',
    '(?:sous titr(?:es|age)|untertitel(?:ung)?|subtítulos|legendas|sottotitoli|ondertitels|субтитры) (?:réalisés|par|société|im auftrag|de[rs]|von|realizados|por|pela|creati|a cura|door|сделал|создавал) .{0,50}',
    'продолжение следует|merci d avoir regardé.{0,20}|gracias por ver.{0,20}|vielen dank fürs zuschauen',
    '.{0,6}字幕 ?(?:由|志愿).{0,30}|ご ?視聴 .{0,30}|(?:谢谢|感谢) ?(?:观看|收看)|请 ?不吝 .{0,60}',
  ].join('|')})$`,
);
const LONGEST_GHOST = 120;

export function isGhost(sentence: string): boolean {
  return sentence.length <= LONGEST_GHOST && GHOST.test(wordsOf(sentence).join(' '));
}
