import type { IndexFault, Summary } from '../engine/engine';
import type { IndexStatus } from '../search';
import type { EmbeddingControl } from './embedding-control';

export const FAULT_MESSAGES: Record<IndexFault | 'died', string> = {
  full: 'There is no room to save the search index. Search still works, but free some disk space to keep the index.',
  unavailable: 'The search index cannot be saved on this device. Search still works, but starts afresh each time.',
  newer:
    'A newer release of Zettel Interviewer made the search index, so it is left alone and notes are read afresh. ' +
    'Update the plugin, or run “Rebuild search index”.',
  damaged: 'Part of the search index was damaged, and is being rebuilt. Your notes are untouched.',
  resized: 'The embedding model now gives vectors of another size, so your notes are being embedded again.',
  died: 'The search index stopped or was wiped, and is being restored. Your notes are untouched.',
};

/** The faults that last until the user acts. The others mend themselves. */
const LASTING_FAULTS: readonly IndexFault[] = ['full', 'unavailable', 'newer'];

export const STARTING: IndexStatus = {
  phase: 'starting',
  progress: 0,
  notes: 0,
  embedded: 0,
  embeddedThisRun: 0,
  failed: [],
};

/** `reading` is how far the reading of notes has come, while it runs. */
export function statusOf(
  summary: Summary | undefined,
  reading: number | undefined,
  { queue, paused, problem, chore }: EmbeddingControl,
): IndexStatus {
  if (!summary) return STARTING;
  const { notes, embedded, embeddedThisRun, failed, covered, passages, passagesLeft, faults } = summary;
  const fault = LASTING_FAULTS.find((lasting) => faults.includes(lasting));
  const status = { notes, embedded, embeddedThisRun, failed, problem: problem ?? (fault && FAULT_MESSAGES[fault]) };
  const progress = 1 - passagesLeft / (passages || 1);

  if (queue?.download !== undefined) return { ...status, phase: 'downloading', progress: queue.download };
  if (reading !== undefined) return { ...status, phase: 'reading', progress: reading };
  if (queue && paused) return { ...status, phase: 'paused', progress };
  if (!queue || !chore.isRunning) return { ...status, phase: 'current', progress: 1 };
  const refining = covered && passagesLeft > 0;
  return { ...status, phase: 'embedding', progress, refining, secondsLeft: queue.timeLeft.seconds(passagesLeft) };
}
