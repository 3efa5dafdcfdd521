import { SpeechDetector } from '../../src/voice/recording-listener';

const SYLLABLES = [0, 0.1, 0.2, 0.15, 0, 0.1, 0.2, 0.1];
const steady = (level: number) => new Array(20).fill(level);

function isSpeakingAfter(levels: number[]) {
  const detector = new SpeechDetector();
  return levels.map((level, tick) => detector.isSpeaking(level, tick * 50)).at(-1);
}

it.each([0, 0.03])('hears speech, and its end, over a room at level %f', (room) => {
  const speech = SYLLABLES.map((level) => level + room);
  expect(isSpeakingAfter(steady(room))).toBe(false);
  expect(isSpeakingAfter([...speech, room, room])).toBe(true);
  expect(isSpeakingAfter([...speech, ...steady(room)])).toBe(false);
});

it('ignores a click', () => {
  expect(isSpeakingAfter([0, 0, 0.8, 0])).toBe(false);
});
