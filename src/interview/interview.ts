import type { Draft } from '../synthesis/source';

export const STATUSES = ['active', 'processing', 'completed', 'failed'] as const;

export type Status = (typeof STATUSES)[number];

export interface QuestionEntry {
  readonly kind: 'question';
  readonly text: string;
  /** The paths of the notes that the question drew on. */
  readonly drewOn: readonly string[];
  /** The interviewer had nothing more to ask. */
  readonly closing: boolean;
  /** The id of the thread that it belongs to. */
  readonly thread?: number;
  /** What it asks for, such as `example` or `point`. Questions of format 1 do not say. */
  readonly move?: string;
}

export interface AnswerEntry {
  readonly kind: 'answer';
  readonly text: string;
  /** The number in its block id. Text that the user added to the note may have none. */
  readonly id: number | null;
  /** Its paragraphs and list items, if it has several with ids of their own. */
  readonly parts?: readonly AnswerPart[];
}

export interface AnswerPart {
  readonly text: string;
  readonly blockId: string | null;
}

export interface DraftEntry {
  readonly kind: 'draft';
  readonly id: number;
  readonly draft: Draft;
  readonly state: 'open' | 'saved' | 'dismissed';
  /** Synthesis found none of its quotes in the answers. */
  readonly heldBack: boolean;
}

export type Entry = QuestionEntry | AnswerEntry | DraftEntry;

/** A line of the plan: one idea to draw out. */
export interface PlanThread {
  readonly id: number;
  /** Markdown on one line. It links the note that the thread starts from, if any. */
  readonly title: string;
  readonly state: 'open' | 'done' | 'skipped';
  /** Which of the guide's ways into a topic it is. One that the user, a persona or a model worded has none. */
  readonly angle?: string;
}

/** What an interview is started with. */
export interface Brief {
  readonly topic: string;
  /** A built-in persona's id, or the path of the user's own. */
  readonly persona: string;
  /** A wikilink to the note that the interview is about. */
  readonly about?: string;
  /** The part of that note that was selected. */
  readonly selection?: string;
  /** About how long it should take. Without it, the interview goes on for as long as there is something to ask. */
  readonly minutes?: number;
  /** Until the first question, these are only the threads that the user has asked for. */
  readonly plan?: readonly PlanThread[];
}

export interface Interview extends Brief {
  readonly status: Status;
  readonly requests: number;
  readonly tokens: number;
  readonly entries: readonly Entry[];
  /** Links to its Zettels, as written. */
  readonly zettels: readonly string[];
}

export function entriesOf<K extends Entry['kind']>(interview: Interview, kind: K): Extract<Entry, { kind: K }>[] {
  return interview.entries.filter((entry): entry is Extract<Entry, { kind: K }> => entry.kind === kind);
}

/** Whether it is the interviewer's turn. */
export function awaitsQuestion(interview: Interview): boolean {
  return interview.entries.findLast((entry) => entry.kind !== 'draft')?.kind !== 'question';
}

/** The thread of the last question, until it is done or skipped. */
export function currentThread(interview: Interview): PlanThread | undefined {
  const id = entriesOf(interview, 'question').at(-1)?.thread;
  return interview.plan?.find((thread) => thread.id === id && thread.state === 'open');
}

/** An id that no thread has had, even one whose line the user has deleted. */
export function freeThreadId(interview: Interview): number {
  const asked = entriesOf(interview, 'question').map(({ thread = 0 }) => thread);
  return Math.max(0, ...asked, ...(interview.plan ?? []).map(({ id }) => id)) + 1;
}
