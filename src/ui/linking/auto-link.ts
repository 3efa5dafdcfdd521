import { debounce, type TAbstractFile, TFile } from 'obsidian';
import { linkNewNote } from '../../app/link-notes';
import { isInFolder } from '../../markdown/paths';
import type { Settings } from '../../settings/settings';
import { counted } from '../../text/messages';
import { attempt } from '../controls';
import { isNote } from '../navigation';
import type { Services } from '../services';
import { announceRun } from './undo';

const QUIET_MS = 3000;
/** A file that is older than this when it appears was brought by sync or a copy, and is not a new note. */
const NEW_FOR_MS = 5 * 60_000;

/**
 * Gives each new note in the chosen folders its confident links, once it has words and the user has left it.
 * No model is asked, so it costs no quota.
 */
export function linkNewNotes(services: Services): void {
  const { plugin, app, settings, history } = services;
  const waiting = new Set<TFile>();
  const linkThoseReady = async (): Promise<void> => {
    const ready = [...waiting].filter(
      (file) => isChosen(file.path, settings.value) && file !== app.workspace.getActiveFile(),
    );
    for (const file of ready) {
      if (waiting.delete(file) && (await linkAndAnnounce(services, file)) === 'empty') waiting.add(file);
    }
  };
  const afterQuiet = debounce(() => attempt(linkThoseReady), QUIET_MS, true);
  const check = (): void => void (waiting.size > 0 && afterQuiet());
  const onCreate = (file: TAbstractFile): void => {
    if (!settings.value.autoLink || !isNote(file)) return;
    if (Date.now() - file.stat.ctime < NEW_FOR_MS && !history.hasCreated(file.path)) waiting.add(file);
    check();
  };

  plugin.register(() => {
    afterQuiet.cancel();
    waiting.clear();
  });
  plugin.registerEvent(app.vault.on('create', (file) => app.workspace.layoutReady && onCreate(file)));
  plugin.registerEvent(app.vault.on('modify', (file) => file instanceof TFile && waiting.has(file) && check()));
  plugin.registerEvent(app.vault.on('delete', (file) => file instanceof TFile && waiting.delete(file)));
  plugin.registerEvent(app.vault.on('rename', check));
  plugin.registerEvent(app.workspace.on('file-open', check));
}

function isChosen(path: string, { autoLink, autoLinkFolders }: Settings): boolean {
  return autoLink && autoLinkFolders.split('\n').some((folder) => folder.trim() === '/' || isInFolder(path, folder));
}

async function linkAndAnnounce(services: Services, { path, basename }: TFile): Promise<'empty' | 'done'> {
  const added = await linkNewNote(services, path);
  if (added === 'empty') return added;
  if (added) announceRun(services, added.runId, `Added ${counted(added.links, 'link')} to “${basename}”.`);
  return 'done';
}
