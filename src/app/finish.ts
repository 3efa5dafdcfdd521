import { type AnswerEntry, entriesOf } from '../interview/interview';
import type { InterviewFile } from '../interview/interview-file';
import { withDraft, withDraftChanged, withStatus } from '../interview/interview-note';
import { sourceOf } from '../interview/interview-source';
import type { Link } from '../markdown/related';
import { draftFrom } from '../synthesis/built-in/drafts';
import { isSameDraft } from '../synthesis/repeats';
import type { Draft } from '../synthesis/source';
import type { Distiller, DistillOptions } from './distiller';
import type { Run } from './run';
import type { Outcome } from './zettels';

export type Synthesiser = Pick<Distiller, 'distill' | 'save'>;

/** Turns the interview into Zettels, open drafts included. It is safe to run again after any failure. */
export async function finishInterview(
  file: InterviewFile,
  synthesiser: Synthesiser,
  run: Run,
  options: DistillOptions,
): Promise<Outcome> {
  await file.reload();
  if (sourceOf(file.interview.value, file.path).answers.length === 0) {
    throw new Error('There is nothing to make Zettels from yet. Answer a question first.');
  }
  await file.edit((note) => withStatus(note, 'processing'));

  const interview = file.interview.value;
  const drafts = entriesOf(interview, 'draft');
  const accepted = drafts.filter(({ state, heldBack, draft }) => state === 'open' && !heldBack && !missingPart(draft));
  const outcome = await synthesiser
    .distill(sourceOf(interview, file.path), run, {
      ...options,
      accepted: accepted.map(({ draft }) => draft),
      settled: drafts.filter((entry) => !accepted.includes(entry)).map(({ draft }) => draft),
    })
    .catch(async (error: unknown) => {
      const status = run.signal.aborted ? 'active' : 'failed';
      // The first failure is the one to report, should the note be out of reach too.
      await file.edit((note) => withStatus(note, status)).catch(() => undefined);
      throw error;
    });

  const known = new Set(drafts.map(({ draft }) => draft.title));
  await file.edit((note) => {
    let text = withStatus(note, 'completed');
    for (const { id, draft } of accepted) {
      const isDeclined = outcome.declined?.some((other) => isSameDraft(other, draft));
      text = withDraftChanged(text, id, { state: isDeclined ? 'dismissed' : 'saved' });
    }
    for (const draft of outcome.heldBack) if (!known.has(draft.title)) text = withDraft(text, draft, true);
    return file.listing(
      text,
      outcome.zettels.map(({ path }) => path),
    );
  });
  return outcome;
}

export function missingPart({ title, body }: Draft): string | null {
  if (!title.trim()) return 'A Zettel needs a title. Write its claim in a few words.';
  return body.trim() ? null : 'A Zettel needs a body. Write the idea in a sentence or two.';
}

export function draftByHand(file: InterviewFile, answer: AnswerEntry): Promise<void> {
  const interview = file.interview.value;
  const { question } = sourceOf(interview, file.path).answers.find(({ text }) => answer.text.includes(text)) ?? {};
  const draft = draftFrom({ text: answer.text, subpath: '', question }, interview.topic, file.vault.tags());
  return file.edit((note) => withDraft(note, draft));
}

export async function saveCard(
  file: InterviewFile,
  synthesiser: Synthesiser,
  id: number,
  draft: Draft,
  links: readonly Link[],
): Promise<Outcome> {
  const problem = missingPart(draft);
  if (problem) throw new Error(problem);
  await file.edit((note) => withDraftChanged(note, id, { draft }));
  const outcome = await synthesiser.save(draft, sourceOf(file.interview.value, file.path), links);
  const paths = outcome.zettels.map(({ path }) => path);
  await file.edit((note) => file.listing(withDraftChanged(note, id, { state: 'saved' }), paths));
  return outcome;
}
