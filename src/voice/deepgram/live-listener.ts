import type { Heard, Listener, Pause, Untranscribed } from '../listener';
import type { Microphone } from '../microphone';
import type { Span, SpokenText } from '../spoken-text';
import { Connection, type Message } from './connection';
import type { Deepgram } from './deepgram';

const MOST_DROPS_IN_A_ROW = 3;

export interface LiveParts {
  readonly microphone: Microphone;
  readonly deepgram: Deepgram;
  readonly language: string;
  readonly text: SpokenText;
  readonly pause: Pause;
  readonly onRemark: (line: string) => void;
}

/** Writes words as they are spoken. What a dropped socket left unsettled is handed back as audio. */
export class LiveListener implements Listener {
  readonly heard: Promise<Heard>;
  private connection?: Connection;
  /** Holds the words that Deepgram may still revise. */
  private draft?: Span;
  private settledSeconds = 0;
  private drops = 0;
  private isStopping = false;

  constructor(private readonly parts: LiveParts) {
    this.heard = this.listen();
  }

  stop(): void {
    this.isStopping = true;
    void this.connection?.finish();
  }

  abandon(): void {
    this.isStopping = true;
    this.connection?.end('done');
  }

  private async listen(): Promise<Heard> {
    const { microphone, deepgram, language, text, pause, onRemark } = this.parts;
    const untranscribed: Untranscribed[] = [];
    const stopped: Promise<unknown>[] = [];
    let failure: string | undefined;
    do {
      this.settledSeconds = 0;
      this.draft = undefined;
      this.connection = new Connection(microphone, deepgram, language, (message) => this.receive(message));
      const ending = await this.connection.ended;
      const { recording } = this.connection;
      const audio = recording.stop();
      if (ending === 'done') break;
      // The next recording starts before this one has been collected, so that no sound falls between them.
      const gap = { span: this.draft ?? text.span(), fromSeconds: this.settledSeconds, text: '', expectsWords: false };
      stopped.push(audio.then((blob) => untranscribed.push({ ...gap, audio: blob, kept: recording.kept })));
      pause.sound();
      if (ending !== 'dropped') failure = ending.failure;
      else if (++this.drops > MOST_DROPS_IN_A_ROW) failure = 'The connection to Deepgram keeps dropping. Check it.';
      else onRemark('The connection to Deepgram dropped. Keep talking: any missing words are added at the end.');
    } while (!failure && !this.isStopping && microphone.isConnected);
    await Promise.all(stopped);
    return { untranscribed, failure };
  }

  private receive(message: Message): void {
    const { text, pause } = this.parts;
    if (message.type === 'SpeechStarted') pause.sound();
    if (message.type === 'UtteranceEnd' && !this.draft) pause.quiet();
    if (message.type !== 'Results') return;

    const words = message.channel.alternatives[0]?.transcript.trim() ?? '';
    // A draft is sometimes followed by an empty final result. Its words stay.
    if (words) {
      this.drops = 0;
      pause.speech();
      (this.draft ??= text.span()).write(words);
    }
    if (!message.is_final) return;
    this.draft = undefined;
    this.settledSeconds = message.start + message.duration;
    this.connection?.recording.kept?.settle(this.settledSeconds);
    // A noise counts as the start of speech, and then ends in a result with no words.
    if (message.speech_final || !words) pause.quiet();
  }
}
