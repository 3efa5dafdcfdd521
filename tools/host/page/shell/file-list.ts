import { type TAbstractFile, TFile, TFolder } from 'obsidian-test-mocks/obsidian';
import type { App } from '../app';
import { debounce } from '../debounce';
import { Keymap } from '../widgets/keymap';
import { Menu } from '../widgets/menu';

const REDRAW_MS = 100;
/** The quick switcher reaches the rest. */
const MOST_PER_FOLDER = 300;
const names = new Intl.Collator(undefined, { numeric: true });

export class FileList {
  private readonly openFolders = new WeakSet<TFolder>();

  constructor(
    private readonly app: App,
    private readonly el: HTMLElement,
  ) {
    const redraw = debounce(() => this.draw(), REDRAW_MS);
    for (const name of ['create', 'delete', 'rename']) app.vault.on(name, redraw);
    app.workspace.on('file-open', (file: TFile | null) => {
      for (let folder = file?.parent; folder; folder = folder.parent) this.openFolders.add(folder);
      this.draw();
    });
  }

  private draw(): void {
    const { scrollTop } = this.el;
    this.el.empty();
    this.drawChildren(this.el, this.app.vault.getRoot());
    this.el.scrollTop = scrollTop;
  }

  private drawChildren(parent: HTMLElement, { children }: TFolder): void {
    const shown = children.slice(0, MOST_PER_FOLDER).sort((a, b) => names.compare(a.name, b.name));
    for (const folder of shown.filter((child) => child instanceof TFolder)) this.drawFolder(parent, folder);
    for (const file of shown.filter((child) => child instanceof TFile)) this.drawFile(parent, file);
    const hidden = children.length - shown.length;
    if (hidden > 0) parent.createDiv({ cls: 'pane-empty', text: `and ${hidden} more` });
  }

  private drawFolder(parent: HTMLElement, folder: TFolder): void {
    const details = parent.createEl('details', 'nav-folder');
    this.offerMenu(details.createEl('summary', { cls: 'nav-folder-title', text: folder.name }), folder);
    const inside = details.createDiv('nav-folder-children');
    details.open = this.openFolders.has(folder);
    if (details.open) this.drawChildren(inside, folder);
    details.addEventListener('toggle', () => {
      if (details.open) this.openFolders.add(folder);
      else this.openFolders.delete(folder);
      if (details.open && !inside.firstChild) this.drawChildren(inside, folder);
    });
  }

  private drawFile(parent: HTMLElement, file: TFile): void {
    const { workspace } = this.app;
    const row = parent.createEl('a', { cls: 'nav-file-title', text: file.basename, href: '#', title: file.basename });
    // As in the app with “Detect all file extensions” on. The host has a view for notes alone.
    if (file.extension !== 'md') row.createSpan({ cls: 'nav-file-tag', text: file.extension });
    row.toggleClass('is-active', file === workspace.getActiveFile());
    row.addEventListener('click', (event) => {
      event.preventDefault();
      if (file.extension === 'md') void workspace.getLeaf(Keymap.isModEvent(event)).openFile(file, { active: true });
    });
    this.offerMenu(row, file);
  }

  private offerMenu(row: HTMLElement, file: TAbstractFile): void {
    row.dataset.path = file.path;
    row.addEventListener('contextmenu', (event) => {
      event.preventDefault();
      const menu = new Menu();
      this.app.workspace.trigger('file-menu', menu, file, 'file-explorer-context-menu');
      const trash = (): Promise<void> => this.app.fileManager.trashFile(file);
      menu.addItem((item) => item.setTitle('Move to trash').setIcon('trash-2').setWarning(true).onClick(trash));
      menu.showAtMouseEvent(event);
    });
  }
}
