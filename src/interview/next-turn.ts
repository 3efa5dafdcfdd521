import { withoutLinks } from '../markdown/links';
import type { ChatModel } from '../models/chat';
import { askModel, type ReplyWatch } from './ask-model';
import { askSmallModel } from './ask-small-model';
import { nextStep } from './guide/next-step';
import { notesAbout } from './guide/notes-in-mind';
import { firstThreads } from './guide/plan';
import { isClosing, type PlanStep } from './guide/step';
import { worded } from './guide/wording';
import { entriesOf, type Interview, type PlanThread } from './interview';
import { newlyDone } from './progress';
import { hear } from './replies';
import {
  type InterviewerTurn,
  linkedNotes,
  passagesNear,
  type Recollection,
  type TurnContext,
  turnContext,
} from './turn-context';

export interface TurnOptions extends ReplyWatch {
  /** Null for the built-in guide. */
  readonly model: ChatModel | null;
  /** The thread that the user has picked. */
  readonly chosen?: number;
}

/** Whether the plan is still to be made, as it is for a new interview and for one of format 1. */
function awaitsPlan(interview: Interview): boolean {
  return !entriesOf(interview, 'question').some(({ move }) => move !== undefined);
}

/** The interviewer's next question, and what becomes of the plan. It makes one request at most. */
export async function nextTurn(from: Recollection, options: TurnOptions): Promise<InterviewerTurn> {
  const { model, chosen, ...watch } = options;
  const known = await turnContext(from);
  const before = known.interview.plan ?? [];
  const proposed = awaitsPlan(known.interview) ? firstThreads(known) : [];
  const planned = { ...known, interview: { ...known.interview, plan: [...before, ...proposed] } };
  const context = { ...planned, startingPoints: await linkedNotes(planned, from.file) };
  const understands = model !== null && !model.small;
  const step = await fromWhatIsKnown(nextStep(context, { chosen, understands }), context, from);

  const turn =
    (understands ? await askModel(model, context, { step, proposed, isChosen: chosen !== undefined }, watch) : null) ??
    (await guidedTurn(step, context, proposed, understands ? null : model, watch));
  const done = newlyDone(known.interview, ({ id }) => id !== turn.thread);
  return { ...turn, threads: [...turn.threads, ...done] };
}

/** A thread with a subject of its own starts from the note that the vault has on it, so as not to ask that again. */
async function fromWhatIsKnown(step: PlanStep, { interview }: TurnContext, from: Recollection): Promise<PlanStep> {
  if (step.moves[0] !== 'named' || !step.thread) return step;
  const subject = withoutLinks(step.thread.title);
  const [note] = notesAbout(await passagesNear(subject, from), subject, hear(interview).language);
  return note ? { ...step, note, moves: ['beyond'] } : step;
}

/** The plan has chosen what to ask for. A small model may word it, and otherwise the guide does. */
async function guidedTurn(
  step: PlanStep,
  context: TurnContext,
  proposed: readonly PlanThread[],
  model: ChatModel | null,
  watch: ReplyWatch,
): Promise<InterviewerTurn> {
  const { move, preface, question } = worded(step, context);
  const own = model && (await askSmallModel(model, context, { ...step, moves: [move] }, watch));
  return {
    text: preface + (own?.question ?? question),
    move: own?.move ?? move,
    thread: step.thread?.id,
    drewOn: step.note ? [step.note.path] : [],
    closing: isClosing(move),
    // A thread that was done opens again when its point is taken back.
    threads: [...proposed.filter(({ id }) => id !== step.thread?.id), ...(step.thread ? [step.thread] : [])]
      .map((thread): PlanThread => ({ ...thread, state: 'open' }))
      .sort((a, b) => a.id - b.id),
  };
}
