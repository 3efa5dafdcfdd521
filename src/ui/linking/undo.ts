import { Notice } from 'obsidian';
import { reasoned } from '../../app/link-notes';
import { isLinkable } from '../../markdown/link-style';
import { titleOf } from '../../markdown/paths';
import { addRelated, type Link } from '../../markdown/related';
import { counted } from '../../text/messages';
import type { Undone } from '../../vault/history';
import { textButton } from '../controls';
import { noteLink } from '../navigation';
import type { Services } from '../services';

type UndoServices = Pick<Services, 'app' | 'history'>;

const NOTICE_MS = 10_000;
const UNTIL_DISMISSED = 0;

/** Takes back a run, or else the last one, and tells the user what became of each note. */
export async function undoRun({ app, history }: UndoServices, runId?: string): Promise<Undone | null> {
  const undone = await history.undo(runId);
  if (!undone) {
    new Notice('There is nothing to undo.');
    return null;
  }
  const { kept, keptNew } = undone;
  const message = createFragment();
  message.createDiv({ text: summaryOf(undone) });
  if (kept.length > 0) {
    message.createDiv({ text: 'Left alone, because edited since:' });
    const list = message.createEl('ul', { cls: 'zi-kept-notes' });
    for (const path of kept) noteLink(list.createEl('li'), app, path);
  }
  if (keptNew.length > 0) {
    const which = keptNew.length < kept.length ? `the ${counted(keptNew.length, 'new note')} ` : '';
    textButton(message.createDiv('zi-kept-choice'), `Trash ${which}anyway`, async () => {
      const removed = await history.trashKept(undone);
      new Notice(`${counted(removed.length, 'note')} moved to the trash.`);
    });
  }
  new Notice(message, kept.length > 0 ? UNTIL_DISMISSED : NOTICE_MS);
  return undone;
}

/** Says what a run did, with a button that takes it back. */
export function announceRun(services: UndoServices, runId: string, text: string): void {
  offerUndo(text, () => undoRun(services, runId));
}

export function offerUndo(text: string, undo: () => unknown): void {
  const message = createFragment();
  const row = message.createDiv('zi-run-notice');
  row.createSpan({ text });
  textButton(row, 'Undo', undo);
  new Notice(message, NOTICE_MS);
}

function summaryOf({ label, removed, restored }: Undone): string {
  const results = [
    removed.length > 0 && `${counted(removed.length, 'note')} moved to the trash`,
    restored.length > 0 && `${counted(restored.length, 'note')} restored`,
  ].filter(Boolean);
  return results.length > 0 ? `Undid ${label}: ${results.join(', ')}.` : `Nothing of ${label} could be taken back.`;
}

/** Adds one link under a note's Related heading, as a run that can be undone. False when it was there already. */
export async function addLink(services: Services, path: string, link: Link): Promise<boolean> {
  const { history, notes } = services;
  const [from, to] = [titleOf(path), link.title ?? titleOf(link.target)];
  if (!isLinkable(link.target)) throw new Error(`“${to}” cannot be linked. Rename it without # ^ | [ or ].`);
  const made = await reasoned(services, path, link);
  const run = history.begin(linkLabel(path, link.target));
  const added = await run.insert(path, (text) => addRelated(text, path, [made], notes));
  if (added) services.search.accept(path, [link.target]);
  if (added) announceRun(services, run.id, `Added “${to}” under Related in “${from}”.`);
  else new Notice(`“${from}” already links to “${to}”.`);
  return added;
}

export function linkLabel(from: string, target: string): string {
  return `the link from “${titleOf(from)}” to “${titleOf(target)}”`;
}
