import { endpointOf } from '../models/endpoint';
import { ModelError } from '../models/model-error';
import type { Models } from '../models/models';
import type { Fetch } from '../models/network';
import type { Transcribe } from '../models/transcriber';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings';
import { Deepgram } from './deepgram/deepgram';
import type { DeviceSpeech } from './whisper/device-speech';

export interface SpeechService {
  readonly language: string;
  readonly transcribe: Transcribe;
  /** The most audio that it is given at once. */
  readonly partSeconds: number;
  /** Present where words can be had while they are spoken. */
  readonly live?: Deepgram;
  /** Present where a request costs nothing, so that each phrase can be one. */
  readonly onDevice?: Pick<DeviceSpeech, 'warmUp'>;
}

export interface SpeechParts {
  readonly models: Models;
  readonly whisper: DeviceSpeech;
  readonly secret: (id: string) => string | null;
  readonly withoutCors: Fetch;
}

export const PART_SECONDS = {
  /** Whisper hears 30 seconds, and needs some quiet at the end to know that it has finished. */
  device: 28,
  /** Its requests are scarce, and this stays under the 20 MB that it takes in one. */
  gemini: 7 * 60,
  /** These charge by the minute, and short parts give each paragraph of a memo its time. */
  deepgram: 60,
  openai: 60,
};

/** The service that the settings name. Throws with what is needed if there is none. */
export function speechService(
  settings: Settings,
  { models, whisper, secret, withoutCors }: SpeechParts,
): SpeechService {
  const { voiceProvider, deepgramAddress, deepgramKeyId: keyId } = settings;
  if (voiceProvider === 'none') {
    throw new ModelError('setup', 'Speech to text is off. Turn it on in this plugin’s settings.');
  }
  const common = { language: settings.voiceLanguage.trim(), partSeconds: PART_SECONDS[voiceProvider] };
  if (voiceProvider === 'device') return { ...common, transcribe: whisper.transcriber(), onDevice: whisper };
  if (voiceProvider !== 'deepgram') return { ...common, transcribe: models.transcriber(voiceProvider) };
  const address = deepgramAddress || DEFAULT_SETTINGS.deepgramAddress;
  const live = new Deepgram(endpointOf({ service: 'Deepgram', address, keyId, needsKey: true }, secret), withoutCors);
  return { ...common, live, transcribe: (speech, watch) => live.transcribe(speech, watch) };
}
