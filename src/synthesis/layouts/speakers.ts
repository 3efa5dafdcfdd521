import { Totals } from '../../text/rarity';
import { secondsOf, TIME } from './captions';
import type { SourceLine } from './lines';

/** What may be a speaker's name at the start of a line. */
interface Label {
  readonly name: string;
  readonly rest: string;
  readonly seconds?: number;
  /** Its form leaves no doubt, so it need not recur. */
  readonly isSure: boolean;
  readonly standsAlone: boolean;
}

const NAME = String.raw`\p{L}[\p{L}\p{M}\d.,'’_@#・·-]{0,30}(?: [\p{L}\d#][\p{L}\p{M}\d.,'’_-]{0,30}){0,4}?`;
const ROLE = String.raw`(?: ?[(（][^()（）]{1,40}[)）])?`;
const CLOCK = String.raw`(?: ?[-–—•|]? ?(?:Today at )?(?<time>${TIME})(?: ?[AP]M)?)?`;
const LABEL = new RegExp(
  String.raw`^(?:\[(?<framed>${NAME})\]${CLOCK.replace('time', 'framedTime')}:? ?|(?<name>${NAME})(?<said> said| wrote)?${ROLE}${CLOCK} ?(?<end>:(?: |$)|：|$))`,
  'u',
);
const LONGEST_LABEL = 90;
const NUMBERED =
  /^(?:speaker|spk|participant|person|guest|sprecher|locuteur|orador|hablante|спикер|说话人|发言人|話者)[ _-]?(?:\d{1,2}|[a-z])$|^unknown speaker$/i;
const NO_SPEAKER =
  /^(?:notes?|nb|examples?|e\.g\.|to ?do|pros?|cons?|warning|tip|summary|update|edit|source|author|title|tags?|date|time|status|result|reason|problem|solution|idea|goal|why|how|what|link|url|related|see also|step \d+|quote|definition|claim|evidence|conclusion|lesson|context|decision|action(?: item)?s?|attendees|participants|agenda|topic|location|yes|no|ok|okay)$/i;
const USER = /^(?:you|me|i|user|human|prompt|a|answer|我|你|用户|ich|du|moi|vous|yo|tú|я|вы)$/i;
const ASKER = /^(?:q|question)$/i;
const ASSISTANT =
  /^(?:chat ?gpt|gpt[\w .-]*|(?:ai )?assistant|ai|bot|model|response|(?:github |microsoft )?copilot|deepseek|perplexity|grok|llama|qwen|助手)$/i;
/** People bear these names too. */
const ASSISTANT_OR_PERSON = /^(?:claude|gemini|bard|mistral|kimi)\b[\w .]*$/i;
const LEAST_TURNS = 2;

/** The lines with their speakers in place of labels. "Note: …" is no label, and nor is most that stands only once. */
export function withSpeakers(lines: readonly SourceLine[]): SourceLine[] {
  const labels = lines.map((line, at) => (line.speaker ? undefined : labelOf(line, lines[at + 1])));
  const isSpeaker = speakerTest(
    labels.flatMap((label) => label ?? []),
    lines,
  );
  return lines.map((line, at) => {
    const label = labels[at];
    if (!label || !isSpeaker(label)) return line;
    return { ...line, text: label.rest, speaker: label.name, seconds: label.seconds ?? line.seconds, isHeading: false };
  });
}

function labelOf({ text, seconds, isCue }: SourceLine, next: SourceLine | undefined): Label | undefined {
  const match = LABEL.exec(text.slice(0, LONGEST_LABEL));
  const { framed, name = framed, time = match?.groups?.framedTime, said, end } = match?.groups ?? {};
  if (!match || !name || NO_SPEAKER.test(name)) return undefined;
  const rest = text.slice(match[0].length).trim();
  const standsAlone = !framed && !end;
  const isKnown =
    NUMBERED.test(name) ||
    (said !== undefined && !standsAlone && !rest && (USER.test(name) || isAssistant(name, true)));
  if (standsAlone && (rest || /[\p{Ll}\p{Lo}][.,]$/u.test(name) || (isCue && !isKnown))) return undefined;
  if (said && !isKnown) return undefined;
  const isTimed =
    time !== undefined || (seconds !== undefined && !standsAlone) || (next?.seconds !== undefined && !next.text);
  // A bare name needs a time, or else is as likely to be a heading.
  if (standsAlone && !isTimed && !isKnown && seconds === undefined && !isRole(name)) return undefined;
  return {
    name,
    rest,
    seconds: time ? secondsOf(time) : undefined,
    isSure: isKnown,
    standsAlone: standsAlone && !time,
  };
}

