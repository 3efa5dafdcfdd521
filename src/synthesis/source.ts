/** A stretch of the user's own words that a quote can be traced to. */
export interface Answer {
  readonly text: string;
  /** Where it stands in its note: `#^a1`, `#Heading`, or empty for the note as a whole. */
  readonly subpath: string;
  /** What was asked. It gives context and is never quoted. */
  readonly question?: string;
  /** Who said it, in a transcript of several people. */
  readonly speaker?: string;
  /** Answers of one thread of an interview are about one idea. */
  readonly thread?: string;
  /** The person was asked for the thread's point in one sentence, and this is it. It becomes the title. */
  readonly isPoint?: boolean;
  /** The path of an older note that the person said no longer holds. */
  readonly contradicts?: string;
}

/** What Zettels are made from: an interview, a note or a selection. */
export interface Source {
  readonly path: string;
  readonly topic: string;
  readonly answers: readonly Answer[];
}

/** A Zettel that is not yet a note. */
export interface Draft {
  readonly title: string;
  readonly body: string;
  readonly tags: readonly string[];
  /** Claimed to be the user's words, and not yet checked. */
  readonly quotes: readonly string[];
}
