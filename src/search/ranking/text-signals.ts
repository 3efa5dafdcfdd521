import type { Candidate, Inquiry } from './candidates';
import DEFAULTS from './default-model.json';

/** A candidate, with how alike its text is to the query's. */
export interface Likened extends Candidate {
  /** On the scale of a keyword cosine. */
  readonly likeness: number;
  /** The log of how much more alike the two are by embeddings than by keywords. Without a vector it is 0. */
  readonly meaningLead: number;
}

/** What a candidate's text is measured against. */
export interface Yardstick {
  readonly inquiry: Inquiry;
  readonly bestLikeness: number;
}

type TextSignal = (candidate: Likened, yardstick: Yardstick) => number;

const { log, max, min, sqrt } = Math;

/** In terms: about a paragraph, and about a line. */
const SHORT_NOTE = 100;
const STUB = 25;

/** From 0 for a paragraph to 1 for a page. */
export function wholenessOf({ inquiry }: Yardstick): number {
  return max(0, min(1, log(inquiry.query.facts.terms.length / SHORT_NOTE)));
}

export const isStub = ({ text }: Candidate): number => Number(text.facts.terms.length < STUB);

export const WORD_SIGNALS: Record<string, TextSignal> = {
  likeness: ({ likeness }, { bestLikeness }) => min(1, likeness / bestLikeness),
  keywords: ({ wording }) => log(wording.cosine + 0.01),
  breadth: ({ wording }) => log(wording.breadth + 0.01),
  pairs: ({ wording }) => sqrt(wording.pairs),
  passage: ({ wording }) => log(wording.passage + 0.005),
  length: ({ text }) => log(text.facts.terms.length + 10),
  stub: isStub,
  titleInQuery: ({ note }, { inquiry }) => max(0, ...note.names.map((name) => inquiry.wording.shareOf(name))),
  queryTitleInNote: ({ text: { facts, names } }, { inquiry: { query, wording } }) => {
    const has = (term: number): boolean =>
      facts.terms.includes(term) || names.some(({ terms }) => terms.includes(term));
    return query.names[0] ? wording.shareOf(query.names[0], has) : 0;
  },
};

export const MEANING_SIGNALS: Record<string, TextSignal> = {
  meaning: ({ meaningLead }) => meaningLead,
  /** The nearest passage is often chance in a long note. */
  meaningByLength: ({ meaningLead, text }) => meaningLead * min(1, text.facts.terms.length / (4 * SHORT_NOTE)),
};

const TEXT_SIGNALS = Object.entries({ ...WORD_SIGNALS, ...MEANING_SIGNALS });

/** By the default weights, so that a field is the same whatever has been learned from it. */
export function textScoreOf(candidate: Likened, yardstick: Yardstick): number {
  const weights: Record<string, number> = DEFAULTS.order;
  return TEXT_SIGNALS.reduce((sum, [name, signal]) => sum + (weights[name] ?? 0) * signal(candidate, yardstick), 0);
}

/** Only for choosing whom to look at. What embeddings count for in the end is learned. */
const MEANING_SHARE = 0.5;
const LEAST_COSINE = 0.003;
/** Where keywords can hardly tell the candidates apart, embeddings still may. */
const LEAST_SPREAD = 0.5;

/** `candidates` set the scale on which any note's embeddings are read. */
export function likeningAmong(candidates: readonly Candidate[]): (candidate: Candidate) => Likened {
  const leadOf = meaningLeadAmong(candidates);
  return (candidate) => {
    const meaningLead = leadOf(candidate);
    return { ...candidate, meaningLead, likeness: byWords(candidate) * Math.exp(MEANING_SHARE * meaningLead) };
  };
}

function byWords({ wording }: Candidate): number {
  return wording.cosine + LEAST_COSINE;
}

/** Embeddings are brought to the mean and spread of the keyword scores, so that the weights suit any model. */
function meaningLeadAmong(candidates: readonly Candidate[]): (candidate: Candidate) => number {
  const embedded = candidates.filter((candidate) => candidate.meaning);
  const words = distributionOf(embedded.map((candidate) => Math.log(byWords(candidate))));
  const meanings = distributionOf(embedded.map(({ meaning }) => meaning?.similarity ?? 0));
  return (candidate) => {
    if (!candidate.meaning || !meanings.spread) return 0;
    const standing = (candidate.meaning.similarity - meanings.mean) / meanings.spread;
    return words.mean + standing * Math.max(words.spread, LEAST_SPREAD) - Math.log(byWords(candidate));
  };
}

function distributionOf(values: readonly number[]): { mean: number; spread: number } {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { mean, spread: Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length) };
}
