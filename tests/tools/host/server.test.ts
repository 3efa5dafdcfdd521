import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { type OutgoingHttpHeaders, request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { CALL_TYPE, type Entry, pack, SETTINGS_FILE, unpack } from '../../../tools/host/protocol';
import { type HostServer, serve } from '../../../tools/host/server/server';
import { temporaryFolder } from '../../support/temporary-folder';

let top: string;
let server: HostServer;

beforeEach(async () => {
  top = temporaryFolder({ 'vault/Note.md': 'inside', 'vault-next-door/Secret.md': 'outside' });
  server = await serve({ folder: join(top, 'vault'), pluginFolder: join(top, 'state') });
});
afterEach(() => server.close());

function send(method: string, path: string, headers: OutgoingHttpHeaders = {}, body?: Uint8Array) {
  return new Promise<{ status?: number; body: Buffer }>((resolve, reject) => {
    request({ host: '127.0.0.1', port: server.port, method, path, headers }, async (response) =>
      resolve({ status: response.statusCode, body: await buffer(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

const call = (name: string, argument: unknown, headers?: OutgoingHttpHeaders) =>
  send('POST', `/${name}`, { 'content-type': CALL_TYPE, ...headers }, pack(argument, [Buffer.from('written')]));
const onDisk = (path: string) => readFileSync(join(top, path), 'utf8');

test('listens on loopback only', () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
});

test('writes a note for its own page', async () => {
  const { status } = await call('write', 'Note.md', { origin: server.url, 'sec-fetch-site': 'same-origin' });
  expect(status).toBe(200);
  expect(onDisk('vault/Note.md')).toBe('written');
  expect(readdirSync(join(top, 'vault'))).toEqual(['Note.md']);
});

test.each([
  { origin: 'https://elsewhere.example' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
  { host: 'elsewhere.example' },
  { host: 'localhost.elsewhere.example', origin: 'http://localhost.elsewhere.example' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
])('refuses a request with %j', async (headers) => {
  expect((await call('write', 'Note.md', headers)).status).toBe(403);
  expect((await send('GET', '/plugin/manifest.json', headers)).status).toBe(403);
  expect(onDisk('vault/Note.md')).toBe('inside');
});

test('does nothing for the requests that an image or a form in a note can make', async () => {
  expect((await call('remove', 'Note.md', { 'content-type': 'text/plain' })).status).toBe(404);
  expect((await send('GET', '/scan')).status).toBe(404);
  expect((await send('GET', '/config')).status).toBe(404);
});

test('serves only the files that it names', async () => {
  expect((await send('GET', '/plugin/manifest.json')).status).toBe(200);
  expect((await send('GET', '/plugin/package.json')).status).toBe(404);
  const model = await send('GET', '/models/Xenova/all-MiniLM-L6-v2/resolve/../../../Secret.md');
  expect(String(model.body)).toMatch(/not a file of an on-device model/);
});

describe('stays inside the folder', () => {
  beforeEach(() => symlinkSync(join(top, 'vault-next-door'), join(top, 'vault', 'linked'), 'junction'));

  test.each([
    '../vault-next-door/Secret.md',
    'a/../../vault-next-door/Secret.md',
    'linked/Secret.md',
    'linked/New.md',
    '.obsidian/plugins/zettel-interviewer/../vault-next-door/Secret.md',
  ])('for the path %s', async (path) => {
    const calls = { read: path, stat: path, write: path, remove: path, 'make-folder': path, rename: ['Note.md', path] };
    for (const [name, argument] of Object.entries(calls)) {
      expect(String((await call(name, argument)).body)).toMatch(/outside the vault/);
    }
    expect(unpack((await call('read-all', [path])).body).value).toEqual([null]);
    expect(readdirSync(join(top, 'vault-next-door'))).toEqual(['Secret.md']);
    expect(onDisk('vault-next-door/Secret.md')).toBe('outside');
  });

  test('for a link to something that does not exist yet', async () => {
    symlinkSync(join(top, 'missing'), join(top, 'vault', 'dangling'), 'junction');
    expect((await call('make-folder', 'dangling/inner')).status).toBe(500);
    expect(existsSync(join(top, 'missing'))).toBe(false);
  });

  test('when it lists the vault', async () => {
    const { value } = unpack<Entry[]>((await call('scan', null)).body);
    expect(value.map(({ path }) => path)).toEqual(['Note.md']);
  });
});

test.each(['', '/', '.', 'a/..'])('never removes the vault itself, named as "%s"', async (path) => {
  expect((await call('remove', path)).status).toBe(500);
  expect(onDisk('vault/Note.md')).toBe('inside');
});

test('keeps the plugin’s own files out of the vault', async () => {
  await call('write', SETTINGS_FILE);
  expect(onDisk('state/data.json')).toBe('written');
  expect(readdirSync(join(top, 'vault'))).toEqual(['Note.md']);
});
