import * as z from 'zod/mini';
import { patiently } from '../patience';
import type { Transcribe } from '../transcriber';
import { wrongAddress } from './failure';
import type { Server } from './server';

const replySchema = z.object({ text: z.string() });

export function openAiTranscriber(server: Server, model: string): Transcribe {
  return async ({ wav, language }, watch) => {
    const body = new FormData();
    body.set('file', new Blob([wav], { type: 'audio/wav' }), 'speech.wav');
    body.set('model', model);
    // Whisper knows languages, and refuses a region.
    if (language) body.set('language', language.replace(/-.*/, '').toLowerCase());
    const request = { path: '/audio/transcriptions', model, body, signal: watch.signal };
    const reply = replySchema.safeParse(await patiently(() => server.json(request), watch)).data;
    if (!reply) throw wrongAddress(server.endpoint);
    return reply.text.trim();
  };
}
