import { openAiTranscriber } from '../../src/models/openai/transcriber';

const WAV = Uint8Array.of(1);

/** A server that answers at one path, without any network. */
function serverAt(path: string, reply: (form: FormData) => [number, object] = () => [200, { text: 'Hello.' }]) {
  const asked: { path: string; form: FormData }[] = [];
  const send = async (url: string, init?: RequestInit) => {
    const request = { path: new URL(url).pathname, form: init?.body as FormData };
    asked.push(request);
    if (request.path !== path) return new Response(`File Not Found (${request.path})`, { status: 404 });
    const [status, body] = reply(request.form);
    return Response.json(body, { status });
  };
  const from = (address: string, model = 'whisper-1') => {
    const transcribe = openAiTranscriber({ address, key: '' }, send, model);
    return (language = '') => transcribe({ wav: WAV, language }, {});
  };
  return { asked, from };
}

it.each([
  ['/inference', ''],
  ['/inference', '/v1'],
  ['/inference', '/inference'],
  ['/v1/audio/transcriptions', ''],
  ['/v1/audio/transcriptions', '/v1'],
  ['/v1/audio/transcriptions', '/v1/audio/transcriptions'],
  ['/audio/transcriptions', ''],
  ['/inference/audio/transcriptions', '/inference'],
])('finds a server at %s from the address %j, and then goes straight there', async (path, typed) => {
  const { asked, from } = serverAt(path);
  const transcribe = from(`http://127.0.0.1:8080${typed}`);
  expect(await transcribe()).toBe('Hello.');
  asked.length = 0;
  await transcribe();
  expect(asked.map((request) => request.path)).toEqual([path]);
});

it('names both kinds of address when nothing takes the audio', async () => {
  await expect(serverAt('/other').from('http://127.0.0.1')()).rejects.toThrow(/\/v1, or in \/inference/);
});

it('has whisper.cpp detect the language, drops its captions, and passes on its complaint', async () => {
  const replies = [{ text: ' [BLANK_AUDIO]\n One (or two),\n (wind blowing)\n three.\n' }, { error: 'bad audio' }];
  const { asked, from } = serverAt('/inference', () => [200, replies.shift() ?? {}]);
  const transcribe = from('http://127.0.0.1/inference');
  expect([await transcribe(), asked[0].form.get('language')]).toEqual(['One (or two), three.', 'auto']);
  await expect(transcribe()).rejects.toThrow('bad audio');
});

it.each([
  ['/inference', ' Sour\ndough doesn\n’t hurry\n.\n It waits.\n', 'Sourdough doesn’t hurry. It waits.'],
  ['/inference', '面包需要\n时间。\n', '面包需要时间。'],
  ['/v1/audio/transcriptions', ' Sour\ndough waits.\n', 'Sourdough waits.'],
  ['/v1/audio/transcriptions', 'Bread needs\ntime.\n', 'Bread needs time.'],
])('keeps each word whole when %s answers %j', async (path, text, prose) => {
  expect(await serverAt(path, () => [200, { text }]).from('http://127.0.0.1')()).toBe(prose);
});

describe('once whisper-1 is gone', () => {
  const message = 'The model `whisper-1` has been deprecated.';
  const retired = () =>
    serverAt('/v1/audio/transcriptions', (form) =>
      form.get('model') === 'gpt-transcribe'
        ? [200, { text: 'Hello.' }]
        : [404, { error: { message, code: 'model_not_found' } }],
    );

  it('asks OpenAI for its successor, which takes a list of languages', async () => {
    const { asked, from } = retired();
    expect(await from('https://api.openai.com/v1')('nb-NO')).toBe('Hello.');
    expect(asked.map(({ form }) => [form.get('language'), form.get('languages[]')])).toEqual([
      ['no', null],
      [null, 'no'],
    ]);
  });

  it('does not guess at another server’s models', async () => {
    await expect(retired().from('http://127.0.0.1/v1')()).rejects.toThrow('whisper-1');
  });
});
