import { parseRequest, servicesFor } from '../../../tools/scripts/cli-request';

test('reads flags with and without a value', () => {
  expect(parseRequest(['--no-model', 'My vault', 'related', 'text=a=b c', 'all'])).toEqual({
    vault: 'My vault',
    action: 'related',
    flags: { text: 'a=b c', all: 'true' },
    usesModel: false,
  });
});

test.each([[[]], [['vault']], [['--help']], [['--fast', 'vault', 'status']]])('answers %j with the usage', (given) => {
  expect(() => parseRequest(given)).toThrow(/Usage/);
});

test('stays on this machine without a key', () => {
  const services = servicesFor(parseRequest(['vault', 'status']), { GEMINI_BASE_URL: 'http://127.0.0.1:1' });
  expect(services).toEqual({ settings: { embeddingProvider: 'device' } });
});

test('keeps the Gemini key out of the settings', () => {
  const { settings, secrets } = servicesFor(parseRequest(['vault', 'status']), { GEMINI_API_KEY: 'the-key' });
  expect(settings?.chatProvider).toBe('gemini');
  expect(secrets?.[settings?.geminiKeyId ?? '']).toBe('the-key');
  expect(JSON.stringify(settings)).not.toContain('the-key');
});

test('takes an OpenAI-compatible server only when a model is named too', () => {
  const request = parseRequest(['vault', 'status']);
  const address = { OPENAI_BASE_URL: 'http://127.0.0.1:1/v1' };
  expect(servicesFor(request, address).online).toBeUndefined();
  const { settings, secrets } = servicesFor(request, { ...address, OPENAI_MODEL: 'mine', OPENAI_API_KEY: 'the-key' });
  expect(settings).toMatchObject({
    chatProvider: 'openai',
    openaiAddress: address.OPENAI_BASE_URL,
    openaiChatModel: 'mine',
  });
  expect(secrets?.[settings?.openaiKeyId ?? '']).toBe('the-key');
  expect(servicesFor(request, { ...address, OPENAI_MODEL: 'mine', GEMINI_API_KEY: 'k' }).settings?.chatProvider).toBe(
    'gemini',
  );
});
