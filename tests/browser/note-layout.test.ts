import { parse } from 'yaml';
import { eventually, type Host, openHost } from '../support/host';
import { TEMPLATES } from '../support/zettel-templates';

const STEAM = 'Steam keeps the crust soft while the loaf rises.';
const COLD = 'A cold night in the fridge deepens the flavour of a loaf.';
const NOTE = 'Baking day.md';
const FILES = {
  [NOTE]: `## The oven\n${STEAM} A tray of ice cubes makes enough.\n\n## Nights\n${COLD}\n`,
  '202403110915.md': `# Oven tricks\n${STEAM}\n`,
  'Cats.md': 'Cats sleep for most of the day.',
};

const distil = async (host: Host): Promise<string[]> => JSON.parse(await host.cli('distill', { path: NOTE })).created;
const found = async (host: Host, text: string): Promise<unknown[]> =>
  JSON.parse(await host.cli('related', { text })).related;

test('Zettels with a template, ids and link properties are shown by title, made once, and undone', async () => {
  const files = { ...FILES, 'Forms/Zettel.md': TEMPLATES.headings };
  const host = await openHost({
    files: { ...files, '.obsidian/templates.json': '{"dateFormat": "[on] DD.MM.YYYY"}' },
    settings: { zettelTemplate: 'Forms/Zettel.md', zettelFileName: '{{date:YYYYMMDDHHmm}}', linksAs: 'both' },
  });
  await host.openNote(NOTE);
  await host.command('distill-note');
  await host
    .view('zettel-interviewer-synthesis')
    .getByRole('link', { name: COLD.slice(0, -1) })
    .first()
    .waitFor();

  const zettels = Object.entries(await host.files()).filter(([path]) => path.startsWith('Zettels/'));
  expect(zettels).toHaveLength(2);
  for (const [path, text] of zettels)
    expect(text).toMatch(new RegExp(`id: "${path.slice(8, -3)}"[^]*date: on \\d\\d\\.`));
  expect(zettels.find(([, text]) => text.includes(`# ${STEAM.slice(0, -1)}`))?.[1]).toMatch(
    /- "\[\[202403110915\|Oven tricks\]\]"[^]*## Connections-ish\n(?:- .*\n)*- \[\[202403110915\|Oven tricks\]\] \(/,
  );
  expect([await distil(host), await found(host, 'connections evidence seedling')]).toEqual([[], []]);

  await host.command('undo-last');
  await eventually(async () => expect(await host.files()).toEqual(files));
  await host.rename('Forms', 'Templates');
  await eventually(async () => expect((await host.settings()).zettelTemplate).toBe('Templates/Zettel.md'));
});

test('the settings name a faulty template, and take the user’s own words', async () => {
  const host = await openHost({ files: { ...FILES, 'Form.md': '{{body}} {{titel}}' } });
  const tab = await host.openSettings();
  const type = async (label: string, text: string) => {
    await tab.getByLabel(label, { exact: true }).fill(text);
    await tab.getByLabel(label, { exact: true }).blur();
  };
  await type('Zettel template', 'Form');
  await tab.getByText('{{titel}} is none of').waitFor();
  await type('Zettel file name', '{{date:YYYY}}/{{title}}');
  await tab.getByText(/Example: \d{4}\/Bread needs time/).waitFor();
  expect(await host.axe('.modal.mod-settings')).toEqual([]);
  await tab.getByText('Your own words').click();
  await type('Heading over links', 'Wombats');
  await eventually(async () => expect((await host.settings()).noteWords).toEqual({ heading: 'Wombats' }));
  await host.page.keyboard.press('Escape');

  const created = await distil(host);
  expect((await Promise.all(created.map(host.read))).join()).toContain('\n## Wombats\n- ');
  expect(await found(host, 'wombats')).toEqual([]);
  expect((await host.notices()).filter((text) => text.includes('“Form” was not used'))).toHaveLength(1);
});

test('older Zettels get link properties, and a base lists them', async () => {
  const older = '---\nzettel: 1\n---\nIdea.\n\n## Related\n- [[Cats]] (contradicts): no.\n';
  const host = await openHost({ files: { ...FILES, 'Zettels/Old.md': older }, settings: { linksAs: 'both' } });
  await host.cli('status');
  const tab = await host.openSettings();
  await tab.locator('.setting-item', { hasText: 'Link properties for older Zettels' }).getByRole('button').click();
  await eventually(async () =>
    expect(await host.read('Zettels/Old.md')).toContain('contradicts:\n  - "[[Cats]]"\n---'),
  );
  await host.command('open-base');
  await eventually(async () =>
    expect(parse(await host.read('Zettels/Zettels.base')).views).toMatchObject([
      { name: 'By source' },
      { name: 'By tag' },
      { filters: { and: ['file.hasProperty("contradicts")'] } },
    ]),
  );
});
