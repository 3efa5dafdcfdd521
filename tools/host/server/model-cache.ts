import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CACHE } from '../../places';

const HUB = 'https://huggingface.co';
const MODEL_FILE = /^Xenova\/(all-MiniLM-L6-v2|whisper-tiny)\/resolve(\/\w[\w.-]*){2,3}$/;

/** A file of an on-device model, by its path on the hub. It is downloaded once for each machine. */
export async function modelFile(path: string): Promise<Buffer> {
  if (!MODEL_FILE.test(path)) throw new Error(`${path} is not a file of an on-device model.`);
  const cached = join(CACHE, 'models', path);
  if (!existsSync(cached)) await download(`${HUB}/${path}`, cached);
  return readFile(cached);
}

async function download(url: string, destination: string): Promise<void> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const draft = `${destination}.${randomUUID()}`;
  await mkdir(dirname(destination), { recursive: true });
  await writeFile(draft, bytes);
  await rename(draft, destination);
}
