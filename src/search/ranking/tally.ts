import { dropFiller, termsOf } from '../../text/terms';
import type { Note } from './note';
import { Recent } from './recent';
import { TermNumbers, withRoom } from './term-numbers';

/** A word of a title or an alias counts as this many uses. */
const NAME_COUNT = 4;
/** The counts of a note with more terms are kept. They are far fewer than its terms, and slow to make again. */
const LONG_NOTE = 1500;
/** About what one query needs. */
const KEPT_COUNTS = 250_000;

/** The distinct terms of a note, by number and in order of first use, and how often it uses each. */
export interface Counts {
  readonly ids: Int32Array;
  readonly counts: Int32Array;
}

/** Counts terms in arrays that it uses again, since every query counts hundreds of notes. */
export class Tally {
  readonly vocabulary = new TermNumbers();
  /** By term number. All are 0 between two notes. */
  private uses: Int32Array = new Int32Array(0);
  private ids: Int32Array = new Int32Array(0);
  private counts: Int32Array = new Int32Array(0);
  private readonly kept = new Recent<Note, Counts>(KEPT_COUNTS, ({ ids }) => ids.length);

  /** The result holds until the next call. */
  of(note: Note): Counts {
    if (note.facts.terms.length < LONG_NOTE) return this.countsOf(note);
    return this.kept.get(note, () => {
      const { ids, counts } = this.countsOf(note);
      return { ids: ids.slice(), counts: counts.slice() };
    });
  }

  private countsOf({ facts, names }: Note): Counts {
    let length = 0;
    for (const name of names) length = this.count(name.terms, length);
    for (let i = 0; i < length; i++) this.uses[this.ids[i] ?? 0] = NAME_COUNT;
    length = this.count(facts.terms, length);
    if (facts.tags.length > 0) length = this.count(termsOf(facts.tags.join(' ')), length);
    const { uses, ids } = this;
    const counts = (this.counts = withRoom(this.counts, length));
    for (let i = 0; i < length; i++) {
      const id = ids[i] ?? 0;
      counts[i] = uses[id] ?? 0;
      uses[id] = 0;
    }
    return { ids: ids.subarray(0, length), counts: counts.subarray(0, length) };
  }

  /** Adds to the `known` terms in `ids`, and gives their new number. Sums stand for branches, which no processor could foresee. */
  private count(terms: ArrayLike<number>, known: number): number {
    const { vocabulary } = this;
    const uses = (this.uses = withRoom(this.uses, vocabulary.size + terms.length + 1));
    const ids = (this.ids = withRoom(this.ids, known + terms.length));
    ids.set(terms, known);
    const end = dropFiller(ids, known, known + terms.length);
    vocabulary.number(ids, known, end);
    let length = known;
    for (let i = known; i < end; i++) {
      const id = ids[i] ?? 0;
      const before = uses[id] ?? 0;
      uses[id] = before + 1;
      ids[length] = id;
      length += (before - 1) >>> 31;
    }
    return length;
  }
}
