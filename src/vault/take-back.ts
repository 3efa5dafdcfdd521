import { applyChanges, type Change } from '../markdown/changes';
import { splitFrontmatter } from '../markdown/frontmatter';
import { nextLine } from '../markdown/lines';
import type { Notes } from './notes';
import type { Step } from './step-log';

export type Reversal = 'removed' | 'restored' | 'kept' | 'untouched';

/** Text to take out of a note that reads `from`. */
interface Deletion {
  readonly from: string;
  readonly changes: readonly Change[];
}

/** Null stands for a note that does not exist. */
export async function fingerprint(text: string | null): Promise<string | null> {
  if (text === null) return null;
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

/** Returns one note to what it was before its steps, or leaves it whole if anything else has changed its body. */
export async function takeBack(path: string, steps: readonly Step[], notes: Notes): Promise<Reversal> {
  const now = notes.exists(path) ? await notes.read(path).catch(() => undefined) : null;
  if (now === undefined) return 'kept';
  const { original, deletions } = await retrace(now, steps);
  if (original === null && now === null) return 'untouched';
  if ((await fingerprint(original)) !== steps[0]?.before)
    return now === null ? 'kept' : takeOut(path, now, steps, notes);
  if (original === now) return 'untouched';
  if (original === null) return notes.trash(path).then(() => 'removed');
  if (now === null) return notes.create(path, original).then(() => 'restored');
  return carryOutDeletions(path, deletions, notes);
}

/** Steps whose result is not there were never made, or were taken back before a crash, and are passed over. */
async function retrace(
  now: string | null,
  steps: readonly Step[],
): Promise<{ original: string | null; deletions: Deletion[] }> {
  let text = now;
  const deletions: Deletion[] = [];
  for (const step of [...steps].reverse()) {
    if ((await fingerprint(text)) !== step.after) continue;
    if (text === null || step.before === null) {
      text = step.removed ?? null;
    } else {
      const changes = step.inserted.map((range) => ({ ...range, text: '' }));
      deletions.push({ from: text, changes });
      text = applyChanges(text, changes);
    }
  }
  return { original: text, deletions };
}

/** Takes the insertions out of a note whose properties alone have changed, as plugins that keep a timestamp change them. */
async function takeOut(path: string, now: string, steps: readonly Step[], notes: Notes): Promise<Reversal> {
  const deletions: Deletion[] = [];
  let from = now;
  for (const step of [...steps].reverse()) {
    const changes = deletionsIn(from, step);
    if (!changes) return 'kept';
    deletions.push({ from, changes });
    from = applyChanges(from, changes);
  }
  return carryOutDeletions(path, deletions, notes);
}

/** Null unless each insertion lies in the start or the end that `text` still shares with what the step wrote. */
function deletionsIn(text: string, { before, inserted, written }: Step): Change[] | null {
  if (before === null || !written || splitFrontmatter(text).body !== splitFrontmatter(written.text).body) return null;
  // A property of ours may have been added to, so it goes only if the line after it is as we left it.
  const reach = (end: number): number => nextLine(written.text, end + 1);
  const shift = text.length - written.text.length;
  const changes = inserted.flatMap(({ start, end }) => {
    if (text.endsWith(written.text.slice(start))) return { start: start + shift, end: end + shift, text: '' };
    return text.startsWith(written.text.slice(0, reach(end))) ? { start, end, text: '' } : [];
  });
  return changes.length === inserted.length ? changes : null;
}

async function carryOutDeletions(path: string, deletions: readonly Deletion[], notes: Notes): Promise<Reversal> {
  for (const { from, changes } of deletions) if (!(await notes.spliceIfUnchanged(path, from, changes))) return 'kept';
  return 'restored';
}
