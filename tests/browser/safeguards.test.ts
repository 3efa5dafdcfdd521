import { FakeGemini } from '../support/fake-gemini';
import { eventually, type Host, openHost } from '../support/host';
import { geminiAt } from '../support/sidebar';

const BAKING = `## Oven
Steam keeps the crust of a loaf soft while the loaf rises.

## Cooling
A thin crust stays soft when a loaf cools under a cloth.
`;

const zettelsIn = async (host: Host) => Object.keys(await host.files()).filter((path) => path.startsWith('Zettels/'));

/** Acts as a plugin that gives each new note a property and puts an id before its name, before we can link it. */
function meddle() {
  const { vault, fileManager } = window.standIn.app;
  const create = vault.create.bind(vault);
  vault.create = async (path, text) => {
    const file = await create(path, text);
    await fileManager.processFrontMatter(file, (properties) => Object.assign(properties, { uid: file.stat.size }));
    await fileManager.renameFile(file, `Zettels/id ${file.name}`);
    return file;
  };
}

test('links and undoes Zettels that another plugin changes and renames, and offers to trash an edited one', async () => {
  const host = await openHost({ files: { 'Baking.md': BAKING } });
  await host.page.evaluate(meddle);
  const { created } = JSON.parse(await host.cli('distill', { path: 'Baking.md' }));
  expect(created).toEqual([expect.stringContaining('/id '), expect.stringContaining('/id ')]);
  const [edited, other] = await zettelsIn(host);
  expect(await host.read(other)).toMatch(/uid: [^]*## Related\n- \[\[id /);
  await host.openNote(edited);
  await host.select('soft');
  await host.page.keyboard.insertText('soft and pale');

  await host.command('undo-last');
  const offer = host.page.getByRole('button', { name: 'Trash anyway' });
  await offer.waitFor();
  expect(await zettelsIn(host)).toEqual([edited]);
  await offer.click();
  await eventually(async () => expect(await zettelsIn(host)).toEqual([]));
  await host.close();
});

test('says how many notes would go out before an exclusion is lifted', async () => {
  const gemini = await new FakeGemini().start();
  const files = {
    'Diary/Monday.md': 'A quokka.',
    'Diary/Tuesday.md': 'Two quokkas.',
    'Hidden.md': 'Wombats %% #private %%',
    'Open.md': 'Cats sleep.',
  };
  const host = await openHost({
    files,
    ...geminiAt(gemini, { embeddingProvider: 'gemini', exclusions: 'Diary\n#private' }),
  });
  const sent = () => gemini.requests.flatMap(({ inputs }) => inputs).join();
  const box = (await host.openSettings()).getByRole('textbox', { name: 'Excluded notes' });
  const answer = async (choice: string) => {
    await box.fill('#private');
    await box.blur();
    const question = host.page.locator('.modal', { hasText: 'Stop excluding 2 notes?' });
    await question.getByRole('button', { name: choice }).click();
  };

  await answer('Cancel');
  await eventually(async () => expect(await box.inputValue()).toBe('Diary\n#private'));
  await eventually(() => expect(sent()).toContain('Cats'));
  expect(sent()).not.toContain('quokka');
  await answer('Stop excluding');
  await eventually(() => expect(sent()).toContain('quokka'));
  expect(sent()).not.toContain('Wombats');
  await host.close();
  await gemini.close();
});
