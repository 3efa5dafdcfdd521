import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { download } from '../../../src/search/device/download';
import { isShelved, type ModelFile, unshelve } from '../../../src/search/device/model-files';

let answer: (response: ServerResponse) => void;
let requests: number;
let content: Buffer;
let file: ModelFile;
let hub: string;

const server = createServer((_request, response) => {
  requests++;
  answer(response);
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  hub = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
});

beforeEach(() => {
  content = randomBytes(5_000_000);
  file = {
    folder: 'model',
    name: 'model.onnx',
    bytes: content.length,
    sha256: createHash('sha256').update(content).digest('hex'),
  };
  answer = (response) => response.end(content);
  requests = 0;
});

afterAll(() => {
  server.closeAllConnections();
  server.close();
});

it('downloads a file once, with progress', async () => {
  const shares: number[] = [];
  await download([file], hub, (share) => shares.push(share));
  await download([file], hub, (share) => shares.push(share));
  expect(content.equals(await unshelve(file))).toBe(true);
  expect([requests, shares.at(-1)]).toEqual([1, 1]);
  expect(shares.length).toBeGreaterThan(1);
});

it.each<[string, typeof answer, RegExp]>([
  ['interrupted', (response) => response.write(content.subarray(0, 9000), () => response.destroy()), /connection/],
  ['short', (response) => response.end(content.subarray(0, 9000)), /not the expected file/],
  ['too long', (response) => response.end(Buffer.concat([content, content])), /not the expected file/],
  ['corrupt', (response) => response.end(Buffer.from(content).fill(0, 10, 20)), /not the expected file/],
  ['refused', (response) => response.writeHead(404).end(), /answered 404/],
])('keeps nothing of a download that is %s, and the next one works', async (_name, fault, message) => {
  const sound = answer;
  answer = fault;
  await expect(download([file], hub, () => {})).rejects.toThrow(message);
  expect(await isShelved(file)).toBe(false);
  answer = sound;
  await download([file], hub, () => {});
  expect(await isShelved(file)).toBe(true);
});

it('forgets a stored file that has been damaged', async () => {
  await download([file], hub, () => {});
  const database = await openDB('zettel-interviewer-models');
  await database.put('files', new Uint8Array(4), `${file.sha256}/0`);
  await expect(unshelve(file)).rejects.toThrow('damaged');
  expect(await isShelved(file)).toBe(false);
});
