import { type App, Modal } from 'obsidian';
import type { ManageActions } from '../../app/publishing';
import type { Holding, Overview } from '../../publish/overview';
import { counted, messageOf } from '../../text/messages';
import { textButton } from '../controls';
import { noteLink } from '../navigation';
import { STATE_LABELS } from './plan-preview';

const LABELS = { ...STATE_LABELS, orphan: 'Not in this vault', held: 'Cannot be updated' };

/** Lists what the server holds. */
export class ManageModal extends Modal {
  private filter = '';

  constructor(
    app: App,
    private readonly account: string,
    private readonly actions: ManageActions,
  ) {
    super(app);
  }

  override onOpen(): void {
    this.setTitle('Published notes');
    this.modalEl.addClass('zi-publish-modal');
    this.contentEl.createEl('p', { text: 'Asking the server…', attr: { role: 'status' } });
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    const result = await this.actions.load().catch(messageOf);
    this.contentEl.empty();
    if (typeof result !== 'string') return this.show(result);
    this.contentEl.createEl('p', { text: result, attr: { role: 'alert' } });
    textButton(this.contentEl, 'Try again', () => this.refresh()).focus();
  }

  private show(overview: Overview): void {
    const { contentEl } = this;
    const { holdings } = overview;
    if (holdings.length === 0) {
      contentEl.createEl('p', {
        text: `Nothing is public at ${this.account}. Open a note and run “Publish this note”.`,
      });
      return;
    }
    contentEl.createEl('p', { text: `The server holds ${counted(holdings.length, 'note')} for ${this.account}.` });
    const label = 'Filter by title';
    const search = contentEl.createEl('input', { type: 'search', placeholder: label, attr: { 'aria-label': label } });
    const list = contentEl.createEl('ul', { cls: ['zi-publish-scroll', 'zi-holdings'] });
    const needsAttention = ({ state }: Holding): number => Number(state !== 'unchanged');
    const ordered = [...holdings].sort((a, b) => needsAttention(b) - needsAttention(a));
    const rows = ordered.map((holding) => ({ title: holding.title.toLowerCase(), row: this.addRow(list, holding) }));
    const applyFilter = (): void => {
      this.filter = search.value;
      for (const { title, row } of rows) row.hidden = !title.includes(this.filter.toLowerCase());
    };
    search.value = this.filter;
    search.addEventListener('input', applyFilter);
    applyFilter();
    this.addButtonsForAll(overview);
    search.focus();
  }

  private addRow(list: HTMLElement, { uri, title, path, state, reason }: Holding): HTMLElement {
    const row = list.createEl('li');
    const name = row.createDiv('zi-publication-title');
    if (path) noteLink(name, this.app, path, title).addEventListener('click', () => this.close());
    else name.setText(title);
    if (reason) name.createDiv({ cls: 'zi-muted', text: reason });
    row.createSpan({ cls: ['zi-publish-state', `is-${state}`], text: LABELS[state] });
    if (path && isStale(state)) {
      this.addButton(row, 'Update', () => this.actions.publish([path])).ariaLabel = `Update ${title}`;
    }
    this.addButton(row, 'Unpublish', () => this.actions.unpublish([uri])).ariaLabel = `Unpublish ${title}`;
    return row;
  }

  private addButtonsForAll({ holdings, staleLinks }: Overview): void {
    const buttons = this.contentEl.createDiv('modal-button-container');
    const stale = holdings.flatMap(({ path, state }) => (path && isStale(state) ? path : []));
    if (stale.length > 0 || staleLinks > 0) this.addButton(buttons, 'Update all', () => this.actions.publish(stale));
    this.addButton(buttons, 'Unpublish all', () => this.actions.unpublish(holdings.map(({ uri }) => uri)));
  }

  private addButton(parent: HTMLElement, text: string, action: () => Promise<void>): HTMLButtonElement {
    return textButton(parent, text, () => action().finally(() => void this.refresh()));
  }
}

function isStale(state: Holding['state']): boolean {
  return state === 'update' || state === 'conflict';
}
