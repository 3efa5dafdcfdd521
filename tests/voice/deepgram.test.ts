import { wavOf } from '../../src/voice/audio';
import { Deepgram } from '../../src/voice/deepgram/deepgram';
import { FakeDeepgram } from '../support/fake-deepgram';

const SPEECH = { wav: wavOf(new Float32Array(16)), language: 'en' };

let service: FakeDeepgram;
const withKey = (key = service.key) => new Deepgram({ address: service.url, key }, fetch);

beforeEach(async () => (service = await new FakeDeepgram().start()));
afterEach(() => service.close());

it.each([401, 403])(
  'signs in with the key itself when a token is refused for lack of rights, with %i',
  async (status) => {
    Object.assign(service, { mayGrant: false, grantRefusal: status });
    expect(await withKey().credentials()).toEqual(['token', service.key]);
  },
);

it('never hands the socket a key that its error would quote', async () => {
  Object.assign(service, { mayGrant: false, key: 'a"key"' });
  await expect(withKey().credentials()).rejects.toThrow(
    /^Deepgram did not accept the key\. Check it in the settings\.$/,
  );
});

it('waits for a busy service before it gives up on a recording', async () => {
  Object.assign(service, { busyFor: 1, transcript: 'Small teams.' });
  const onRemark = jest.fn();
  expect(await withKey().transcribe(SPEECH, { onRemark })).toBe('Small teams.');
  expect(onRemark).toHaveBeenCalledWith(expect.stringContaining('busy'));
});

it.each([
  ['de-DE', 'de'],
  ['PT-br', 'pt-BR'],
  ['zh-Hant-TW', 'zh-Hant'],
  ['nb-NO', 'no'],
  ['', 'multi'],
])('asks for the language %j as %s', (tag, code) => {
  expect(new URL(withKey().socketAddress(tag)).searchParams.get('language')).toBe(code);
});
