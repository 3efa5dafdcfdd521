import * as z from 'zod/mini';
import type { RequestWatch } from '../chat';
import { type Endpoint, quoted } from '../endpoint';
import { isFailure, ModelError } from '../model-error';
import type { Fetch } from '../network';
import { patiently } from '../patience';
import { type Speech, spokenCode, type Transcribe } from '../transcriber';
import { Server } from './server';

export const TRANSCRIPTION_SERVER = 'the transcription server';

const OPENAI_PATH = '/audio/transcriptions';
const WHISPER_CPP_PATH = '/inference';
/** OpenAI ends these on 26 February 2027. Other servers still go by the first name. */
const RETIRING = /^(whisper-1|gpt-4o(-mini)?-transcribe)$/;
const SUCCESSOR = 'gpt-transcribe';
/** How Whisper describes what is not speech, such as `[BLANK_AUDIO]` or `(wind blowing)` on a line of its own. */
const CAPTION = /\[[A-Z_ ]{4,}\]|^\s*(\[[^\]\n]*\]|\([^)\n]*\))\s*$/gm;

const replySchema = z.object({ text: z.optional(z.string()), error: z.optional(z.string()) });

/** Finds where the server takes audio, and which model still exists, and then keeps to those. */
export function openAiTranscriber(endpoint: Endpoint, send: Fetch, chosenModel: string): Transcribe {
  let model = chosenModel;
  let places = placesOf(endpoint.address);

  const transcribe: Transcribe = async (speech, watch) => {
    for (const place of places) {
      try {
        const words = await ask({ ...endpoint, address: place.address }, send, place.path, model, speech, watch);
        if (words === undefined) continue;
        places = [place];
        return proseOf(words, place.path);
      } catch (error) {
        if (isFailure(error, 'setup')) continue;
        if (!hasRetired(model, endpoint, error)) throw error;
        watch.onRemark?.(`OpenAI no longer has ${model}, so ${SUCCESSOR} is used.`);
        model = SUCCESSOR;
        return transcribe(speech, watch);
      }
    }
    const advice = 'Check the address in the settings. It usually ends in /v1, or in /inference for whisper.cpp.';
    throw new ModelError('setup', `Something answers at ${endpoint.address}, but it takes no audio. ${advice}`);
  };
  return transcribe;
}

/**
 * whisper.cpp ends each segment with a line break, and some versions end one every 60 characters, inside a word. A
 * segment that begins a word brings its own space. That shape also gives the server away when it is at another path.
 */
function proseOf(words: string, path: string): string {
  const isSegments = words.endsWith('\n') && (path === WHISPER_CPP_PATH || words.startsWith(' '));
  const spoken = words.replace(CAPTION, '');
  return (isSegments ? spoken.replaceAll('\n', '') : spoken).replace(/\s+/g, ' ').trim();
}

/** People give the whole path, the part before it, or only the host, as the server prints it. */
function placesOf(address: string): { address: string; path: string }[] {
  const path = [OPENAI_PATH, WHISPER_CPP_PATH].find((ending) => new URL(address).pathname.endsWith(ending));
  if (path)
    return [
      { address: address.slice(0, -path.length), path },
      { address, path: OPENAI_PATH },
    ];
  const root = address.replace(/\/v1$/, '');
  const bases = [...new Set([address, `${root}/v1`])];
  return [...bases.map((base) => ({ address: base, path: OPENAI_PATH })), { address: root, path: WHISPER_CPP_PATH }];
}

/** Undefined when the reply is not a transcription. */
async function ask(
  endpoint: Endpoint,
  send: Fetch,
  path: string,
  model: string,
  { wav, language }: Speech,
  watch: RequestWatch,
): Promise<string | undefined> {
  const body = new FormData();
  body.set('file', new Blob([wav], { type: 'audio/wav' }), 'speech.wav');
  body.set('model', model);
  // Unless it is told to detect the language, whisper.cpp takes it for English.
  const code = spokenCode(language) || (path === WHISPER_CPP_PATH ? 'auto' : '');
  if (code) body.set(model.includes(SUCCESSOR) ? 'languages[]' : 'language', code);
  const server = new Server(TRANSCRIPTION_SERVER, endpoint, send);
  const request = { path, model, body, signal: watch.signal };
  const { text, error } = replySchema.safeParse(await patiently(() => server.json(request), watch)).data ?? {};
  // whisper.cpp and LM Studio answer 200 to a request that failed.
  if (!error || /endpoint/i.test(error)) return text;
  throw new ModelError('rejected', `The transcription server failed. Try again.${quoted(error, endpoint)}`);
}

function hasRetired(model: string, { address }: Endpoint, error: unknown): boolean {
  if (!RETIRING.test(model) || !/(^|\.)api\.openai\.com$/.test(new URL(address).hostname)) return false;
  return isFailure(error, 'model-gone') || (isFailure(error, 'rejected') && /deprecat|retired/i.test(error.message));
}
