/** What a persona asks of an idea that is on the table. */
export type Probe =
  | 'cause'
  | 'example'
  | 'clarify'
  | 'evidence'
  | 'objection'
  | 'limit'
  | 'consequence'
  | 'rival'
  | 'counterexample'
  | 'cost'
  | 'falsify'
  | 'concede'
  | 'simplify'
  | 'stakes'
  | 'steps'
  | 'analogy'
  | 'mistake'
  | 'reader'
  | 'novelty'
  | 'gap'
  | 'cut';

const TESTS: readonly Probe[] = ['limit', 'objection', 'consequence', 'counterexample', 'cost', 'stakes', 'novelty'];

/** Whether it is a probe that suits a finished claim. */
export function isTest(move: string | undefined): boolean {
  return TESTS.some((test) => test === move);
}

/** Ways into any topic. Each is a thread of the plan, and the question that opens it. */
export const ANGLES = ['turning', 'trouble', 'practice', 'dissent', 'tradeoff'] as const;

export type Angle = (typeof ANGLES)[number];

/** How a persona asks for the person's own view. */
export type FirstQuestion = 'open' | 'openDoubting' | 'openCurious' | 'openEditing';

/** `beyond` starts from a note, `aside` from something said in passing, and `named` from a thread's own title. */
const OPENINGS = [...ANGLES, 'open', 'openDoubting', 'openCurious', 'openEditing', 'beyond', 'aside', 'named'] as const;

/** What the moment calls for, whatever the persona. */
type Reaction =
  | 'point'
  | 'confirm'
  | 'sharpen'
  | 'connect'
  | 'conflict'
  | 'unstick'
  | 'expand'
  | 'handBack'
  | 'onward'
  | 'close'
  | 'lastPoint'
  | 'farewell';

export type Move = Probe | (typeof OPENINGS)[number] | Reaction;

export function isOpening(move: string | undefined): boolean {
  return OPENINGS.some((opening) => opening === move);
}

export interface Questions {
  /**
   * Wordings of each move, preferred first. One is used only when its slots can be filled: `{topic}`, `{thread}`,
   * `{claim}` and `{phrase}` from the user's words, `{note}` and `{passage}` from a related note.
   */
  readonly questions: Readonly<Record<Move, readonly string[]>>;
  /** What the plan calls each kind of thread. */
  readonly threads: Readonly<Record<Angle | 'view' | 'beyond' | 'more', string>>;
  /** Goes before a question about a note: with a sentence of it, or else without. */
  readonly recall: readonly [string, string];
  /** Goes before a question that is asked again, follows a correction, gives up on a thread, or tells how far we are. */
  readonly prefaces: Readonly<Record<'again' | 'corrected' | 'leaving' | 'progress', string>>;
}
