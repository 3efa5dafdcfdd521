import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../src/settings/settings';
import { SPOKEN_WORDS } from '../../tools/checks/fake-microphone';
import { FakeGemini } from '../support/fake-gemini';
import { FakeOpenAi } from '../support/fake-openai';
import { eventually } from '../support/host';
import { openVoiceHost, type VoiceHost } from '../support/voice-host';

let gemini: FakeGemini;
let whisper: FakeOpenAi;
let ui: VoiceHost;

async function open(settings: Partial<Settings> = {}) {
  ui = await openVoiceHost({
    secrets: { gemini: gemini.key },
    settings: {
      voiceProvider: 'openai',
      voiceAutoSend: false,
      transcriptionAddress: whisper.url,
      geminiAddress: gemini.url,
      geminiKeyId: 'gemini',
      ...settings,
    },
  });
  await ui.interview();
}

async function speak() {
  await ui.toggle();
  await ui.hearSpeech();
  await ui.toggle();
}

beforeEach(async () => {
  [gemini, whisper] = await Promise.all([new FakeGemini().start(), new FakeOpenAi().start()]);
  whisper.cors = false;
});
afterEach(async () => {
  await ui.host.close();
  await Promise.all([gemini.close(), whisper.close()]);
  expect([...gemini.violations, ...whisper.violations]).toEqual([]);
});

it('hears the speaker finish, has Gemini transcribe the whole answer, and sends it', async () => {
  gemini.reply(SPOKEN_WORDS);
  await open({ voiceProvider: 'gemini', voiceAutoSend: true });
  await ui.toggle();
  expect(await ui.answers.innerText()).toBe(SPOKEN_WORDS);
  const { seconds, hasSound } = await ui.decode(gemini.requests[0].audio);
  expect([seconds > 8, hasSound, gemini.requests.length, await ui.openTracks()]).toEqual([true, true, 1, 0]);
});

it('records where there is only MP4, and keeps the audio through a failure for Retry', async () => {
  await open({ voiceLanguage: 'pt-BR' });
  await ui.page.evaluate(() => {
    window.MediaRecorder = class extends MediaRecorder {
      static override isTypeSupported = (type: string) => type === 'audio/mp4';
      constructor(stream: MediaStream, options: MediaRecorderOptions) {
        if (options.mimeType !== 'audio/mp4') throw new DOMException('No such format.', 'NotSupportedError');
        super(stream, options);
      }
    };
  });
  whisper.reply({ fault: 'model-gone' }, 'Small teams.');
  await ui.box.fill('Before.');
  await speak();
  await ui.says(/whisper-1 was not found/);
  expect(await ui.host.axe('.zi-composer')).toEqual([]);
  await ui.box.fill('Before. After.');
  await ui.press('Retry');
  await ui.holds('Before. Small teams. After.');
  const [failed, retried] = whisper.requests;
  expect([retried.audio.equals(failed.audio), retried.body]).toEqual([true, { model: 'whisper-1', language: 'pt' }]);
  expect((await ui.decode(retried.audio)).hasSound).toBe(true);
});

it('saves untranscribed speech in the vault rather than lose it on unload', async () => {
  await open();
  await whisper.close();
  await speak();
  await ui.says(/Could not reach the transcription server/);
  await ui.toggle();
  await ui.hearSpeech();
  await ui.host.disablePlugin();
  await eventually(async () => {
    const saved = Object.keys(await ui.host.files()).filter((path) => /^Recording .*\.webm$/.test(path));
    expect(saved).toHaveLength(2);
    for (const path of saved) expect((await ui.decode(readFileSync(join(ui.host.folder, path)))).hasSound).toBe(true);
  });
  expect(await ui.openTracks()).toBe(0);
});

it('offers what was being said at a crash, once, in its own interview', async () => {
  whisper.reply('Before the crash.');
  await open();
  await ui.toggle();
  await ui.hearSpeech();
  await ui.hearSpeech();
  await ui.host.start();
  await ui.says(/closed before some of your speech became text/);
  expect(whisper.requests).toEqual([]);
  await ui.press('Retry');
  await ui.holds('Before the crash.');
  expect((await ui.decode(whisper.requests[0].audio)).hasSound).toBe(true);
  await eventually(async () => expect(await ui.keptOnDisk()).toBe(0));
});

