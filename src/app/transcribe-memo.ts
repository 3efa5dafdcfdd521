import { linksIn } from '../markdown/links';
import { titleOf } from '../markdown/paths';
import { decodeAudio, SAMPLE_RATE } from '../voice/audio';
import { transcribeParts } from '../voice/transcribe-parts';
import { newTranscript, resumePoint, withPart } from '../voice/transcript-note';
import type { AppParts, NoteStore, VaultFile } from './parts';
import type { Run } from './run';

/** A memo is decoded whole, and takes many times its size in memory. */
const LARGEST_MEMO_MB = 100;

/** Gives the path of the memo's transcript. Each part is saved as it comes, and none is ever sent twice. */
export async function transcribeMemo(parts: AppParts, memo: VaultFile, run: Run): Promise<string> {
  const { notes, settings, gate } = parts;
  const name = titleOf(memo.path);
  let path = transcriptOf(notes, memo);
  const fromSeconds = path ? resumePoint(await notes.read(path)) : 0;
  if (path && fromSeconds === null) return path;
  await gate.insist([memo.path], 'it is not transcribed. Move it, or change the exclusions.');
  if (memo.stat.size > LARGEST_MEMO_MB * 1e6) {
    throw new Error(`“${name}” is larger than ${LARGEST_MEMO_MB} MB. Split it into shorter recordings.`);
  }
  const service = parts.speech();
  const samples = await decodeAudio(await notes.readBinary(memo.path));
  run.onProgress(fromSeconds ?? 0, samples.length / SAMPLE_RATE);
  for await (const part of transcribeParts(samples, { fromSeconds: fromSeconds ?? 0, timed: true }, service, run)) {
    if (path) await notes.change(path, (note) => withPart(note, part));
    else if (part.text) {
      path = notes.freePath(settings.value.interviewFolder, `${name.replace(/\.\w+$/, '')} transcript`);
      await notes.create(path, withPart(newTranscript(notes.wikilinkTo(memo.path, path)), part));
    }
    run.onProgress(part.toSeconds, samples.length / SAMPLE_RATE);
  }
  if (!path) throw new Error(`No speech was found in “${name}”. Check the language in the settings.`);
  return path;
}

export function transcriptOf(notes: NoteStore, memo: VaultFile): string | undefined {
  return notes.files().find(({ path }) => {
    const { transcript, audio } = notes.propertiesOf(path);
    const link = transcript && typeof audio === 'string' ? linksIn(audio)[0] : undefined;
    return link && notes.resolve(link.linkpath, path) === memo.path;
  })?.path;
}
