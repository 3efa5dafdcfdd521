import type { RequestWatch } from '../models/chat';
import { SAMPLE_RATE, wavOf } from './audio';
import { bestCut, voiceIn } from './loudness';
import type { SpeechService } from './speech-service';

/** A part ends at the longest pause in its last half, or in this many seconds if that is less. */
const CUT_WITHIN_SECONDS = 25;

export interface AudioPart {
  readonly fromSeconds: number;
  /** When its first word is spoken. */
  readonly voiceSeconds: number;
  readonly toSeconds: number;
  readonly isLast: boolean;
  /** Empty too where there was no speech, and so nothing was sent. */
  readonly text: string;
}

/** Transcribes from `fromSeconds` on, a request at a time, so that a caller can keep each part as it comes. */
export async function* transcribeParts(
  samples: Float32Array,
  { fromSeconds, timed }: { readonly fromSeconds: number; readonly timed?: boolean },
  { transcribe, language, partSeconds }: SpeechService,
  watch: RequestWatch,
): AsyncIterable<AudioPart> {
  const within = Math.min(CUT_WITHIN_SECONDS, partSeconds / 2) * SAMPLE_RATE;
  let from = Math.min(samples.length, Math.round(fromSeconds * SAMPLE_RATE));
  for (let isLast = false; !isLast;) {
    watch.signal?.throwIfAborted();
    const limit = from + partSeconds * SAMPLE_RATE;
    isLast = limit >= samples.length;
    const to = isLast ? samples.length : bestCut(samples, limit - within, limit);
    const part = samples.subarray(from, to);
    const voice = voiceIn(part);
    const text = voice ? await transcribe({ wav: wavOf(part), language, timed }, watch) : '';
    const voiceSeconds = (from + (voice?.start ?? 0)) / SAMPLE_RATE;
    yield { fromSeconds: from / SAMPLE_RATE, voiceSeconds, toSeconds: to / SAMPLE_RATE, isLast, text };
    from = to;
  }
}
