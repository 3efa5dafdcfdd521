import { Store } from '../store/store';

export interface ModelFile {
  /** Its model and revision, as a path on the hub. */
  readonly folder: string;
  readonly name: string;
  readonly bytes: number;
  readonly sha256: string;
}

export const MODEL_ID = 'Xenova/all-MiniLM-L6-v2';
const folder = `${MODEL_ID}/resolve/751bff37182d3f1213fa05d7196b954e230abad9`;

export const MODEL_WEIGHTS: ModelFile = {
  folder,
  name: 'onnx/model_quantized.onnx',
  bytes: 22_972_370,
  sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
};

export const VOCABULARY: ModelFile = {
  folder,
  name: 'tokenizer.json',
  bytes: 711_661,
  sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
};

export const MODEL_FILES = [VOCABULARY, MODEL_WEIGHTS];

export const MODEL_MEGABYTES = Math.round((MODEL_WEIGHTS.bytes + VOCABULARY.bytes) / 1e6);

/** Where a file is on Hugging Face, or on a mirror of it. */
export function addressOf(file: ModelFile, hub: string): string {
  return `${hub.trim().replace(/\/+$/, '')}/${file.folder}/${file.name}`;
}

/** The files are public and checked by hash, so all vaults share one copy. */
const DATABASE = 'zettel-interviewer-models';
const PIECE_BYTES = 4 * 1024 * 1024;

export async function isIntact(file: ModelFile, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === file.sha256;
}

export function isShelved(file: ModelFile): Promise<boolean> {
  return onShelf(async (store) => (await store.get(file.sha256)) !== undefined);
}

/** The mark that a file is there is written last. */
export function shelve(file: ModelFile, bytes: Uint8Array): Promise<void> {
  return onShelf(async (store) => {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      store.put(`${file.sha256}/${start}`, bytes.slice(start, start + PIECE_BYTES));
      await store.save();
    }
    store.put(file.sha256, file.name);
    await store.save();
    if (store.fault)
      throw new Error('The model could not be stored on this device. Free some disk space and try again.');
  });
}

/** A damaged file is forgotten, so that it is downloaded again. */
export function unshelve(file: ModelFile): Promise<Uint8Array> {
  return onShelf(async (store) => {
    const bytes = new Uint8Array(file.bytes);
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = (await store.get(`${file.sha256}/${start}`)) as Uint8Array | undefined;
      if (ArrayBuffer.isView(piece) && start + piece.length <= bytes.length) bytes.set(piece, start);
    }
    if (await isIntact(file, bytes)) return bytes;
    store.delete(file.sha256);
    await store.save();
    throw new Error('The stored model is damaged.');
  });
}

async function onShelf<T>(work: (store: Store) => Promise<T>): Promise<T> {
  const store = await Store.open(DATABASE, () => undefined);
  return work(store).finally(() => store.close());
}
