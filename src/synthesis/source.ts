/** When something was said, such as `1:05`, and the web address or vault path that plays from there. */
export interface Moment {
  readonly time: string;
  readonly seconds: number;
  readonly url?: string;
  readonly media?: string;
}

/** One person's turn, which a quote can be traced to. */
export interface Answer {
  readonly text: string;
  /** Where it stands in its note: `#^a1`, `#Heading`, or empty for the note as a whole. */
  readonly subpath: string;
  /** What was asked. It gives context and is no evidence. */
  readonly question?: string;
  /** Who said or wrote it, unless that is the user. */
  readonly speaker?: string;
  /** The times that are known, each with its place in `text`. */
  readonly moments?: readonly { readonly at: number; readonly moment: Moment }[];
  /** Answers of one thread of an interview are about one idea. */
  readonly thread?: string;
  /** The person was asked for the thread's point in one sentence, and this is it. It becomes the title. */
  readonly isPoint?: boolean;
  /** A question that put the point to the test. "When it rains" makes no sense in a note without it. */
  readonly challenge?: string;
  /** The path of an older note that the person said no longer holds. */
  readonly contradicts?: string;
}

/** What Zettels are made from: an interview, a note or a selection. */
export interface Source {
  readonly path: string;
  readonly topic: string;
  readonly answers: readonly Answer[];
  /** Left out for an interview. */
  readonly kind?: 'talk' | 'writing';
  /** Everyone who could be distilled alone. */
  readonly speakers?: readonly string[];
}

/** A Zettel that is not yet a note. */
export interface Draft {
  readonly title: string;
  readonly body: string;
  readonly tags: readonly string[];
  /** Claimed to be the user's words, and not yet checked. */
  readonly quotes: readonly string[];
}

/** What is written unasked, and what is offered. */
export interface Found {
  readonly drafts: readonly Draft[];
  /** The best first. */
  readonly heldBack: readonly Draft[];
}

const LONGEST_SOURCE = 500_000;

export function checkLength(pieces: readonly { readonly text: string }[]): void {
  if (pieces.reduce((sum, { text }) => sum + text.length, 0) > LONGEST_SOURCE) {
    throw new Error(
      'That is over 500,000 characters of prose. Select a part of it, or split the file, and distil that.',
    );
  }
}
