import {
  type App,
  type Editor,
  Keymap,
  MarkdownView,
  normalizePath,
  type TAbstractFile,
  TFile,
  type UserEvent,
  type View,
} from 'obsidian';
import { titleOf } from '../markdown/paths';
import { titleInVault } from '../vault/shown-titles';
import { attempt } from './controls';

/** Shows the view of this type, making it if needed. Revealing it also loads a deferred view. */
export async function openView(app: App, type: string, place: 'sidebar' | 'tab'): Promise<View> {
  const { workspace } = app;
  let leaf = workspace.getLeavesOfType(type)[0];
  if (!leaf) {
    leaf = (place === 'sidebar' ? workspace.getRightLeaf(false) : null) ?? workspace.getLeaf('tab');
    await leaf.setViewState({ type, active: true });
  }
  await workspace.revealLeaf(leaf);
  return leaf.view;
}

/** Opens a note, in a new tab if the event asks for one. Following a link would misread `#`, and make a missing note. */
export async function openNote({ vault, workspace }: App, path: string, event?: UserEvent): Promise<void> {
  const file = vault.getFileByPath(path);
  if (!file) throw new Error(`“${titleOf(path)}” is no longer in the vault.`);
  await workspace.getLeaf(Keymap.isModEvent(event)).openFile(file, { active: true });
}

const MIDDLE_BUTTON = 1;

/** A link that opens a note by click or keyboard. */
export function noteLink(
  parent: HTMLElement,
  app: App,
  path: string,
  text = titleInVault(app, path),
): HTMLAnchorElement {
  const link = parent.createEl('a', { cls: 'zi-note-link', text, href: '#' });
  const open = (event: MouseEvent): void => {
    event.preventDefault();
    attempt(() => openNote(app, path, event));
  };
  link.addEventListener('click', open);
  link.addEventListener('auxclick', (event) => event.button === MIDDLE_BUTTON && open(event));
  return link;
}

export function isNote(file: TAbstractFile | null): file is TFile {
  return file instanceof TFile && file.extension === 'md';
}

/** The path of the note that was named on the command line, with or without `.md`. */
export function typedNotePath({ vault }: App, typed: string, accepts = isNote): string | undefined {
  const spellings = [typed, normalizePath(typed), `${normalizePath(typed)}.md`];
  return spellings.find((path) => accepts(vault.getFileByPath(path)));
}

/** The `checkCallback` of a command that works on the open note. `action` gets the editor only if it is on show. */
export function onOpenNote(
  app: App,
  action: (file: TFile, editor: Editor | undefined) => unknown,
  accepts = isNote,
): (checking: boolean) => boolean {
  return (checking) => {
    const file = app.workspace.getActiveFile();
    if (!accepts(file)) return false;
    if (!checking) attempt(() => action(file, shownEditor(app, file)));
    return true;
  };
}

/** Reading view hides the editor, which still holds its last selection. */
function shownEditor({ workspace: { activeEditor } }: App, file: TFile): Editor | undefined {
  const isReading = activeEditor instanceof MarkdownView && activeEditor.getMode() === 'preview';
  return activeEditor?.file === file && !isReading ? activeEditor.editor : undefined;
}
