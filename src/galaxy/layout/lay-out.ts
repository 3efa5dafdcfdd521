import layoutWorker from 'worker:./layout-worker';
import { workerUntil } from '../../search/threads/thread';
import type { Forming } from './arrange';
import type { Layout } from './layout';
import type { LayoutRequest } from './layout-worker';

/** Runs a fresh layout in a worker, which ends with the layout or with the signal. */
export async function layOut(
  request: LayoutRequest,
  onForming: (forming: Forming) => void,
  signal: AbortSignal,
): Promise<Layout> {
  const script = await layoutWorker();
  signal.throwIfAborted();
  const ended = new AbortController();
  const worker = workerUntil(ended.signal, script, 'Galaxy layout');
  try {
    return await new Promise<Layout>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(new Error('The layout was stopped.')), { signal: ended.signal });
      worker.onerror = ({ message }) => reject(new Error(message || 'Its worker did not start.'));
      worker.onmessage = ({ data }: MessageEvent<Forming>) => {
        if (data.progress < 1) onForming(data);
        else resolve(data.layout);
      };
      worker.postMessage(request);
    });
  } finally {
    ended.abort();
  }
}
