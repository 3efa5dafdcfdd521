import type { Speech } from '../../src/models/transcriber';
import { SAMPLE_RATE, samplesOf } from '../../src/voice/audio';
import { Pause } from '../../src/voice/listener';
import type { Microphone } from '../../src/voice/microphone';
import { PhraseListener } from '../../src/voice/phrase-listener';
import { SpokenText } from '../../src/voice/spoken-text';
import { joined, silence, speech } from '../support/sounds';

const STEP = SAMPLE_RATE / 4;
const RECORDING = new Blob(['All of it']);
const secondsOf = (wav: Uint8Array) => Math.round(samplesOf(wav).length / SAMPLE_RATE);

function listen(...replies: (string | Error)[]) {
  let box = '';
  let tap = (_samples: Float32Array): void => void _samples;
  const lengths: number[] = [];
  const text = new SpokenText({
    read: () => box,
    replace: (start, end, words) => void (box = box.slice(0, start) + words + box.slice(end)),
  });
  const transcribe = async ({ wav }: Speech) => {
    const reply = replies[lengths.push(secondsOf(wav)) - 1];
    if (reply instanceof Error) throw reply;
    return reply;
  };
  const microphone = { record: () => ({ stop: async () => RECORDING }), tap: (to: typeof tap) => (tap = to) };
  const service = { language: 'en', partSeconds: 28, transcribe };
  const listener = new PhraseListener(microphone as unknown as Microphone, text, new Pause(), service, () => {});
  return {
    lengths,
    box: () => box,
    async say(...sounds: Float32Array[]) {
      const all = joined(...sounds);
      for (let at = 0; at < all.length; at += STEP) {
        tap(all.subarray(at, at + STEP));
        await jest.advanceTimersByTimeAsync(250);
      }
    },
    async end(how: 'stop' | 'abandon') {
      listener[how]();
      const [rest] = (await listener.heard).untranscribed;
      return rest && { ...rest, seconds: secondsOf(new Uint8Array(await rest.audio.arrayBuffer())) };
    },
  };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it('writes at each pause, revises a short phrase with the next, and leaves nothing for the end', async () => {
  const take = listen('I think.', 'I think small teams win.', 'They talk.');
  await take.say(speech(2), silence(1));
  expect(take.box()).toBe('I think.');
  await take.say(speech(6), silence(0.5), speech(2), silence(1));
  expect([take.box(), take.lengths]).toEqual(['I think small teams win. They talk.', [3, 9, 3]]);
  expect(await take.end('stop')).toBeUndefined();
});

it('cuts speech that has no pause', async () => {
  const take = listen('One');
  await take.say(speech(15));
  expect([take.box(), take.lengths[0] + Number((await take.end('stop'))?.seconds)]).toEqual(['One', 15]);
});

it.each([
  ['stop', 4, 'Rest.'],
  ['abandon', 1, 'Draft. Rest.'],
] as const)('hands back the last phrase at a %s', async (how, seconds, box) => {
  const take = listen('Draft.');
  await take.say(speech(2), silence(1), speech(1));
  const rest = await take.end(how);
  rest?.span.write('Rest.');
  expect([rest?.seconds, take.box()]).toEqual([seconds, box]);
});

it('tries no more after a failure, and hands back all that came after the last words', async () => {
  const take = listen('One.', new Error('Out of memory'));
  await take.say(speech(8), silence(0.5), speech(2), silence(1), speech(2), silence(1));
  expect([take.lengths.length, (await take.end('stop'))?.seconds]).toEqual([2, 6]);
});

it('falls back on the recording when the live sound stops coming', async () => {
  const take = listen('One.');
  await take.say(speech(8), silence(0.5));
  jest.advanceTimersByTime(5000);
  const rest = await take.end('stop');
  expect([rest?.audio === RECORDING, Math.round(Number(rest?.fromSeconds))]).toEqual([true, 8]);
});
