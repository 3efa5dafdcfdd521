import { lackingApis } from '../../tools/lint/old-ios.cjs';
import { eventually, type Files, type Host, openHost } from '../support/host';
import { type Pds, startPds, type User } from '../support/pds';
import { openPublicPage } from '../support/public-page';

const MARKER = /quokka/i;
const THEMES = [
  'tides moon harbour',
  'bread yeast oven',
  'chess opening endgame',
  'garden soil seeds',
  'sleep memory dreams',
];

let pds: Pds;
let user: User;
let host: Host;
beforeAll(async () => (pds = await startPds()));
afterAll(() => pds.stop());

async function start(files: Files, secrets?: Record<string, string>) {
  user = await pds.newUser();
  host = await openHost({
    files,
    // The account's packages call what the oldest iOS lacks, unless the bundle makes up for it.
    lacking: lackingApis(),
    secrets: secrets ?? { bluesky: user.password },
    settings: {
      welcomed: true,
      exclusions: '#private',
      atprotoHandle: user.handle,
      atprotoPasswordKeyId: 'bluesky',
      atprotoHandleResolver: pds.directories.handleResolver,
      atprotoDirectory: pds.directories.directory,
      galaxyPageAddress: 'http://localhost/galaxy/',
    },
  });
}

const modal = () => host.page.locator('.zi-publish-modal').last();
const button = (name: string) => modal().getByRole('button', { name, exact: true });
const titles = async () => (await user.records()).map(({ title }) => title).sort();

async function runOn(path: string, command: string) {
  await host.openNote(path);
  await host.command(command);
}

async function choose(command: string, name: string) {
  await host.command(command);
  await host.page.locator('.suggestion-item').getByText(name, { exact: true }).click();
}

async function confirm(name: string, outcome: string) {
  const seen = (await host.notices()).length;
  await button(name).click();
  await eventually(async () => expect((await host.notices()).slice(seen)).toContain(outcome), 400_000);
}

function linkedNotes(count: number): Files {
  const note = (n: number) => `---
source: "[[Quokka interview]]"
aliases: [quokka ${n}]
---
Thought ${n} is about ${THEMES[n % THEMES.length]}. %%quokka%% It follows [[Quokka diary]]. ![[Quokka diary]]

> [!quote]- In my words
> Quokka. [[Quokka interview#^a1|↗]]

## Related
- [[Idea ${(n + THEMES.length) % count}]] (${n === 0 ? 'contradicts' : 'extends'}): the next step.
- [[Quokka diary]] (supports): quokka.
`;
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`Ideas/Idea ${n}.md`, note(n)]));
}

it('shows a stranger exactly what is left of 250 notes after one edit and one unpublishing', async () => {
  await start({ ...linkedNotes(250), 'Quokka diary.md': 'Quokka.', 'Ideas/Quokka plan.md': '#private Quokka.' });
  await choose('publish-folder', 'Ideas');
  await modal().getByText('Publish 250 notes?').waitFor();
  expect(await user.records()).toEqual([]);
  await confirm('Publish', 'Published 250 notes.');

  await host.write('Ideas/Idea 2.md', (await host.read('Ideas/Idea 2.md')).replace('Thought 2', 'An edited thought'));
  await runOn('Ideas/Idea 2.md', 'publish-note');
  await confirm('Publish', 'Published 1 note.');
  await runOn('Ideas/Idea 7.md', 'unpublish-note');
  await confirm('Unpublish', 'Unpublished 1 note.');

  expect(JSON.stringify(await user.records())).not.toMatch(MARKER);
  const kept = [await host.files(), await host.settings(), await host.notices()];
  expect(JSON.stringify(kept)).not.toMatch(new RegExp(`${user.password}|eyJ0eXAi`));
  await host.close();

  const { page, visit, close, requests, errors } = await openPublicPage(pds.directories);
  try {
    await visit({ user: user.did });
    await page.getByText('249 published notes', { exact: true }).waitFor();
    expect(await page.locator('h1').textContent()).toBe(`@${user.handle}`);
    await eventually(async () =>
      expect(await page.locator('.zi-galaxy-status').textContent()).toMatch(/249 notes.*248 links.*1 contradiction/),
    );

    await page.getByRole('button', { name: 'All notes' }).click();
    const rest = Array.from({ length: 250 }, (_, n) => `Idea ${n}`).filter((title) => title !== 'Idea 7');
    expect((await page.locator('.zi-reader li').allTextContents()).sort()).toEqual(rest.sort());
    await page.locator('.zi-reader').getByRole('link', { name: 'Idea 2', exact: true }).click();
    expect(await page.locator('.zi-public-text').textContent()).toBe(
      'An edited thought is about chess opening endgame.  It follows […]. ',
    );
    expect(requests.filter(({ authorised }) => authorised)).toEqual([]);
    expect(errors).toEqual([]);
  } finally {
    await close();
  }
}, 600_000);

