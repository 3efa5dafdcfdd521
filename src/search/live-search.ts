import { type NoteHabits, USUAL_HABITS } from '../markdown/note-words';
import { Observable } from '../state/observable';
import { CoalescedTask } from '../state/scheduling';
import { messageOf } from '../text/messages';
import type { Summary } from './engine/engine';
import { decodeNote, MAX_NOTE_BYTES, NOT_UTF_8, TOO_LARGE } from './engine/note-index';
import { EmbeddingControl } from './indexing/embedding-control';
import { ENGINE_KEEPS_STOPPING, type EngineHost, EngineLink } from './indexing/engine-link';
import { FAULT_MESSAGES, STARTING, statusOf } from './indexing/index-status';
import { NoteReader } from './indexing/note-reader';
import type { EmbeddingModel, NoteSource } from './indexing/sources';
import type { Pair } from './ranking/exercises';
import type { Match, Mention, NeighbourGraph, Query, Search } from './search';

const EXCERPT_LENGTH = 300;
/** Learning waits for a lull, so that it holds up neither the first answers nor someone's typing. */
const LULL_MS = 20_000;

/** Search over a vault that keeps changing. This side runs in the window, and only passes work on. */
export class LiveSearch implements Search {
  readonly status = new Observable(STARTING);
  private readonly engine: EngineLink;
  private readonly reader: NoteReader;
  private readonly reading: CoalescedTask;
  private readonly embedding: EmbeddingControl;
  private readonly told = new Set<string>();
  private habits = USUAL_HABITS;
  private summary?: Summary;
  private closed = false;
  private dismissed: readonly Pair[] = [];
  private lull?: ReturnType<typeof setTimeout>;

  /** `notify` tells the user of a fault. It gets each message once. */
  constructor(
    private readonly vault: NoteSource,
    host: EngineHost,
    private readonly notify: (message: string) => void,
  ) {
    const stepped = (): Promise<void> => this.refresh();
    const ended = (): void => {
      this.publish();
      this.learnInLull();
    };
    this.engine = new EngineLink(host, {
      started: () => {
        this.useHabits(this.habits);
        this.embedding.announceModel();
        this.reconsiderAll();
      },
      died: () => this.tell(this.engine.hasFailed ? ENGINE_KEEPS_STOPPING : FAULT_MESSAGES.died),
    });
    this.reader = new NoteReader(vault, this.engine, stepped);
    this.reading = new CoalescedTask(() => this.reader.catchUp().then(() => this.embedding.request()), {
      failed: (error) => this.tell(messageOf(error)),
      ended,
    });
    this.embedding = new EmbeddingControl(vault, this.engine, {
      stepped,
      ended,
      refused: (path) => this.changed(path),
      whenRead: () => this.reading.whenIdle(),
    });
    // Until `start`, this makes everything that waits for the index wait for that too.
    this.reconsiderAll();
  }

  get isPaused(): boolean {
    return this.embedding.paused;
  }

