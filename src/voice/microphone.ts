const LEVEL_WINDOW_SAMPLES = 2048;

const CAUSES: Readonly<Record<string, string>> = {
  NotAllowedError: 'Obsidian is not allowed to use the microphone. Allow it in your system’s privacy settings.',
  NotFoundError: 'No microphone was found. Connect one, and try again.',
  NotReadableError: 'The microphone could not be opened. Close any other app that is using it, and try again.',
};

/** An open microphone. The system shows it as in use until it is closed. */
export class Microphone {
  private readonly context = new AudioContext();
  private readonly analyser = new AnalyserNode(this.context, { fftSize: LEVEL_WINDOW_SAMPLES });
  private readonly samples = new Float32Array(LEVEL_WINDOW_SAMPLES);

  private constructor(private readonly stream: MediaStream) {
    this.context.createMediaStreamSource(stream).connect(this.analyser);
    // On phones it starts suspended.
    this.context.resume().catch(() => undefined);
  }

  static async open(): Promise<Microphone> {
    if (typeof MediaRecorder === 'undefined' || !navigator.mediaDevices) {
      throw new Error('Obsidian cannot record on this device. Use your keyboard’s dictation instead.');
    }
    const audio = { channelCount: 1, echoCancellation: true, noiseSuppression: true };
    const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch(({ name }: Error) => {
      throw new Error(CAUSES[name] ?? `The microphone could not be opened (${name}). Try again.`);
    });
    return new Microphone(stream);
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
    return new Recording(this.stream, onChunk);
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

  constructor(stream: MediaStream, onChunk?: (chunk: Blob) => void) {
    const mimeType = FORMATS.find((format) => MediaRecorder.isTypeSupported(format));
    const chunks: Blob[] = [];
    this.recorder = new MediaRecorder(stream, { mimeType });
    this.recorder.addEventListener('dataavailable', ({ data }) => {
      // Deepgram takes an empty message for the end of the stream.
      if (data.size === 0) return;
      chunks.push(data);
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
