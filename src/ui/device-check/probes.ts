import { deleteDB, openDB } from 'idb';
import { setProperty } from '../../markdown/frontmatter';
import { withModestMemory } from '../../search/device/modest-memory';
import { counted } from '../../text/messages';
import { wavOf, SAMPLE_RATE } from '../../voice/audio';
import { Microphone } from '../../voice/microphone';
import { publishingFor } from '../publish/register';
import type { Services } from '../services';
import { keyIdsIn, type DeviceProbe } from './report';

const MEGABYTE = 1024 * 1024;
const LISTEN_MS = 600;
const SCRATCH_DATABASE = 'zettel-interviewer-device-check';
const TEST_LINE = 'Reply with the one word “ready”.';
/** A module with one function, which takes a 128-bit vector. */
const SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0, 3, 2, 1, 0, 10, 4, 1, 2, 0, 11];

/** What the plugin needs of a device, and then each service that the settings name. */
export function probesFor(services: Services): DeviceProbe[] {
  const { chatProvider, embeddingProvider, voiceProvider, atprotoHandle } = services.settings.value;
  const embedsRemotely = embeddingProvider === 'gemini' || embeddingProvider === 'openai';
  const probes: (DeviceProbe | false)[] = [
    { name: 'Workers', run: tryWorker },
    { name: 'WebAssembly SIMD', run: trySimd },
    { name: 'Memory for on-device models', run: tryMemory },
    { name: 'IndexedDB', run: tryDatabase },
    { name: 'WebGL 2', run: tryGraphics },
    { name: 'Secret storage', run: () => trySecrets(services) },
    { name: 'Writing and undoing a note', run: () => tryWriting(services) },
    { name: 'Search index', run: () => tryIndex(services) },
    { name: 'Microphone', run: tryMicrophone },
    { name: 'Reading aloud', run: tryVoices },
    chatProvider !== 'builtin' && { name: 'Language model', run: (signal) => tryChat(services, signal) },
    embedsRemotely && { name: 'Embedding service', run: (signal) => tryEmbedding(services, signal) },
    voiceProvider !== 'none' && { name: 'Speech to text', run: (signal) => trySpeech(services, signal) },
    atprotoHandle.trim() !== '' && { name: 'Publishing account', run: () => trySignIn(services) },
  ];
  return probes.filter((probe) => probe !== false);
}

async function tryWorker(signal: AbortSignal): Promise<string> {
  const address = URL.createObjectURL(new Blob(['postMessage(0)'], { type: 'text/javascript' }));
  const worker = new Worker(address);
  try {
    await new Promise((resolve, reject) => {
      worker.onmessage = signal.onabort = resolve;
      worker.onerror = () => reject(new Error('A worker could not start, so search and the galaxy cannot run.'));
    });
    return counted(navigator.hardwareConcurrency, 'core');
  } finally {
    worker.terminate();
    URL.revokeObjectURL(address);
  }
}

function trySimd(): string {
  if (WebAssembly.validate(new Uint8Array(SIMD_MODULE))) return '';
  throw new Error('It is missing, so on-device models cannot run. Update the system.');
}

async function tryMemory(): Promise<string> {
  await withModestMemory(async () => new WebAssembly.Memory({ initial: 256, maximum: 65_536, shared: true }));
  return '';
}

async function tryDatabase(): Promise<string> {
  const database = await openDB(SCRATCH_DATABASE, 1, { upgrade: (made) => void made.createObjectStore('bytes') });
  try {
    await database.put('bytes', new Uint8Array(MEGABYTE), 0);
    const read = (await database.get('bytes', 0)) as Uint8Array | undefined;
    if (read?.length !== MEGABYTE) throw new Error('What was stored did not come back.');
    return '';
  } finally {
    database.close();
    await deleteDB(SCRATCH_DATABASE);
  }
}

function tryGraphics(): string {
  const context = createEl('canvas').getContext('webgl2');
  if (!context) throw new Error('It is missing or switched off, so the galaxy cannot be drawn.');
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return '';
}

/** It only reads, as Obsidian has no way to take a scratch secret out again. */
function trySecrets({ app, settings, device }: Services): string {
  app.secretStorage.listSecrets();
  const ids = keyIdsIn(settings.value);
  const missing = ids.filter((id) => !device.secret(id));
  if (missing.length === 0) return `${counted(ids.length, 'key')} in use`;
  throw new Error(
    `This device lacks ${counted(missing.length, 'key')} that the settings name. Keys do not sync, so enter each here.`,
  );
}

async function tryWriting({ history, notes }: Services): Promise<string> {
  const path = notes.freePath('', 'Zettel Interviewer device check');
  const run = history.begin('the device check');
  const write = async (): Promise<string> => {
    await run.create(path, 'A scratch note.\n');
    await run.insert(path, (text) => `${setProperty(text, 'checked', true)}Café 卡片\n`);
    return notes.read(run.pathOf(path));
  };
  const text = await write().finally(async () => {
    const undone = await history.undo(run.id);
    if (undone?.keptNew.length) await history.trashKept(undone);
  });
  if (!text.includes('checked: true') || !text.includes('Café 卡片'))
    throw new Error('The note did not read as it was written.');
  if (notes.exists(run.pathOf(path))) throw new Error('The scratch note could not be moved to the trash.');
  return '';
}

async function tryIndex({ search }: Services): Promise<string> {
  await search.whenSearchable();
  const { phase, notes, embedded, failed, problem } = search.status.value;
  const state = `${phase}, ${counted(notes, 'note')}, ${embedded} embedded, ${failed.length} unread`;
  if (problem) throw new Error(`${problem} (${state})`);
  return state;
}

async function tryMicrophone(): Promise<string> {
  const microphone = await Microphone.open();
  try {
    const recording = microphone.record();
    await sleep(LISTEN_MS);
    const { size, type } = await recording.stop();
    if (size === 0) throw new Error('It opened, but nothing was recorded.');
    return type;
  } finally {
    microphone.close();
  }
}

function tryVoices(): string {
  if ('speechSynthesis' in window) return `${counted(speechSynthesis.getVoices().length, 'voice')} listed so far`;
  throw new Error('This device has no voices for apps, so questions are not read aloud. The rest is unaffected.');
}

async function tryChat({ models }: Services, signal: AbortSignal): Promise<string> {
  const model = models.chat('interview');
  const request = { system: TEST_LINE, turns: [{ role: 'user', text: TEST_LINE }], replyTokens: 16, signal } as const;
  for await (const event of model?.stream(request) ?? [])
    if (event.type === 'text' && event.text.trim()) return model?.label ?? '';
  throw new Error('It answered with no text.');
}

async function tryEmbedding({ models }: Services, signal: AbortSignal): Promise<string> {
  const [vector] = (await models.remoteEmbedder()?.embed([{ text: TEST_LINE }], signal)) ?? [];
  return counted(vector?.length ?? 0, 'dimension');
}

/** A second of silence, so that nothing of the room is sent. */
async function trySpeech({ speech }: Services, signal: AbortSignal): Promise<string> {
  const { transcribe, language } = speech();
  await transcribe({ wav: wavOf(new Float32Array(SAMPLE_RATE)), language }, { signal });
  return '';
}

async function trySignIn(services: Services): Promise<string> {
  await (await publishingFor(services)).signIn();
  return '';
}
