import { SAMPLE_RATE } from '../../src/voice/audio';
import { bestCut, voiceIn } from '../../src/voice/loudness';
import { hiss, hum, joined, mixed, silence, speech } from '../support/sounds';

const among = (middle: Float32Array) => joined(silence(1), middle, silence(1));

it.each(
  Object.entries({
    nothing: () => silence(0),
    silence: () => silence(2),
    'a click': () => among(hiss(0.005, 0.9)),
    'a click in a noisy room': () => mixed(among(hiss(0.005, 0.9)), hiss(2, 0.01)),
    'a faint hum': () => hum(2, 0.004),
    'a loud hum': () => hum(2, 0.3, 50),
    'a fan that starts': () => joined(silence(0.5), hiss(3, 0.1)),
    'a fan that stops': () => joined(hiss(3, 0.1), silence(2)),
    typing: () => joined(...Array.from({ length: 10 }, () => joined(hiss(0.03, 0.5), silence(0.12)))),
  }),
)('hears no voice in %s', (_name, make) => {
  expect(voiceIn(make())).toBeNull();
});

it.each(
  Object.entries({
    'one syllable': () => among(speech(0.2)),
    'a faint voice': () => among(speech(1, 0.004)),
    'a voice over loud noise': () => mixed(among(speech(1)), hiss(3, 0.15)),
  }),
)('hears %s, and where it starts', (_name, make) => {
  expect(Number(voiceIn(make())?.start) / SAMPLE_RATE).toBeCloseTo(1, 1);
});

it('cuts in the longest pause, or else between syllables', () => {
  const paused = joined(speech(1), silence(0.2), speech(1), silence(0.6), speech(1));
  expect(Math.abs(bestCut(paused, 0, paused.length) / SAMPLE_RATE - 2.5)).toBeLessThan(0.15);
  const unbroken = speech(3);
  expect(bestCut(unbroken, SAMPLE_RATE, unbroken.length) % 4000).toBeGreaterThanOrEqual(3200);
});
