import type { Catalogue } from './catalogue';
import { centreOf, type Meaning, type SharedMeaning, sharedMeaning } from './meaning';
import { holds } from './name-index';
import { type NameUse, namesUsedBy, ownNamesOf, type OwnName } from './name-use';
import { byPath, type Note } from './note';
import { type SharedWording, Wording } from './wording';

/** What is known about a note in relation to the query, before it is compared with the others. */
export interface Candidate {
  readonly note: Note;
  /** The note with the words that the inquiry may see. */
  readonly text: Note;
  readonly wording: SharedWording;
  readonly meaning?: SharedMeaning;
  /** The query names the note. */
  readonly named?: NameUse;
  /** The note names the query. */
  readonly naming?: NameUse;
  readonly neighbours: readonly Note[];
  /** A link already joins the two, either way. */
  readonly joined: boolean;
}

/** The vault as an inquiry sees it. An exercise sees it without the links that it is to find. */
export interface View {
  neighboursOf(note: Note): readonly Note[];
  textOf(note: Note): Note;
}

export interface InquiryOptions {
  /** False for a part of a note, whose folder and backlinks say nothing about the part. */
  readonly isWhole: boolean;
  readonly meaning?: Meaning;
  /** The paths of notes to pass over. */
  readonly without?: readonly string[];
  readonly view?: View;
}

const BY_KEYWORDS = { notes: 80, postings: 200_000 };
const BY_MEANING = 50;
const BY_NAME = 40;
const BY_OWN_LINKS = 30;
const SEARCH_TERMS = 8;

/** Finds the notes worth a closer look for one query, and takes that look. */
export class Inquiry {
  readonly wording: Wording;
  readonly isWhole: boolean;
  /** A few words that someone typed to find a note. */
  readonly isSearch: boolean;
  private readonly view: View;
  private readonly meaning?: Meaning;
  private readonly centre?: Float32Array;
  private readonly without: ReadonlySet<string>;
  private readonly named = new Map<Note, NameUse>();
  private readonly ownNames: readonly OwnName[];
  private readonly joined: Set<Note>;

  constructor(
    readonly catalogue: Catalogue,
    readonly query: Note,
    { isWhole, meaning, without = [], view }: InquiryOptions,
  ) {
    const { keywords, links, notes } = catalogue;
    const indexed = isWhole && !view ? notes.get(query.path) : undefined;
    this.wording = new Wording(keywords, query);
    this.isWhole = isWhole;
    this.isSearch = query.names.length === 0 && query.facts.terms.length <= SEARCH_TERMS;
    this.view = view ?? { neighboursOf: (note) => links.neighboursOf(note), textOf: (note) => note };
    this.meaning = meaning;
    this.centre = meaning?.query.length ? centreOf(meaning.query) : undefined;
    this.without = new Set([query.path, ...without]);
    this.joined = new Set([
      ...links.targetsOf(query.path, query.facts.links),
      ...(indexed ? links.sourcesOf(indexed) : []),
    ]);
    for (const { note, use } of this.namings()) {
      if (use.rarity > (this.named.get(note)?.rarity ?? -1)) this.named.set(note, use);
    }
    this.ownNames = ownNamesOf(catalogue, query);
  }

  /** Of two notes with one name, the query means the one that it is linked with, or else the one more like it. */
  namings(): ReturnType<typeof namesUsedBy> {
    const fitOf = (note: Note): number => Number(this.joined.has(note)) + this.wording.coverageBy(note);
    return namesUsedBy(this.catalogue, this.query, fitOf);
  }

  /** The notes that share words, meaning, a name or a link with the query. */
  async firstCandidates(): Promise<Candidate[]> {
    const { keywords, notes } = this.catalogue;
    const near = this.centre && this.meaning ? await this.meaning.nearest(this.centre, BY_MEANING) : [];
    const named = [...this.named].sort((a, b) => b[1].rarity - a[1].rarity).map(([note]) => note);
    return this.examine([
      ...keywords.nearest(this.wording.vector, BY_KEYWORDS),
      ...near.flatMap((path) => notes.get(path) ?? []),
      ...named.slice(0, BY_NAME),
      ...this.ownNames.flatMap(({ few }) => few),
      ...(this.joined.size <= BY_OWN_LINKS ? this.joined : []),
    ]);
  }

  examine(notes: readonly Note[]): Candidate[] {
    // A note may have been changed or excluded while the vectors were scanned.
    const current = [...new Set(notes)].filter((note) => this.catalogue.notes.get(note.path) === note);
    const others = current.filter((note) => !this.without.has(note.path));
    return others.sort(byPath).map((note) => {
      const text = this.view.textOf(note);
      return {
        note,
        text,
        wording: this.wording.sharedWith(text),
        meaning: this.meaningOf(note.path),
        named: this.named.get(note),
        naming: this.ownNames.find(({ name }) => holds(text.facts.terms, name))?.use,
        neighbours: this.view.neighboursOf(note),
        joined: this.joined.has(note),
      };
    });
  }

  /** The similarity that this model gives the query with an unrelated note. Models differ widely in that. */
  unrelatedSimilarity(): number {
    const others = this.centre ? this.catalogue.sample().filter((path) => path !== this.query.path) : [];
    const similarities = others.flatMap((path) => this.meaningOf(path)?.similarity ?? []).sort((a, b) => a - b);
    return Math.max(0, similarities[Math.floor(similarities.length / 4)] ?? 0);
  }

  private meaningOf(path: string): SharedMeaning | undefined {
    return this.centre && this.meaning && sharedMeaning(this.centre, this.meaning.vectorsOf(path));
  }
}
