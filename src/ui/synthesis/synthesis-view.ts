import { ItemView, type WorkspaceLeaf } from 'obsidian';
import type { DistilJobs, Job, JobState } from '../../app/distil-jobs';
import type { Outcome } from '../../app/zettels';
import type { Unsubscribe } from '../../state/observable';
import { textButton } from '../controls';
import { undoRun } from '../linking/undo';
import { noteLink } from '../navigation';
import { closingOnUnload, type Services } from '../services';
import { renderOutcome } from './outcome-panel';
import { type SpeakerChoice, SpeakersModal } from './speakers-modal';

export const SYNTHESIS_VIEW = 'zettel-interviewer-synthesis';
export const SYNTHESIS_ICON = 'flask-conical';

/** Shows the notes being distilled and what came of them, the newest first. Closing it stops nothing. */
export class SynthesisView extends ItemView {
  private following: Unsubscribe[] = [];

  constructor(
    leaf: WorkspaceLeaf,
    private readonly distilling: DistilJobs,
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
    this.register(this.distilling.jobs.subscribe(() => this.draw()));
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
    if (this.distilling.jobs.value.length === 0) {
      this.contentEl.createDiv({
        cls: 'zi-muted',
        text: 'Distil a note or a selection, and its Zettels will show here.',
      });
    }
    for (const job of this.distilling.jobs.value) {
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
      this.drawSpeakers(el, job, state.outcome);
      for (const text of state.remarks) el.createDiv({ cls: 'zi-muted', text });
    } else if (state.step === 'running') {
      el.createDiv({ cls: 'zi-synthesis-stage', text: state.stage, attr: { role: 'status' } });
      textButton(el.createDiv('zi-buttons'), 'Cancel', () => job.cancel());
    } else if (state.step === 'cancelled' && this.services.distiller.hasReview(job.path)) {
      el.createDiv({ text: 'Nothing was written. Your review is kept.', attr: { role: 'status' } });
      textButton(el.createDiv('zi-buttons'), 'Go on reviewing', () => job.start(), 'mod-cta');
    } else if (state.step === 'cancelled') {
      el.createDiv({ text: 'Cancelled. Nothing was written.', attr: { role: 'status' } });
      textButton(el.createDiv('zi-buttons'), 'Start again', () => job.start());
    } else {
      this.drawFailure(el.createDiv({ cls: 'zi-synthesis-failure', attr: { role: 'alert' } }), job, state);
    }
  }

  /** Zettels that credit the wrong person are taken back, and made again. */
  private drawSpeakers(el: HTMLElement, { path, request }: Job, outcome: Outcome): void {
    const { speakers = [], answers } = outcome.source;
    const credited = [...new Set(answers.flatMap(({ speaker }) => speaker ?? []))];
    if (credited.length === 0 && request.me === undefined) return;
    const again = async (choice: SpeakerChoice): Promise<void> => {
      const isWritten = outcome.zettels.some(({ isNew }) => isNew) && !this.services.distiller.wasUndone(outcome);
      if (isWritten) await undoRun(this.services, outcome.runId);
      await this.distilling.start(path, { ...request, ...choice });
    };
    if (credited.length > 0)
      el.createDiv({ cls: 'zi-muted', text: `Credited, and not counted as you: ${credited.join(', ')}.` });
    const choose = (): void =>
      closingOnUnload(this.services.plugin, new SpeakersModal(this.app, speakers, again)).open();
    textButton(el.createDiv('zi-buttons'), 'Choose speakers…', choose);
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
