import { SAMPLE_RATE, wavOf } from './audio';
import type { Heard, Pause, Untranscribed } from './listener';
import { bestCut, voiceIn } from './loudness';
import type { Microphone } from './microphone';
import { RecordingListener } from './recording-listener';
import type { SpeechService } from './speech-service';
import type { Span, SpokenText } from './spoken-text';

/** All in seconds. Words are heard again with those that follow, until there are this many to give them context. */
const ENOUGH_CONTEXT = 8;
/** A run costs much the same for a word as for a sentence, so a short phrase waits for a longer pause. */
const [PAUSE_AFTER_LONG, PAUSE_AFTER_SHORT] = [0.35, 0.9];
/** Someone who never pauses is cut between two words, so that little is left to do at the end. */
const LONGEST_UNBROKEN = 14;
const LEAD_IN = 1;
/** The next word may just be starting, too briefly yet to be known for one. */
const MARGIN = 0.15;
/** With more than this missing from the live sound, the recording is used in its place. */
const MOST_MISSING = 1.5;

/** Transcribes at each pause while the speaker goes on. Only the last phrase is left when they stop. */
export class PhraseListener extends RecordingListener {
  /** The sound whose words may still change, and how much came before it. */
  private sound = new Float32Array(0);
  private settled = 0;
  /** Holds the words for the first `drafted` samples of it. */
  private draft?: Span;
  private drafted = 0;
  private hasWords = false;
  private isOver = false;
  private working?: Promise<void>;
  private readonly abandoned = new AbortController();
  private readonly startedAt = Date.now();

  constructor(
    microphone: Microphone,
    text: SpokenText,
    pause: Pause,
    private readonly service: SpeechService,
    private readonly onRemark: (line: string) => void,
  ) {
    super(microphone, text, pause);
    service.onDevice?.warmUp();
    microphone.tap((samples) => this.receive(samples));
  }

  override abandon(): void {
    this.abandoned.abort();
    super.abandon();
  }

  protected override async rest(): Promise<Heard> {
    this.isOver = true;
    const isWhole =
      (this.settled + this.sound.length) / SAMPLE_RATE > (Date.now() - this.startedAt) / 1000 - MOST_MISSING;
    // The rest of the words go after those that are on their way.
    await Promise.all([this.recording.stop(), this.working]);
    const recorded = await super.rest();
    const [whole] = recorded.untranscribed;
    if (!whole || !this.hasWords) return recorded;
    if (isWhole && !this.freshVoice()) return { untranscribed: [] };
    // A draft that has been sent, or saved with the unsent text, must not come again.
    if (this.abandoned.signal.aborted) this.settleTo(this.drafted);
    const where = isWhole
      ? { audio: new Blob([wavOf(this.sound)], { type: 'audio/wav' }) }
      : { fromSeconds: this.settled / SAMPLE_RATE };
    const last: Untranscribed = { ...whole, ...where, span: this.draft ?? whole.span, expectsWords: false };
    return { untranscribed: [last] };
  }

  private receive(samples: Float32Array): void {
    const sound = new Float32Array(this.sound.length + samples.length);
    sound.set(this.sound);
    sound.set(samples, this.sound.length);
    this.sound = sound;
    if (this.working || this.isOver) return;
    const end = this.phraseEnd();
    if (end) this.working = this.transcribeTo(end);
  }

  /** Zero unless there is a phrase to transcribe. */
  private phraseEnd(): number {
    const { sound } = this;
    const seconds = sound.length / SAMPLE_RATE;
    const voice = this.freshVoice();
    if (!voice) {
      if (seconds > (this.draft ? ENOUGH_CONTEXT : LEAD_IN * 3) + LEAD_IN) {
        this.settleTo(Math.max(this.drafted, sound.length - LEAD_IN * SAMPLE_RATE));
      }
      return 0;
    }
    const longest = Math.min(sound.length, this.service.partSeconds * SAMPLE_RATE);
    const quiet = (sound.length - voice.end) / SAMPLE_RATE;
    const hasPaused = quiet >= (seconds < ENOUGH_CONTEXT ? PAUSE_AFTER_SHORT : PAUSE_AFTER_LONG);
    if (hasPaused && longest === sound.length) return sound.length - MARGIN * SAMPLE_RATE;
    return seconds > LONGEST_UNBROKEN
      ? bestCut(sound, Math.max(ENOUGH_CONTEXT * SAMPLE_RATE, longest / 2), longest)
      : 0;
  }

  private freshVoice(): { end: number } | null {
    const voice = voiceIn(this.sound);
    return voice && voice.end > this.drafted ? voice : null;
  }

  /** After a failure no more is tried, and all the rest is handed back at the end, when the failure is told. */
  private async transcribeTo(end: number): Promise<void> {
    const { transcribe, language } = this.service;
    const { signal } = this.abandoned;
    try {
      const words = await transcribe({ wav: wavOf(this.sound.subarray(0, end)), language }, { signal });
      signal.throwIfAborted();
      if (words) this.write(words, end);
      this.drafted = end;
      if (end >= (ENOUGH_CONTEXT - MARGIN) * SAMPLE_RATE) this.settleTo(end);
      this.working = undefined;
    } catch {
      if (!this.isOver) this.onRemark('The words cannot be shown yet. Keep talking: all is being recorded.');
    }
  }

  private write(words: string, end: number): void {
    (this.draft ??= this.text.span()).write(words);
    this.recording.kept?.settle((this.settled + end) / SAMPLE_RATE);
    this.hasWords = true;
    if (this.pause.hasHeardSpeech) return;
    // A voice too soft for the meter is speech all the same, but its end cannot be told.
    this.pause.speech();
    this.pause.hold();
  }

  private settleTo(end: number): void {
    this.sound = this.sound.slice(end);
    this.settled += end;
    this.draft = undefined;
    this.drafted = 0;
  }
}
