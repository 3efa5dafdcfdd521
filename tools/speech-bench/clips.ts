import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pythonWith } from '../checks/python-server';
import { CACHE } from '../places';

export interface Clip {
  /** An audio file, in base64. */
  readonly audio: string;
  readonly words: string;
}

/** About a minute in all. It has no numbers, which can be written in more than one right way. */
const ANSWER = [
  'I used to think that a longer plan was a safer plan. Then I watched our team spend a whole spring on a document that nobody opened again.',
  'What changed my mind was the bakery where my sister works. They try a new loaf every week, and the customers tell them by noon whether it stays.',
  'The lesson is that feedback matters more than foresight. A cheap mistake, found early, teaches you something that a meeting never could.',
  'Of course there are limits. Nobody wants a bridge or a pension built by trial and error, because the damage cannot be taken back.',
  'So before I start anything, I ask how hard it would be to undo. If the answer is easy, I stop discussing it and simply begin.',
  'My colleague disagrees, and she has a point. Small experiments can keep you busy for years while you avoid the only question that frightens you.',
];
const VOICE = 'en_US-john-medium';
const VOICE_FOLDER = 'https://huggingface.co/rhasspy/piper-voices/resolve/main/en/en_US/john/medium';
/** With no noise, Piper says the same thing each time. */
const PIPER_OPTIONS = ['--noise-scale', '0', '--noise-w-scale', '0', '--sentence-silence', '0.5'];

/** Each `.wav` in the folder, with the `.txt` of the same name. */
export function clipsIn(folder: string): Clip[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.wav'));
  if (names.length === 0) throw new Error(`There are no .wav files in ${folder}.`);
  return names.sort().map((name) => ({
    audio: readFileSync(join(folder, name), 'base64'),
    words: readFileSync(join(folder, name.replace(/wav$/, 'txt')), 'utf8'),
  }));
}

/** The answer above, spoken by Piper the first time that it is asked for. */
export async function spokenAnswer(): Promise<Clip[]> {
  const id = createHash('sha256')
    .update([VOICE, ...ANSWER].join())
    .digest('hex');
  const folder = join(CACHE, 'speech-bench', id.slice(0, 12));
  if (existsSync(join(folder, `${ANSWER.length - 1}.txt`))) return clipsIn(folder);
  mkdirSync(folder, { recursive: true });
  for (const name of [`${VOICE}.onnx`, `${VOICE}.onnx.json`]) {
    const response = await fetch(`${VOICE_FOLDER}/${name}`);
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
    writeFileSync(join(folder, name), new Uint8Array(await response.arrayBuffer()));
  }
  const python = pythonWith('piper', ['piper-tts']);
  for (const [index, input] of ANSWER.entries()) {
    execFileSync(python, ['-m', 'piper', '-m', `${VOICE}.onnx`, '-f', `${index}.wav`, ...PIPER_OPTIONS], {
      cwd: folder,
      input,
    });
    writeFileSync(join(folder, `${index}.txt`), input);
  }
  return clipsIn(folder);
}

export function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** How many words were changed, left out or put in. */
export function wordErrors(said: string, heard: string): number {
  const written = wordsOf(heard);
  let costs = Array.from({ length: written.length + 1 }, (_, count) => count);
  for (const [row, word] of wordsOf(said).entries()) {
    const next = [row + 1];
    for (const [at, other] of written.entries()) {
      next.push(Math.min((costs[at] ?? 0) + Number(word !== other), (costs[at + 1] ?? 0) + 1, (next[at] ?? 0) + 1));
    }
    costs = next;
  }
  return costs.at(-1) ?? 0;
}
