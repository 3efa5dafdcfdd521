import { Modal, Notice, ProgressBarComponent } from 'obsidian';
import { LinkingJob, type NoteProposals } from '../../app/link-notes';
import { Run } from '../../app/run';
import type { ChatModel } from '../../models/chat';
import { counted, messageOf } from '../../text/messages';
import { attempt, textButton } from '../controls';
import { closingOnUnload, type Services } from '../services';
import { ProposalList } from './proposal-list';
import { announceRun } from './undo';

const MOST_REMARKS_SHOWN = 5;

/** The notes to link. */
export interface LinkingScope {
  /** Follows "Link", as in "the vault". */
  readonly name: string;
  readonly paths: readonly string[];
  /** Given for a folder or the vault, where a paid model is used only after asking. */
  readonly orphans?: ReadonlySet<string>;
}

/** Leads from finding links, through a list to tick, to adding them. Nothing is written before the list is accepted. */
export class LinkingModal extends Modal {
  private readonly job: LinkingJob;
  private run?: Run;
  private isClosed = false;

  constructor(
    private readonly services: Services,
    private readonly linking: LinkingScope,
  ) {
    super(services.app);
    this.job = new LinkingJob(services);
  }

  override onOpen(): void {
    closingOnUnload(this.services.plugin, this);
    this.modalEl.addClass('zi-linking-modal');
    this.setTitle(`Link ${this.linking.name}`);
    attempt(() => this.survey());
  }

  override onClose(): void {
    this.isClosed = true;
    this.run?.cancel();
    this.contentEl.empty();
  }

  private async survey(): Promise<void> {
    const run = this.showProgress('Looking for links', 'note');
    await this.job.survey(this.linking.paths, run);
    if (this.isClosed) return this.sayStopped();
    const model = this.services.models.chat('synthesis');
    const requests = model ? this.job.requestsFor(model).length : 0;
    if (!model || requests === 0) return this.showList();
    const needsConsent = run.signal.aborted || (model.paid && this.linking.orphans);
    if (!needsConsent) return this.ask(model);
    const cost = `This takes ${counted(requests, 'request')}, and one more for any reply that needs repair.`;
    const offer = `${model.label} can pick the links and say why. It is sent the start of each note and passages of the nearest ones.`;
    this.showChoice(model, `${offer} ${cost}`, `Send ${counted(requests, 'request')}`);
  }

  private async ask(model: ChatModel): Promise<void> {
    const run = this.showProgress(`Asking ${model.label}`, 'request');
    try {
      await this.job.ask(model, run);
    } catch (error) {
      if (!run.signal.aborted) return this.showChoice(model, messageOf(error), 'Retry');
      this.job.remarks.add(`Stopped early: ${model.label} has not judged every note.`);
    }
    if (this.isClosed) this.sayStopped();
    else this.showList();
  }

  /** Long work might be thought to go on behind a closed dialog. */
  private sayStopped(): void {
    if (this.linking.orphans) new Notice('Linking was stopped. No links were added.');
  }

  private showChoice(model: ChatModel, text: string, action: string): void {
    this.contentEl.empty();
    this.contentEl.createEl('p', { text, attr: { role: 'alert' } });
    const buttons = this.contentEl.createDiv('modal-button-container');
    textButton(buttons, action, () => this.ask(model), 'mod-cta');
    textButton(buttons, 'Go on without the model', () => this.showList()).focus();
    textButton(buttons, 'Cancel', () => this.close());
  }

  private showList(): void {
    const { contentEl } = this;
    const { orphans } = this.linking;
    const notes = this.worthShowing();
    contentEl.empty();
    this.showRemarks();
    if (notes.length === 0) return this.showEnd('No new links to propose.');

    const tools = contentEl.createDiv('zi-buttons');
    const listEl = contentEl.createDiv('zi-proposals');
    const buttons = contentEl.createDiv('modal-button-container');
    const add = textButton(buttons, '', () => this.add(list.accepted()), 'mod-cta');
    textButton(buttons, 'Cancel', () => this.close());
    const list: ProposalList = new ProposalList(listEl, notes, {
      orphans,
      nameOf: (target, from) => this.nameOf(target, from),
      onChange: (ticked) => {
        add.setText(`Add ${counted(ticked, 'link')}`);
        add.disabled = ticked === 0;
      },
    });
    textButton(tools, 'Tick all', () => list.tick(() => true));
    textButton(tools, 'Tick none', () => list.tick(() => false));
    (add.disabled ? listEl.querySelector('input') : add)?.focus();
  }

  /** Across many notes, doubtful links are listed only for orphans, which have no other. */
  private worthShowing(): NoteProposals[] {
    const { orphans } = this.linking;
    return this.job
      .proposals()
      .map(({ path, proposals }) => ({
        path,
        proposals: proposals.filter(({ recommended }) => recommended || !orphans || orphans.has(path)),
      }))
      .filter(({ proposals }) => proposals.length > 0);
  }

  private nameOf(target: string, from: string): string {
    const file = this.app.vault.getFileByPath(target);
    return file ? this.app.metadataCache.fileToLinktext(file, from) : target;
  }

  private async add(accepted: readonly NoteProposals[]): Promise<void> {
    const writes = this.services.history.begin(`the linking of ${this.linking.name}`);
    this.job.remarks.clear();
    const { links, notes, left } = await this.job.add(accepted, writes, this.showProgress('Adding links', 'note'));
    const where = this.linking.orphans ? counted(notes, 'note') : this.linking.name;
    const done = links > 0 ? `Added ${counted(links, 'link')} to ${where}.` : 'No links were added.';
    const text =
      left > 0 ? `Stopped with ${counted(left, 'note')} left. ${done} Run the command again for the rest.` : done;
    if (links > 0) announceRun(this.services, writes.id, text);
    else new Notice(text);
    if (this.isClosed) return;
    if (this.job.remarks.size === 0) return this.close();
    this.contentEl.empty();
    this.showRemarks();
    this.showEnd('Mend what is named above and run the command again. No link is added twice.');
  }

  private showRemarks(): void {
    const remarks = [...this.job.remarks];
    const rest = remarks.length - MOST_REMARKS_SHOWN;
    for (const text of [...remarks.slice(0, MOST_REMARKS_SHOWN), ...(rest > 0 ? [`And ${rest} more.`] : [])]) {
      this.contentEl.createEl('p', { cls: 'zi-muted', text });
    }
  }

  private showEnd(text: string): void {
    this.contentEl.createEl('p', { text, attr: { role: 'status' } });
    textButton(this.contentEl.createDiv('modal-button-container'), 'Close', () => this.close()).focus();
  }

  private showProgress(doing: string, unit: string): Run {
    const run = (this.run = new Run());
    this.contentEl.empty();
    const line = this.contentEl.createEl('p', { text: `${doing}…` });
    const bar = new ProgressBarComponent(this.contentEl.createDiv('zi-linking-progress'));
    const cancel = (): void => (this.linking.orphans ? run.cancel() : this.close());
    textButton(this.contentEl.createDiv('modal-button-container'), 'Cancel', cancel).focus();
    run.progress.subscribe(({ done, total }) => {
      if (total > 1) line.setText(`${doing}: ${unit} ${done + 1} of ${total}`);
      bar.setValue((100 * done) / total);
    });
    return run;
  }
}
