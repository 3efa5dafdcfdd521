import * as z from 'zod/mini';
import { ModelError } from '../../models/model-error';
import { parseJson } from '../../models/network';
import { messageOf } from '../../text/messages';
import type { Microphone, Recording } from '../microphone';
import { channelSchema, type Deepgram } from './deepgram';

const KEEP_ALIVE_MS = 4000;
const LONGEST_WAIT_MS = 15_000;
const CLOSE_CODES = { normal: 1000, undecodable: 1008 };

const flag = z._default(z.boolean(), false);
const messageSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('Results'),
    start: z.number(),
    duration: z.number(),
    is_final: flag,
    speech_final: flag,
    channel: channelSchema,
  }),
  z.object({ type: z.enum(['SpeechStarted', 'UtteranceEnd', 'Metadata']) }),
]);

export type Message = z.infer<typeof messageSchema>;

/** `done` has given every word. After `dropped` a new connection is worth trying, and after a failure it is not. */
export type Ending = 'done' | 'dropped' | { readonly failure: string };

/** One socket, and the recording that feeds it. A new socket needs a new recording, for the sake of its header. */
export class Connection {
  readonly recording: Recording;
  readonly ended: Promise<Ending>;
  private settle?: (ending: Ending) => void;
  private socket?: WebSocket;
  /** What waits for the socket to open. Null once it has. */
  private queue: (Blob | string)[] | null = [];
  private isClosing = false;
  private readonly over = new AbortController();
  private deadline?: ReturnType<typeof setTimeout>;
  private keepAlive?: ReturnType<typeof setInterval>;

  constructor(
    microphone: Microphone,
    deepgram: Deepgram,
    language: string,
    private readonly onMessage: (message: Message) => void,
  ) {
    this.ended = new Promise((resolve) => (this.settle = resolve));
    this.recording = microphone.record((chunk) => this.send(chunk));
    this.expectAnswer();
    this.open(deepgram, language).catch((error: unknown) => {
      this.end(error instanceof ModelError ? { failure: messageOf(error) } : this.endingFor());
    });
  }

  /** Sends the last audio. Deepgram then gives the last words, and closes. */
  async finish(): Promise<void> {
    await this.recording.stop();
    this.isClosing = true;
    this.send(JSON.stringify({ type: 'CloseStream' }));
    if (!this.over.signal.aborted) this.expectAnswer();
  }

  end(ending: Ending): void {
    this.settle?.(ending);
    this.over.abort();
    clearTimeout(this.deadline);
    clearInterval(this.keepAlive);
    this.socket?.close();
  }

  private async open(deepgram: Deepgram, language: string): Promise<void> {
    const { signal } = this.over;
    const credentials = await deepgram.credentials(signal);
    signal.throwIfAborted();
    this.socket = new WebSocket(deepgram.socketAddress(language), credentials);
    this.socket.addEventListener('open', () => this.begin(), { signal });
    this.socket.addEventListener('message', ({ data }) => this.receive(String(data)), { signal });
    this.socket.addEventListener('close', ({ code }) => this.end(this.endingFor(code)), { signal });
  }

  private begin(): void {
    const waiting = this.queue ?? [];
    this.queue = null;
    for (const data of waiting) this.send(data);
    // A muted or suspended microphone gives no audio, and Deepgram hangs up after ten seconds without any.
    this.keepAlive = setInterval(() => {
      if (!this.isClosing) this.send(JSON.stringify({ type: 'KeepAlive' }));
    }, KEEP_ALIVE_MS);
    this.expectAnswer();
  }

  private send(data: Blob | string): void {
    if (this.queue) this.queue.push(data);
    else if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(data);
  }

  private receive(data: string): void {
    this.expectAnswer();
    const message = messageSchema.safeParse(parseJson(data)).data;
    if (message) this.onMessage(message);
  }

  /** Deepgram answers even silence every few seconds, and a socket on a lost network may never say that it closed. */
  private expectAnswer(): void {
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.end(this.endingFor()), LONGEST_WAIT_MS);
  }

  private endingFor(code?: number): Ending {
    if (this.queue) {
      return { failure: 'Deepgram did not accept the connection. Check the network, the key and the language.' };
    }
    if (code === CLOSE_CODES.undecodable) {
      return { failure: 'Deepgram could not decode this device’s live audio. Retry sends it in another format.' };
    }
    return this.isClosing && code === CLOSE_CODES.normal ? 'done' : 'dropped';
  }
}
