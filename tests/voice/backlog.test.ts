import { ModelError } from '../../src/models/model-error';
import { Backlog } from '../../src/voice/backlog';

jest.mock('../../src/voice/audio', () => ({
  ...jest.requireActual('../../src/voice/audio'),
  decodeAudio: async () => jest.requireActual('../support/sounds').speech(2),
}));

function twoRecordings() {
  const items = [1, 2].map(() => ({
    audio: new Blob([new Uint8Array(2000)]),
    span: { write: jest.fn() },
    fromSeconds: 0,
    text: '',
    expectsWords: true,
    kept: { forget: jest.fn() },
  }));
  const backlog = new Backlog();
  backlog.add(items);
  return { backlog, items };
}

it('gets the words of a later recording when an earlier one has none, and keeps the earlier one', async () => {
  const { backlog, items } = twoRecordings();
  const transcribe = jest.fn().mockResolvedValueOnce('').mockResolvedValueOnce('Small teams.');
  await expect(backlog.transcribe({ language: '', partSeconds: 60, transcribe }, {})).rejects.toThrow('No words');
  expect(items[1].span.write).toHaveBeenCalledWith('Small teams.');
  expect(backlog.recordings.map((item) => item === items[0])).toEqual([true]);
  expect(items.map(({ kept }) => kept.forget.mock.calls.length)).toEqual([0, 1]);
});

it('asks a failing service only once, and keeps every recording', async () => {
  const { backlog } = twoRecordings();
  const transcribe = jest.fn().mockRejectedValue(new ModelError('network', 'No connection.'));
  await expect(backlog.transcribe({ language: '', partSeconds: 60, transcribe }, {})).rejects.toThrow('No connection.');
  expect([transcribe.mock.calls.length, backlog.recordings.length]).toEqual([1, 2]);
});
