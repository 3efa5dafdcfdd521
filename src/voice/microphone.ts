import { SAMPLE_RATE } from './audio';
import type { Kept } from './kept-audio';

const LEVEL_WINDOW_SAMPLES = 512;
/** Runs on the audio thread, and hands on about a tenth of a second at a time. */
const TAP = `registerProcessor('tap', class extends AudioWorkletProcessor {
  sound = [];
  process([[samples = []]]) {
    if (this.sound.push(...samples) >= 1600) this.port.postMessage(Float32Array.from(this.sound.splice(0)));
    return true;
  }
});`;

const CAUSES: Readonly<Record<string, string>> = {
  NotAllowedError: 'Obsidian is not allowed to use the microphone. Allow it in your system’s privacy settings.',
  NotFoundError: 'No microphone was found. Connect one, and try again.',
  NotReadableError: 'The microphone could not be opened. Close any other app that is using it, and try again.',
};

/** An open microphone. The system shows it as in use until it is closed. */
export class Microphone {
  private readonly context = new AudioContext({ sampleRate: SAMPLE_RATE });
  private readonly analyser = new AnalyserNode(this.context, { fftSize: LEVEL_WINDOW_SAMPLES });
  private readonly samples = new Float32Array(LEVEL_WINDOW_SAMPLES);
  readonly recordings: Recording[] = [];
  private canTap = false;

  private constructor(
    private readonly stream: MediaStream,
    private readonly keep?: () => Kept,
  ) {
    this.context.createMediaStreamSource(stream).connect(this.analyser);
    // On phones it starts suspended.
    this.context.resume().catch(() => undefined);
  }

  /** `keep` starts the copy on disk of each recording. */
  static async open(keep?: () => Kept): Promise<Microphone> {
    if (typeof MediaRecorder === 'undefined' || !navigator.mediaDevices) {
      throw new Error('Obsidian cannot record on this device. Use your keyboard’s dictation instead.');
    }
    const audio = { channelCount: 1, echoCancellation: true, noiseSuppression: true };
    const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch(({ name }: Error) => {
      throw new Error(CAUSES[name] ?? `The microphone could not be opened (${name}). Try again.`);
    });
    try {
      return new Microphone(stream, keep);
    } catch (error) {
      for (const track of stream.getTracks()) track.stop();
      throw error;
    }
  }

  /** Gets `tap` ready. Where that fails, it gives nothing. */
  async prepareTap(): Promise<void> {
    const address = URL.createObjectURL(new Blob([TAP], { type: 'text/javascript' }));
    const { audioWorklet } = this.context as Partial<AudioContext>;
    this.canTap =
      (await audioWorklet?.addModule(address).then(
        () => true,
        () => false,
      )) ?? false;
    URL.revokeObjectURL(address);
  }

  /** Hands on the sound as it comes, in one channel. */
  tap(onSamples: (samples: Float32Array) => void): void {
    if (!this.canTap) return;
    const node = new AudioWorkletNode(this.context, 'tap', { channelCount: 1, channelCountMode: 'explicit' });
    node.port.onmessage = ({ data }: MessageEvent<Float32Array>) => onSamples(data);
    // It puts out silence, but not every browser runs a node that leads nowhere.
    this.analyser.connect(node).connect(this.context.destination);
  }

  /** False once it has been unplugged, or taken by a phone call. */
  get isConnected(): boolean {
    return this.stream.active;
  }

  /** The root mean square of the latest sound, from 0 to 1. */
  get level(): number {
    this.analyser.getFloatTimeDomainData(this.samples);
    return Math.sqrt(this.samples.reduce((sum, sample) => sum + sample * sample, 0) / this.samples.length);
  }

  record(onChunk?: (chunk: Blob) => void): Recording {
    const recording = new Recording(this.stream, this.keep?.(), onChunk);
    this.recordings.push(recording);
    return recording;
  }

  close(): void {
    for (const track of this.stream.getTracks()) track.stop();
    this.context.close().catch(() => undefined);
  }
}

const CHUNK_MS = 250;
/** iOS has only the last. */
const FORMATS = ['audio/webm;codecs=opus', 'audio/ogg;codecs=opus', 'audio/mp4'];

/** One run of the recorder. Only its first chunk has the header, so its chunks make sense only together. */
export class Recording {
  private readonly recorder: MediaRecorder;
  private readonly audio: Promise<Blob>;

  constructor(
    stream: MediaStream,
    readonly kept?: Kept,
    onChunk?: (chunk: Blob) => void,
  ) {
    const mimeType = FORMATS.find((format) => MediaRecorder.isTypeSupported(format));
    const chunks: Blob[] = [];
    this.recorder = new MediaRecorder(stream, { mimeType });
    this.recorder.addEventListener('dataavailable', ({ data }) => {
      // Deepgram takes an empty message for the end of the stream.
      if (data.size === 0) return;
      chunks.push(data);
      kept?.add(data);
      onChunk?.(data);
    });
    this.audio = new Promise((resolve) => {
      this.recorder.addEventListener('stop', () => resolve(new Blob(chunks, { type: chunks[0]?.type ?? mimeType })));
    });
    this.recorder.start(CHUNK_MS);
  }

  /** Resolves with all the audio, after the last chunk has been handed on. */
  stop(): Promise<Blob> {
    if (this.recorder.state !== 'inactive') this.recorder.stop();
    return this.audio;
  }
}
