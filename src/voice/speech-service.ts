import { endpointOf } from '../models/endpoint';
import { ModelError } from '../models/model-error';
import type { Models } from '../models/models';
import type { Fetch } from '../models/network';
import type { Transcribe } from '../models/transcriber';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings';
import { Deepgram } from './deepgram/deepgram';

export interface SpeechService {
  readonly language: string;
  readonly transcribe: Transcribe;
  /** Present where words can be had while they are spoken. */
  readonly live?: Deepgram;
}

/** The service that the settings name. Throws with what is needed if there is none. */
export function speechService(
  settings: Settings,
  models: Models,
  secret: (id: string) => string | null,
  withoutCors: Fetch,
): SpeechService {
  const { voiceProvider, deepgramAddress, deepgramKeyId: keyId } = settings;
  const language = settings.voiceLanguage.trim();
  if (voiceProvider === 'none' || voiceProvider === 'device') {
    const advice = 'In this plugin’s settings, under Voice, choose Deepgram, Gemini or a Whisper server.';
    throw new ModelError('setup', `Speech needs a service to turn it into text. ${advice}`);
  }
  if (voiceProvider !== 'deepgram') return { language, transcribe: models.transcriber(voiceProvider) };
  const address = deepgramAddress || DEFAULT_SETTINGS.deepgramAddress;
  const live = new Deepgram(endpointOf({ service: 'Deepgram', address, keyId, needsKey: true }, secret), withoutCors);
  return { language, live, transcribe: (speech, watch) => live.transcribe(speech, watch) };
}
