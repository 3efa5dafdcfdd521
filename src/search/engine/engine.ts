import type { NoteHabits } from '../../markdown/note-words';
import { analyseNote, type Analysis, embeddingInputs } from '../ranking/analyse-note';
import type { Pair } from '../ranking/exercises';
import type { Meaning } from '../ranking/meaning';
import type { RankingQuery } from '../ranking/ranker';
import type { Match, Mention, NeighbourGraph, Query } from '../search';
import type { Store, StoreFault } from '../store/store';
import { type KeyedVector, VectorStore } from '../vectors/vector-store';
import { type EmbeddingJob, type KeyedInput, nextJobs } from './embedding-jobs';
import { LinkLearner } from './link-learner';
import { meaningGraph } from './meaning-graph';
import { MeaningIndex, sweep, type VectorSpace } from './meaning-index';
import { type Census, normalised, type NoteChange, NoteIndex, passageKey, type Sighting } from './note-index';

/** Below this share of notes with vectors, a map by meaning would leave too many of them out. */
const EMBEDDED_SHARE_FOR_GRAPH = 0.8;

/** Of the layout of the whole store. A release leaves a higher one alone. */
export const INDEX_VERSION = 2;

export type IndexFault = StoreFault | 'damaged' | 'resized';

export interface Summary {
  readonly notes: number;
  readonly embedded: number;
  readonly embeddedThisRun: number;
  /** Every note has a vector for its first passage at least. */
  readonly covered: boolean;
  readonly passages: number;
  readonly passagesLeft: number;
  readonly failed: readonly { readonly path: string; readonly reason: string }[];
  readonly lost: readonly string[];
  readonly faults: readonly IndexFault[];
}

/** The index, as the search worker serves it. */
export class Engine {
  private loadingVectors: Promise<unknown> = Promise.resolve();
  private saving = Promise.resolve();
  private resized = false;
  /** A query's text comes twice: to be embedded, and then to be ranked. */
  private lastAnalysed?: { readonly text: string; readonly analysis: Analysis };

  private constructor(
    private readonly store: Store,
    private readonly notes: NoteIndex,
    private readonly learner: LinkLearner,
    private readonly kernel: WebAssembly.Module | null,
  ) {}

  static async open(store: Store, kernel: WebAssembly.Module | null): Promise<Engine> {
    const notes = await NoteIndex.load(store);
    return new Engine(store, notes, await LinkLearner.load(store, notes.ranker), kernel);
  }

  summary(): Summary {
    const { stored, skipped, lost, meaning } = this.notes;
    const notes = stored.size - skipped.size;
    const { waiting = notes, bare = notes, finished = 0, passages = 0, passagesLeft = 0 } = meaning?.counts ?? {};
    const damaged = stored.damaged || meaning?.vectors.damaged || lost.size > 0;
    return {
      notes,
      embedded: notes - waiting,
      embeddedThisRun: finished,
      covered: bare === 0,
      passages,
      passagesLeft,
      failed: [...skipped].map(([path, reason]) => ({ path, reason })),
      lost: [...lost],
      faults: ([this.store.fault, damaged && 'damaged', this.resized && 'resized'] as const).filter((is) => !!is),
    };
  }

  /** Notes that are read from here on are analysed without the user's own headings and relation words. */
  useHabits(habits: NoteHabits): void {
    this.notes.habits = habits;
    this.lastAnalysed = undefined;
  }

  paths(): string[] {
    return this.notes.stored.all().map(({ path }) => path);
  }

  /** The paths whose files differ from what is indexed. */
  stale(sightings: readonly Sighting[]): string[] {
    return sightings.filter((sighting) => this.notes.isStale(sighting)).map(({ path }) => path);
  }

  differences(census: Census): string[] {
    return this.notes.differences(census);
  }

  /** Returns before the changes are on disk, but lets the disk fall only one step behind. */
  async update(changes: readonly NoteChange[]): Promise<void> {
    this.notes.apply(changes);
    this.learner.noteChanges(changes.map(({ path }) => path));
    const previous = this.saving;
    this.saving = this.store.save();
    await previous;
  }

  settle(): void {
    this.notes.settle();
    void this.store.save();
  }

  save(): Promise<void> {
    return this.store.saveNow();
  }

  async useModel(space: VectorSpace | null): Promise<void> {
    const load = async (): Promise<void> => {
      if (space?.id === this.notes.meaning?.space.id) return;
      this.notes.meaning = undefined;
      if (space) this.useVectors(space, await VectorStore.load(this.store, space.id, this.kernel));
    };
    await (this.loadingVectors = this.loadingVectors.then(load, load));
  }

  async unembedded(count: number, first?: string): Promise<EmbeddingJob[]> {
    const meaning = await this.meaning();
    return meaning ? nextJobs(this.notes, meaning, count, first) : [];
  }

