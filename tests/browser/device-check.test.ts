import { FakeGemini } from '../support/fake-gemini';
import { eventually, type Host, openHost } from '../support/host';
import { geminiAt } from '../support/sidebar';

const FILES = { 'Quokka plan.md': 'The quokka swims at dawn.' };
const MICROPHONE = ['--use-fake-ui-for-media-stream', '--use-fake-device-for-media-stream'];

async function reportFrom(host: Host) {
  await host.command('check-device');
  const modal = host.page.locator('.zi-device-check');
  await modal.getByText(/Everything works|failed\.$/).waitFor();
  expect((await modal.getByRole('button', { name: 'Copy report' }).boundingBox())!.y).toBeLessThan(400);
  await host.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await modal.getByRole('button', { name: 'Copy report' }).click();
  await eventually(async () => expect((await host.notices()).join()).toContain('was copied'));
  return host.page.evaluate(() => navigator.clipboard.readText());
}

test('tries the device and the chosen service, and leaves the vault as it was', async () => {
  const gemini = await new FakeGemini().start();
  gemini.reply('Ready.');
  const host = await openHost({ files: FILES, ...geminiAt(gemini), chromiumFlags: MICROPHONE });
  const report = await reportFrom(host);
  await gemini.close();
  for (const name of [
    'Workers',
    'WebAssembly SIMD',
    'IndexedDB',
    'Secret storage',
    'undoing a note',
    'Microphone',
    'Language model',
  ]) {
    expect(report).toContain(`${name}: works`);
  }
  expect(report + JSON.stringify(gemini.requests)).not.toMatch(/quokka/i);
  expect(await host.files()).toEqual(FILES);
  expect(await host.axe('.zi-device-check')).toEqual([]);
  await host.close();
});

test('names what fails, and goes on', async () => {
  const host = await openHost({
    files: FILES,
    phone: true,
    settings: { chatProvider: 'gemini', geminiKeyId: 'absent', geminiAddress: 'http://127.0.0.1' },
  });
  await host.page.evaluate(() => (WebAssembly.validate = () => false));
  host.failWrite(1);
  const report = await reportFrom(host);
  for (const name of ['WebAssembly SIMD', 'Secret storage', 'undoing a note', 'Language model'])
    expect(report).toContain(`${name}: FAILED`);
  expect(report).toMatch(/Android phone[^]*IndexedDB: works/);
});
