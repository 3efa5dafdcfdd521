import { pause } from '../models/patience';

const CHECK_MS = 100;
/** The room, and a wireless speaker, go on sounding after the system has finished. */
const ECHO_MS = 400;

/** Voices load in the background once they have first been asked for. */
export function localVoices(): SpeechSynthesisVoice[] {
  // Any other voice would send the text to its maker.
  return typeof speechSynthesis === 'undefined'
    ? []
    : speechSynthesis.getVoices().filter((voice) => voice.localService);
}

/** Resolves once `text` can no longer be heard. False if there is no voice for the language, as on all of Android. */
export async function readAloud(text: string, language: string, signal: AbortSignal): Promise<boolean> {
  const voice = voiceFor(language || navigator.language);
  if (!voice) return false;
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang });
  const cancel = (): void => speechSynthesis.cancel();
  signal.addEventListener('abort', cancel);
  speechSynthesis.speak(utterance);
  // Some systems never report the end of an utterance.
  do await pause(CHECK_MS);
  while (!signal.aborted && (speechSynthesis.speaking || speechSynthesis.pending));
  signal.removeEventListener('abort', cancel);
  await pause(ECHO_MS);
  return true;
}

function voiceFor(language: string): SpeechSynthesisVoice | undefined {
  const wanted = language.toLowerCase();
  const voices = localVoices().sort((a, b) => Number(b.default) - Number(a.default));
  const tagOf = ({ lang }: SpeechSynthesisVoice): string => lang.toLowerCase().replace('_', '-');
  return (
    voices.find((voice) => tagOf(voice) === wanted) ??
    voices.find((voice) => tagOf(voice).split('-')[0] === wanted.split('-')[0])
  );
}