describe('in a small vault', () => {
  const files = {
    'Moon.md':
      '\uFEFF---\r\ntags: [sky/night] # mine\r\n---\r\nIt pulls [[Tides]]: [more](https://example.org/a). %%quokka%%\r\n',
    'Tides.md': 'The sea rises. #sky',
    'Bread.md': 'It rises too.',
  };
  afterEach(() => host.close());

  it('keeps properties that are JSON or indented whole, and passes over a note whose YAML is broken', async () => {
    const odd = {
      'Odd/Json.md': '---\n{\n  "mood": "calm"\n}\n---\nOne.',
      'Odd/Indented.md': '---\n  mood: calm\n---\nTwo.',
      'Odd/Broken.md': '---\nmood: "calm\n---\nThree.',
    };
    await start(odd);
    await choose('publish-folder', 'Odd');
    await modal().getByText('not valid YAML').waitFor();
    await button('Publish').click();
    await eventually(async () => expect(await titles()).toEqual(['Indented', 'Json']));
    expect(await host.read('Odd/Json.md')).toMatch(
      /^---\n{\n {2}"mood": "calm",\n {2}"at-uri": "at:.*"\n}\n---\nOne\.$/,
    );
    expect(await host.read('Odd/Indented.md')).toMatch(/^---\n {2}mood: calm\n {2}at-uri: "at:.*"\n---\nTwo\.$/);
    expect(await host.read('Odd/Broken.md')).toBe(odd['Odd/Broken.md']);
  });

  it('shows what will be public, sends nothing on Cancel, and restores the file on unpublishing', async () => {
    await start(files);
    await runOn('Moon.md', 'publish-note');
    expect(await modal().locator('.zi-public-text').textContent()).toBe('It pulls […]: more → https://example.org/a. ');
    expect(await host.axe('.zi-publish-modal')).toEqual([]);
    await button('Cancel').click();
    expect(await user.records()).toEqual([]);
    expect(await host.read('Moon.md')).toBe(files['Moon.md']);

    await choose('publish-tag', '#sky');
    await confirm('Publish', 'Published 2 notes.');
    expect(await titles()).toEqual(['Moon', 'Tides']);
    await choose('unpublish-tag', '#sky');
    await confirm('Unpublish', 'Unpublished 2 notes.');
    expect(await host.files()).toMatchObject(files);
  });

  it('takes back its question when the plugin is turned off', async () => {
    await start(files);
    await runOn('Moon.md', 'publish-note');
    await modal().waitFor();
    await host.disablePlugin();
    expect(await modal().count()).toBe(0);
  });

  it('asks before overwriting a change made elsewhere, also after a rename and a restart', async () => {
    await start(files);
    await runOn('Bread.md', 'publish-note');
    await confirm('Publish', 'Published 1 note.');
    const [{ uri }] = await user.records();
    await user.put(uri, { title: 'Bread', body: 'Edited elsewhere.' });
    await host.rename('Bread.md', 'Loaf.md');
    await host.restart();

    await runOn('Loaf.md', 'publish-note');
    await modal().getByText('Edited elsewhere.').waitFor();
    expect(await button('Publish').isDisabled()).toBe(true);
    await modal().getByRole('checkbox').check();
    await confirm('Publish', 'Published 1 note.');
    expect(await user.records()).toMatchObject([{ uri, title: 'Loaf', body: 'It rises too.' }]);
  });

  it('offers to unpublish a deleted note but not a deleted copy, and lists a record that was kept', async () => {
    await start(files);
    await choose('publish-tag', '#sky');
    await confirm('Publish', 'Published 2 notes.');
    await host.write('Moon 1.md', await host.read('Moon.md'));
    await host.remove('Moon 1.md');
    await host.remove('Tides.md');
    await modal().getByText('Unpublish 1 deleted note?').waitFor();
    await button('Keep public').click();

    await host.command('manage-published');
    await modal().getByText('Not in this vault').waitFor();
    expect(await host.axe('.zi-publish-modal')).toEqual([]);
    await button('Unpublish Tides').click();
    await confirm('Unpublish', 'Unpublished 1 note.');
    await modal().getByText('The server holds 1 note').waitFor();
    expect(await titles()).toEqual(['Moon']);
  });

  it('asks for the password on a device without it, which can still share and visit a galaxy', async () => {
    await start(files, {});
    await runOn('Moon.md', 'publish-note');
    await eventually(async () => expect((await host.notices()).at(-1)).toContain('This device has no app password'));

    await host.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await host.command('copy-galaxy-link');
    await eventually(async () =>
      expect(await host.page.evaluate('navigator.clipboard.readText()')).toBe(
        `http://localhost/galaxy/?user=${user.handle}`,
      ),
    );

    const friend = await pds.newUser();
    await friend.put('a', { title: 'Hello', body: '![x](https://images.test/x.png) <b>plain</b>' });
    await host.command('open-public-galaxy');
    const view = host.view('zettel-interviewer-public-galaxy');
    await view.getByText('has not published any notes yet').waitFor();
    await view.getByLabel('Handle or DID').fill(friend.handle);
    await host.page.keyboard.press('Enter');
    await view.getByRole('button', { name: 'All notes' }).click();
    await view.getByRole('link', { name: 'Hello' }).click();
    expect(await view.locator('.zi-public-text').textContent()).toBe('![x](https://images.test/x.png) <b>plain</b>');
    expect(await host.axe('.zi-visit')).toEqual([]);
  });
});
