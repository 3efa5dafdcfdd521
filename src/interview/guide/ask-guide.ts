import { type Cues, cuesOf } from '../../text/cues';
import { detectLanguage, type Language } from '../../text/language';
import { entriesOf } from '../interview';
import type { InterviewerTurn, RelatedPassage, TurnContext } from '../turn-context';
import { claimToQuote, noteToRaise, sentenceNear, termIn } from './own-words';
import { isPuzzled, plan } from './plan';
import type { Questions } from './questions';
import { CHINESE } from './questions/chinese';
import { ENGLISH } from './questions/english';
import { FRENCH } from './questions/french';
import { GERMAN } from './questions/german';
import { PORTUGUESE } from './questions/portuguese';
import { SPANISH } from './questions/spanish';

const QUESTIONS: Partial<Record<string, Questions>> = {
  en: ENGLISH,
  es: SPANISH,
  de: GERMAN,
  fr: FRENCH,
  pt: PORTUGUESE,
  zh: CHINESE,
};

const SLOT = /\{(\w+)\}/g;

type Slots = Readonly<Partial<Record<string, string>>>;

/**
 * The built-in guide's next question. It keeps no state: what it has asked is read from the interview.
 * `appLanguage` serves until the user's own words show theirs.
 */
export function askGuide(context: TurnContext, appLanguage = 'en'): InterviewerTurn {
  const { interview, persona } = context;
  const answers = entriesOf(interview, 'answer').map(({ text }) => text);
  const asked = entriesOf(interview, 'question').map(({ text }) => text);

  const language = detectLanguage([...answers, interview.topic, context.subject?.passage].join('\n'));
  const spoken = language ?? appLanguage.slice(0, 2);
  const [book, cues] = [QUESTIONS[spoken] ?? ENGLISH, cuesOf(spoken)];
  const asksAgain = isPuzzled(answers.at(-1) ?? '', cues);
  const own = persona.questions?.find((question) => !asked.includes(question));
  if (own && answers.length > 0 && !asksAgain) return { text: own, drewOn: [], closing: false };

  const said = answers.filter((answer) => !isPuzzled(answer, cues));
  const note = answers.length > 0 ? noteToRaise(context, said.at(-1) ?? '', language) : context.subject;
  const slots = slotsFor(interview.topic, said, note, language, cues);
  const lastUse = (wording: string): number => asked.findLastIndex((question) => isWordedAs(question, wording));
  // To quote the same words back twice running sounds deaf.
  const isEcho = (wording: string): boolean =>
    !asksAgain && wording.includes('{claim}') && !!asked.at(-1)?.includes(slots.claim ?? '');
  const made = Object.entries(book.questions).filter(([, wordings]) => wordings.some((one) => lastUse(one) >= 0));
  const last = persona.moves.find((move) => book.questions[move].some((one) => isWordedAs(asked.at(-1) ?? '', one)));

  const options = plan(context, cues, new Set(made.map(([move]) => move)), last)
    .flatMap((move) => book.questions[move].map((wording) => ({ move, wording })))
    .filter(({ wording }) => slotsIn(wording).every((name) => slots[name] !== undefined))
    .filter(({ wording }) => !isEcho(wording))
    .sort((a, b) => lastUse(a.wording) - lastUse(b.wording));

  const { move, wording } = options[0] ?? { move: 'close', wording: '' };
  const preface = asksAgain && move === last ? book.rewording : '';
  return {
    text: preface + wording.replace(SLOT, (_, name: string) => slots[name] ?? ''),
    drewOn: note && slotsIn(wording).includes('note') ? [note.path] : [],
    closing: move === 'close' || move === 'farewell',
  };
}

function slotsFor(
  topic: string,
  answers: readonly string[],
  note: Omit<RelatedPassage, 'strength'> | undefined,
  language: Language | null,
  cues: Cues,
): Slots {
  const answer = answers.at(-1) ?? '';
  return {
    topic: topic.replace(/[.?!。？]$/, '') || undefined,
    claim: claimToQuote(answer, language, cues),
    phrase: termIn(answers, language),
    note: note && `[[${note.title}]]`,
    passage: note && sentenceNear(note.passage, answer, language),
  };
}

function slotsIn(wording: string): string[] {
  return [...wording.matchAll(SLOT)].map(([, name = '']) => name);
}

function isWordedAs(question: string, wording: string): boolean {
  return wording.split(/\{\w+\}/).every((part) => question.includes(part));
}
