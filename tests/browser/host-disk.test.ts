import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, type Host, openHost } from '../support/host';
import { DRAFT, expectNotice, expectOnDisk, LINKING_VAULT, writeIndexed } from '../support/linking-vault';

const OUTSIDE = 'Added by another program.\n';
let host: Host;

const appendOutside = (path: string) => appendFileSync(join(host.folder, path), OUTSIDE);

describe('a change on disk that the page has not seen', () => {
  beforeAll(async () => {
    host = await openHost({ files: LINKING_VAULT });
  });
  beforeEach(async () => {
    await host.openNote('Sourdough.md');
    await writeIndexed(host, 'Draft.md', DRAFT);
    await host.openNote('Draft.md');
  });
  afterAll(() => host.close());

  it('outlives typing, even when the first save fails', async () => {
    appendOutside('Draft.md');
    await host.select('keep');
    host.failWrite(1);
    const failure = await host.page.evaluate(() => {
      window.standIn.app.workspace.latestNoteView()!.editor.replaceSelection('hold');
      return window.standIn.saveNotes().catch(String);
    });
    expect(failure).toContain('ENOSPC');
    await host.select('want');
    await host.page.keyboard.insertText('need');
    const merged = DRAFT.replace('keep', 'hold').replace('want', 'need') + OUTSIDE;
    await expectOnDisk(host, 'Draft.md', merged);
    await eventually(async () => expect(await host.editorText()).toBe(merged));
  });

  it('outlives a link from Find related', async () => {
    await host.select('embeddings');
    await host.command('find-related');
    await host.page.locator('.suggestion-item', { hasText: 'Vector databases' }).waitFor();
    appendOutside('Draft.md');
    await host.page.keyboard.press('Enter');
    await expectOnDisk(host, 'Draft.md', DRAFT.replace('embeddings', '[[Vector databases|$&]]') + OUTSIDE);
  });

  it.each(['trash', 'delete', 'modify'] as const)('stops a %s that was decided on the old text', async (action) => {
    appendOutside('Draft.md');
    const attempt = host.page.evaluate((action) => {
      const { vault } = window.standIn.app;
      return vault[action](vault.getFileByPath('Draft.md')!, '');
    }, action);
    await expect(attempt).rejects.toThrow('has just been changed');
    expect([await host.read('Draft.md'), await host.editorText()]).toEqual([DRAFT + OUTSIDE, DRAFT + OUTSIDE]);
  });
});

describe('the preview', () => {
  beforeAll(async () => {
    host = await openHost({ files: { ...LINKING_VAULT, 'Draft.md': DRAFT }, watch: true });
  });

  it('shows what other programs change, make and remove, and undo leaves their edits alone', async () => {
    await host.openNote('Draft.md');
    await host.command('link-note');
    await expectNotice(host, 'Added', () => host.page.getByRole('button', { name: /^Add/ }).click());
    appendOutside('Draft.md');
    writeFileSync(join(host.folder, 'Tides.md'), 'The moon pulls the sea.');
    rmSync(join(host.folder, 'Sourdough.md'));
    await eventually(async () => {
      expect(await host.editorText()).toContain(OUTSIDE);
      expect(await host.page.locator('.nav-file-title').allTextContents()).toEqual([
        'Dogs and cats',
        'Draft',
        'Tides',
        'Vector databases',
      ]);
    });
    await expectNotice(host, 'edited since:Draft', () => host.command('undo-last'));
  });

  it('starts with no failed request', async () => {
    const failed: string[] = [];
    host.page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
    await host.restart();
    expect(failed).toEqual([]);
  });

  it('gives a narrow window to the sidebar or the note, whichever was asked for last', async () => {
    await host.page.setViewportSize({ width: 390, height: 844 });
    const expectToFill = (type: string) =>
      eventually(async () => {
        const { x, width } = (await host.view(type).boundingBox())!;
        expect(width).toBeGreaterThan(320);
        expect(x + width).toBeLessThanOrEqual(390);
      });
    await host.command('open-related');
    await expectToFill('zettel-interviewer-related');
    await host.view('zettel-interviewer-related').getByLabel('Search by keywords').waitFor();
    await host.openNote('Tides.md');
    await expectToFill('markdown');
  });
});

test('two notes that link to each other and are renamed at once keep their links', async () => {
  const host = await openHost({ files: { 'A.md': '[[B]]', 'B.md': '[[A]]' } });
  await host.page.evaluate(async () => {
    const { vault, fileManager } = window.standIn.app;
    await Promise.all(vault.getMarkdownFiles().map((file) => fileManager.renameFile(file, `New ${file.name}`)));
  });
  expect(await host.files()).toEqual({ 'New A.md': '[[New B]]', 'New B.md': '[[New A]]' });
  await host.close();
});