  start(): void {
    this.engine.start();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.lull);
    this.embedding.use(null);
    this.engine.close();
  }

  changed(path: string): void {
    this.reader.reread(path);
    this.reading.request();
  }

  reconsider(path: string): void {
    this.reader.check(path);
    this.reading.request();
  }

  reconsiderAll(): void {
    this.reader.checkAll();
    this.reading.request();
  }

  useHabits({ linksAs, noteLanguage, noteWords, formerNoteWords }: NoteHabits): void {
    this.habits = { linksAs, noteLanguage, noteWords, formerNoteWords };
    // An engine that has stopped is reported elsewhere, and its successor is told anew.
    this.engine.call((engine) => engine.useHabits(this.habits)).catch(() => undefined);
  }

  useModel(model: EmbeddingModel | null): void {
    this.embedding.use(model);
    void this.refresh();
  }

  /** The pairs of notes that the user said do not belong together. */
  useDismissals(pairs: readonly Pair[]): void {
    this.dismissed = pairs;
    this.learnInLull();
  }

  accept(from: string, targets: readonly string[]): void {
    // The links stand whether or not they are learned from.
    this.engine.call((engine) => engine.accept(targets.map((to): Pair => [from, to]))).catch(() => undefined);
    this.learnInLull();
  }

  /** Stops embedding. Keywords cost little, and go on following the vault. */
  pause(): void {
    this.embedding.pause();
    this.publish();
  }

  resume(): void {
    this.embedding.resume();
    this.save().catch((error: unknown) => this.tell(messageOf(error)));
  }

  async rebuild(): Promise<void> {
    this.told.clear();
    this.summary = undefined;
    this.embedding.queue?.interrupt();
    this.publish();
    await this.engine.rebuild();
    this.embedding.resume(this.embedding.paused);
  }

  /** The notes that are searched. */
  async paths(): Promise<string[]> {
    const paths = await this.engine.call((engine) => engine.paths());
    const skipped = new Set(this.summary?.failed.map(({ path }) => path));
    return paths.filter((path) => !skipped.has(path)).sort();
  }

  async related(query: Query): Promise<Match[]> {
    const whole = await this.withText(query);
    await this.embedding.embedQuery(whole);
    const matches = await this.engine.call((engine) => engine.related(whole));
    return this.stillSuggestible(matches).map((match) => {
      const { via, ...evidence } = match.evidence;
      return via === undefined || this.vault.stampOf(via) ? match : { ...match, evidence };
    });
  }

  async mentions(query: Query): Promise<Mention[]> {
    const whole = await this.withText(query);
    return this.stillSuggestible(await this.engine.call((engine) => engine.mentions(whole)));
  }

  rarityOf(words: readonly string[]): Promise<number[]> {
    return this.engine.call((engine) => engine.rarityOf(words));
  }

  async neighbourGraph(k: number): Promise<NeighbourGraph> {
    await this.whenSearchable();
    return this.engine.call((engine) => engine.neighbourGraph(k));
  }

  async excerpt(path: string): Promise<string> {
    const start = this.vault.stampOf(path) ? await this.engine.call((engine) => engine.excerpt(path)) : '';
    return start.length > EXCERPT_LENGTH ? `${[...start].slice(0, EXCERPT_LENGTH).join('').trimEnd()}…` : start;
  }

  whenSearchable(): Promise<void> {
    return this.reading.whenIdle();
  }

  async whenCurrent(): Promise<void> {
    const { reading, embedding } = this;
    do {
      await reading.whenIdle();
      await embedding.chore.whenIdle();
      await this.save();
    } while (reading.isRunning || embedding.chore.isRunning);
  }

  /** Resolves once the ranking is also adapted to the vault. */
  async whenLearned(): Promise<void> {
    await this.whenCurrent();
    await this.learn();
  }

  private learn(): Promise<void> {
    return this.engine.call((engine) => engine.learn(this.dismissed));
  }

  private learnInLull(): void {
    clearTimeout(this.lull);
    if (this.closed) return;
    this.lull = setTimeout(() => {
      if (!this.reading.isRunning) this.learn().catch((error: unknown) => this.tell(messageOf(error)));
    }, LULL_MS);
  }

  /** An exclusion holds at once, before the engine has heard of it. */
  private stillSuggestible<T extends { readonly path: string }>(found: readonly T[]): T[] {
    return found.filter(({ path }) => this.vault.stampOf(path));
  }

  /** A note that is not in the index can still be asked about. */
  private async withText(query: Query): Promise<Query> {
    const { path, text } = query;
    if (path === undefined || text !== undefined || (await this.engine.call((engine) => engine.has(path))))
      return query;
    const bytes = await this.vault.read(path);
    const isTooLarge = bytes.byteLength > MAX_NOTE_BYTES;
    const read = isTooLarge ? undefined : decodeNote(bytes);
    if (read === undefined) throw new Error(`“${path}” was skipped. ${isTooLarge ? TOO_LARGE : NOT_UTF_8}`);
    return { ...query, text: read };
  }

  private async save(): Promise<void> {
    await this.engine.call((engine) => engine.save());
    await this.refresh();
  }

  private async refresh(): Promise<void> {
    this.summary = await this.engine.call((engine) => engine.summary()).catch(() => this.summary);
    if (this.embedding.queue?.holdsExcludedText) this.embedding.request();
    for (const path of this.summary?.lost ?? []) this.changed(path);
    for (const fault of this.summary?.faults ?? []) this.tell(FAULT_MESSAGES[fault]);
    this.publish();
  }

  private publish(): void {
    if (this.closed) return;
    const { summary, embedding } = this;
    const reading = this.reading.isRunning ? this.reader.progress : undefined;
    const status = statusOf(summary, reading, embedding);
    if (this.engine.hasFailed) return this.status.set({ ...status, phase: 'current', problem: ENGINE_KEEPS_STOPPING });
    if (embedding.problem !== undefined) this.tell(`Search is by keywords for now. ${embedding.problem}`);
    this.status.set(status);
  }

  private tell(message: string): void {
    if (this.closed || this.told.has(message)) return;
    this.told.add(message);
    this.notify(message);
  }
}
