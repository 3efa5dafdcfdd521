/** Runs work one piece at a time, in the order in which it came. A failure reaches only the caller of that piece. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }
}

/** Work that runs when asked, never twice at once, and once more if it was asked for meanwhile. */
export class CoalescedTask {
  private running?: Promise<void>;
  private wanted = false;

  constructor(
    private readonly work: () => Promise<void>,
    private readonly events: { failed(error: unknown): void; ended(): void },
  ) {}

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  request(): void {
    this.wanted = true;
    this.running ??= this.run();
  }

  async whenIdle(): Promise<void> {
    while (this.running) await this.running;
  }

  private async run(): Promise<void> {
    // Requests made in the same turn, such as a moved folder's, share one run.
    await Promise.resolve();
    while (this.wanted) {
      this.wanted = false;
      await this.work().catch((error: unknown) => this.events.failed(error));
    }
    this.running = undefined;
    this.events.ended();
  }
}

const SLICE_MS = 20;

/** For long loops. Await the result at each step, and it lets waiting messages through every few milliseconds. */
export function pacer(): () => Promise<void> | undefined {
  let resumed = performance.now();
  return () => {
    if (performance.now() - resumed < SLICE_MS) return undefined;
    return new Promise((resolve) => {
      // Unlike a timer, a message is not delayed when the window is hidden.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resumed = performance.now();
        resolve();
      };
      port2.postMessage(null);
    });
  };
}
