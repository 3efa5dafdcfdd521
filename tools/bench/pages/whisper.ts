import '../../../src/search/device/hide-node';
import { addressOf } from '../../../src/search/device/model-files';
import { decodeAudio, SAMPLE_RATE, wavOf } from '../../../src/voice/audio';
import { PART_SECONDS, type SpeechService } from '../../../src/voice/speech-service';
import { transcribeParts } from '../../../src/voice/transcribe-parts';
import { speechWorker } from '../../../src/voice/whisper/speech-worker';

/** The little that is used of transformers.js, which is installed apart from the project. */
interface Transformers {
  pipeline(task: string, model: string, options: object): Promise<Recogniser>;
}

type Recogniser = (samples: Float32Array, options: object) => Promise<{ text: string }>;

export interface Trial {
  readonly text: string;
  readonly ms: number;
}

let ours: SpeechService;
let peer: Recogniser;

export async function load(library: unknown, { hub, model }: { hub: string; model: string }): Promise<void> {
  const worker = speechWorker(async (file) => new Uint8Array(await (await fetch(addressOf(file, hub))).arrayBuffer()));
  const transcribe: SpeechService['transcribe'] = async ({ wav }) => (await worker.recognise(wav, 'en')).text;
  ours = { language: 'en', partSeconds: PART_SECONDS.device, transcribe };
  await worker.languages();
  peer = await (library as Transformers).pipeline('automatic-speech-recognition', model, {
    device: 'wasm',
    dtype: 'q8',
  });
}

/** Audio files, one after the other, as one WAV. All in base64. */
export async function join(files: readonly string[]): Promise<string> {
  const sounds = await Promise.all(files.map(soundOf));
  const wav = wavOf(Float32Array.from(sounds.flatMap((sound) => [...sound])));
  return btoa(Array.from(wav, (byte) => String.fromCharCode(byte)).join(''));
}

/** One straight after the other, so that both meet the same load. */
export async function compare(file: string): Promise<{ ours: Trial; peer: Trial; seconds: number }> {
  const samples = await soundOf(file);
  const seconds = samples.length / SAMPLE_RATE;
  // Without these it hears only the first 30 seconds.
  const chunks = seconds > 30 ? { chunk_length_s: 30, stride_length_s: 5, return_timestamps: true } : {};
  return {
    seconds,
    ours: await trial(async () => {
      const texts: string[] = [];
      for await (const { text } of transcribeParts(samples, { fromSeconds: 0 }, ours, {})) texts.push(text);
      return texts.join(' ');
    }),
    peer: await trial(async () => (await peer(samples, { language: 'en', task: 'transcribe', ...chunks })).text),
  };
}

function soundOf(base64: string): Promise<Float32Array> {
  return decodeAudio(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).buffer);
}

async function trial(work: () => Promise<string>): Promise<Trial> {
  const start = performance.now();
  return { text: await work(), ms: performance.now() - start };
}
