import type { Candidate, Inquiry } from './candidates';
import { byPath, type Note } from './note';
import { likenessAmong, linkOdds, topicOdds, type Weights } from './odds';

export interface Ranked extends Candidate {
  readonly odds: number;
  readonly via?: Note;
}

const BY_GRAPH = 30;
/** Someone who searches wants the notes that match before those that they link to. */
const GRAPH_IN_SEARCH = 0.25;

/** Every note that is worth a look, best first. */
export async function rank(inquiry: Inquiry, forNotes: Weights): Promise<Ranked[]> {
  const weights = inquiry.isWhole ? forNotes : { ...forNotes, graph: forNotes.graph * GRAPH_IN_SEARCH };
  const first = await inquiry.firstCandidates();
  const likenessOf = likenessAmong(first);
  const support = supportFrom(first, (candidate) => topicOdds(candidate, likenessOf(candidate), weights));

  const seen = new Set(first.map(({ note }) => note));
  const supported = [...support]
    .filter(([note]) => !seen.has(note))
    .sort((a, b) => b[1].amount - a[1].amount || byPath(a[0], b[0]))
    .slice(0, BY_GRAPH);

  return [...first, ...inquiry.examine(supported.map(([note]) => note))]
    .map((candidate) => {
      const { amount = 0, via } = support.get(candidate.note) ?? {};
      return { ...candidate, via, odds: linkOdds(candidate, likenessOf(candidate), amount, weights) };
    })
    .sort((a, b) => b.odds - a.odds || byPath(a.note, b.note));
}

/** What a note gains from being linked with the notes that are most like the query. */
export interface Support {
  readonly amount: number;
  /** The other note that gave the most. */
  readonly via?: Note;
}

const SEEDS = 30;
/** The best seeds count for more than their odds alone would give them. */
const FOCUS = 1.25;
/** A note that the query is linked with already is known to be relevant. */
const JOINED_ODDS = 3;
/** With these two, a clear best match is not overtaken by the one note that it links to. */
const KEPT_SHARE = 0.25;
const MOST_SUPPORT = 0.35;

/** Shares out one unit from the best candidates to their link neighbours. A note with many links gives each less. */
function supportFrom(candidates: readonly Candidate[], oddsOf: (of: Candidate) => number): Map<Note, Support> {
  const seeds = candidates
    .map((seed) => ({ ...seed, odds: oddsOf(seed) ** FOCUS * (seed.joined ? JOINED_ODDS : 1) }))
    .sort((a, b) => b.odds - a.odds || byPath(a.note, b.note))
    .slice(0, SEEDS);
  const total = seeds.reduce((sum, { odds }) => sum + odds, 0);

  const support = new Map<Note, Support & { most: number }>();
  const give = (note: Note, gift: number, from?: Note): void => {
    const { amount = 0, via, most = 0 } = support.get(note) ?? {};
    const giver = from && gift > most ? { via: from, most: gift } : { via, most };
    support.set(note, { amount: Math.min(MOST_SUPPORT, amount + gift), ...giver });
  };
  for (const { note, neighbours, odds } of seeds) {
    give(note, (KEPT_SHARE * odds) / total);
    for (const neighbour of neighbours) give(neighbour, odds / total / neighbours.length, note);
  }
  return support;
}