it('offers speech from a crash in a notice while its interview is closed, and discards only what it names', async () => {
  const crashWhileSpeaking = async () => {
    await ui.toggle();
    await ui.hearSpeech();
    await ui.page.evaluate(() => {
      const { workspace } = window.standIn.app;
      // The layout that comes back has no interview.
      workspace.saveLayout = () => undefined;
      for (const key of Object.keys(localStorage)) if (key.includes('layout')) localStorage.removeItem(key);
    });
    await ui.host.start();
  };
  whisper.reply('The second.');
  await open();
  const notice = ui.page.locator('.notice', { hasText: 'closed before' });
  await crashWhileSpeaking();
  await notice.getByText(/Teams/).click();
  await ui.interview('Bread');
  await crashWhileSpeaking();

  await notice.filter({ hasText: 'Teams' }).getByRole('button', { name: 'Discard' }).click();
  await notice.filter({ hasText: 'Bread' }).getByRole('button', { name: 'Open interview' }).click();
  await ui.press('Retry');
  await ui.holds('The second.');
  expect([await notice.count(), whisper.requests.length]).toEqual([0, 1]);
  await eventually(async () => expect(await ui.keptOnDisk()).toBe(0));
});

it('keeps the screen on while it listens, and listens at once where nothing can read aloud', async () => {
  await open({ handsFree: true });
  await ui.phase('listening');
  await ui.toggle();
  await ui.phase('idle');
  const locks = await ui.page.evaluateHandle(() => {
    const locks = { held: 0 };
    const request = async () => (locks.held++, { release: async () => void locks.held-- });
    Object.defineProperty(navigator, 'wakeLock', { value: { request } });
    for (const name of ['speechSynthesis', 'SpeechSynthesisUtterance']) Reflect.deleteProperty(window, name);
    return locks;
  });
  whisper.reply('Spoken.', 'Spoken.');
  await ui.box.fill('Typed.');
  await ui.box.press('Enter');
  await ui.says(/no voice to read the question aloud/);
  expect(await locks.jsonValue()).toEqual({ held: 1 });
  await ui.toggle();
  await eventually(async () => expect(await locks.jsonValue()).toEqual({ held: 0 }));
});

it('still transcribes what was said when the typed text is sent meanwhile', async () => {
  whisper.reply('Spoken.');
  await open();
  await ui.toggle();
  await ui.hearSpeech();
  await ui.box.fill('Typed.');
  await ui.box.press('Enter');
  await ui.holds('Spoken.');
  expect(await ui.answers.allInnerTexts()).toEqual(['Typed.']);
});

it('sends no silence, and notices a microphone that is unplugged', async () => {
  await open();
  await ui.toggle();
  await ui.hearSpeech();
  whisper.reply('Until then.');
  await ui.page.evaluate(() => window.openedTracks[0].stop());
  await ui.says(/disconnected/);
  await ui.holds('Until then.');

  await ui.page.evaluate(() => {
    const open = navigator.mediaDevices.getUserMedia;
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints);
      stream.getTracks()[0].enabled = false;
      return stream;
    };
  });
  await ui.toggle();
  await ui.phase('listening');
  await ui.toggle();
  await ui.says(/Nothing was heard/);
  expect(whisper.requests).toHaveLength(1);
});

it('says what is needed: a service, a key, permission or a microphone', async () => {
  await open({ voiceProvider: 'none' });
  await ui.toggle();
  await ui.page.locator('.zi-whisper-offer').getByRole('button', { name: 'Not now' }).click();
  await ui.host.changeSettings({ voiceProvider: 'deepgram', deepgramAddress: whisper.url });
  await ui.toggle();
  await ui.says(/no key for Deepgram/);
  expect(await ui.page.evaluate(() => window.openedTracks.length)).toBe(0);

  await ui.host.changeSettings({ voiceProvider: 'openai' });
  for (const [name, message] of Object.entries({ NotAllowedError: /not allowed/, NotFoundError: /No microphone/ })) {
    await ui.page.evaluate((name) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', name));
    }, name);
    await ui.toggle();
    await ui.says(message);
  }
});
