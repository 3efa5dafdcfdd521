import { type App, Modal } from 'obsidian';
import type { PublishQuestion } from '../../app/publishing';
import { Run } from '../../app/run';
import { changesIn, hasWork, type Plan, withoutConflicts } from '../../publish/plan';
import { counted } from '../../text/messages';
import { textButton } from '../controls';
import { showPlan } from './plan-preview';

const STOPPED = 'Stopped partway. Run the command again to finish, or see “Manage published notes”.';

/** Shows a plan and asks. It then stays open to show progress, and closing it stops the run. */
export class ConfirmModal extends Modal {
  private readonly wording: PlanWording;
  private readonly run = new Run();

  constructor(
    app: App,
    question: PublishQuestion,
    account: string,
    private readonly plan: Plan,
  ) {
    super(app);
    this.wording = planWording(question, account, plan);
  }

  /** Gives the plan that was carried out, or null when the user declined. */
  async ask(carryOut: (plan: Plan, run: Run) => Promise<void>): Promise<Plan | null> {
    this.open();
    try {
      const confirmed = await this.answer();
      if (confirmed) await carryOut(confirmed, this.showProgress());
      return confirmed;
    } finally {
      if (!this.run.signal.aborted) this.close();
    }
  }

  override onClose(): void {
    this.run.cancel(new Error(STOPPED));
    this.contentEl.empty();
  }

  private answer(): Promise<Plan | null> {
    const { contentEl, wording, plan } = this;
    this.setTitle(wording.title);
    this.modalEl.addClass('zi-publish-modal');
    contentEl.createEl('p', { text: wording.explanation });
    const attr = { tabindex: 0, role: 'group', 'aria-label': 'What will change' };
    showPlan(contentEl.createDiv({ cls: 'zi-publish-scroll', attr }), plan);
    const overwrite = this.addOverwriteChoice();
    const chosen = (): Plan => (overwrite?.checked ? plan : withoutConflicts(plan));

    return new Promise((resolve) => {
      const buttons = contentEl.createDiv('modal-button-container');
      const yes = textButton(buttons, wording.yes, () => resolve(chosen()), 'mod-cta');
      textButton(buttons, wording.no, () => this.close()).focus();
      yes.disabled = !hasWork(chosen());
      overwrite?.addEventListener('change', () => (yes.disabled = !hasWork(chosen())));
      this.run.signal.addEventListener('abort', () => resolve(null));
    });
  }

  private addOverwriteChoice(): HTMLInputElement | null {
    const conflicts = this.plan.publications.filter(({ state }) => state === 'conflict').length;
    if (conflicts === 0) return null;
    const label = this.contentEl.createEl('label', { cls: 'zi-publish-overwrite' });
    const checkbox = label.createEl('input', { type: 'checkbox' });
    label.appendText(`Overwrite ${counted(conflicts, 'note')} last published from another device or app`);
    return checkbox;
  }

  private showProgress(): Run {
    const { contentEl } = this;
    contentEl.empty();
    this.setTitle('Sending changes');
    const status = contentEl.createEl('p', { text: 'Starting…' });
    const bar = contentEl.createEl('progress', { attr: { 'aria-label': 'Progress' } });
    textButton(contentEl.createDiv('modal-button-container'), 'Stop', () => this.close()).focus();
    this.run.progress.subscribe(({ done, total }) => {
      status.setText(`${done} of ${total}`);
      bar.value = done / total;
    });
    return this.run;
  }
}

export interface PlanWording {
  readonly title: string;
  readonly explanation: string;
  readonly yes: string;
  readonly no: string;
}

function planWording(question: PublishQuestion, account: string, plan: Plan): PlanWording {
  const changes = changesIn(plan).length;
  const removals = plan.removals.length;
  if (changes > 0) {
    return {
      title: `Publish ${counted(changes, 'note')}?`,
      explanation: `Anyone will be able to read and copy exactly what is below, from ${account}, with the date. Properties, comments, quote callouts and embeds stay private. “[…]” stands for a private name.`,
      yes: 'Publish',
      no: 'Cancel',
    };
  }
  if (removals === 0) {
    const explanation = `The links of some notes at ${account} are out of date.`;
    return { title: 'Update public links?', explanation, yes: 'Update', no: 'Cancel' };
  }
  const copies = 'Copies that others have made cannot be taken back.';
  const deleted = question === 'deleted';
  return {
    title: `Unpublish ${counted(removals, deleted ? 'deleted note' : 'note')}?`,
    explanation: deleted
      ? `What you deleted from this vault is still public at ${account}. ${copies}`
      : `This removes the public version from ${account}, and keeps your notes. ${copies}`,
    yes: 'Unpublish',
    no: deleted ? 'Keep public' : 'Cancel',
  };
}

export function outcomeOf(plan: Plan): string {
  const changes = changesIn(plan).length;
  if (changes > 0) return `Published ${counted(changes, 'note')}.`;
  if (plan.removals.length > 0) return `Unpublished ${counted(plan.removals.length, 'note')}.`;
  return `Updated the links of ${counted(plan.relinks.length, 'note')}.`;
}

export function whyNothing(question: PublishQuestion, { publications, skipped }: Plan): string {
  const [first, ...others] = skipped;
  const upToDate = publications.length > 0 ? 'Already published, and up to date.' : '';
  if (!first) return upToDate || (question === 'publish' ? 'No notes to publish.' : 'Not published, so nothing to do.');
  const more =
    others.length > 0 ? `So ${others.length === 1 ? 'was' : 'were'} ${counted(others.length, 'other note')}.` : '';
  return `${upToDate} “${first.title}” was left out. ${first.reason} ${more}`.trim();
}
