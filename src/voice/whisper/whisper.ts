import { SAMPLE_RATE } from '../audio';
import { bestCut, voiceIn } from '../loudness';
import { joinWords } from '../spoken-text';

/** Each call gives, for each token, the scores of what may follow it. */
export interface Decoder {
  begin(tokens: readonly number[]): Promise<Float32Array[]>;
  next(token: number): Promise<Float32Array[]>;
}

/** Hears up to 30 seconds. */
export type Network = (samples: Float32Array) => Promise<Decoder>;

export interface WhisperVocabulary {
  /** By Whisper's code for the language. */
  readonly languages: ReadonlyMap<string, number>;
  /** Brackets, notes and the like, with which subtitles describe sounds. */
  readonly unspoken: readonly number[];
  spell(tokens: number[]): string;
}

export interface Recognised {
  readonly text: string;
  /** The language, if it was given or is beyond doubt. */
  readonly language: string;
}

/** Every token of text has a lower number than `end`. */
export const TOKENS = { end: 50257, start: 50258, transcribe: 50359, noSpeech: 50362, noTimes: 50363 };
const BARE_SPACE = 220;
const MOST_TOKENS = 440;
/** Scripts such as Tamil take several tokens to a letter. */
const MOST_TOKENS_PER_SECOND = 30;
/** Speech has about five. Far fewer means that the decoder has skipped a sentence. */
const FEWEST_TOKENS_PER_SECOND = 2.5;
const SHORTEST_TO_SPLIT = 5 * SAMPLE_RATE;
/** The threshold of Whisper's own program. */
const LIKELY_SILENCE = 0.6;
const SURE_OF_LANGUAGE = 0.9;
/** People do say "no, no, no", so a loop is three rounds or more and this many tokens or more. */
const SHORTEST_LOOP = 16;
const FEWEST_ROUNDS = 3;

interface Attempt extends Recognised {
  readonly tokens: number;
  readonly hasLooped: boolean;
}

/** Turns up to 30 seconds of sound into words, taking the likeliest token each time. */
export class Whisper {
  constructor(
    private readonly network: Network,
    private readonly vocabulary: WhisperVocabulary,
  ) {}

  /** What the decoder loops on or skips, it usually gets right in two halves. */
  async recognise(samples: Float32Array, language: string): Promise<Recognised> {
    const voice = voiceIn(samples);
    const attempt = voice && (await this.attempt(samples, language));
    if (!attempt) return { text: '', language };
    const isSound = !attempt.hasLooped && attempt.tokens >= voice.seconds * FEWEST_TOKENS_PER_SECOND;
    const length = voice.end - voice.start;
    if (isSound || length < SHORTEST_TO_SPLIT) return { text: attempt.text, language: attempt.language };
    const cut = bestCut(samples, voice.start + Math.round(length / 4), voice.end - Math.round(length / 4));
    const first = await this.recognise(samples.subarray(0, cut), attempt.language);
    const second = await this.recognise(samples.subarray(cut), first.language);
    return { text: joinWords(first.text, second.text), language: second.language };
  }

  /** Null when the model hears no speech. */
  private async attempt(samples: Float32Array, given: string): Promise<Attempt | null> {
    const known = this.vocabulary.languages.get(given);
    const decoder = await this.network(samples);
    const { token, language } = known ? { token: known, language: given } : await this.detectLanguage(decoder);
    const scores = await decoder.begin([TOKENS.start, token, TOKENS.transcribe, TOKENS.noTimes]);
    const silence = chanceOf(TOKENS.noSpeech, scores[0]);
    const most = Math.min(MOST_TOKENS, (samples.length / SAMPLE_RATE + 1) * MOST_TOKENS_PER_SECOND);
    const { tokens, confidence, hasLooped } = await this.decode(decoder, scores.at(-1), most);
    const text = this.vocabulary.spell(tokens).replaceAll('\ufffd', '').trim();
    if (isMadeUp(silence, confidence) || !/[\p{L}\p{N}]/u.test(text)) return null;
    return { text, language, tokens: tokens.length, hasLooped };
  }

  private async detectLanguage(decoder: Decoder): Promise<{ token: number; language: string }> {
    const [scores] = await decoder.begin([TOKENS.start]);
    const languages = [...this.vocabulary.languages];
    const ofLanguages = Float32Array.from(languages, ([, token]) => scores?.[token] ?? 0);
    const best = likeliest(ofLanguages);
    const [language = '', token = 0] = languages[best] ?? [];
    return { token, language: chanceOf(best, ofLanguages) > SURE_OF_LANGUAGE ? language : '' };
  }

  private async decode(decoder: Decoder, first: Float32Array | undefined, most: number) {
    const tokens: number[] = [];
    let logChance = 0;
    const result = (kept: number, hasLooped: boolean) => ({
      tokens: tokens.slice(0, kept),
      confidence: Math.exp(logChance / (tokens.length + 1)),
      hasLooped,
    });
    for (let all = first; all && tokens.length < most;) {
      const scores = all.subarray(0, TOKENS.end + 1);
      for (const token of this.vocabulary.unspoken) scores[token] = -Infinity;
      if (tokens.length === 0) scores[BARE_SPACE] = scores[TOKENS.end] = -Infinity;
      const token = likeliest(scores);
      logChance += Math.log(chanceOf(token, scores));
      if (token === TOKENS.end) return result(tokens.length, false);
      tokens.push(token);
      const repeated = repeatsAtEnd(tokens);
      if (repeated > 0) return result(tokens.length - repeated, true);
      [all] = await decoder.next(token);
    }
    return result(tokens.length, true);
  }
}

/** The more the model suspects that nobody spoke, the surer it must be of its words. */
function isMadeUp(silence: number, confidence: number): boolean {
  return silence > LIKELY_SILENCE && silence > confidence;
}

/** How many of the last tokens only go round a loop again. */
function repeatsAtEnd(tokens: readonly number[]): number {
  for (let period = 1; period * FEWEST_ROUNDS <= tokens.length; period++) {
    let repeated = 0;
    while (repeated + period < tokens.length && tokens.at(-1 - repeated) === tokens.at(-1 - repeated - period))
      repeated++;
    if (repeated + period >= Math.max(SHORTEST_LOOP, period * FEWEST_ROUNDS)) return repeated;
  }
  return 0;
}

function likeliest(scores: Float32Array): number {
  let best = 0;
  for (let token = 1; token < scores.length; token++) if ((scores[token] ?? 0) > (scores[best] ?? 0)) best = token;
  return best;
}

/** Scores this far below a token's add nothing to its rivals' share. */
const NEGLIGIBLE = -16;

function chanceOf(token: number, scores: Float32Array = new Float32Array(0)): number {
  const own = scores[token] ?? 0;
  let sum = 0;
  for (const score of scores) if (score - own > NEGLIGIBLE) sum += Math.exp(score - own);
  return 1 / sum;
}
