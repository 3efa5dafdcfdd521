import { SAMPLE_RATE } from '../../../src/voice/audio';
import { logMel, MEL_BANDS, MEL_COLUMNS } from '../../../src/voice/whisper/spectrogram';
import { TOKENS, Whisper } from '../../../src/voice/whisper/whisper';
import { hum, joined, silence, speech } from '../../support/sounds';

const LANGUAGES = { en: 50259, de: 50261 };
const count = (length: number, from = 1) => Array.from({ length }, (_, at) => from + at);

interface Script {
  /** The token to give at each step. */
  readonly says: (step: number) => number | undefined;
  /** Scores after the first token, which tell the language and whether anyone spoke. */
  readonly first?: Record<number, number>;
  readonly certainty?: number;
}

function scripted(...scripts: Script[]) {
  const prompts: (readonly number[])[] = [];
  const scoresOf = (given: Record<number, number>) => Object.assign(new Float32Array(51_865).fill(-30), given);
  const network = jest.fn(async () => {
    const { says, first = { [LANGUAGES.en]: 0 }, certainty = 20 } = scripts[network.mock.calls.length - 1];
    let step = 0;
    const next = () => scoresOf({ 900: 0, 901: 0, [says(step++) ?? TOKENS.end]: certainty });
    return {
      async begin(tokens: readonly number[]) {
        prompts.push(tokens);
        return tokens.length === 1 ? [scoresOf(first)] : [scoresOf(first), next()];
      },
      next: async () => [next()],
    };
  });
  const languages = new Map(Object.entries(LANGUAGES));
  const whisper = new Whisper(network, { languages, unspoken: [], spell: (tokens) => tokens.join(' ') });
  return { whisper, network, prompts };
}

const saying = (tokens: number[]): Script => ({ says: (step) => tokens[step] });

it('does not run the model on silence', async () => {
  const { whisper, network } = scripted();
  expect([(await whisper.recognise(silence(1), 'en')).text, network.mock.calls]).toEqual(['', []]);
});

it.each([
  [0.1, ''],
  [20, '7'],
])('where the model suspects noise, keeps only words that it is sure of', async (certainty, text) => {
  const { whisper } = scripted({ ...saying([7]), certainty, first: { [TOKENS.noSpeech]: 2, [LANGUAGES.en]: 0 } });
  expect((await whisper.recognise(speech(1), 'en')).text).toBe(text);
});

it.each([1, 3, 7])('stops a loop of %i tokens, and keeps one round of it', async (period) => {
  const { whisper } = scripted({ says: (step) => (step === 0 ? 50 : 1 + ((step - 1) % period)) });
  expect((await whisper.recognise(speech(2), 'en')).text).toBe([50, ...count(period)].join(' '));
});

it('leaves alone what a person repeats', async () => {
  const tokens = [1, 2, 1, 2, 1, 2, 1, 2, ...count(9, 10), ...count(9, 10)];
  expect((await scripted(saying(tokens)).whisper.recognise(speech(2), 'en')).text).toBe(tokens.join(' '));
});

it.each([
  ['loops', { says: () => 5 }],
  ['stops early', saying([5])],
])('hears long speech again in halves when the decoder %s', async (_name, first) => {
  const { whisper } = scripted(first, saying(count(10)), saying(count(10, 11)));
  const { text } = await whisper.recognise(joined(speech(3), silence(0.6), speech(3)), 'en');
  expect(text).toBe(count(20).join(' '));
});

it.each([
  ['en', 9, 'en', 'en'],
  ['', 9, 'de', 'de'],
  ['', 0.5, 'de', ''],
] as const)(
  'given the language %j and a lead of %f for German, uses %s and keeps to %j',
  async (given, lead, used, kept) => {
    const { whisper, prompts } = scripted({ ...saying([7]), first: { [LANGUAGES.de]: lead, [LANGUAGES.en]: 0 } });
    const { language } = await whisper.recognise(speech(1), given);
    expect([prompts.at(-1)?.[1], language]).toEqual([LANGUAGES[used], kept]);
  },
);

it('gives the spectrogram that Whisper’s own feature extractor gives', () => {
  const mel = logMel(
    hum(0.1, 0.5, 1000).map((sample, at) => sample + 0.01 * Math.sin((2 * Math.PI * 5020 * at) / SAMPLE_RATE)),
  );
  const column = (at: number) => count(MEL_BANDS, 0).map((band) => mel[band * MEL_COLUMNS + at]);
  // From WhisperFeatureExtractor in Hugging Face's transformers.
  const expected = [0.8399, 1.4397, 0.2631, 0.4553, -0.5603];
  [column(0)[10], column(5)[26], column(5)[67], column(5)[68], column(99)[0]].forEach((level, at) =>
    expect(level).toBeCloseTo(expected[at], 3),
  );
});
