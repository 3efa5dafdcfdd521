import { join } from 'node:path';
import { ROOT } from '../places';

/** Made with `espeak-ng -v en-us -s 145`, and saved as 8-bit mono at 16 kHz. */
export const SPEECH_FILE = join(ROOT, 'tests', 'fixtures', 'speech', 'small-teams.wav');
export const SPOKEN_WORDS =
  'Small teams make better decisions, because every person knows the whole problem. A large team spends its time in meetings.';

/** Gives Chromium a microphone that plays the file once each time it is opened, and then hears silence. */
export function microphonePlaying(file: string): string[] {
  const fakes = ['--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream'];
  return [...fakes, `--use-file-for-fake-audio-capture=${file}%noloop`];
}

export const FAKE_MICROPHONE = microphonePlaying(SPEECH_FILE);
