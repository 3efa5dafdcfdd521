import { cuesOf } from '../text/cues';
import { contentWords } from '../text/key-phrases';
import type { Language } from '../text/language';
import type { Interview, PlanThread } from './interview';
import { hear, pointOf, type HeardAnswer, textSaid } from './replies';

/** The clock would count a night's break, so time is reckoned from the answers: a pause to think, then the words. */
const MINUTES = { toThink: 0.5, toPass: 0.2, aWord: 0.01, longestAnswer: 3 };
const TELLING_WORDS = { claim: 3, claimWithReason: 5, story: 9 };

/** Infinite for an interview of open length. */
export function minutesLeft(interview: Interview): number {
  const minutesOf = ({ said, words }: HeardAnswer): number =>
    Math.min(MINUTES.longestAnswer, (said.length > 0 ? MINUTES.toThink : MINUTES.toPass) + words * MINUTES.aWord);
  return hear(interview).replies.reduce((left, reply) => left - minutesOf(reply), interview.minutes ?? Infinity);
}

export function repliesIn(interview: Interview, { id }: PlanThread): HeardAnswer[] {
  return hear(interview).replies.filter(({ thread }) => thread === id);
}

/** Whether an answer says something, if only a bare claim. "It sort of is what it is" does not. */
export function saysSomething(replies: readonly HeardAnswer[], language: Language | null): boolean {
  return contentWords(textSaid(replies), language).length >= TELLING_WORDS.claim;
}

/** Whether a thread has a claim and a reason or an example. In any language, a second sentence or a long one is that. */
export function hasSubstance(replies: readonly HeardAnswer[], language: Language | null): boolean {
  const cues = cuesOf(language);
  const text = textSaid(replies);
  const words = contentWords(text, language).length;
  const full = replies.flatMap(({ said }) => said).filter((one) => contentWords(one.text, language).length > 1);
  const isBacked = full.length > 1 || cues.cause.test(text) || cues.example.test(text);
  // With no stop words to go by, every word counts as telling.
  return words >= TELLING_WORDS.story * (language ? 1 : 2) || (words >= TELLING_WORDS.claimWithReason && isBacked);
}

/** The open threads that are in fact done, marked so. One is not while the interviewer is still at it. */
export function newlyDone(interview: Interview, isOver: (thread: PlanThread) => boolean): PlanThread[] {
  const { language } = hear(interview);
  const isDone = (thread: PlanThread): boolean => {
    const replies = repliesIn(interview, thread);
    return isOver(thread) && (pointOf(replies) !== undefined || hasSubstance(replies, language));
  };
  return (interview.plan ?? [])
    .filter((thread) => thread.state === 'open' && isDone(thread))
    .map((thread) => ({ ...thread, state: 'done' }));
}
