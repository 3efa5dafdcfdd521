import { FakeOpenAi } from '../support/fake-openai';
import { eventually, openHost } from '../support/host';

test('shows nothing twice when the tab is drawn again', async () => {
  const host = await openHost({ files: { 'Cats.md': 'Cats sleep all day.' } });
  await host.cli('status');
  const tab = await host.openSettings();
  const outline = () => tab.locator('.setting-item *').evaluateAll((all) => all.map(({ tagName }) => tagName));
  const before = await outline();
  await host.page.evaluate(() => window.standIn.app.settingTab!.update());
  expect(await outline()).toEqual(before);
});

test('puts what most people set first, and addresses last', async () => {
  const host = await openHost({ settings: { chatProvider: 'gemini' } });
  const tab = await host.openSettings();
  const names = await tab.locator('.setting-item-name:visible').allInnerTexts();
  expect(names.slice(0, 5)).toEqual([
    'Language model',
    'Search by meaning',
    'Speech to text',
    'Zettel folder',
    'Excluded notes',
  ]);
  expect(names.slice(names.indexOf('Advanced'))).toEqual(
    expect.arrayContaining(['Gemini address', 'Model download address', 'Handle resolver']),
  );
  expect(names).not.toContain('Deepgram address');
});

test('sends nothing for an edit that is not yet committed, and commits one when the tab closes', async () => {
  const server = await new FakeOpenAi().start();
  const host = await openHost({
    files: { 'Journal/Monday.md': 'A secret about Monday.', 'Cats.md': 'Cats sleep all day.' },
    settings: { exclusions: 'Journal', openaiAddress: server.url, openaiEmbeddingModel: 'fake-embed' },
  });
  const tab = await host.openSettings();
  const sent = async () => (await host.cli('status')) && JSON.stringify(server.requests.map(({ inputs }) => inputs));

  await tab.getByLabel('Search by meaning').focus();
  await host.page.keyboard.press('End');
  expect([await tab.getByLabel('Search by meaning').inputValue(), await sent()]).toEqual(['openai', '[]']);
  await host.page.keyboard.press('Tab');
  await eventually(async () => expect(await sent()).toContain('Cats sleep'));

  await tab.getByLabel('Excluded notes').fill('Journ');
  expect([await sent(), (await host.settings()).exclusions]).toEqual([
    expect.not.stringContaining('secret'),
    'Journal',
  ]);
  await host.page.keyboard.type('al\n#private');
  await host.page.keyboard.press('Escape');
  await eventually(async () => expect((await host.settings()).exclusions).toBe('Journal\n#private'));
  expect(await sent()).not.toContain('secret');
  await host.close();
  await server.close();
});
