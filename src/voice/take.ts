import type { Settings } from '../settings/settings';
import { LiveListener } from './deepgram/live-listener';
import { type Heard, type Listener, Pause } from './listener';
import type { Microphone } from './microphone';
import { PhraseListener } from './phrase-listener';
import { RecordingListener } from './recording-listener';
import type { SpeechService } from './speech-service';
import type { SpokenText } from './spoken-text';

const TICK_MS = 50;
const QUIETEST_AUDIBLE = 0.005;
const LONGEST_SILENCE_SECONDS = 60;

export interface Meter {
  readonly level: number;
  /** Until the answer sends itself. Null when no countdown is running. */
  readonly secondsLeft: number | null;
}

export interface TakeParts {
  readonly service: SpeechService;
  readonly text: SpokenText;
  readonly settings: () => Settings;
  readonly onMeter: (meter: Meter) => void;
  readonly onRemark: (line: string) => void;
  readonly onStop: () => void;
}

export type StopCause = 'user' | 'finished' | 'silence' | 'unplugged' | 'abandoned';

/** One stretch of listening, from the opening of the microphone to its closing. */
export class Take {
  readonly pause = new Pause();
  readonly heard: Promise<Heard>;
  /** Unset while it listens, and when it failed. */
  stoppedBy?: StopCause;
  /** Whether the last words have been collected. */
  isOver = false;
  private wasAudible = false;
  private readonly listener: Listener;
  private readonly timer: ReturnType<typeof setInterval>;

  constructor(
    private readonly microphone: Microphone,
    private readonly parts: TakeParts,
  ) {
    this.listener = listenerFor(microphone, parts, this.pause);
    this.timer = setInterval(() => this.tick(), TICK_MS);
    this.heard = this.listener.heard
      // A failure before anyone spoke, such as a wrong key, leaves no audio worth keeping.
      .then((heard) => (heard.failure && !this.wasAudible ? { ...heard, untranscribed: [] } : heard))
      .then((heard) => forgettingTheRest(heard, microphone))
      .finally(() => {
        this.isOver = true;
        this.release();
      });
  }

  stop(cause: Exclude<StopCause, 'abandoned'>): void {
    if (this.stoppedBy) return;
    this.stoppedBy = cause;
    this.listener.stop();
    this.release();
    this.parts.onStop();
  }

  abandon(): void {
    this.stoppedBy = 'abandoned';
    this.listener.abandon();
    this.release();
    this.parts.onStop();
  }

  /** A key stops the countdown, and also the sending of words that are still on their way. */
  hold(): void {
    this.pause.hold();
    if (this.stoppedBy === 'finished') this.stoppedBy = 'user';
  }

  private tick(): void {
    const { voiceAutoSend, voicePauseSeconds } = this.parts.settings();
    const { level, isConnected } = this.microphone;
    this.wasAudible ||= level > QUIETEST_AUDIBLE;
    this.listener.sample?.(level);
    const secondsLeft = voiceAutoSend ? this.pause.secondsLeft(voicePauseSeconds) : null;
    if (!isConnected) this.stop('unplugged');
    else if (secondsLeft === 0) this.stop('finished');
    else if (secondsLeft === null && this.pause.secondsWithoutSpeech > LONGEST_SILENCE_SECONDS) this.stop('silence');
    else this.parts.onMeter({ level, secondsLeft });
  }

  private release(): void {
    clearInterval(this.timer);
    this.microphone.close();
  }
}

function listenerFor(microphone: Microphone, { service, text, onRemark }: TakeParts, pause: Pause): Listener {
  const { live: deepgram, language, onDevice } = service;
  if (deepgram) return new LiveListener({ microphone, deepgram, language, text, pause, onRemark });
  return onDevice
    ? new PhraseListener(microphone, text, pause, service, onRemark)
    : new RecordingListener(microphone, text, pause);
}

/** Only audio whose words are still wanted stays on disk. */
function forgettingTheRest(heard: Heard, { recordings }: Microphone): Heard {
  for (const { kept } of recordings) if (!heard.untranscribed.some((item) => item.kept === kept)) kept?.forget();
  return heard;
}
