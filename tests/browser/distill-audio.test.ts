import { readFileSync } from 'node:fs';
import { SAMPLE_RATE, wavOf } from '../../src/voice/audio';
import { SPEECH_FILE, SPOKEN_WORDS } from '../../tools/checks/fake-microphone';
import { FakeOpenAi } from '../support/fake-openai';
import { eventually, type Files, type Host, openHost } from '../support/host';
import { joined, silence, speech } from '../support/sounds';

const TRANSCRIPT = 'Interviews/Walk transcript.md';

let whisper: FakeOpenAi;
let host: Host;

async function open(files: Files) {
  const settings = { voiceProvider: 'openai', transcriptionAddress: whisper.url, exclusions: 'Private' } as const;
  host = await openHost({ files, settings });
}

async function distill(name: string) {
  await host.command('distill-audio');
  await host.page.locator('.suggestion-item', { hasText: name }).click();
}

const told = (message: RegExp) => eventually(async () => expect((await host.notices()).join('\n')).toMatch(message));
const zettels = () =>
  eventually(async () => {
    const notes = Object.entries(await host.files()).filter(([path]) => path.startsWith('Zettels/'));
    expect(notes).not.toEqual([]);
    return notes.map(([, text]) => text).join();
  });

beforeEach(async () => (whisper = await new FakeOpenAi().start()));
afterEach(async () => {
  await host.close();
  await whisper.close();
});

it('turns a memo into a transcript and Zettels that quote it', async () => {
  whisper.reply(SPOKEN_WORDS);
  await open({ 'Memos/Walk.wav': readFileSync(SPEECH_FILE) });
  await distill('Walk');
  expect(await zettels()).toMatch(/Small teams make better decisions.*\[\[Walk transcript/s);
  expect(await host.read(TRANSCRIPT)).toBe(readFileSync('tests/fixtures/transcript/v2/whole.md', 'utf8'));
});

it('takes a long memo in parts, and after a failure and a restart sends only the rest', async () => {
  whisper.reply(SPOKEN_WORDS, { fault: 'no-quota' }, 'The second part.');
  await open({ 'Walk.wav': wavOf(joined(speech(50), silence(1), speech(20))) });
  await distill('Walk');
  await told(/credit/);
  expect(await host.read(TRANSCRIPT)).toBe(readFileSync('tests/fixtures/transcript/v2/partial.md', 'utf8'));

  await host.restart();
  await distill('Walk');
  await zettels();
  expect(await host.read(TRANSCRIPT)).toMatch(/\.wav]]"\n---\n\n\[0:00] Small.*\n\n\[0:51] The second part\.\n$/);
  expect(whisper.requests.map(({ audio }) => Math.round(audio.length / 2 / SAMPLE_RATE))).toEqual([51, 20, 20]);
});

it('sends and writes nothing for a memo that is excluded, damaged or silent', async () => {
  await open({
    'Private/Diary.wav': readFileSync(SPEECH_FILE),
    'Damaged.m4a': 'Not audio.',
    'Silent.wav': wavOf(new Float32Array(SAMPLE_RATE)),
  });
  for (const [name, message] of Object.entries({ Diary: /excluded/, Damaged: /damaged/, Silent: /No speech/ })) {
    await distill(name);
    await told(message);
  }
  expect([whisper.requests, Object.keys(await host.files()).length]).toEqual([[], 3]);
});
