import { readFileSync } from 'node:fs';
import { wavOf } from '../../src/voice/audio';
import { microphonePlaying, SPEECH_FILE, SPOKEN_WORDS } from '../../tools/checks/fake-microphone';
import { wordErrors } from '../../tools/speech-bench/clips';
import { eventually } from '../support/host';
import { hiss, joined, silence } from '../support/sounds';
import { openVoiceHost } from '../support/voice-host';

/** The same words in Piper's `en_US-john-medium`. Heard through the live microphone, espeak's often come out garbled. */
const LIVE_SPEECH = SPEECH_FILE.replace('.wav', '-natural.wav');
const SLOW_MS = 240_000;
/** Live sound differs from run to run, so words are misheard. A sentence that is lost or repeated costs this many. */
const SHORTER_SENTENCE = 8;

it(
  'goes from no service to a spoken answer and a memo, with the real model',
  async () => {
    const cough = wavOf(joined(silence(1), hiss(0.4, 0.3), silence(1)));
    const ui = await openVoiceHost({
      chromiumFlags: microphonePlaying(LIVE_SPEECH),
      settings: { voiceAutoSend: false, voiceLanguage: '' },
      files: { 'Walk.wav': readFileSync(SPEECH_FILE), 'Cough.wav': cough },
    });
    const { host, page } = ui;
    const downloads: string[] = [];
    page.context().on('request', (request) => request.url().includes('whisper') && downloads.push(request.url()));
    await ui.interview();
    await ui.toggle();
    const download = page.getByRole('button', { name: 'Download (43 MB)' });
    await download.waitFor();
    expect([downloads, await host.axe('.zi-composer')]).toEqual([[], []]);
    await download.click();
    await ui.says(/Whisper is ready/);
    expect([downloads.length, (await host.settings()).voiceProvider, await ui.openTracks()]).toEqual([4, 'device', 0]);

    await ui.toggle();
    const expectHeard = async () =>
      expect(wordErrors(SPOKEN_WORDS, await ui.box.inputValue())).toBeLessThan(SHORTER_SENTENCE);
    await eventually(expectHeard, SLOW_MS);
    expect(await ui.openTracks()).toBe(1);
    await ui.toggle();
    await ui.phase('idle');
    await expectHeard();
    await eventually(async () => expect(await ui.keptOnDisk()).toBe(0));

    for (const name of ['Cough', 'Walk']) {
      await host.command('distill-audio');
      await page.locator('.suggestion-item', { hasText: name }).click();
    }
    await eventually(async () => {
      expect(await host.read('Interviews/Walk transcript.md')).toMatch(/\n\[0:00] Small teams make better decisions/);
      expect((await host.notices()).join()).toMatch(/No speech was found in “Cough/);
    }, SLOW_MS);
  },
  2 * SLOW_MS,
);

it('asks again on a device that only got the setting, and says why a download failed', async () => {
  const ui = await openVoiceHost({
    settings: { voiceProvider: 'device', modelDownloadAddress: 'http://localhost/nowhere' },
  });
  await ui.interview();
  await ui.toggle();
  const offer = ui.page.locator('.zi-whisper-offer');
  await offer.getByRole('button', { name: 'Download' }).click();
  await offer.getByText(/answered 404/).waitFor();
  expect([await offer.getByRole('button', { name: 'Download' }).count(), await ui.openTracks()]).toEqual([1, 0]);
});
