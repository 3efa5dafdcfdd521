import type { Plugin } from 'obsidian';
import type { Settings } from '../../settings/settings';
import type { Readable } from '../../state/observable';
import { deviceId } from '../../vault/device';
import { KeptAudio } from '../../voice/kept-audio';
import { type SpeechParts, speechService } from '../../voice/speech-service';
import { DeviceSpeech } from '../../voice/whisper/device-speech';
import { startModelWorker } from '../model-thread';
import type { Services } from '../services';

export function voiceParts(
  plugin: Plugin,
  settings: Readable<Settings>,
  parts: Omit<SpeechParts, 'whisper'>,
): Pick<Services, 'speech' | 'whisper' | 'keptAudio'> {
  const whisper = new DeviceSpeech(startModelWorker);
  const keptAudio = new KeptAudio(`zettel-interviewer-audio-${deviceId(plugin.app)}`);
  plugin.register(() => whisper.close());
  plugin.register(() => keptAudio.close());
  return {
    whisper,
    keptAudio,
    speech: () => speechService(settings.value, { ...parts, whisper }),
  };
}
