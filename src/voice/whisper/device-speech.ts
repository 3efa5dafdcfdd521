import { proxy } from 'comlink';
import { ModelError } from '../../models/model-error';
import { spokenCode, type Transcribe } from '../../models/transcriber';
import { isShelved } from '../../search/device/model-files';
import { runtimeFault } from '../../search/device/modest-memory';
import { WorkerPool } from '../../search/device/worker-pool';
import type { Thread } from '../../search/threads/thread';
import { Observable } from '../../state/observable';
import { messageOf } from '../../text/messages';
import type { SpeechWorker } from './speech-worker';
import { WHISPER_FILES } from './whisper-files';

export interface WhisperState {
  readonly phase: 'unknown' | 'absent' | 'downloading' | 'ready';
  /** Of the download, from 0 to 1. */
  readonly share?: number;
  readonly problem?: string;
}

/** Whisper on this device. Nothing is downloaded but by `download`, so a setting that syncs is not taken for consent. */
export class DeviceSpeech {
  readonly state = new Observable<WhisperState>({ phase: 'unknown' });
  private readonly pool: WorkerPool<SpeechWorker>;
  private isClosed = false;

  constructor(startWorker: () => Thread<SpeechWorker>) {
    this.pool = new WorkerPool(startWorker, 1);
  }

  /** Looks on the shelf, which other vaults fill too. */
  async isReady(): Promise<boolean> {
    const isThere = (await Promise.all(Object.values(WHISPER_FILES).map(isShelved))).every(Boolean);
    const phase = isThere ? 'ready' : 'absent';
    if (![phase, 'downloading'].includes(this.state.value.phase)) this.state.set({ phase });
    return isThere;
  }

  /** True if it is now there. A failure shows in `state`. */
  async download(hub: string): Promise<boolean> {
    if (this.isDownloading) return false;
    const show = (share: number): void => this.state.set({ phase: 'downloading', share });
    show(0);
    const report = proxy((share: number) => this.isDownloading && show(share));
    try {
      await this.pool.map([hub], (worker) => worker.downloadWhisper(hub, report));
      this.state.set({ phase: 'ready' });
      return true;
    } catch (error) {
      if (this.isDownloading) this.state.set({ phase: 'absent', problem: messageOf(error) });
      return false;
    }
  }

  cancelDownload(): void {
    if (!this.isDownloading) return;
    this.state.set({ phase: 'absent' });
    this.pool.stop();
  }

  /** Starts loading the model, so that it is ready by the first pause. */
  warmUp(): void {
    this.run((worker) => worker.languages()).catch(() => undefined);
  }

  /** For one answer or memo. Once its language is beyond doubt, later pieces are not asked about again. */
  transcriber(): Transcribe {
    let detected = '';
    return async ({ wav, language: tag }, { signal }) => {
      signal?.throwIfAborted();
      const code = spokenCode(tag).replace(/^jv$/, 'jw');
      const work = this.run(async (worker) => {
        const isKnown = !code || (await worker.languages()).includes(code);
        return isKnown ? worker.recognise(wav, code || detected) : null;
      });
      const heard = await untilAborted(work, signal);
      if (!heard)
        throw new ModelError('setup', `Whisper does not know “${tag}”. Change the spoken language in the settings.`);
      detected = heard.language;
      return heard.text;
    };
  }

  close(): void {
    this.isClosed = true;
    this.cancelDownload();
    this.pool.stop();
  }

  private get isDownloading(): boolean {
    return this.state.value.phase === 'downloading';
  }

  /** A runtime that has failed once stays broken, so a failure gets one more try with a new worker. */
  private async run<R>(work: Parameters<typeof this.pool.map<null, R>>[1], triesLeft = 1): Promise<R> {
    if (this.isClosed) throw new Error('The plugin was switched off.');
    try {
      return (await this.pool.map([null], work))[0] as R;
    } catch (error) {
      if (!this.isDownloading) this.pool.stop();
      if (!(await this.isReady())) {
        throw new ModelError('setup', 'Whisper is not on this device. Download it in the settings, under Voice.');
      }
      if (triesLeft > 0) return this.run(work, triesLeft - 1);
      const advice = 'Close other apps and try again, or choose another way under “Speech to text” in the settings.';
      throw new ModelError('rejected', `Whisper could not run on this device. ${runtimeFault(error)} ${advice}`);
    }
  }
}

function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal?.reason as Error);
    signal?.addEventListener('abort', stop);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
  });
}
