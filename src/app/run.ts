import type { RequestWatch, Usage } from '../models/chat';
import { Observable } from '../state/observable';

export interface Progress {
  /** What is being done, in a line for the user. */
  readonly stage: string;
  readonly done: number;
  readonly total: number;
  /** Things worth knowing afterwards, such as that another model stood in. */
  readonly remarks: readonly string[];
}

/** One piece of work that the user can follow and cancel. It can be handed to any stage as its watch. */
export class Run implements Required<RequestWatch> {
  readonly progress = new Observable<Progress>({ stage: '', done: 0, total: 0, remarks: [] });
  /** One entry for each request that a service answered. */
  readonly usage: Usage[] = [];
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;

  readonly onStage = (stage: string): void => this.show({ stage });
  readonly onProgress = (done: number, total: number): void => this.show({ done, total });
  readonly onUsage = (usage: Usage): void => void this.usage.push(usage);
  readonly onRemark = (line: string): void =>
    this.show({ remarks: [...this.progress.value.remarks.filter((other) => other !== line), line] });

  cancel(reason?: Error): void {
    this.controller.abort(reason);
  }

  private show(change: Partial<Progress>): void {
    this.progress.set({ ...this.progress.value, ...change });
  }
}

/** The runs that are under way. */
export class Runs {
  readonly active = new Observable<readonly Run[]>([]);
  /** True once the plugin is switched off. Runs that end after that were cut short. */
  isClosed = false;

  async carryOut<T>(run: Run, work: (run: Run) => Promise<T>): Promise<T> {
    if (this.isClosed) run.cancel();
    this.active.set([...this.active.value, run]);
    try {
      return await work(run);
    } finally {
      this.active.set(this.active.value.filter((other) => other !== run));
    }
  }

  close(): void {
    this.isClosed = true;
    for (const run of this.active.value) run.cancel();
  }
}

/** Waits for `work`, but no longer than until `signal` is aborted. */
export async function unlessCancelled(work: Promise<void>, signal?: AbortSignal): Promise<void> {
  if (signal?.aborted) return;
  await Promise.race([work, new Promise((stop) => signal?.addEventListener('abort', stop, { once: true }))]);
}
