import { request } from '../../models/network';
import { addressOf, isIntact, isShelved, type ModelFile, shelve } from './model-files';

const STALL_MS = 60_000;
const PROGRESS_STEPS = 100;

class DownloadError extends Error {}

/** Fetches the files that are not on the shelf yet. Only a whole file with the right hash is kept. */
export async function download(
  files: readonly ModelFile[],
  hub: string,
  onProgress: (share: number) => void,
): Promise<void> {
  const total = files.reduce((sum, file) => sum + file.bytes, 0);
  let [before, told] = [0, 0];
  const report = (received: number): void => {
    const step = Math.floor(((before + received) / total) * PROGRESS_STEPS);
    if (step > told) onProgress((told = step) / PROGRESS_STEPS);
  };
  for (const file of files) {
    if (!(await isShelved(file))) await shelve(file, await fetchChecked(file, hub, report));
    before += file.bytes;
  }
}

async function fetchChecked(file: ModelFile, hub: string, report: (received: number) => void): Promise<Uint8Array> {
  const stall = new AbortController();
  let timer = setTimeout(() => stall.abort(), STALL_MS);
  try {
    // A damaged copy must not come back from the browser's cache.
    const response = await request(addressOf(file, hub), { signal: stall.signal, cache: 'no-store' });
    const bytes = await bodyOf(response, file.bytes, (received) => {
      clearTimeout(timer);
      timer = setTimeout(() => stall.abort(), STALL_MS);
      report(received);
    });
    if (bytes && (await isIntact(file, bytes))) return bytes;
    throw new DownloadError('The downloaded model is not the expected file, so it was thrown away. Try again.');
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    throw new Error(`The model could not be downloaded from ${hub}. Check your connection and try again.`);
  } finally {
    clearTimeout(timer);
    stall.abort();
  }
}

/** Undefined when the body is longer than it should be. */
async function bodyOf(
  { ok, status, body }: Response,
  length: number,
  report: (received: number) => void,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (!ok || !body) {
    throw new DownloadError(`The model's download address answered ${status}. Check it in the settings, or try later.`);
  }
  const bytes = new Uint8Array(length);
  const reader = body.getReader();
  for (let received = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return bytes;
    if (received + value.length > length) return undefined;
    bytes.set(value, received);
    report((received += value.length));
  }
}
