import type { Locator } from 'playwright-core';
import { FakeGemini } from '../support/fake-gemini';
import { FakeOpenAi } from '../support/fake-openai';
import { eventually, type Host, openHost } from '../support/host';

let gemini: FakeGemini;
let server: FakeOpenAi;
let host: Host;

const row = (name: string): Locator =>
  host.page.locator('.setting-item', { has: host.page.locator('.setting-item-name').getByText(name, { exact: true }) });
const saved = (settings: object) => eventually(async () => expect(await host.settings()).toMatchObject(settings));

async function test(name: string, result: RegExp) {
  await row(name).getByRole('button', { name: 'Test' }).click();
  await eventually(async () => expect(await row(name).getByRole('status').innerText()).toMatch(result));
}

beforeEach(async () => ([gemini, server] = await Promise.all([new FakeGemini().start(), new FakeOpenAi().start()])));
afterEach(async () => {
  await host.close();
  await Promise.all([gemini.close(), server.close()]);
});

it('sets up Gemini on a second device: asks for the key, tests it, and offers the live models', async () => {
  host = await openHost({ settings: { geminiAddress: gemini.url, geminiKeyId: 'gemini' } });
  await host.openSettings();
  expect(await row('Gemini key').isVisible()).toBe(false);
  await row('Language model').locator('select').selectOption('gemini');
  await test('Test Gemini', /not on this device/);
  expect(gemini.requests).toEqual([]);

  for (const [key, result] of [
    ['wrong', /did not accept/],
    [gemini.key, /key works/],
  ] as const) {
    await host.page.evaluate((key) => window.standIn.app.secretStorage.setSecret('gemini', key), key);
    await test('Test Gemini', result);
  }
  await row('Synthesis model').locator('input').click();
  await host.page.locator('.suggestion-item', { hasText: 'gemini-4-neon' }).click();
  await row('Interview model').locator('input').fill('gemini-next');
  await host.page.keyboard.press('Tab');
  await saved({ geminiSynthesisModel: 'gemini-4-neon', geminiInterviewModel: 'gemini-next' });

  expect(await host.axe('.modal.mod-settings')).toEqual([]);
  expect(JSON.stringify([await host.files(), await host.settings()])).not.toContain(gemini.key);
});

it('never takes one server’s key to the next', async () => {
  host = await openHost({
    settings: { chatProvider: 'openai', openaiPreset: 'custom', openaiAddress: server.url, openaiKeyId: 'a' },
  });
  await host.openSettings();
  await row('Server').locator('select').selectOption('lmstudio');
  await saved({ openaiKeyId: '', openaiAddress: 'http://localhost:1234/v1' });
  await eventually(async () => expect(await row('Server address').locator('input').inputValue()).toContain(':1234'));
});

it('saves an address only when it is whole', async () => {
  host = await openHost({ settings: { chatProvider: 'openai', openaiAddress: server.url } });
  await host.openSettings();
  const address = row('Server address').locator('input');
  await address.fill('http://127.0.0.1:1');
  await address.fill('my server');
  await address.press('Tab');
  await row('Server address').getByText('Not saved').waitFor();
  await saved({ openaiAddress: server.url });
  await address.fill(` ${server.url}/ `);
  await address.press('Enter');
  await saved({ openaiAddress: `${server.url}/` });
});

it('interviews through a server that does not allow CORS', async () => {
  server.cors = false;
  server.reply('Hello?', ['<think>Hmm.</think>', 'What makes ', 'a team small?']);
  host = await openHost({ settings: { chatProvider: 'openai', openaiPreset: 'lmstudio', openaiAddress: server.url } });
  await host.openSettings();
  await test('Test the server', /fake-chat says: “Hello\?”/);
  expect(await row('Chat model').locator('input').inputValue()).toBe('fake-chat');
  await host.page.keyboard.press('Escape');

  await host.command('new-interview');
  await host.page.locator('.zi-topic-input').fill('Teams');
  await host.page.keyboard.press('Enter');
  await eventually(async () =>
    expect(await host.page.locator('.zi-question').innerText()).toBe('What makes a team small?'),
  );
  expect([server.chats.length, server.violations]).toEqual([2, []]);
});
