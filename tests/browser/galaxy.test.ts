import { closeGalaxy, drawingOf, storedLayout, watchDrawing } from '../../tools/galaxy-bench/probes';
import { clusterNameOf, noteAbout, placeOf, sampleNotes } from '../galaxy/sample-notes';
import { galaxyStatus, labelOf, labelPlaces, openGalaxy, shareOfPixels } from '../support/galaxy';
import { eventually, type Host, openHost } from '../support/host';

const files = {
  ...Object.fromEntries(sampleNotes(6).map(({ id, text }) => [id, text])),
  'bread/Hot ovens.md': `---\ntags: [heat/dry]\nsource: "[[New]]"\n---\nA hot oven makes the crust of a loaf.\n\n## Related\n- [[bread 0]] (contradicts): too cool.\n`,
  'chess/Gambits.md': `---\nsource: "[[Old]]"\n---\nA gambit gives a pawn for tempo, as in [[chess 12]].`,
  'Interviews/Old.md': '---\ninterview: 1\nstatus: completed\ncreated: 2026-01-01T09:00\n---\n',
  'Interviews/New.md': '---\ninterview: 1\nstatus: completed\ncreated: 2026-02-01T09:00\n---\n',
  'Private/Secret.md': 'The flour and the yeast of a secret loaf. [[bread 1]]',
};

