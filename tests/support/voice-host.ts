import { FAKE_MICROPHONE } from '../../tools/checks/fake-microphone';
import { eventually, type Host, type HostOptions, openHost } from './host';

declare global {
  interface Window {
    openedTracks: MediaStreamTrack[];
  }
}

/** A host with a speaking microphone, and the parts of the interview that dictation touches. */
export async function openVoiceHost(options: HostOptions) {
  const host = await openHost({ chromiumFlags: FAKE_MICROPHONE, ...options });
  const { page } = host;
  const log: string[] = [];
  page.on('console', (message) => log.push(message.text()));
  await watchMicrophone(host);
  const voice = page.locator('.zi-voice');
  const box = page.locator('.zi-answer-input');
  const phase = (name: string) => page.locator(`.zi-voice[data-phase="${name}"]`).waitFor({ state: 'attached' });
  return {
    host,
    page,
    log,
    box,
    phase,
    answers: page.locator('.zi-answer'),
    countdown: voice.locator('.zi-voice-countdown'),
    press: (name: string) => voice.getByRole('button', { name }).click(),
    toggle: () => page.locator('.zi-voice-button').click(),
    says: (text: RegExp) =>
      eventually(async () =>
        expect(await voice.getByRole('alert').allInnerTexts()).toEqual([expect.stringMatching(text)]),
      ),
    holds: (text: string) => eventually(async () => expect(await box.inputValue()).toBe(text)),
    openTracks: () => page.evaluate(() => window.openedTracks.filter((track) => track.readyState === 'live').length),

    /** How many records of audio IndexedDB holds. */
    keptOnDisk: () =>
      page.evaluate(async () => {
        const result = <T>(request: IDBRequest<T>) =>
          new Promise<T>((done) => (request.onsuccess = () => done(request.result)));
        const { name = '' } = (await indexedDB.databases()).find(({ name }) => name?.includes('-audio-')) ?? {};
        const database = await result(indexedDB.open(name));
        return result(database.transaction('files').objectStore('files').count()).finally(() => database.close());
      }),

    async interview(topic = 'Teams') {
      await host.command('new-interview');
      await page.locator('.zi-topic-input').fill(topic);
      await page.keyboard.press('Enter');
      await page.locator('.zi-question').first().waitFor();
    },

    /** Waits until the level meter has shown sound for a second in all. */
    async hearSpeech() {
      await phase('listening');
      await page.locator('.zi-voice-meter').evaluate(async (meter: HTMLElement) => {
        for (let loud = 0; loud < 20; await new Promise((resolve) => setTimeout(resolve, 50))) {
          if (Number(meter.style.getPropertyValue('--zi-level')) > 0.4) loud++;
        }
      });
    },

    /** Decodes a file that a service received, as proof that it is whole and holds sound. */
    decode: (file: Buffer) =>
      page.evaluate(async (base64) => {
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        const audio = await new OfflineAudioContext(1, 1, 16_000).decodeAudioData(bytes.buffer);
        return { seconds: audio.duration, hasSound: audio.getChannelData(0).some((sample) => sample > 0.05) };
      }, file.toString('base64')),
  };
}

export type VoiceHost = Awaited<ReturnType<typeof openVoiceHost>>;

function watchMicrophone({ page }: Host) {
  return page.evaluate(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    window.openedTracks = [];
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints);
      window.openedTracks.push(...stream.getTracks());
      return stream;
    };
  });
}
