// Usage: npm run bench:speech [-- <folder of .wav and .txt pairs>]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { SAMPLE_RATE, samplesOf } from '../../src/voice/audio';
import { voiceIn } from '../../src/voice/loudness';
import { WHISPER_ID } from '../../src/voice/whisper/whisper-files';
import { duration, lineOf, rounded, type Row } from '../bench/figures';
import { watchMachine } from '../bench/machine';
import { withPage } from '../bench/peer-page';
import { transformersIn } from '../bench/transformers-peer';
import { microphonePlaying } from '../checks/fake-microphone';
import { withInterview } from '../checks/interview';
import type { Driver } from '../host/driver';
import { MODELS_PATH } from '../host/server/server';
import { folderAt, runCommand, typedIn } from '../scripts/command-line';
import { type Clip, clipsIn, spokenAnswer, wordErrors, wordsOf } from './clips';

const READY_WITHIN_MS = 3000;

declare const bench: typeof import('../bench/pages/whisper');

runCommand(async ([folder]) => {
  const clips = folder ? clipsIn(folderAt(folder, typedIn())) : await spokenAnswer();
  const machine = watchMachine();
  const print = (rows: readonly Row[]): void => rows.forEach((row) => console.log(lineOf(row)));
  console.log('| What | Measured | Target | Met |\n| --- | --- | --- | --- |');
  const whole = await withPage('whisper', async (page) => {
    const setup = { hub: new URL(page.url()).origin + MODELS_PATH, model: WHISPER_ID };
    await (await transformersIn(page)).evaluate((library, given) => bench.load(library, given), setup);
    await compared(page, 'Warming up', clips.slice(0, 1));
    print(await compared(page, `${clips.length} clips`, clips));
    if (folder) return null;
    const audio = await page.evaluate(
      (files) => bench.join(files),
      clips.map((clip) => clip.audio),
    );
    const memo = { audio, words: clips.map(({ words }) => words).join(' ') };
    print(await compared(page, 'As one memo', [memo]));
    return memo;
  });
  if (whole) print(await dictated(whole));
  console.log(`\n${machine()}`);
});

async function compared(page: Page, what: string, clips: readonly Clip[]): Promise<Row[]> {
  const [ours, peer] = [
    { errors: 0, ms: 0 },
    { errors: 0, ms: 0 },
  ];
  let [seconds, count] = [0, 0];
  for (const { audio, words } of clips) {
    const result = await page.evaluate((file) => bench.compare(file), audio);
    for (const [sum, { text, ms }] of [
      [ours, result.ours],
      [peer, result.peer],
    ] as const) {
      sum.errors += wordErrors(words, text);
      sum.ms += ms;
    }
    seconds += result.seconds;
    count += wordsOf(words).length;
  }
  return [
    {
      what: `${what}: errors in ${count} words`,
      measured: rateOf(ours.errors, count),
      target: `transformers.js: ${rateOf(peer.errors, count)}`,
      met: ours.errors <= peer.errors,
    },
    {
      what: `${what}: time for ${Math.round(seconds)} s`,
      measured: `${duration(ours.ms)}, ${rounded(peer.ms / ours.ms)}× as fast`,
      target: `transformers.js: ${duration(peer.ms)}`,
      met: ours.ms <= peer.ms,
    },
  ];
}

/** The built plugin, from Chromium's fake microphone to the answer box. */
async function dictated({ audio, words }: Clip): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'zettel-speech-'));
  const [file, wav] = [join(folder, 'answer.wav'), Buffer.from(audio, 'base64')];
  writeFileSync(file, wav);
  const spokenMs = (1000 * (voiceIn(samplesOf(new Uint8Array(wav)))?.end ?? 0)) / SAMPLE_RATE;
  const rows: Row[] = [];
  const options = { settings: { voiceAutoSend: false }, chromiumFlags: microphonePlaying(file) };
  await withInterview('Plans', options, async (host) => {
    const { text, writtenMs } = await speak(host, spokenMs);
    const [count, wait] = [wordsOf(words).length, writtenMs - spokenMs];
    rows.push(
      { what: `Dictated: errors in ${count} words`, measured: rateOf(wordErrors(words, text), count) },
      {
        what: `Dictated: wait after ${Math.round(spokenMs / 1000)} s of speech`,
        measured: duration(wait),
        target: duration(READY_WITHIN_MS),
        met: wait <= READY_WITHIN_MS,
      },
    );
  }).finally(() => rmSync(folder, { recursive: true }));
  return rows;
}

/** Gives the box's text, and when it last changed, counted from the opening of the microphone. */
async function speak(host: Driver, spokenMs: number): Promise<{ text: string; writtenMs: number }> {
  const { page } = host;
  await page.locator('.zi-question').waitFor();
  await host.command('toggle-voice');
  await page.locator('.zi-whisper-offer .mod-cta').click();
  await page.locator('.zi-whisper-offer').waitFor({ state: 'detached' });
  const times = await page.evaluateHandle(() => {
    const times = { opened: 0, written: 0 };
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = (wanted) => open(wanted).finally(() => (times.opened = performance.now()));
    document.addEventListener('input', () => (times.written = performance.now()));
    return times;
  });
  await host.command('toggle-voice');
  await page.locator('.zi-voice[data-phase="listening"]').waitFor();
  await page.waitForTimeout(spokenMs + READY_WITHIN_MS);
  await host.command('toggle-voice');
  await page.locator('.zi-voice[data-phase="idle"]').waitFor({ state: 'attached' });
  const { opened, written } = await times.jsonValue();
  return { text: await page.locator('.zi-answer-input').inputValue(), writtenMs: written - opened };
}

function rateOf(errors: number, words: number): string {
  return `${errors} (${((100 * errors) / words).toFixed(1)}%)`;
}