describe('the galaxy of a vault', () => {
  let host: Host;
  const canvas = () => host.page.locator('.zi-galaxy-canvas');
  const card = () => host.page.locator('.zi-galaxy-card');
  const press = (name: string | RegExp) => host.page.getByRole('button', { name }).first().click();
  const expectStatus = (text: string) => eventually(async () => expect(await galaxyStatus(host.page)).toContain(text));
  const expectOpened = (path: string) => eventually(async () => expect(await host.activePath()).toBe(path));
  const frameCount = async () => (await drawingOf(host.page)).frames.length;
  const letFramesPass = () =>
    host.page.evaluate(async () => {
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    });

  beforeAll(async () => {
    const settings = { welcomed: true, exclusions: 'Private' };
    host = await openHost({
      files,
      settings,
      theme: 'dark',
      reducedMotion: true,
      viewport: { width: 1100, height: 640 },
    });
    await watchDrawing(host.page);
  });
  afterAll(() => host.close());

  describe('once open', () => {
    beforeEach(async () => {
      await openGalaxy(host);
      await press('Show the whole galaxy');
      await letFramesPass();
    });

    it('shows named clusters, links and a red contradiction, and no interview or excluded note', async () => {
      await expectStatus('20 notes · 2 links · 1 contradiction');
      const names = await host.page.locator('.zi-galaxy-label.mod-cluster').allInnerTexts();
      for (const topic of ['Bread', 'Sailing', 'Chess']) expect(names.join()).toContain(topic);
      expect(
        await shareOfPixels(host.page, (red, green, blue) => red > 220 && green < 125 && blue < 170),
      ).toBeGreaterThan(0);
      expect(await host.axe('.zi-galaxy-view')).toEqual([]);
    });

    it('draws in three calls, and not at all while nothing changes', async () => {
      await expectStatus('1 contradiction');
      await letFramesPass();
      const { frames } = await drawingOf(host.page);
      expect(frames.at(-1)).toMatchObject({ stars: 20, calls: 3 });
      await letFramesPass();
      expect(await frameCount()).toBe(frames.length);
    });

    it('draws the same picture again when the browser has taken its context and given it back', async () => {
      const litShare = () => shareOfPixels(host.page, (red, green, blue) => red + green + blue > 200);
      const before = await litShare();
      await canvas().evaluate(async (element: HTMLCanvasElement) => {
        const context = element.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
        const event = (name: string) =>
          new Promise((resolve) => element.addEventListener(name, () => setTimeout(resolve)));
        await Promise.all([event('webglcontextlost'), context.loseContext()]);
        await Promise.all([event('webglcontextrestored'), context.restoreContext()]);
      });
      expect(before).toBeGreaterThan(0);
      await eventually(async () => expect(await litShare()).toBe(before));
    });

    it('follows the theme', async () => {
      const paleShare = () => shareOfPixels(host.page, (red, green, blue) => red + green + blue > 500);
      expect(await paleShare()).toBeLessThan(0.1);
      await host.setTheme('light');
      await eventually(async () => expect(await paleShare()).toBeGreaterThan(0.8));
    });

    it('gives the title and excerpt on hover, and opens the note on a click', async () => {
      const { x, y } = await labelOf(host.page, 'Hot ovens');
      await host.page.mouse.move(x, y);
      await eventually(async () => expect(await card().innerText()).toMatch(/^Hot ovens\s+A hot oven makes the crust/));
      await host.page.mouse.click(x, y);
      await expectOpened('bread/Hot ovens.md');
    });

    it('turns on a drag, without opening the note where it began, and zooms by the wheel', async () => {
      const { mouse } = host.page;
      const [opened, start] = [await host.activePath(), await labelPlaces(host.page)];
      const { x, y } = await labelOf(host.page, 'Gambits');
      await mouse.move(x, y);
      await mouse.down();
      await mouse.move(x + 60, y + 10, { steps: 2 });
      await mouse.up();
      await letFramesPass();
      const turned = await labelPlaces(host.page);
      expect(turned).not.toEqual(start);
      expect(await host.activePath()).toBe(opened);
      await mouse.wheel(0, -400);
      await eventually(async () => expect(await labelPlaces(host.page)).not.toEqual(turned));
    });

    it('works by keyboard, and jumps instead of flying under reduced motion', async () => {
      const start = await labelPlaces(host.page);
      await canvas().press('ArrowLeft');
      await eventually(async () => expect(await labelPlaces(host.page)).not.toEqual(start));
      await letFramesPass();
      const before = await frameCount();
      await canvas().press('Home');
      await letFramesPass();
      expect(await labelPlaces(host.page)).toEqual(start);
      expect(await frameCount()).toBeLessThanOrEqual(before + 2);

      await canvas().press('n');
      await card().waitFor();
      await canvas().press('/');
      await host.page.keyboard.type('gambits');
      await expectStatus('lit');
      expect(await host.axe('.zi-galaxy-view')).toEqual([]);
      await host.page.keyboard.press('Enter');
      await host.page.keyboard.press('Enter');
      await expectOpened('chess/Gambits.md');
    });

    it('finds notes by their text as well as their titles', async () => {
      await host.page.getByRole('combobox').fill('rudder anchor');
      await host.page
        .getByRole('option', { name: /^sailing/ })
        .first()
        .waitFor();
    });

    it.each([
      ['#heat', '1 of 20 notes'],
      ['chess/', '7 of 20 notes · 1 link'],
    ])('filters by %s', async (name, status) => {
      await press('Filter by tag or folder');
      await host.page.locator('.suggestion-item', { hasText: name }).first().click();
      await expectStatus(status);
      await press(/^Clear the filter/);
      await eventually(async () => expect(await galaxyStatus(host.page)).toMatch(/^20 notes/));
    });

    it('flies to the open note, or says why it cannot', async () => {
      await host.openNote('sailing/sailing 7.md', { newTab: true });
      await openGalaxy(host);
      await press('Fly to the open note');
      await eventually(async () => expect(await card().innerText()).toMatch(/^sailing 7/));
      await host.openNote('Private/Secret.md', { newTab: true });
      await host.command('show-in-galaxy');
      await eventually(async () => expect((await host.notices()).join()).toContain('“Secret” is not in the galaxy'));
    });

    it('lights up the Zettels of the newest interview', async () => {
      await press('Light up the Zettels of the last interview');
      await expectStatus('1 lit');
      await eventually(async () =>
        expect(await host.page.locator('.zi-galaxy-label.mod-note').allInnerTexts()).toEqual(['Hot ovens']),
      );
    });

    it('adds a suggested link to the note when it is accepted, and forgets one that is dismissed', async () => {
      await press('Show suggested links');
      await expectStatus('suggested');
      expect(await host.axe('.zi-galaxy-view')).toEqual([]);
      const firstPair = () => host.page.locator('.zi-galaxy-pair').first().locator('span').allInnerTexts();
      const [from, to] = await firstPair();
      const path = Object.keys(files).find((name) => name.endsWith(`/${from}.md`))!;
      const before = await host.read(path);
      await press(/^Link “/);
      await expectStatus('3 links');
      expect((await host.read(path)).startsWith(before)).toBe(true);
      expect(await host.read(path)).toContain(`- [[${to}]] (related)\n`);

      const next = await firstPair();
      expect(next).not.toEqual([from, to]);
      await press('Never suggest this pair');
      await eventually(async () => expect(await firstPair()).not.toEqual(next));
      expect((await host.settings()).dismissedPairs).toHaveLength(1);
      await press('Show suggested links');
    });

    it('settles a new note in its cluster without moving the rest, and drops a deleted or excluded one', async () => {
      const before = await storedLayout(host.page);
      await host.write('Fresh.md', noteAbout('sailing', 99).text);
      await expectStatus('21 notes');
      const after = await storedLayout(host.page);
      expect(clusterNameOf(after, 'Fresh.md')).toContain('Sailing');
      for (const id of before.ids) expect(placeOf(after, id)).toEqual(placeOf(before, id));
      await host.remove('Fresh.md');
      await expectStatus('20 notes');
      await host.changeSettings({ exclusions: 'Private, sailing' });
      await expectStatus('14 notes');
      await host.changeSettings({ exclusions: 'Private' });
      await expectStatus('20 notes');
    });
  });

  it('frees the GPU when it closes', async () => {
    expect((await drawingOf(host.page)).liveContexts).toBe(1);
    await closeGalaxy(host.page);
    await eventually(async () => expect((await drawingOf(host.page)).liveContexts).toBe(0));
  });

  it('keeps its layout outside the vault, through a rename while closed and a restart', async () => {
    const before = await storedLayout(host.page);
    await host.rename('chess', 'games');
    await eventually(async () => expect((await storedLayout(host.page)).ids).toContain('games/Gambits.md'));
    await host.restart();
    await openGalaxy(host);
    await expectStatus('20 notes');
    expect((await storedLayout(host.page)).positions).toEqual(before.positions);
    expect(Object.keys(await host.files()).filter((path) => !/\.md$|^\.obsidian\//.test(path))).toEqual([]);
  });

  it('is drawn in a pop-out window after it moves there', async () => {
    const popOut = await host.popOut('zettel-interviewer-galaxy');
    await popOut.locator('.zi-galaxy-label.mod-cluster').first().waitFor();
    const start = await labelPlaces(popOut);
    await popOut.mouse.move(300, 250);
    await popOut.mouse.down();
    await popOut.mouse.move(380, 260);
    await popOut.mouse.up();
    await eventually(async () => expect(await labelPlaces(popOut)).not.toEqual(start));
    await closeGalaxy(host.page);
  });

  it('leaves no context or worker when the plugin is turned off in the middle of a layout', async () => {
    await watchDrawing(host.page);
    await openGalaxy(host);
    await eventually(async () => expect((await drawingOf(host.page)).liveContexts).toBe(1));
    await Promise.all([host.page.waitForEvent('worker'), press('Lay out again')]);
    await host.disablePlugin();
    await eventually(async () => {
      expect((await drawingOf(host.page)).liveContexts).toBe(0);
      expect(host.page.workers()).toEqual([]);
    });
  });
});

it('forms in motion on a phone, zooms on a pinch, and shows a note on a tap before it opens it', async () => {
  const host = await openHost({ files, phone: true, settings: { welcomed: true } });
  const { page } = host;
  await watchDrawing(page);
  await openGalaxy(host);
  const untilStill = () =>
    eventually(async () => {
      const { length } = (await drawingOf(page)).frames;
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      expect(length).toBeGreaterThan(0);
      expect((await drawingOf(page)).frames).toHaveLength(length);
    });
  await untilStill();
  const start = await labelPlaces(page);
  const session = await page.context().newCDPSession(page);
  const fingers = (apart: number) => [-apart, apart].map((offset) => ({ x: 200, y: 450 + offset }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(100) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(108) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await eventually(async () => expect(await labelPlaces(page)).not.toEqual(start));
  await untilStill();

  const { x, y } = await labelOf(page, await page.locator('.zi-galaxy-label.mod-note').first().innerText());
  await page.touchscreen.tap(x, y);
  const title = await page.locator('.zi-galaxy-card:visible .zi-galaxy-card-title').innerText();
  expect(await host.activePath()).toBeUndefined();
  await page.getByRole('button', { name: 'Open note', exact: true }).tap();
  await eventually(async () => expect(await host.activePath()).toContain(`/${title}.md`));
  await host.close();
});

it('tells an empty vault, and one of two notes, what to do next', async () => {
  const host = await openHost({ reducedMotion: true, settings: { welcomed: true } });
  const expectMessage = (text: string | RegExp) =>
    eventually(async () => expect(await host.page.locator('.zi-galaxy-message').textContent()).toMatch(text));
  await openGalaxy(host);
  await expectMessage('no notes to show yet. Start an interview');
  const [first, second, third] = sampleNotes(3);
  for (const { id, text } of [first, second]) await host.write(id, text);
  await expectMessage('from three notes on');
  await eventually(async () => expect(await galaxyStatus(host.page)).toContain('2 notes'));
  await host.write(third.id, third.text);
  await expectMessage(/^$/);
  await host.close();
});

it('says what to do where there is no WebGL', async () => {
  const host = await openHost({ files, chromiumFlags: ['--disable-webgl2'], settings: { welcomed: true } });
  await openGalaxy(host);
  expect(await host.page.locator('.zi-galaxy-message').innerText()).toMatch(/needs WebGL 2.*hardware acceleration/);
  await host.close();
});
