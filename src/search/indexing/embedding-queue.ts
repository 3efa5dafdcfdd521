import { ModelError } from '../../models/model-error';
import type { EmbeddingJob, KeyedInput } from '../engine/embedding-jobs';
import type { Engine } from '../engine/engine';
import type { Query } from '../search';
import type { Caller } from '../threads/thread';
import type { KeyedVector } from '../vectors/vector-store';
import type { EmbeddingModel, NoteSource } from './sources';

/** A query waits for no more passages than this. The rest of a long note is embedded once it is saved. */
const PASSAGES_PER_QUERY = 12;
/** After this, a query is answered without the service. */
const SERVICE_PATIENCE_MS = 4000;

export interface QueueEvents {
  stepped(): Promise<void>;
  /** The note may not leave the device after all. */
  refused(path: string): void;
  /** Resolves once no note is left to read. Keywords come first. */
  whenRead(): Promise<void>;
}

/** Has one model embed the passages that lack a vector. */
export class EmbeddingQueue {
  readonly timeLeft = new TimeLeft();
  /** How far a download has come, from 0 to 1. */
  download?: number;
  private prepared = false;
  private stopper = new AbortController();
  private sent: readonly EmbeddingJob[] = [];

  constructor(
    readonly model: EmbeddingModel,
    private readonly vault: NoteSource,
    private readonly engine: Caller<Engine>,
    private readonly events: QueueEvents,
  ) {}

  /** Ends when nothing is left or on `interrupt`, and rejects if the model fails. */
  async catchUp(): Promise<void> {
    const { signal } = (this.stopper = new AbortController());
    this.timeLeft.reset();
    try {
      if (!this.prepared) await this.prepare(signal);
      while (!signal.aborted && (await this.embedSome(signal))) await this.events.stepped();
      if (!signal.aborted) await this.engine.call((engine) => engine.sweep(Date.now()));
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      this.sent = [];
      this.download = undefined;
    }
  }

  interrupt(): void {
    this.stopper.abort();
  }

  /** True when a request that may be waiting out a quota holds a note that has since been excluded. */
  get holdsExcludedText(): boolean {
    return this.sent.some(({ path }) => !this.vault.stampOf(path));
  }

  /** Gives the engine the vectors that it lacks for this query. If that fails, keywords answer it. */
  async embedQuery(query: Query): Promise<void> {
    const { model, engine } = this;
    if (!this.prepared) return;
    const inputs = (await engine.call((api) => api.unembeddedOf(query))).slice(0, PASSAGES_PER_QUERY);
    if (inputs.length === 0) return;
    if (!model.onDevice && query.path !== undefined && !(await this.vault.mayLeaveDevice(query.path, query.text)))
      return;
    const signal = model.onDevice ? undefined : AbortSignal.timeout(SERVICE_PATIENCE_MS);
    const vectors = await this.embed(inputs, signal).catch(() => []);
    await engine.call((api) => api.rememberVectors(model.id, vectors));
  }

  private async prepare(signal: AbortSignal): Promise<void> {
    await this.model.prepare(signal, (share) => {
      if (signal.aborted) return;
      this.download = share;
      void this.events.stepped();
    });
    this.download = undefined;
    this.prepared = !signal.aborted;
  }

  /** False when there was nothing to embed. */
  private async embedSome(signal: AbortSignal): Promise<boolean> {
    const { model, engine, vault } = this;
    await this.events.whenRead();
    const jobs = await engine.call((api) => api.unembedded(model.batchSize, vault.activePath()));
    if (jobs.length === 0) return false;
    const known = jobs.flatMap(({ key, vector }) => (vector ? { key, vector } : []));
    const unknown = jobs.filter(({ vector }) => !vector);
    const allowed = model.onDevice ? unknown : (this.sent = await this.sendable(unknown));
    if (signal.aborted) return false;
    const vectors = [...known, ...(await this.embed(allowed, signal))];
    this.sent = [];
    await engine.call((api) => api.addVectors(model.id, vectors));
    this.timeLeft.record(jobs.length, Date.now());
    return true;
  }

  private async sendable(jobs: readonly EmbeddingJob[]): Promise<EmbeddingJob[]> {
    const { vault } = this;
    const paths = [...new Set(jobs.map(({ path }) => path))];
    const verdicts = await Promise.all(paths.map((path) => vault.mayLeaveDevice(path)));
    const refused = paths.filter((path, index) => !verdicts[index] || !vault.stampOf(path));
    for (const path of refused) this.events.refused(path);
    return jobs.filter(({ path }) => !refused.includes(path));
  }

  private async embed(jobs: readonly KeyedInput[], signal?: AbortSignal): Promise<KeyedVector[]> {
    if (jobs.length === 0) return [];
    const vectors = await this.model.embed(
      jobs.map(({ input }) => input),
      signal,
    );
    return jobs.map(({ key }, index) => {
      const vector = vectors[index];
      if (vector?.length && vector.length === vectors[0]?.length) return { key, vector };
      throw new ModelError('malformed', 'The embedding model gave unusable vectors. Choose another in the settings.');
    });
  }
}

const WINDOW_MS = 60_000;

const LEAST_MS = 2000;

/** Estimates the time left from the pace of the last minute. */
class TimeLeft {
  private samples: { at: number; done: number }[] = [];

  reset(): void {
    this.samples = [];
  }

  record(count: number, now: number): void {
    const done = (this.samples.at(-1)?.done ?? 0) + count;
    this.samples.push({ at: now, done });
    while (now - (this.samples[1]?.at ?? now) > WINDOW_MS) this.samples.shift();
  }

  /** Undefined until the pace is known. */
  seconds(left: number): number | undefined {
    const [first, last] = [this.samples[0], this.samples.at(-1)];
    if (!first || !last || last.at - first.at < LEAST_MS) return undefined;
    return Math.round((left * (last.at - first.at)) / (last.done - first.done) / 1000);
  }
}
