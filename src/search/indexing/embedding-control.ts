import { isFailure } from '../../models/model-error';
import { CoalescedTask } from '../../state/scheduling';
import { messageOf } from '../../text/messages';
import type { Engine } from '../engine/engine';
import type { Query } from '../search';
import type { Caller } from '../threads/thread';
import { EmbeddingQueue, type QueueEvents } from './embedding-queue';
import type { EmbeddingModel, NoteSource } from './sources';

const FIRST_RETRY_MS = 30_000;
const LONGEST_RETRY_MS = 15 * 60_000;

/** Decides when embedding runs: which model, whether it is paused, and what follows a failure. */
export class EmbeddingControl {
  queue?: EmbeddingQueue;
  paused = false;
  /** Why embedding has stopped. */
  problem?: string;
  readonly chore: CoalescedTask;
  private retry?: ReturnType<typeof setTimeout>;
  private retryMs = FIRST_RETRY_MS;

  constructor(
    private readonly vault: NoteSource,
    private readonly engine: Caller<Engine>,
    private readonly events: QueueEvents & { ended(): void },
  ) {
    this.chore = new CoalescedTask(() => this.run(), {
      failed: (error) => this.fail(error),
      ended: () => events.ended(),
    });
  }

  use(model: EmbeddingModel | null): void {
    this.halt();
    this.queue = model ? new EmbeddingQueue(model, this.vault, this.engine, this.events) : undefined;
    this.announceModel();
    this.resume(this.paused);
  }

  /** Tells the engine which vectors to load. */
  announceModel(): void {
    const model = this.queue?.model;
    const space = model ? { id: model.id, englishOnly: model.englishOnly } : null;
    this.engine.call((engine) => engine.useModel(space)).catch((error: unknown) => model && this.fail(error));
  }

  pause(): void {
    this.paused = true;
    this.halt();
  }

  /** Also tries again after a failure. */
  resume(stayPaused = false): void {
    clearTimeout(this.retry);
    this.paused = stayPaused;
    this.problem = undefined;
    this.request();
  }

  request(): void {
    if (this.queue?.holdsExcludedText) this.queue.interrupt();
    if (this.isWorking) this.chore.request();
  }

  async embedQuery(query: Query): Promise<void> {
    if (this.isWorking) await this.queue?.embedQuery(query);
  }

  private get isWorking(): boolean {
    return this.queue !== undefined && !this.paused && this.problem === undefined;
  }

  private halt(): void {
    clearTimeout(this.retry);
    this.queue?.interrupt();
    this.queue?.model.release();
  }

  private async run(): Promise<void> {
    if (!this.isWorking) return;
    await this.queue?.catchUp();
    this.retryMs = FIRST_RETRY_MS;
    await this.events.stepped();
  }

  /** Only a passing fault is tried again unasked. A spent day's quota or a wrong key would fail the same way. */
  private fail(error: unknown): void {
    this.problem = messageOf(error);
    this.halt();
    if (!isFailure(error, 'network', 'overloaded', 'minute-quota')) return;
    this.retry = setTimeout(() => this.resume(), this.retryMs);
    this.retryMs = Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
  }
}
