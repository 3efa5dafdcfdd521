import type { Readable } from '../state/observable';

export interface Query {
  /** The note that the query is, or comes from. It is never a match, and its links decide `linked`. */
  readonly path?: string;
  /** Markdown to match. Without it, the indexed text of `path` is used. */
  readonly text?: string;
  /** True when `text` is only a part of `path`, so that the note's title and links do not steer the ranking. */
  readonly fragment?: boolean;
  /** The paths of notes to pass over, so that they take no chance from the others. */
  readonly without?: readonly string[];
  readonly limit?: number;
}

export interface Evidence {
  /** The most telling words that both texts use, as written, best first. */
  readonly sharedTerms: readonly string[];
  /** The query names the match by its title or an alias. */
  readonly mentionsMatch: boolean;
  /** The match names the query's note. */
  readonly mentionedByMatch: boolean;
  /** Cosine of the two texts' embeddings, where both have one. */
  readonly similarity?: number;
  /** The path of another close note that links with the match. */
  readonly via?: string;
}

export interface Match {
  readonly path: string;
  /** The file's name, or what the note calls itself where that is an id. */
  readonly title: string;
  /** The chance, from 0 to 1, that the vault's author would make this link. */
  readonly score: number;
  readonly strength: 'strong' | 'good' | 'weak';
  /** The prose of the passage that matched best. */
  readonly passage: string;
  readonly linked: boolean;
  /** Good enough to insert unasked with no language model. */
  readonly confident: boolean;
  readonly evidence: Evidence;
}

/** A note that a text names. */
export interface Mention {
  readonly path: string;
  /** The title or alias that occurs in the text. */
  readonly name: string;
  /** False for names so common that their use says little. */
  readonly telling: boolean;
}

/** Each note's nearest notes. Row `i` holds `k` entries from `i * k`, nearest first, padded with -1. */
export interface NeighbourGraph {
  readonly paths: readonly string[];
  readonly k: number;
  readonly neighbours: Int32Array;
  /** From 0 to 1. */
  readonly similarities: Float32Array;
  /** A few of each note's most telling words. */
  readonly keywords: readonly (readonly string[])[];
  readonly byMeaning: boolean;
}

export interface IndexStatus {
  readonly phase: 'starting' | 'reading' | 'downloading' | 'embedding' | 'paused' | 'current';
  /** How far the phase has come, from 0 to 1. */
  readonly progress: number;
  readonly secondsLeft?: number;
  /** Every note can be found by meaning, and the later passages of long ones are being embedded. */
  readonly refining?: boolean;
  readonly notes: number;
  readonly embedded: number;
  readonly embeddedThisRun: number;
  readonly failed: readonly { readonly path: string; readonly reason: string }[];
  /** Why search by meaning is not working, and the next step. */
  readonly problem?: string;
}

/** Excluded notes, templates, personas and interviews are never returned. */
export interface Search {
  readonly status: Readable<IndexStatus>;
  /** Best first, and empty when nothing is really related. Answers from what is indexed so far. */
  related(query: Query): Promise<Match[]>;
  mentions(query: Query): Promise<Mention[]>;
  /** For each word, from 0 if every note uses it to 1. */
  rarityOf(words: readonly string[]): Promise<number[]>;
  /** Tells the ranking that the user chose these suggested links. */
  accept(from: string, targets: readonly string[]): void;
  neighbourGraph(k: number): Promise<NeighbourGraph>;
  /** The start of a note's prose. */
  excerpt(path: string): Promise<string>;
  /** Resolves once keywords cover every change so far. */
  whenSearchable(): Promise<void>;
  /** Resolves once embeddings do too, or have failed. */
  whenCurrent(): Promise<void>;
  /** Goes on embedding after a pause or a failure. */
  resume(): void;
}
