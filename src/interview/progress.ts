import { cuesOf } from '../text/cues';
import type { Language } from '../text/language';
import { wordsOf } from '../text/words';
import type { Interview, PlanThread } from './interview';
import { hear, pointOf, type HeardAnswer, textSaid } from './replies';

/** The clock would count a night's break, so time is reckoned from the answers: a pause to think, then the words. */
const MINUTES = { toThink: 0.5, toPass: 0.2, aWord: 0.01, longestAnswer: 3 };
const WORDS = { claim: 5, claimWithReason: 10, story: 35 };

/** Infinite for an interview of open length. */
export function minutesLeft(interview: Interview): number {
  const minutesOf = ({ said, words }: HeardAnswer): number =>
    Math.min(MINUTES.longestAnswer, (said.length > 0 ? MINUTES.toThink : MINUTES.toPass) + words * MINUTES.aWord);
  return hear(interview).replies.reduce((left, reply) => left - minutesOf(reply), interview.minutes ?? Infinity);
}

export function repliesIn(interview: Interview, { id }: PlanThread): HeardAnswer[] {
  return hear(interview).replies.filter(({ thread }) => thread === id);
}

/** Whether a thread has a claim and a reason or an example. In any language, a second answer or a long one is that. */
export function hasSubstance(replies: readonly HeardAnswer[], language: Language | null): boolean {
  const cues = cuesOf(language);
  const text = textSaid(replies);
  const words = wordsOf(text).length;
  const full = replies.filter((reply) => wordsOf(textSaid([reply])).length >= WORDS.claim);
  const isBacked = full.length > 1 || cues.cause.test(text) || cues.example.test(text);
  return words >= WORDS.story || (words >= WORDS.claimWithReason && isBacked);
}

/** The open threads that are in fact done, marked so. Substance alone is enough in one that `isOver`. */
export function newlyDone(interview: Interview, isOver: (thread: PlanThread) => boolean): PlanThread[] {
  const { language } = hear(interview);
  const isDone = (thread: PlanThread): boolean => {
    const replies = repliesIn(interview, thread);
    return pointOf(replies) !== undefined || (isOver(thread) && hasSubstance(replies, language));
  };
  return (interview.plan ?? [])
    .filter((thread) => thread.state === 'open' && isDone(thread))
    .map((thread) => ({ ...thread, state: 'done' }));
}
