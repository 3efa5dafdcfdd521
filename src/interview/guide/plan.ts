import { withoutLinks } from '../../markdown/links';
import { freeThreadId, type Interview, type PlanThread } from '../interview';
import { hear } from '../replies';
import type { NoteInMind, TurnContext } from '../turn-context';
import { notesAbout } from './notes-in-mind';
import { ANGLES } from './questions';
import { bookFor } from './wording';

export type ThreadIdea = Pick<PlanThread, 'title' | 'angle'>;

const MOST_THREADS_FROM_NOTES = 2;

export function planSize({ minutes = Infinity }: Interview): number {
  return minutes <= 5 ? 3 : minutes <= 10 ? 4 : 5;
}

/** What earlier interviews on the topic left open, and none has dealt with. The guide's stock angles come last. */
export function leftOpen(earlier: readonly Interview[]): PlanThread[] {
  const threads = earlier.flatMap(({ plan = [] }) => plan);
  const settled = threads.filter(({ state }) => state !== 'open');
  const isStock = ({ angle }: PlanThread): number => Number(ANGLES.some((one) => one === angle));
  const open = threads.filter(({ state }) => state === 'open').sort((a, b) => isStock(a) - isStock(b));
  return distinct(open, settled);
}

/** The threads that an interview starts with, after any that it has already. */
export function firstThreads(context: TurnContext): PlanThread[] {
  const { interview, subject, earlier, persona } = context;
  const { threads } = bookFor(context);
  const beyond = ({ title }: NoteInMind): ThreadIdea => ({
    title: threads.beyond.replace('{note}', () => `[[${title}]]`),
    angle: 'beyond',
  });
  const known = notesAbout(context.passages, interview.topic, hear(interview).language);
  const [closest, ...others] = distinct(known.map(beyond), settledBefore(context)).slice(0, MOST_THREADS_FROM_NOTES);
  // To ask what they believe would be to ask what the vault already says, unless they are saying it just now.
  const isUnderWay = hear(interview).replies.length > 0;
  const view: ThreadIdea[] = isUnderWay || !(subject ?? closest) ? [{ title: threads.view, angle: 'view' }] : [];
  const [angle, ...angles] = spareIdeas(context);
  const ideas = [
    ...(isUnderWay ? view : distinct(view, settledBefore(context))),
    ...(subject ? [beyond(subject)] : []),
    ...leftOpen(earlier),
    ...(persona.questions?.length ? [closest, angle, ...angles, ...others] : [closest, angle, ...others, ...angles]),
  ].filter((idea) => idea !== undefined);
  const own = interview.plan ?? [];
  return asThreads(distinct(ideas, own).slice(0, Math.max(0, planSize(interview) - own.length)), interview);
}

/** The persona's ways into the topic that no interview on it has taken yet. */
export function spareIdeas(context: TurnContext): ThreadIdea[] {
  const { threads } = bookFor(context);
  const { questions = [], angles } = context.persona;
  const ideas = [
    ...questions.map((title) => ({ title })),
    ...angles.map((angle) => ({ title: threads[angle], angle })),
  ];
  return distinct(ideas, [...(context.interview.plan ?? []), ...settledBefore(context)]);
}

export function asThreads(ideas: readonly ThreadIdea[], interview: Interview): PlanThread[] {
  return ideas.map(({ title, angle }, index) => ({ id: freeThreadId(interview) + index, title, angle, state: 'open' }));
}

function settledBefore({ earlier }: TurnContext): PlanThread[] {
  return earlier.flatMap(({ plan = [] }) => plan.filter(({ state }) => state !== 'open'));
}

/** Each idea once, and none that is `taken`. The guide's own angles are the same in any language. */
export function distinct<T extends ThreadIdea>(ideas: readonly T[], taken: readonly ThreadIdea[]): T[] {
  const keyOf = ({ title, angle }: ThreadIdea): string =>
    angle && angle !== 'beyond' && angle !== 'aside' ? angle : withoutLinks(title).toLowerCase();
  const seen = new Set(taken.map(keyOf));
  return ideas.filter((idea) => !seen.has(keyOf(idea)) && seen.add(keyOf(idea)));
}
