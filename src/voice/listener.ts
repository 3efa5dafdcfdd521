import type { Kept } from './kept-audio';
import type { Span } from './spoken-text';

/** Audio whose words are not yet in the box, and the place where they belong. */
export interface Untranscribed {
  readonly audio: Blob;
  readonly kept?: Pick<Kept, 'forget'>;
  readonly span: Span;
  /** The words before this moment are already known. */
  fromSeconds: number;
  /** Those of its parts that have been transcribed. */
  text: string;
  /** Set where no words at all would be a failure, and not just a quiet moment. */
  readonly expectsWords: boolean;
}

export interface Heard {
  readonly untranscribed: readonly Untranscribed[];
  /** Why listening could not go on. */
  readonly failure?: string;
}

/** One way of turning an open microphone into words. */
export interface Listener {
  /** Resolves when listening is over, whether it was stopped or failed. */
  readonly heard: Promise<Heard>;
  /** Tells it how loud the microphone is just now. */
  sample?(level: number): void;
  stop(): void;
  /** Stops, and drops whatever the user has already seen as text. */
  abandon(): void;
}

/** Follows whether the speaker has finished, or is only thinking. */
export class Pause {
  hasHeardSpeech = false;
  private spokeAt = Date.now();
  private quietSince: number | null = null;
  private isHeld = false;

  speech(): void {
    this.hasHeardSpeech = true;
    this.isHeld = false;
    this.spokeAt = Date.now();
    this.quietSince = null;
  }

  /** Something that may turn out to be speech. */
  sound(): void {
    this.quietSince = null;
  }

  quiet(): void {
    this.quietSince ??= Date.now();
  }

  /** Stops the countdown until more has been said. */
  hold(): void {
    this.isHeld = true;
  }

  /** Null unless a countdown of this length is running. */
  secondsLeft(wait: number): number | null {
    if (!this.hasHeardSpeech || this.isHeld || this.quietSince === null) return null;
    return Math.max(0, wait - (Date.now() - this.quietSince) / 1000);
  }

  get secondsWithoutSpeech(): number {
    return (Date.now() - this.spokeAt) / 1000;
  }
}