  /** Vectors of another size mean that the model changed under the same name, so its old ones are dropped. */
  async addVectors(model: string, vectors: readonly KeyedVector[]): Promise<void> {
    const meaning = await this.meaning();
    if (meaning?.space.id !== model) return;
    const { dimensions } = meaning.vectors;
    if (dimensions !== undefined && vectors.every(({ vector }) => vector.length !== dimensions)) {
      this.resized = true;
      meaning.vectors.clear();
      this.useVectors(meaning.space, meaning.vectors);
    }
    await this.notes.meaning?.accept(vectors);
    void this.store.save();
  }

  async sweep(now: number): Promise<void> {
    const meaning = await this.meaning();
    if (meaning) await sweep(this.store, meaning, now);
    await meaning?.vectors.bundle();
    await this.store.save();
  }

  /** The parts of a query that have no vector yet. */
  async unembeddedOf(query: Query): Promise<KeyedInput[]> {
    const meaning = await this.meaning();
    if (!meaning || (query.text === undefined && this.notes.vectorsOf(query.path ?? '').length > 0)) return [];
    const { path = '', analysis } = this.rankingQuery(query);
    const facts = analysis?.facts ?? this.notes.get(path)?.facts;
    if (!facts) return [];
    const passages = analysis?.passages ?? (await this.notes.passagesOf(path));
    return embeddingInputs(query.fragment ? undefined : query.path, { facts, passages }, meaning.space)
      .map((input) => ({ key: passageKey(input), input }))
      .filter(({ key }) => !meaning.vectorOf(key));
  }

  async rememberVectors(model: string, vectors: readonly KeyedVector[]): Promise<void> {
    const meaning = await this.meaning();
    if (meaning?.space.id === model) meaning.remember(vectors);
  }

  async related(query: Query): Promise<Match[]> {
    await this.meaning();
    const ranked = this.rankingQuery(query);
    const passagesOf = (path: string): Promise<readonly string[]> => this.notes.passagesOf(path);
    return this.notes.ranker.related(ranked, { passagesOf, meaning: this.meaningOf(ranked) });
  }

  mentions(query: Query): Mention[] {
    return this.notes.ranker.mentions(this.rankingQuery(query));
  }

  rarityOf(words: readonly string[]): number[] {
    return this.notes.ranker.rarityOf(words);
  }

  accept(pairs: readonly Pair[]): Promise<void> {
    return this.learner.accept(pairs);
  }

  /** Adapts the ranking to the vault's links and the user's choices, unless that is done. */
  async learn(dismissed: readonly Pair[]): Promise<void> {
    const meaning = await this.meaning();
    const isEmbedded = meaning && meaning.counts.waiting <= this.notes.stored.size * (1 - EMBEDDED_SHARE_FOR_GRAPH);
    await this.learner.learn(dismissed, isEmbedded ? meaning.space.id : '', (path) => this.meaningOf({ path }));
  }

  has(path: string): boolean {
    return this.notes.get(path) !== undefined;
  }

  async excerpt(path: string): Promise<string> {
    return (await this.notes.passagesOf(path))[0] ?? '';
  }

  async neighbourGraph(k: number): Promise<NeighbourGraph> {
    const { notes, kernel } = this;
    const meaning = await this.meaning();
    const all = notes.all();
    const dimensions = meaning?.vectors.dimensions;
    const readable = all.filter((note) => meaning?.keysOf(note).length).length - (meaning?.counts.waiting ?? 0);
    if (!kernel || !dimensions || readable < all.length * EMBEDDED_SHARE_FOR_GRAPH)
      return notes.ranker.neighbourGraph(k);
    const paths = all.map(({ path }) => path).sort();
    const vectorsOf = (path: string): Int8Array[] => (notes.meaning === meaning ? notes.vectorsOf(path) : []);
    return meaningGraph(
      { paths, dimensions, vectorsOf, keywordsOf: (path) => notes.ranker.keywordsOf(path) },
      k,
      kernel,
    );
  }

  private async meaning(): Promise<MeaningIndex | undefined> {
    await this.loadingVectors.catch(() => undefined);
    return this.notes.meaning;
  }

  private rankingQuery({ text, ...query }: Query): RankingQuery {
    if (text === undefined) return query;
    if (this.lastAnalysed?.text !== text)
      this.lastAnalysed = { text, analysis: analyseNote(normalised(text), this.notes.habits) };
    return { ...query, analysis: this.lastAnalysed.analysis };
  }

  private useVectors(space: VectorSpace, vectors: VectorStore): void {
    this.notes.meaning = new MeaningIndex(space, vectors, this.notes.all());
  }

  private meaningOf({ path, analysis, fragment }: RankingQuery): Meaning | undefined {
    const { meaning } = this.notes;
    if (meaning?.vectors.dimensions === undefined) return undefined;
    const note = this.notes.get(path ?? '');
    const keys = analysis
      ? embeddingInputs(fragment ? undefined : path, analysis, meaning.space).map(passageKey)
      : ((note && meaning.keysOf(note)) ?? []);
    const query = keys.flatMap((key) => meaning.vectorOf(key) ?? []);
    if (query.length === 0) return undefined;
    return {
      query,
      nearest: (vector, count) => meaning.nearest(vector, count),
      vectorsOf: (other) => (this.notes.meaning === meaning ? this.notes.vectorsOf(other) : []),
    };
  }
}
