import { FakeGemini } from '../support/fake-gemini';
import { FakeOllama, FakeOpenRouter, FakeServer } from '../support/fake-servers';
import { eventually, type Host, type HostOptions, openHost } from '../support/host';

const LINE = 'What is on your mind?';
let host: Host;
const services: (FakeServer | FakeGemini)[] = [];

async function serve<T extends FakeServer | FakeGemini>(service: T): Promise<T> {
  services.push(await service.start());
  service.otherwise = LINE;
  return service;
}

afterEach(async () => {
  await host.close();
  await Promise.all(services.splice(0).map((service) => service.close()));
});

const welcome = () => host.page.locator('.zi-set-up');
const press = (name: string) => welcome().getByRole('button', { name }).click();
const shows = (text: RegExp) => eventually(async () => expect(await welcome().innerText()).toMatch(text));

async function open(options: HostOptions) {
  host = await openHost({ sidebarWidth: 300, ...options });
  await host.command('open-interview');
}

async function expectSound() {
  expect(await host.axe('.zi-set-up')).toEqual([]);
  expect(await welcome().evaluate((el) => el.scrollWidth - el.clientWidth)).toBe(0);
}

it('signs in with OpenRouter on a phone that closes the app meanwhile, and interviews with it', async () => {
  const router = await serve(new FakeOpenRouter());
  await open({ phone: true, settings: { openRouterAddress: router.site } });
  await press('Sign in with OpenRouter');
  const code = router.approve(await welcome().getByRole('link').getAttribute('href'));
  await host.restart();
  await host.command('open-interview');
  await press('Sign in with OpenRouter');
  await welcome().getByLabel('Code').fill('mistyped');
  await press('Sign in');
  await shows(/did not accept that code/);
  await welcome().getByLabel('Code').fill(code);
  await host.page.keyboard.press('Enter');
  await shows(/go to OpenRouter[^]*free for about 50[^]*openrouter\/free says: “What is on your mind\?”/);
  await expectSound();
  expect(JSON.stringify([await host.settings(), await host.files()])).not.toContain(router.key);

  await host.page.getByRole('button', { name: 'Start', exact: true }).click();
  await eventually(() =>
    expect(router.chats.map(({ model }) => model)).toEqual(['openrouter/free', 'openrouter/free']),
  );
});

it('changes nothing until a Gemini key has brought a reply', async () => {
  const gemini = await serve(new FakeGemini());
  await open({ settings: { geminiAddress: gemini.url } });
  await press('Use Gemini');
  await welcome().getByLabel('Gemini key').fill('wrong');
  await press('Use this key');
  await shows(/did not accept the key\. Copy the whole key/);
  expect(await welcome().innerText()).not.toContain('nothing leaves this device');
  expect(await host.settings()).not.toHaveProperty('chatProvider');
  expect(await host.page.evaluate(() => window.standIn.app.secretStorage.listSecrets())).toEqual([]);
  await welcome().getByLabel('Gemini key').fill(` ${gemini.key} `);
  await press('Use this key');
  await shows(/go to Google[^]*says: “What is on your mind\?”/);
  await expectSound();
  expect(await host.settings()).toMatchObject({ chatProvider: 'gemini', welcomed: true });
});

it('looks for a local model only when asked, says when there is none, and reads the chosen one’s sizes', async () => {
  const ollama = await serve(Object.assign(new FakeOllama(), { cors: false }));
  const other = await serve(new FakeServer({ '/v1/models': 'Some other program' }));
  await open({ settings: { localServers: other.site } });
  await shows(/built-in guide/);
  expect(other.paths).toEqual([]);
  await press('Find a local model');
  await shows(/No model server answered at 127/);
  await welcome().getByLabel('Address').fill(ollama.site);
  await press('Look');
  await shows(/nothing leaves this device[^]*Found 3 models/);
  await welcome().getByLabel('Model').selectOption({ label: 'glm:cloud (Ollama)' });
  await shows(/runs on Ollama’s servers/);
  await welcome().getByLabel('Model').selectOption({ label: 'llama3.3:latest (Ollama)' });
  expect(ollama.chats).toEqual([]);
  await press('Use this model');
  await shows(/llama3.3:latest says: “What is on your mind\?” Requests may hold 32,768 tokens/);
  expect(await welcome().innerText()).not.toContain('Use this model');
  await expectSound();
  expect(await host.settings()).toMatchObject({ openaiPreset: 'ollama', openaiAddress: ollama.url });
});
