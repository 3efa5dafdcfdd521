import { ItemView, type WorkspaceLeaf } from 'obsidian';
import type { Job, JobState } from '../../app/distil-jobs';
import type { Readable, Unsubscribe } from '../../state/observable';
import { textButton } from '../controls';
import { noteLink } from '../navigation';
import type { Services } from '../services';
import { renderOutcome } from './outcome-panel';

export const SYNTHESIS_VIEW = 'zettel-interviewer-synthesis';
export const SYNTHESIS_ICON = 'flask-conical';

/** Shows the notes being distilled and what came of them, the newest first. Closing it stops nothing. */
export class SynthesisView extends ItemView {
  private following: Unsubscribe[] = [];

  constructor(
    leaf: WorkspaceLeaf,
    private readonly jobs: Readable<readonly Job[]>,
    private readonly services: Services,
  ) {
    super(leaf);
  }

  override getViewType(): string {
    return SYNTHESIS_VIEW;
  }

  override getDisplayText(): string {
    return 'Distilled notes';
  }

  override getIcon(): string {
    return SYNTHESIS_ICON;
  }

  protected override async onOpen(): Promise<void> {
    this.contentEl.addClass('zi-synthesis');
    this.register(this.jobs.subscribe(() => this.draw()));
    this.register(this.services.history.lastUndone.subscribe(() => this.draw()));
    this.register(() => this.stopFollowing());
    this.draw();
  }

  private stopFollowing(): void {
    for (const unsubscribe of this.following.splice(0)) unsubscribe();
  }

  private draw(): void {
    this.stopFollowing();
    this.contentEl.empty();
    if (this.jobs.value.length === 0) {
      this.contentEl.createDiv({
        cls: 'zi-muted',
        text: 'Distil a note or a selection, and its Zettels will show here.',
      });
    }
    for (const job of this.jobs.value) {
      const section = this.contentEl.createDiv('zi-synthesis-job');
      noteLink(section.createDiv({ cls: 'zi-muted', text: 'From ' }), this.app, job.path);
      const el = section.createDiv({ cls: 'zi-synthesis-state', attr: { tabindex: -1 } });
      this.following.push(job.state.subscribe((state) => this.update(el, job, state)));
      this.drawState(el, job, job.state.value);
    }
  }

  /** A new stage changes only its line, so that Cancel keeps the focus. */
  private update(el: HTMLElement, job: Job, state: JobState): void {
    const stage = el.querySelector('.zi-synthesis-stage');
    if (stage && state.step === 'running') return stage.setText(state.stage);
    const hadFocus = el.contains(el.doc.activeElement);
    el.empty();
    this.drawState(el, job, state);
    if (hadFocus) el.focus();
  }

  private drawState(el: HTMLElement, job: Job, state: JobState): void {
    if (state.step === 'done') {
      renderOutcome(el, state.outcome, this.services);
      for (const text of state.remarks) el.createDiv({ cls: 'zi-muted', text });
    } else if (state.step === 'running') {
      el.createDiv({ cls: 'zi-synthesis-stage', text: state.stage, attr: { role: 'status' } });
      textButton(el.createDiv('zi-buttons'), 'Cancel', () => job.cancel());
    } else if (state.step === 'cancelled') {
      el.createDiv({ text: 'Cancelled. Nothing was written.', attr: { role: 'status' } });
      textButton(el.createDiv('zi-buttons'), 'Start again', () => job.start());
    } else {
      this.drawFailure(el.createDiv({ cls: 'zi-synthesis-failure', attr: { role: 'alert' } }), job, state);
    }
  }

  private drawFailure(el: HTMLElement, job: Job, { cause, wasBuiltIn }: JobState & { step: 'failed' }): void {
    const { models } = this.services;
    el.createDiv({ text: cause });
    const buttons = el.createDiv('zi-buttons');
    textButton(buttons, 'Retry', () => job.start(wasBuiltIn), 'mod-cta');
    const usesService = models.chat('synthesis') !== null || models.remoteEmbedder() !== null;
    if (usesService && !wasBuiltIn) textButton(buttons, 'Use the built-in synthesis', () => job.start(true));
  }
}
