import { saturated } from '../../text/rarity';
import { dropFiller, isFiller, phraseKey } from '../../text/terms';
import type { Bag, KeywordIndex } from './keyword-index';
import type { Name, Note } from './note';
import { Places } from './places';
import { withRoom } from './term-numbers';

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

/** Compares the wording of one query with that of any note. */
export class Wording {
  readonly vector: Bag;
  /** By a term's number: its place in `weights`, or 0 if the query lacks it. */
  private readonly weighed: Places;
  private readonly weights: Float64Array;
  /** By term: its place in `worths`, or 0 if the query lacks it. */
  private readonly places: Places;
  /** A term's weight in the query, times its rarity from 0 to 1. */
  private readonly worths = [0];
  /** By pair: its place in the three lists below. */
  private readonly pairs: Places;
  private readonly pairCounts = [0];
  private readonly pairSquares = [0];
  /** How often the note at hand has each pair. All are 0 between two notes. */
  private readonly pairUses: Int32Array;
  private scratch: Int32Array = new Int32Array(0);
  private readonly pairsLength: number;

  constructor(
    private readonly index: KeywordIndex,
    query: Note,
  ) {
    const { ids, weights } = (this.vector = index.vectorOf(query));
    this.weighed = new Places(ids.length);
    for (const id of ids) this.weighed.add(keyOfId(id));
    this.weights = Float64Array.from([0, ...weights]);

    const distinct = new Set([...query.facts.terms, ...query.names.flatMap(({ terms }) => terms)]);
    this.places = new Places(distinct.size);
    for (const term of distinct) {
      if (!isFiller(term)) this.worths[this.places.add(term)] = this.weightOf(term) * this.rarityOf(term);
    }

    // A pair's squared weight is the mean of its words', so a text's pairs weigh as much in all as its words do.
    const terms = query.facts.terms.filter((term) => !isFiller(term));
    const squares = Array.from(terms, (term) => index.rarityOf(index.idOf(term)) ** 2);
    this.pairs = new Places(terms.length);
    for (let i = 1; i < terms.length; i++) {
      const place = this.pairs.add(pairKey(terms[i - 1] ?? 0, terms[i] ?? 0));
      this.pairSquares[place] = ((squares[i - 1] ?? 0) + (squares[i] ?? 0)) / 2;
      this.pairCounts[place] = (this.pairCounts[place] ?? 0) + 1;
    }
    this.pairUses = new Int32Array(this.pairCounts.length);
    this.pairsLength = Math.sqrt(squares.reduce((sum, square) => sum + square, 0));
  }

  /** How much a term weighs in the query. */
  weightOf(term: number): number {
    return isFiller(term) ? 0 : (this.weights[this.weighed.of(keyOfId(this.index.idOf(term)))] ?? 0);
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

  /** The `coverage` of `sharedWith`, for much less work. */
  coverageBy(note: Note): number {
    const { ids } = this.index.tally.of(note);
    const places = this.placesOfIds(ids);
    let coverage = 0;
    for (let i = 0; i < ids.length; i++) {
      const inQuery = this.weights[places[i] ?? 0] ?? 0;
      coverage += inQuery * inQuery;
    }
    return coverage;
  }

  sharedWith(note: Note): SharedWording {
    const { ids, counts } = this.index.tally.of(note);
    const places = this.placesOfIds(ids);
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
      const inQuery = this.weights[places[i] ?? 0] ?? 0;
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

  /** Their places in `weights`, as a `copyOf` them. */
  private placesOfIds(ids: Int32Array): Int32Array {
    const places = this.copyOf(ids);
    for (let i = 0; i < ids.length; i++) places[i] = keyOfId(places[i] ?? 0);
    this.weighed.replace(places, ids.length);
    return places;
  }

  /** It holds until the next call, and may be longer than the terms. */
  private copyOf(terms: Uint32Array | Int32Array): Int32Array {
    (this.scratch = withRoom(this.scratch, terms.length)).set(terms);
    return this.scratch;
  }

  private worthOf(term: number): number {
    return this.worths[this.places.of(term)] ?? 0;
  }

  /** The greatest `fitOf` any stretch, in one pass. Each half ends one stretch and begins the next. */
  private bestFitIn(terms: Uint32Array): number {
    const { worths } = this;
    const places = this.copyOf(terms);
    this.places.replace(places, terms.length);
    const lastHalves = new Int32Array(worths.length).fill(-2);
    let [best, ending] = [0, 0];
    for (let half = 0, from = 0; from < terms.length + HALF; half++, from += HALF) {
      const to = Math.min(terms.length, from + HALF);
      let beginning = 0;
      for (let i = from; i < to; i++) {
        const place = places[i] ?? 0;
        const last = lastHalves[place] ?? 0;
        const worth = worths[place] ?? 0;
        // The sign bits stand for `last < half` and `last < half - 1`: branches here are mostly mispredicted.
        beginning += worth * ((last - half) >>> 31);
        ending += worth * ((last - half + 1) >>> 31);
        lastHalves[place] = half;
      }
      if (half > 0) best = Math.max(best, ending / Math.sqrt(to - from + HALF + PADDING));
      ending = beginning;
    }
    return best;
  }

  private pairProduct(terms: Uint32Array): number {
    const { pairUses } = this;
    const keys = this.copyOf(terms);
    const length = dropFiller(keys, 0, terms.length);
    for (let i = length - 1; i >= 0; i--) keys[i] = pairKey(i > 0 ? (keys[i - 1] ?? 0) : 0, keys[i] ?? 0);
    this.pairs.replace(keys, length);
    const shared: number[] = [];
    for (let i = 0; i < length; i++) {
      const place = keys[i] ?? 0;
      if (place === 0) continue;
      if (pairUses[place] === 0) shared.push(place);
      pairUses[place] = (pairUses[place] ?? 0) + 1;
    }
    let product = 0;
    for (const place of shared) {
      product += Math.sqrt((pairUses[place] ?? 0) * (this.pairCounts[place] ?? 0)) * (this.pairSquares[place] ?? 0);
      pairUses[place] = 0;
    }
    return product;
  }
}

function pairKey(first: number, second: number): number {
  return phraseKey(phraseKey(0, first), second);
}

/** Term numbers run on, and would crowd one stretch of a table. */
function keyOfId(id: number): number {
  return (Math.imul(id, 0x9e3779b1) << 2) >> 1;
}
