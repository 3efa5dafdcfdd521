import type { RequestWatch } from '../models/chat';
import { ModelError } from '../models/model-error';
import { decodeAudio } from './audio';
import type { Untranscribed } from './listener';
import type { SpeechService } from './speech-service';
import { joinWords } from './spoken-text';
import { transcribeParts } from './transcribe-parts';

/** A recorder that is stopped at once gives little more than a header, which does not decode. */
const SMALLEST_RECORDING_BYTES = 1000;

/** Holds audio until its words are in the box. */
export class Backlog {
  private waiting: Untranscribed[] = [];

  get recordings(): readonly Untranscribed[] {
    return this.waiting;
  }

  add(items: readonly Untranscribed[]): void {
    this.waiting = [...this.waiting, ...items];
    this.remove(items.filter(({ audio }) => audio.size < SMALLEST_RECORDING_BYTES));
  }

  remove(items: readonly Untranscribed[]): void {
    this.waiting = this.waiting.filter((other) => !items.includes(other));
    for (const { kept } of items) kept?.forget();
  }

  /** Transcribes all that waits, or only the given items, and says whether there were words. A failure loses nothing. */
  async transcribe(service: SpeechService, watch: RequestWatch, only?: readonly Untranscribed[]): Promise<boolean> {
    let hadWords = false;
    const faults: unknown[] = [];
    for (const item of this.waiting.filter((waiting) => only?.includes(waiting) ?? true)) {
      try {
        await transcribeInto(item, service, watch);
        hadWords ||= item.text !== '';
        this.remove([item]);
      } catch (error) {
        faults.push(error);
        // A recording that is damaged, or holds no words, must not hold up those after it at every Retry.
        if (error instanceof ModelError || watch.signal?.aborted) break;
      }
    }
    if (faults.length > 0) throw faults.at(-1);
    return hadWords;
  }
}

async function transcribeInto(item: Untranscribed, service: SpeechService, watch: RequestWatch): Promise<void> {
  const samples = await decodeAudio(await item.audio.arrayBuffer());
  for await (const { text, toSeconds } of transcribeParts(samples, item, service, watch)) {
    if (!text) continue;
    item.text = joinWords(item.text, text);
    item.fromSeconds = toSeconds;
    item.span.write(item.text);
  }
  if (item.expectsWords && !item.text) throw new Error('No words were recognised. Check the language in the settings.');
}
