import type { RequestWatch } from '../models/chat';
import type { Settings } from '../settings/settings';
import { Observable } from '../state/observable';
import { messageOf } from '../text/messages';
import { Backlog } from './backlog';
import type { Kept, Leftover } from './kept-audio';
import type { Untranscribed } from './listener';
import { Microphone } from './microphone';
import { readAloud } from './read-aloud';
import type { SpeechService } from './speech-service';
import type { SpokenText } from './spoken-text';
import { stayingAwake } from './stay-awake';
import { type Meter, type StopCause, Take } from './take';

export interface DictationState {
  readonly phase: 'idle' | 'reading' | 'opening' | 'listening' | 'transcribing';
  readonly message: string;
  /** Whether there is audio that Retry can still turn into words. */
  readonly hasAudio: boolean;
}

export interface DictationParts {
  readonly text: SpokenText;
  readonly settings: () => Settings;
  readonly service: () => SpeechService;
  /** Starts the copy on disk of a recording. */
  readonly keep: () => Kept;
  readonly send: () => void;
}

const NOTHING_HEARD = 'Nothing was heard. Check that the right microphone is chosen and is not muted.';
const NO_VOICE = 'This device has no voice to read the question aloud.';
const STOP_MESSAGES: Partial<Record<StopCause, string>> = {
  silence: 'The microphone was closed after a minute of silence.',
  unplugged: 'The microphone was disconnected. Check it, and start again.',
};

/** Answering by voice: hears the question out, listens, gets the words into the box, and sends them. */
export class Dictation {
  readonly state = new Observable<DictationState>({ phase: 'idle', message: '', hasAudio: false });
  readonly meter = new Observable<Meter>({ level: 0, secondsLeft: null });
  readonly backlog = new Backlog();
  private take?: Take;
  /** Stops the work in hand. */
  private work = new AbortController();
  private reading = new AbortController();

  constructor(private readonly parts: DictationParts) {}

  toggle(): void {
    const { phase } = this.state.value;
    if (phase === 'idle') void this.run((signal) => this.listen(signal));
    else if (phase === 'reading') this.reading.abort();
    else if (phase === 'listening') this.take?.stop('user');
    // A second click must not cost the last words, which are about to come.
    else if (this.take?.isOver ?? true) this.cancel();
  }

  /** Reads the question aloud, and only then opens the microphone. Someone who is already answering is left to it. */
  converse(question: string): void {
    if (this.state.value.phase === 'listening' && !this.take?.pause.hasHeardSpeech) this.cancel();
    if (this.state.value.phase !== 'idle') return;
    void this.run(async (signal) => {
      const { language } = this.parts.service();
      this.reading = new AbortController();
      this.show('reading');
      const wasRead = await readAloud(question, language, this.reading.signal);
      signal.throwIfAborted();
      return this.listen(signal, wasRead ? '' : NO_VOICE);
    });
  }

  /** Takes up what was spoken before a crash. */
  recover(leftovers: readonly Leftover[]): void {
    const { text } = this.parts;
    this.backlog.add(leftovers.map((item) => ({ ...item, span: text.span(), text: '', expectsWords: false })));
    if (this.backlog.recordings.length > 0) this.tell('Obsidian closed before some of your speech became text.');
  }

  tell(message: string): void {
    this.show(this.state.value.phase, message);
  }

  retry(): void {
    if (this.state.value.phase !== 'idle') return;
    void this.run(async (signal) => {
      this.show('transcribing');
      const hadWords = await this.backlog.transcribe(this.parts.service(), this.watch(signal));
      return hadWords ? '' : 'There were no more words in the recording.';
    });
  }

  discard(recordings = this.backlog.recordings): void {
    this.backlog.remove(recordings);
    this.show(this.state.value.phase);
  }

  hold(): void {
    this.take?.hold();
  }

  /** The text in the box has gone. Speech that never became text is still transcribed, but is not sent. */
  abandon(): void {
    if (this.take) this.take.abandon();
    else if (this.state.value.phase !== 'transcribing') this.cancel();
  }

  /** Releases everything, and gives the audio that never became text. */
  async close(): Promise<readonly Untranscribed[]> {
    const { take } = this;
    this.cancel();
    await take?.heard.catch(() => undefined);
    return this.backlog.recordings;
  }

  private cancel(): void {
    this.work.abort();
    this.reading.abort();
    this.take?.abandon();
    this.take = undefined;
    this.show('idle');
  }

  /** Does one piece of work, and then shows the message that it gave or threw. */
  private async run(work: (signal: AbortSignal) => Promise<string>): Promise<void> {
    this.work = new AbortController();
    const { signal } = this.work;
    const message = await stayingAwake(() => work(signal)).catch(messageOf);
    if (signal.aborted) return;
    const isFinished = this.take?.stoppedBy === 'finished';
    this.take = undefined;
    this.show('idle', message);
    if (isFinished && !message && !this.state.value.hasAudio) this.parts.send();
  }

  private async listen(signal: AbortSignal, remark = ''): Promise<string> {
    const service = this.parts.service();
    const take = await this.begin(service, signal);
    this.show('listening', remark);
    const { untranscribed, failure } = await take.heard;
    this.backlog.add(untranscribed);
    if (signal.aborted && this.state.value.phase === 'idle') this.show('idle');
    signal.throwIfAborted();
    if (failure) return failure;
    const hadWords = await this.backlog.transcribe(service, this.watch(signal), untranscribed);
    const { stoppedBy = 'unplugged', pause } = take;
    const isEmpty = !hadWords && !pause.hasHeardSpeech;
    return isEmpty && (stoppedBy === 'user' || stoppedBy === 'silence')
      ? NOTHING_HEARD
      : (STOP_MESSAGES[stoppedBy] ?? '');
  }

  private async begin(service: SpeechService, signal: AbortSignal): Promise<Take> {
    this.show('opening');
    const microphone = await Microphone.open(this.parts.keep);
    try {
      if (service.onDevice) await microphone.prepareTap();
      // The system may have been asking for permission for a long time.
      signal.throwIfAborted();
      this.take = new Take(microphone, {
        ...this.parts,
        service,
        onMeter: (meter) => this.meter.set(meter),
        onRemark: (line) => this.tell(line),
        onStop: () => this.show('transcribing'),
      });
    } catch (error) {
      microphone.close();
      throw error;
    }
    return this.take;
  }

  private watch(signal: AbortSignal): RequestWatch {
    return { signal, onRemark: (line) => this.tell(line) };
  }

  private show(phase: DictationState['phase'], message = ''): void {
    if (phase !== 'listening') this.meter.set({ level: 0, secondsLeft: null });
    this.state.set({ phase, message, hasAudio: this.backlog.recordings.length > 0 });
  }
}
