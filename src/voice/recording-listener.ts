import type { Heard, Listener, Pause } from './listener';
import type { Microphone, Recording } from './microphone';
import type { SpokenText } from './spoken-text';

const QUIETEST_SPEECH = 0.01;
const TIMES_LOUDER_THAN_ROOM = 3;
/** Long enough to hold a gap between words, which is where the room can be heard. */
const ROOM_WINDOW_MS = 3000;
const GAP_BETWEEN_WORDS_MS = 600;

/** Tells speech from a room's steady noise, by loudness alone. */
export class SpeechDetector {
  private recent: { readonly level: number; readonly at: number }[] = [];
  private wasLoud = false;
  private spokeAt = -Infinity;

  isSpeaking(level: number, now: number): boolean {
    this.recent = [...this.recent.filter(({ at }) => now - at < ROOM_WINDOW_MS), { level, at: now }];
    const room = Math.min(...this.recent.map((sample) => sample.level));
    const isLoud = level > Math.max(QUIETEST_SPEECH, room * TIMES_LOUDER_THAN_ROOM);
    // One loud sample alone is a click.
    if (isLoud && this.wasLoud) this.spokeAt = now;
    this.wasLoud = isLoud;
    return now - this.spokeAt < GAP_BETWEEN_WORDS_MS;
  }
}

/** Records all that is said, to be transcribed afterwards. Only loudness tells it when the speaker has finished. */
export class RecordingListener implements Listener {
  readonly heard: Promise<Heard>;
  private settle?: (heard: Promise<Heard>) => void;
  protected readonly recording: Recording;
  private readonly detector = new SpeechDetector();

  constructor(
    microphone: Microphone,
    protected readonly text: SpokenText,
    protected readonly pause: Pause,
  ) {
    this.recording = microphone.record();
    this.heard = new Promise((resolve) => (this.settle = resolve));
  }

  sample(level: number): void {
    if (this.detector.isSpeaking(level, Date.now())) this.pause.speech();
    else this.pause.quiet();
  }

  stop(): void {
    this.settle?.(this.rest());
    this.settle = undefined;
  }

  /** The user has seen none of it, so only a recording without speech is dropped. */
  abandon(): void {
    if (!this.pause.hasHeardSpeech) this.settle?.(Promise.resolve({ untranscribed: [] }));
    this.stop();
  }

  /** What is still to be transcribed. */
  protected async rest(): Promise<Heard> {
    const { recording, text, pause } = this;
    const whole = { span: text.span(), fromSeconds: 0, text: '', expectsWords: pause.hasHeardSpeech };
    return { untranscribed: [{ ...whole, audio: await recording.stop(), kept: recording.kept }] };
  }
}
