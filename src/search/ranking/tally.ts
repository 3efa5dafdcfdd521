import { isFiller, termsOf } from '../../text/terms';
import type { Note } from './note';
import { TermNumbers, withRoom } from './term-numbers';

/** A word of a title or an alias counts as this many uses. */
const NAME_COUNT = 4;
/** The counts of a note with more terms are kept. They are far fewer than its terms, and slow to make again. */
const LONG_NOTE = 1500;

/** The distinct terms of a note, by number and in order of first use, and how often it uses each. */
export interface Counts {
  readonly ids: Int32Array;
  readonly counts: Int32Array;
}

/** Counts terms in arrays that it uses again, since every query counts hundreds of notes. */
export class Tally {
  readonly vocabulary = new TermNumbers();
  /** For each term of the note at hand, one more than its place in `ids`. */
  private places: Int32Array = new Int32Array(0);
  private ids: Int32Array = new Int32Array(0);
  private counts: Int32Array = new Int32Array(0);
  private length = 0;
  private readonly kept = new WeakMap<Note, Counts>();

  /** The result holds until the next call. */
  of(note: Note): Counts {
    if (note.facts.terms.length < LONG_NOTE) return this.countsOf(note);
    let kept = this.kept.get(note);
    if (!kept) {
      const { ids, counts } = this.countsOf(note);
      this.kept.set(note, (kept = { ids: ids.slice(), counts: counts.slice() }));
    }
    return kept;
  }

  private countsOf({ facts, names }: Note): Counts {
    for (let i = 0; i < this.length; i++) this.places[this.ids[i] ?? 0] = 0;
    this.length = 0;
    for (const name of names) this.count(name.terms);
    this.counts.fill(NAME_COUNT, 0, this.length);
    this.count(facts.terms);
    if (facts.tags.length > 0) this.count(termsOf(facts.tags.join(' ')));
    return { ids: this.ids.subarray(0, this.length), counts: this.counts.subarray(0, this.length) };
  }

  private count(terms: ArrayLike<number>): void {
    const { vocabulary } = this;
    const places = (this.places = withRoom(this.places, vocabulary.size + terms.length + 1));
    const ids = (this.ids = withRoom(this.ids, this.length + terms.length));
    const counts = (this.counts = withRoom(this.counts, this.length + terms.length));
    let { length } = this;
    for (let i = 0; i < terms.length; i++) {
      const term = (terms[i] ?? 0) | 0;
      if (isFiller(term)) continue;
      const id = vocabulary.idOf(term);
      const place = places[id] ?? 0;
      if (place > 0) {
        counts[place - 1] = (counts[place - 1] ?? 0) + 1;
      } else {
        ids[length] = id;
        counts[length] = 1;
        places[id] = ++length;
      }
    }
    this.length = length;
  }
}