function speakerTest(labels: readonly Label[], lines: readonly SourceLine[]): (label: Label) => boolean {
  const turns = new Totals<string>();
  for (const { name } of labels) turns.add(name);
  const names = [...turns.keys()];
  const recurring = names.filter((name) => turns.of(name) >= LEAST_TURNS && (isName(name) || !name.includes(' ')));
  const isTimed =
    labels.filter(({ seconds }) => seconds !== undefined).length >= LEAST_TURNS ||
    lines.some(({ seconds }) => seconds !== undefined);
  const isMostlyLabelled = 2 * labels.length >= lines.filter(({ text }) => text).length;
  const isExchange =
    names.some((name) => USER.test(name)) && names.some((name) => ASKER.test(name) || isAssistant(name, true));
  const isDialogue = isMostlyLabelled && labels.length >= LEAST_TURNS && names.every(isName);
  const isTalk =
    recurring.length >= 2 || (recurring.length > 0 && (isTimed || isMostlyLabelled)) || isExchange || isDialogue;
  return ({ name, isSure, standsAlone }) =>
    isSure || (isTalk && (recurring.includes(name) || isRole(name) || (isName(name) && !standsAlone)));
}

/** Its words are capitalised, or in a script without capitals. */
function isName(name: string): boolean {
  const words = name.split(' ').filter((word) => !/^(?:v[ao]n|de[lnr]?|d[aio]s?|l[ae]|bin|al|el)$/.test(word));
  return words.length <= 4 && !/\p{sc=Han}{6}/u.test(name) && words.every((word) => !/^\p{Ll}/u.test(word));
}

function isRole(name: string): boolean {
  return (USER.test(name) && name.length > 1) || isAssistant(name, false);
}

function isAssistant(name: string, isUserThere: boolean): boolean {
  return ASSISTANT.test(name) || (isUserThere && ASSISTANT_OR_PERSON.test(name));
}

/** Who is the user, and who only prompts: an assistant, or the "Q" of an interview. `own` are the user's names. */
export function castOf(
  speakers: readonly string[],
  own: readonly string[],
): Record<'isOwn' | 'isPrompter', (speaker: string) => boolean> {
  const isUserThere = speakers.some((name) => USER.test(name));
  const isPrompter = (name: string): boolean => ASKER.test(name) || isAssistant(name, isUserThere);
  const people = speakers.filter((name) => !isPrompter(name));
  const isAloneWithPrompter = people.length === 1 && speakers.length > 1;
  const named = new Set(own.flatMap((name) => speakerNamed(name, people) ?? []));
  return {
    isPrompter,
    isOwn: (name) => named.has(name) || /^(?:you|me|我)$/i.test(name) || (isAloneWithPrompter && USER.test(name)),
  };
}

/** The speaker of this name, or the only one who has it as a part of theirs. */
export function speakerNamed(name: string, speakers: readonly string[]): string | undefined {
  const folded = (text: string): string =>
    ` ${text
      .normalize('NFKD')
      .replace(/\p{Diacritic}/gu, '')
      .toLowerCase()
      .replace(/[\s,_]+/g, ' ')
      .trim()} `;
  const partly = speakers.filter((speaker) => folded(speaker).includes(folded(name)));
  return partly.find((speaker) => folded(speaker) === folded(name)) ?? (partly.length === 1 ? partly[0] : undefined);
}
