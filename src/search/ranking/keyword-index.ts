import { rarityAmong, saturated } from '../../text/rarity';
import { byPath, type Note } from './note';
import { type PackedPostings, Postings } from './postings';
import { Tally } from './tally';
import { withRoom } from './term-numbers';

/** The distinct terms of a note, by number and in order of first use, with a weight for each. */
export interface Bag {
  readonly ids: readonly number[];
  readonly weights: readonly number[];
}

export interface Effort {
  /** How many notes to return. */
  readonly notes: number;
  /** How many postings may be read. The most telling terms go first. */
  readonly postings: number;
}

/** All that the index knows of its notes, in a form to store. */
export interface KeywordLists extends PackedPostings {
  readonly vocabulary: Int32Array;
}

/** The lists are packed anew when this share of their slots, and a few more, are those of changed notes. */
const DEAD_SLOTS = { share: 0.125, least: 256 };

const NO_RARITIES = new Float64Array(0);

/** Which notes use which terms. It holds no figure that another note's change would make stale. */
export class KeywordIndex {
  readonly tally = new Tally();
  private readonly slots = new Map<Note, number>();
  private notes: (Note | undefined)[] = [];
  private postings = new Postings();
  private frequencies: Int32Array = new Int32Array(0);
  /** The inverse document frequency of whatever so many notes have. */
  rarity = rarityAmong(0);
  /** By term, until the next change. 0 stands for one that has not been asked for. */
  private rarities = NO_RARITIES;

  /** Fills a new index with what `pack` gave. */
  restore(notes: readonly Note[], { vocabulary, starts, entries }: KeywordLists): void {
    this.seat(notes);
    this.resize();
    this.tally.vocabulary.restore(vocabulary);
    this.postings = new Postings({ starts, entries });
    this.frequencies = new Int32Array(starts.length - 1).map((_, id) => (starts[id + 1] ?? 0) - (starts[id] ?? 0));
  }

  add(note: Note): void {
    const slot = this.notes.push(note) - 1;
    this.slots.set(note, slot);
    this.resize();
    const { ids, counts } = this.tally.of(note);
    const frequencies = (this.frequencies = withRoom(this.frequencies, this.tally.vocabulary.size + 1));
    let squares = 0;
    for (let i = 0; i < counts.length; i++) squares += saturated(counts[i] ?? 0) ** 2;
    const scale = 1 / Math.sqrt(squares);
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i] ?? 0;
      frequencies[id] = (frequencies[id] ?? 0) + 1;
      this.postings.add(id, slot, saturated(counts[i] ?? 0) * scale);
    }
  }

  remove(note: Note): void {
    const slot = this.slots.get(note);
    if (slot === undefined) return;
    this.slots.delete(note);
    this.resize();
    this.notes[slot] = undefined;
    for (const id of this.tally.of(note).ids) this.frequencies[id] = this.frequency(id) - 1;
    if (this.notes.length > this.slots.size * (1 + DEAD_SLOTS.share) + DEAD_SLOTS.least) this.pack();
  }

  /** Frees the room of removed notes. The lists' slots are places among the notes that it gives. */
  pack(): { notes: readonly Note[]; lists: KeywordLists } {
    const notes: Note[] = [];
    const newSlots = Int32Array.from(this.notes, (note) => (note ? notes.push(note) - 1 : -1));
    this.postings = this.postings.renumbered(newSlots, this.frequencies);
    this.seat(notes);
    return { notes, lists: { ...this.postings.packed, vocabulary: this.tally.vocabulary.table } };
  }

  idOf(term: number): number {
    return this.tally.vocabulary.idOf(term);
  }

  /** How many notes use the term. */
  frequency(id: number): number {
    return this.frequencies[id] ?? 0;
  }

  rarityOf(id: number): number {
    if (id >= this.rarities.length) this.rarities = new Float64Array(Math.ceil(1.25 * this.tally.vocabulary.size) + 1);
    return (this.rarities[id] ||= this.rarity(this.frequency(id)));
  }

  /** The note's TF-IDF vector, of unit length. */
  vectorOf(note: Note): Bag {
    const { ids, counts } = this.tally.of(note);
    const weights = Array.from(ids, (id, i) => saturated(counts[i] ?? 0) * this.rarityOf(id));
    const length = Math.sqrt(weights.reduce((sum, weight) => sum + weight * weight, 0));
    return { ids: [...ids], weights: weights.map((weight) => weight / length) };
  }

  /** A first, rough choice of the notes nearest to a vector, best first. */
  nearest({ ids, weights }: Bag, effort: Effort): Note[] {
    const terms = ids.map((id, i) => ({ id, weight: (weights[i] ?? 0) * this.rarityOf(id) }));
    const totals = new Float32Array(this.notes.length);
    let budget = effort.postings;
    for (const { id, weight } of terms.sort((a, b) => b.weight - a.weight)) {
      if (budget <= 0) break;
      budget -= this.frequency(id);
      this.postings.accumulate(id, weight, totals);
    }
    return this.highest(totals, effort.notes);
  }

  notesWith(id: number, otherId: number): Note[] {
    const notes = this.postings.slotsWith(id, otherId).map((slot) => this.notes[slot]);
    return notes.filter((note) => note !== undefined);
  }

  private resize(): void {
    this.rarity = rarityAmong(this.slots.size);
    this.rarities = NO_RARITIES;
  }

  private seat(notes: readonly Note[]): void {
    this.notes = [...notes];
    notes.forEach((note, slot) => this.slots.set(note, slot));
  }

  private highest(totals: Float32Array, count: number): Note[] {
    let best: { note: Note; total: number }[] = [];
    let least = Number.MIN_VALUE;
    const cut = (): void => {
      best = best.sort((a, b) => b.total - a.total || byPath(a.note, b.note)).slice(0, count);
      least = best[count - 1]?.total ?? least;
    };
    for (let slot = 0; slot < totals.length; slot++) {
      const total = totals[slot] ?? 0;
      const note = total >= least ? this.notes[slot] : undefined;
      if (note && best.push({ note, total }) >= count * 2) cut();
    }
    cut();
    return best.map(({ note }) => note);
  }
}
