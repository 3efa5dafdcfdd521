export type Move =
  | 'cause'
  | 'example'
  | 'clarify'
  | 'evidence'
  | 'objection'
  | 'limit'
  | 'consequence'
  | 'principle'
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
  | 'headline'
  | 'reader'
  | 'novelty'
  | 'gap'
  | 'cut';

/** How a persona starts an interview. */
export type Opening = 'open' | 'openDoubting' | 'openCurious' | 'openEditing';

/** Moves that the moment calls for, whatever the persona. */
export type Reaction =
  Opening | 'openAbout' | 'connect' | 'unstick' | 'expand' | 'handBack' | 'close' | 'farewell' | 'onward';

export interface Questions {
  /**
   * Wordings of each move, preferred first. One is used only when its slots can be filled:
   * `{topic}`, `{claim}` and `{phrase}` from the user's words, `{note}` and `{passage}` from a related note.
   */
  readonly questions: Readonly<Record<Move | Reaction, readonly string[]>>;
  /** Goes before a question that is asked again in other words. */
  readonly rewording: string;
}
