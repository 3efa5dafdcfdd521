import type { PlanThread } from '../interview';
import type { NoteInMind } from '../turn-context';
import type { Move, Questions } from './questions';

/** What to ask for next. The plan chooses it, and the guide or a model words it. */
export interface PlanStep {
  /** Best first. */
  readonly moves: readonly Move[];
  /** It may not be in the plan yet. */
  readonly thread?: PlanThread;
  /** The note that the question starts from. */
  readonly note?: NoteInMind;
  readonly preface?: keyof Questions['prefaces'];
}

export function isClosing(move: Move | undefined): boolean {
  return move === 'close' || move === 'lastPoint' || move === 'farewell';
}
