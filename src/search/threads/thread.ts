import { expose, type Remote, wrap } from 'comlink';
import { messageOf } from '../../text/messages';

export class ThreadEnded extends Error {}

/** Makes calls to an object that lives in a worker. */
export interface Caller<T> {
  call<R>(work: (api: Remote<T>) => Promise<R>): Promise<R>;
}

/** A worker whose calls fail when it ends, instead of waiting for ever. */
export class Thread<T> implements Caller<T> {
  private readonly unanswered = new Set<(error: Error) => void>();
  private ended?: ThreadEnded;

  constructor(
    private readonly api: Promise<{ readonly remote: Remote<T> }>,
    private readonly terminate: () => void,
  ) {}

  call<R>(work: (api: Remote<T>) => Promise<R>): Promise<R> {
    return new Promise((resolve, reject) => {
      if (this.ended) throw this.ended;
      this.unanswered.add(reject);
      void this.api
        .then(({ remote }) => work(remote))
        .then(resolve, reject)
        .finally(() => this.unanswered.delete(reject));
    });
  }

  stop(reason = 'The worker was stopped.'): void {
    if (this.ended) return;
    this.ended = new ThreadEnded(reason);
    this.terminate();
    for (const reject of this.unanswered) reject(this.ended);
  }
}

/** Runs the `script` of a module that calls `serve`. `onDeath` is called if it ends without being stopped. */
export function startThread<T>(script: Promise<Blob>, setup: unknown, onDeath?: () => void): Thread<T> {
  const stopped = new AbortController();
  const { signal } = stopped;

  const die = (reason: string): void => {
    if (signal.aborted) return;
    thread.stop(reason);
    onDeath?.();
  };
  // A worker that is killed sends no event, but its lock is set free.
  const watch = (lifeline: string): Promise<void> =>
    navigator.locks.request(lifeline, { signal }, () => die('The worker ended unexpectedly.'));

  const api = new Promise<{ remote: Remote<T> }>((resolve) => {
    const greet = (worker: Worker): void => {
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if (data.lifeline) watch(data.lifeline).catch(() => undefined);
        if (data.ready) resolve({ remote: wrap<T>(worker) });
        if (data.failure !== undefined) die(data.failure);
      };
      worker.onerror = (event) => die(event.message || 'The worker could not start.');
      worker.postMessage(setup);
    };
    script.then((blob) => greet(workerUntil(signal, blob))).catch((error: unknown) => die(messageOf(error)));
  });
  const thread = new Thread(api, () => stopped.abort());
  return thread;
}

/** A worker that runs `script` until the signal aborts. */
export function workerUntil(signal: AbortSignal, script: Blob, name?: string): Worker {
  signal.throwIfAborted();
  const address = URL.createObjectURL(script);
  const worker = new Worker(address, { name });
  const end = (): void => {
    worker.terminate();
    URL.revokeObjectURL(address);
  };
  signal.addEventListener('abort', end, { once: true });
  return worker;
}

/** What a worker says of itself, beside its answers to calls. */
export interface Report {
  /** The name of a lock that it holds for as long as it lives. */
  readonly lifeline?: string;
  readonly ready?: true;
  readonly failure?: string;
}

/** The worker's side of `startThread`. The first message that it gets is passed to `create`. */
export function serve<Setup>(create: (setup: Setup) => object | Promise<object>): void {
  const report = (message: Report): void => self.postMessage(message);
  const start = async ({ data }: MessageEvent<Setup>): Promise<void> => {
    try {
      expose(await create(data));
      report({ ready: true });
    } catch (error) {
      report({ failure: messageOf(error) });
    }
  };
  self.addEventListener('message', (event: MessageEvent<Setup>) => void start(event), { once: true });

  const lifeline = self.location.href;
  const hold = (): Promise<never> => new Promise(() => report({ lifeline }));
  if ('locks' in navigator) navigator.locks.request(lifeline, hold).catch(() => undefined);
}
