import type { Remote } from 'comlink';
import { DeviceModel, workerCount } from '../../../src/search/device/device-model';
import type { EmbeddingWorker } from '../../../src/search/device/embedding-worker';
import { Thread } from '../../../src/search/threads/thread';

jest.mock('../../../src/search/device/model-files', () => ({
  ...jest.requireActual('../../../src/search/device/model-files'),
  isShelved: async () => true,
}));

const texts = (count: number) => Array.from({ length: count }, (_, n) => ({ text: String(n) }));

function modelWith(embed: (text: string, worker: number) => unknown = () => {}) {
  const workers = { started: 0, alive: 0 };
  const start = () => {
    const worker = workers.started++;
    workers.alive++;
    const api = { embed: async (text: string) => (await embed(text, worker), Float32Array.of(Number(text))) };
    return new Thread(Promise.resolve({ remote: api as Remote<EmbeddingWorker> }), () => workers.alive--);
  };
  return { model: new DeviceModel('http://127.0.0.1', start, 2), workers };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it('starts one worker for a query and more for a batch, and frees them when idle', async () => {
  const { model, workers } = modelWith();
  await model.embed(texts(1));
  expect(workers.alive).toBe(1);
  expect((await model.embed(texts(30))).map(([value]) => String(value))).toEqual(texts(30).map(({ text }) => text));
  expect(workers.alive).toBe(2);
  await jest.runAllTimersAsync();
  expect(workers.alive).toBe(0);
});

it('lets a query pass a batch that is under way', async () => {
  const order: string[] = [];
  const { model } = modelWith((text) => order.push(text));
  await Promise.all([model.embed(texts(30)), model.embed([{ text: '-1' }])]);
  expect(order.indexOf('-1')).toBeLessThan(4);
});

it('replaces a runtime that has broken', async () => {
  const { model, workers } = modelWith((_text, worker) => worker === 0 && Promise.reject(8_471_520));
  expect(await model.embed(texts(3))).toHaveLength(3);
  expect(workers).toEqual({ started: 2, alive: 1 });
});

it('names a lack of memory when a new runtime breaks too', async () => {
  const { model } = modelWith(() => Promise.reject(8_471_520));
  await expect(model.embed(texts(3))).rejects.toThrow('It ran out of memory.');
});

it('starts no worker for a batch that was under way when it was released', async () => {
  const { model, workers } = modelWith();
  const batch = model.embed(texts(30));
  model.release();
  await expect(batch).rejects.toThrow('stopped');
  expect([workers.alive, jest.getTimerCount()]).toEqual([0, 0]);
});

it('uses spare cores on a desktop, and one on a phone', () => {
  expect([1, 2, 4, 8, 32].map((cores) => workerCount(cores, false))).toEqual([1, 2, 2, 4, 4]);
  expect(workerCount(8, true)).toBe(1);
});
