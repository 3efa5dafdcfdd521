import { proxy } from 'comlink';
import type { EmbeddingInput } from '../../models/embedder';
import type { EmbeddingModel } from '../indexing/sources';
import type { Thread } from '../threads/thread';
import type { EmbeddingWorker } from './embedding-worker';
import { isShelved, MODEL_FILES, MODEL_ID } from './model-files';
import { runtimeFault } from './modest-memory';
import { WorkerPool } from './worker-pool';

const PASSAGES_PER_WORKER = 24;
const MOST_WORKERS = 4;

/** Half of the cores, so that the computer stays pleasant to use, but two where there are two. */
export function workerCount(cores: number, isPhone: boolean): number {
  return isPhone ? 1 : Math.min(MOST_WORKERS, cores, Math.max(2, Math.floor(cores / 2)));
}

/** MiniLM on this device. Making one is the user's consent to its download. */
export class DeviceModel implements EmbeddingModel {
  readonly id = `device:${MODEL_ID}`;
  readonly onDevice = true;
  readonly englishOnly = true;
  readonly batchSize: number;
  private readonly pool: WorkerPool<EmbeddingWorker>;
  private releases = 0;
  private restarting?: Promise<void>;

  constructor(
    private readonly hub: string,
    startWorker: () => Thread<EmbeddingWorker>,
    workers: number,
  ) {
    this.pool = new WorkerPool(startWorker, workers);
    this.batchSize = workers * PASSAGES_PER_WORKER;
  }

  async prepare(signal?: AbortSignal, onProgress?: (share: number) => void): Promise<void> {
    const { releases } = this;
    const shelved = await Promise.all(MODEL_FILES.map(isShelved));
    if (shelved.every(Boolean) || signal?.aborted || releases !== this.releases) return;
    onProgress?.(0);
    const report = proxy((share: number) => onProgress?.(share));
    await this.pool.map([this.hub], (worker, hub) => worker.download(hub, report));
  }

  /** A runtime that has failed once stays broken, so a failure gets one more try with new workers and sound files. */
  async embed(inputs: readonly EmbeddingInput[]): Promise<Float32Array[]> {
    const { releases } = this;
    const texts = inputs.map(({ title, text }) => (title ? `${title}. ${text}` : text));
    const run = (): Promise<Float32Array[]> => {
      if (releases !== this.releases) throw new Error('The model was put away.');
      return this.pool.map(texts, (worker, text) => worker.embed(text));
    };
    try {
      return await run();
    } catch (error) {
      if (releases !== this.releases) throw error;
      await this.restart();
      return run().catch(explain);
    }
  }

  release(): void {
    this.releases++;
    this.pool.stop();
  }

  private restart(): Promise<void> {
    if (!this.restarting) this.pool.stop();
    return (this.restarting ??= this.prepare().finally(() => (this.restarting = undefined)));
  }
}

function explain(error: unknown): never {
  const advice = 'Notes are still found by keywords. Close other apps and try again.';
  throw new Error(`The on-device model could not run. ${runtimeFault(error)} ${advice}`);
}
