import type { Remote } from 'comlink';
import type { Engine } from '../engine/engine';
import { type Caller, type Thread, ThreadEnded } from '../threads/thread';

const MOST_DEATHS = 3;
const DEATH_WINDOW_MS = 60_000;

export const ENGINE_KEEPS_STOPPING =
  'The search index keeps stopping. Run “Rebuild search index”, or restart Obsidian.';

export interface EngineHost {
  start(onDeath: () => void): Thread<Engine>;
  /** Deletes all that is stored. */
  erase(): Promise<void>;
}

export interface EngineEvents {
  /** A new engine knows only what was saved. */
  started(): void;
  died(): void;
}

/** Calls the engine, replaces it when it dies, and repeats the calls that it left unanswered. */
export class EngineLink implements Caller<Engine> {
  private thread?: Thread<Engine>;
  private state: 'waiting' | 'running' | 'failed' | 'closed' = 'waiting';
  private readonly waiters: (() => void)[] = [];
  private deaths: number[] = [];

  constructor(
    private readonly host: EngineHost,
    private readonly events: EngineEvents,
  ) {}

  get hasFailed(): boolean {
    return this.state === 'failed';
  }

  /** Resolves once there is an engine, which may still be loading, or once there will be none. */
  async whenStarted(): Promise<void> {
    if (this.state === 'waiting') await new Promise<void>((resolve) => this.waiters.push(resolve));
  }

  async call<R>(work: (api: Remote<Engine>) => Promise<R>): Promise<R> {
    for (;;) {
      if (this.state === 'waiting') await this.whenStarted();
      if (this.state === 'failed') throw new Error(ENGINE_KEEPS_STOPPING);
      if (this.state === 'closed' || !this.thread) throw new Error('Search has been turned off.');
      try {
        return await this.thread.call(work);
      } catch (error) {
        if (!(error instanceof ThreadEnded)) throw error;
      }
    }
  }

  start(): void {
    if (this.state === 'closed') return;
    this.thread?.stop();
    this.thread = this.host.start(() => this.replace());
    this.enter('running');
    this.events.started();
  }

  async rebuild(): Promise<void> {
    this.state = 'waiting';
    this.deaths = [];
    this.thread?.stop();
    await this.host.erase().finally(() => this.start());
  }

  close(): void {
    this.enter('closed');
    this.thread?.stop();
  }

  private enter(state: 'running' | 'failed' | 'closed'): void {
    this.state = state;
    for (const resolve of this.waiters.splice(0)) resolve();
  }

  private replace(): void {
    const now = Date.now();
    this.deaths = [...this.deaths.filter((at) => now - at < DEATH_WINDOW_MS), now];
    if (this.deaths.length > MOST_DEATHS) this.enter('failed');
    else this.start();
    this.events.died();
  }
}
