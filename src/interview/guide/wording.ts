import { withoutLinks } from '../../markdown/links';
import { detectLanguage, isCloseCall, isStopWord } from '../../text/language';
import { isUnspaced, wordsOf, writtenWords } from '../../text/words';
import { entriesOf } from '../interview';
import { hear, textSaid } from '../replies';
import type { TurnContext } from '../turn-context';
import { sentenceNear } from './notes-in-mind';
import { claimToQuote, termIn } from './own-words';
import type { Move, Questions } from './questions';
import { CHINESE } from './questions/chinese';
import { ENGLISH } from './questions/english';
import { FRENCH } from './questions/french';
import { GERMAN } from './questions/german';
import { PORTUGUESE } from './questions/portuguese';
import { SPANISH } from './questions/spanish';
import type { PlanStep } from './step';

const QUESTIONS: Partial<Record<string, Questions>> = {
  en: ENGLISH,
  es: SPANISH,
  de: GERMAN,
  fr: FRENCH,
  pt: PORTUGUESE,
  zh: CHINESE,
};

const SAMPLE = 500;
const SLOT = /\{(\w+)\}/g;

type Slots = Readonly<Partial<Record<string, string>>>;

/** A step in the guide's words. */
export interface Worded {
  readonly move: Move;
  /** What goes before the question, whoever words that. */
  readonly preface: string;
  readonly question: string;
}

/** The app's language serves until the user's own words show theirs. */
export function languageSpoken({ interview, subject, appLanguage }: TurnContext): string {
  const opening = `${interview.topic}\n${subject?.passage ?? ''}`;
  const { replies, language } = hear(interview);
  const app = appLanguage.slice(0, 2);
  const guess = language ?? detectLanguage(opening);
  // "A small café" is no Spanish: some small word must be the other language's alone.
  const words = writtenWords(`${opening.slice(0, SAMPLE)} ${textSaid(replies).slice(0, SAMPLE)}`);
  const isShown = words.some(({ text }) => isStopWord(text, guess) && !isStopWord(text, 'en'));
  const isSure = isShown && !(guess && replies.length === 0 && isCloseCall(wordsOf(opening.slice(0, SAMPLE)), guess));
  return guess && (isSure || guess === 'en' || words.some(({ text }) => isUnspaced(text))) ? guess : app;
}

export function bookFor(context: TurnContext): Questions {
  return QUESTIONS[languageSpoken(context)] ?? ENGLISH;
}

/** The first of a step's moves that has a wording not heard yet, or else the wording heard longest ago. */
export function worded(step: PlanStep, context: TurnContext): Worded {
  const book = bookFor(context);
  const slots = slotsFor(step, context);
  const asked = entriesOf(context.interview, 'question').map(({ text }) => text);
  const canFill = (wording: string): boolean => slotsIn(wording).every((name) => slots[name] !== undefined);
  // To quote the same words back twice running sounds deaf, unless it is to settle them as the title.
  const isEcho = (move: Move, wording: string): boolean =>
    move !== 'confirm' && wording.includes('{claim}') && !!asked.at(-1)?.includes(slots.claim ?? '');
  const lastUse = (wording: string): number => asked.findLastIndex((question) => isWordedAs(question, wording));
  const wordingsOf = (move: Move): readonly string[] =>
    move === 'named' && /[?？]$/.test(slots.thread ?? '') && !asked.at(-1)?.includes(slots.thread ?? '')
      ? ['{thread}']
      : book.questions[move];

  const [best] = step.moves
    .flatMap((move) => wordingsOf(move).map((wording) => ({ move, wording })))
    .filter(({ move, wording }) => canFill(wording) && !isEcho(move, wording))
    .sort((a, b) => lastUse(a.wording) - lastUse(b.wording));
  const { move, wording } = best ?? { move: 'onward', wording: book.questions.onward.find(canFill) ?? '' };
  const recall = step.note ? (book.recall.find(canFill) ?? '') : '';
  const fill = (text: string): string => text.replace(SLOT, (_, name: string) => slots[name] ?? '');
  return { move, preface: fill((step.preface ? book.prefaces[step.preface] : '') + recall), question: fill(wording) };
}

function slotsFor({ thread, note }: PlanStep, { interview }: TurnContext): Slots {
  const { replies, language } = hear(interview);
  const own = replies.filter((reply) => (reply.thread ?? (reply === replies.at(-1) && thread?.id)) === thread?.id);
  const isAsked = (id: number): boolean => replies.some((reply) => reply.thread === id);
  const plan = interview.plan?.filter(({ state }) => state !== 'skipped') ?? [];
  const passage = note && sentenceNear(note, textSaid(own) || interview.topic, language);
  return {
    planned: String(plan.length),
    left: String(plan.filter((one) => one.state === 'open' && (one.id === thread?.id || !isAsked(one.id))).length),
    topic: interview.topic.replace(/[.?!。？]$/, '') || undefined,
    thread: thread && asSaid(withoutLinks(thread.title), textSaid(replies)),
    claim: claimToQuote(own, language),
    phrase: termIn(own, language),
    note: note && `[[${note.title}]]`,
    // A Zettel often opens with its title, and the link has just said that.
    passage: wordsOf(passage ?? '').join() === wordsOf(note?.title ?? '').join() ? undefined : passage,
  };
}

/** A thread's title has a capital that the person may not have given it. */
function asSaid(title: string, said: string): string {
  const lower = title.charAt(0).toLowerCase() + title.slice(1);
  return said.includes(lower) ? lower : title;
}

function slotsIn(wording: string): string[] {
  return [...wording.matchAll(SLOT)].map(([, name = '']) => name);
}

function isWordedAs(question: string, wording: string): boolean {
  const parts = wording.split(/\{\w+\}/).filter(Boolean);
  return parts.length > 0 && parts.every((part) => question.includes(part));
}
