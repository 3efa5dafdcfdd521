import { isSafeServer } from '../../src/publish/identity';
import { loadPublicGalaxy } from '../../src/publish/public-galaxy';
import { shareLink } from '../../src/publish/share-link';
import { type Pds, startPds, type User } from '../support/pds';

const realFetch = globalThis.fetch;

let pds: Pds;
let user: User;
const uri = (key: string) => `at://${user.did}/com.ponderants.node/${key}`;
const load = (name: string) => loadPublicGalaxy(name, pds.directories);

beforeAll(async () => {
  pds = await startPds();
  user = await pds.newUser();
  await user.put('a', { title: 'A', body: 'a', links: ['a', 'b', 'b', 'gone', 'untitled'].map(uri) });
  await user.put('b', { title: 'B', body: 'b', version: 2, more: true });
  await user.put('untitled', { body: 'text' });
  await user.put('numbers', { title: 'N', body: 'n', links: [1] });
});
afterAll(() => pds.stop());
afterEach(() => jest.restoreAllMocks());

function answerListsWith(page: (count: number) => unknown) {
  let count = 0;
  jest
    .spyOn(globalThis, 'fetch')
    .mockImplementation(async (url, init) =>
      String(url).includes('listRecords') ? Response.json(page(++count)) : realFetch(url, init),
    );
}

it('finds a galaxy by handle or DID, however it is typed', async () => {
  for (const name of [user.handle, ` @${user.handle.toUpperCase()} `, user.did]) {
    expect((await load(name)).owner).toMatchObject({ did: user.did, name: user.handle });
  }
});

it('skips and counts malformed records, and links only between the rest', async () => {
  const { notes, malformed, complete } = await load(user.did);
  expect({ malformed, complete, size: notes.size }).toEqual({ malformed: 2, complete: true, size: 2 });
  expect(notes.get(uri('a'))?.links).toEqual([uri('b')]);
});

it.each(['', 'not a handle', '<b>x</b>', 'did:plc:short', 'did:key:abc'])('refuses %j unasked', async (name) => {
  const fetch = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No request was expected.'));
  await expect(load(name)).rejects.toThrow('not a valid handle or DID');
  expect(fetch).not.toHaveBeenCalled();
});

it.each(['nobody.test', 'did:plc:aaaaaaaaaaaaaaaaaaaaaaaa'])('says that %s is unknown', async (name) => {
  await expect(load(name)).rejects.toThrow('No account was found');
});

it('says that a deactivated account’s notes are not available', async () => {
  const gone = await pds.newUser();
  await gone.deactivate();
  await expect(load(gone.did)).rejects.toThrow('This account is deactivated');
});

it('does not call a user unknown when the network is down', async () => {
  jest.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('Failed to fetch'));
  await expect(load(user.handle)).rejects.toThrow('Check your connection');
});

it('refuses a handle that its account does not confirm', async () => {
  jest.spyOn(globalThis, 'fetch').mockResolvedValueOnce(Response.json({ did: user.did }));
  await expect(load('impostor.test')).rejects.toThrow('does not confirm that handle');
});

it('stops reading from a server that never ends', async () => {
  const value = { title: 'T', body: 'b' };
  answerListsWith((page) => ({ cursor: `${page}`, records: [{ uri: uri(`k${page}`), cid: 'c', value }, null] }));
  const { notes, malformed, complete } = await load(user.did);
  expect({ size: notes.size, malformed, complete }).toEqual({ size: 50, malformed: 50, complete: false });
});

it('explains an answer that is no list', async () => {
  answerListsWith(() => ({ records: 'none' }));
  await expect(load(user.did)).rejects.toThrow('did not answer with a list');
});

it('trusts a server on this device only when the directory is on it too, and others only over HTTPS', () => {
  const directory = 'https://directory.test';
  expect(isSafeServer('https://pds.test', directory)).toBe(true);
  expect(isSafeServer('http://pds.test', directory)).toBe(false);
  expect(isSafeServer('https://printer', directory)).toBe(false);
  expect(isSafeServer(pds.directories.handleResolver, directory)).toBe(false);
  expect(isSafeServer(pds.directories.handleResolver, pds.directories.directory)).toBe(true);
});

it('makes a share link from the page’s address', () => {
  expect(shareLink('https://site.test/galaxy/?user=old', '@me.test')).toBe('https://site.test/galaxy/?user=me.test');
  expect(shareLink('galaxy', 'me.test')).toBeNull();
});
