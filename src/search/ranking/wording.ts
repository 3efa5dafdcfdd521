import { saturated } from '../../text/rarity';
import { isFiller, phraseKey } from '../../text/terms';
import type { Bag, KeywordIndex } from './keyword-index';
import type { Name, Note } from './note';

/** How alike a note's words are to the query's. */
export interface SharedWording {
  /** Of the two TF-IDF vectors. */
  readonly cosine: number;
  /** The same for pairs of neighbouring words. */
  readonly pairs: number;
  /** The share of the query's weight that the note has at all. It suits a query of a few words. */
  readonly coverage: number;
  /** The cosine without the term that adds most to it. One shared word is often chance. */
  readonly breadth: number;
  /** The `fitOf` the stretch of the note that has most of the query. */
  readonly passage: number;
}

const NOTHING_SHARED: SharedWording = { cosine: 0, pairs: 0, coverage: 0, breadth: 0, passage: 0 };
/** In terms. Each stretch begins in the middle of the one before. */
const STRETCH = 80;
const HALF = STRETCH / 2;
/** A fit is reckoned as if the stretch were this much longer, so that a few words are never a perfect one. */
const PADDING = 20;

const SIEVE_SIZE = 1 << 14;

/** Sums by key. Most keys that are asked for are absent, and a sieve turns those away faster than the map could. */
class Sums {
  private readonly sums = new Map<number, number>();
  private readonly sieve = new Uint8Array(SIEVE_SIZE);

  add(key: number, amount: number): void {
    this.sums.set(key, this.get(key) + amount);
    this.sieve[key & (SIEVE_SIZE - 1)] = 1;
  }

  get(key: number): number {
    return this.sieve[key & (SIEVE_SIZE - 1)] ? (this.sums.get(key) ?? 0) : 0;
  }
}

/** Compares the wording of one query with that of any note. */
export class Wording {
  readonly vector: Bag;
  private readonly weights = new Sums();
  /** By term: its place in `worths`, or 0 if the query lacks it. */
  private readonly places = new Sums();
  /** A term's weight in the query, times its rarity from 0 to 1. */
  private readonly worths = [0];
  private readonly pairs = new Sums();
  private readonly pairSquares = new Map<number, number>();
  private readonly pairsLength: number;

  constructor(
    private readonly index: KeywordIndex,
    query: Note,
  ) {
    const { ids, weights } = (this.vector = index.vectorOf(query));
    ids.forEach((id, i) => this.weights.add(id, weights[i] ?? 0));

    for (const term of new Set([...query.facts.terms, ...query.names.flatMap(({ terms }) => terms)])) {
      if (!isFiller(term)) this.places.add(term | 0, this.worths.push(this.weightOf(term) * this.rarityOf(term)) - 1);
    }

    // A pair's squared weight is the mean of its words', so a text's pairs weigh as much in all as its words do.
    const terms = query.facts.terms.filter((term) => !isFiller(term));
    const squares = Array.from(terms, (term) => index.rarityOf(index.idOf(term)) ** 2);
    for (let i = 1; i < terms.length; i++) {
      const pair = pairKey(terms[i - 1] ?? 0, terms[i] ?? 0);
      const square = ((squares[i - 1] ?? 0) + (squares[i] ?? 0)) / 2;
      this.pairSquares.set(pair, square);
      this.pairs.add(pair, 1);
    }
    this.pairsLength = Math.sqrt(squares.reduce((sum, square) => sum + square, 0));
  }

  /** How much a term weighs in the query. */
  weightOf(term: number): number {
    return isFiller(term) ? 0 : this.weights.get(this.index.idOf(term));
  }

  /** From 0, for a term that every note uses, to 1. */
  rarityOf(term: number): number {
    return this.index.rarityOf(this.index.idOf(term)) / this.index.rarity(1);
  }

  /** How much of the query a stretch of terms has, for its length. */
  fitOf(terms: Uint32Array, start: number, end: number): number {
    const [from, to] = [Math.max(0, start), Math.min(terms.length, end)];
    const found: number[] = [];
    let sum = 0;
    for (let i = from; i < to; i++) {
      const term = (terms[i] ?? 0) | 0;
      const worth = this.worthOf(term);
      if (worth && !found.includes(term) && found.push(term)) sum += worth;
    }
    return sum && sum / Math.sqrt(to - from + PADDING);
  }

  /** The share of a name's weight that lies in the terms that `has` finds: by default, those of the query. */
  shareOf({ terms }: Name, has = (term: number): boolean => this.worthOf(term) > 0): number {
    let [found, all] = [0, 0];
    for (const term of terms) {
      const square = isFiller(term) ? 0 : this.rarityOf(term) ** 2;
      all += square;
      if (square && has(term)) found += square;
    }
    return found && found / all;
  }

  sharedWith(note: Note): SharedWording {
    const { ids, counts } = this.index.tally.of(note);
    let product = 0;
    let greatest = 0;
    let coverage = 0;
    let squares = 0;
    let pairSquares = 0;
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i] ?? 0;
      const count = counts[i] ?? 0;
      const rarity = this.index.rarityOf(id);
      const weight = saturated(count) * rarity;
      const inQuery = this.weights.get(id);
      product += inQuery * weight;
      greatest = Math.max(greatest, inQuery * weight);
      coverage += inQuery * inQuery;
      squares += weight * weight;
      pairSquares += count * rarity * rarity;
    }
    if (product === 0) return NOTHING_SHARED;
    const { terms } = note.facts;
    const length = Math.sqrt(squares);
    const pairs = this.pairProduct(terms) / (Math.sqrt(pairSquares) * this.pairsLength || 1);
    const passage = this.bestFitIn(terms);
    return { cosine: product / length, pairs, coverage, breadth: (product - greatest) / length, passage };
  }

  private worthOf(term: number): number {
    return this.worths[this.places.get(term | 0)] ?? 0;
  }

  /** The greatest `fitOf` any stretch, in one pass. Each half ends one stretch and begins the next. */
  private bestFitIn(terms: Uint32Array): number {
    const { places, worths } = this;
    const lastHalves = new Int32Array(worths.length).fill(-2);
    let [best, ending] = [0, 0];
    for (let half = 0, from = 0; from < terms.length + HALF; half++, from += HALF) {
      const to = Math.min(terms.length, from + HALF);
      let beginning = 0;
      for (let i = from; i < to; i++) {
        const place = places.get((terms[i] ?? 0) | 0);
        if (place === 0) continue;
        const last = lastHalves[place] ?? 0;
        const worth = worths[place] ?? 0;
        if (last < half) beginning += worth;
        if (last < half - 1) ending += worth;
        lastHalves[place] = half;
      }
      if (half > 0) best = Math.max(best, ending / Math.sqrt(to - from + HALF + PADDING));
      ending = beginning;
    }
    return best;
  }

  private pairProduct(terms: Uint32Array): number {
    const shared = new Map<number, number>();
    for (let i = 0, last = 0; i < terms.length; i++) {
      const term = (terms[i] ?? 0) | 0;
      if (isFiller(term)) continue;
      const pair = pairKey(last, term);
      if (this.pairs.get(pair)) shared.set(pair, (shared.get(pair) ?? 0) + 1);
      last = term;
    }
    let product = 0;
    for (const [pair, count] of shared) {
      product += Math.sqrt(count * this.pairs.get(pair)) * (this.pairSquares.get(pair) ?? 0);
    }
    return product;
  }
}

function pairKey(first: number, second: number): number {
  return phraseKey(phraseKey(0, first), second);
}
