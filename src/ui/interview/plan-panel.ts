import { Component, Platform, setIcon } from 'obsidian';
import type { Conversation } from '../../app/conversation';
import { currentThread, entriesOf, type Interview, type PlanThread } from '../../interview/interview';
import { minutesLeft } from '../../interview/progress';
import { wordingOf } from '../../markdown/prose';
import { attempt, iconButton, isSendKey, textButton } from '../controls';

const LOOKS = {
  open: { icon: 'circle', name: 'Open' },
  current: { icon: 'circle-dot', name: 'Current' },
  done: { icon: 'circle-check', name: 'Done' },
  skipped: { icon: 'circle-minus', name: 'Skipped' },
} as const;

/** The interview's threads, and how far along it is. */
export class PlanPanel extends Component {
  private readonly el: HTMLDetailsElement;
  private readonly summaryEl: HTMLElement;
  private readonly listEl: HTMLElement;
  private readonly input: HTMLInputElement;
  private shown = '';

  constructor(
    parent: HTMLElement,
    private readonly conversation: Conversation,
  ) {
    super();
    this.el = parent.createEl('details', 'zi-plan');
    // A phone needs its height for the keyboard.
    this.el.open = !Platform.isPhone;
    this.summaryEl = this.el.createEl('summary', 'zi-muted');
    this.listEl = this.el.createEl('ul');
    this.input = this.el.createEl('input', {
      type: 'text',
      attr: { dir: 'auto', placeholder: 'Add a thread…', 'aria-label': 'Add a thread', enterkeyhint: 'done' },
    });
  }

  override onload(): void {
    this.register(this.conversation.file.interview.subscribe(() => this.show()));
    this.register(this.conversation.activity.subscribe(() => this.show()));
    this.registerDomEvent(this.input, 'keydown', (event) => isSendKey(event) && attempt(() => this.add()));
    this.show();
  }

  private async add(): Promise<void> {
    await this.conversation.addThread(this.input.value);
    this.input.value = '';
  }

  private show(): void {
    const interview = this.conversation.file.interview.value;
    const { plan = [], status } = interview;
    const current = status === 'completed' ? undefined : currentThread(interview)?.id;
    this.el.toggle(plan.length > 0);
    this.summaryEl.setText(summaryOf(interview));
    this.listEl.ariaBusy = String(!this.conversation.isIdle);
    const wanted = JSON.stringify([plan, current]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const hadFocus = this.listEl.contains(this.el.doc.activeElement);
    this.listEl.empty();
    for (const thread of plan) this.drawThread(thread, thread.id === current ? 'current' : thread.state);
    if (hadFocus) this.summaryEl.focus();
  }

  private drawThread(thread: PlanThread, state: keyof typeof LOOKS): void {
    const row = this.listEl.createEl('li', `zi-thread is-${state}`);
    const title = wordingOf(thread.title) || thread.title;
    const button = textButton(
      row,
      '',
      () => state === 'current' || this.conversation.takeUp(thread),
      'zi-thread-title',
    );
    if (state === 'current') button.ariaCurrent = 'step';
    setIcon(button.createSpan('zi-thread-mark'), LOOKS[state].icon);
    button.createSpan({ cls: 'zi-for-screen-readers', text: `${LOOKS[state].name}: ` });
    button.createSpan({ text: title, attr: { dir: 'auto' } });
    if (thread.state === 'open') iconButton(row, 'x', `Skip “${title}”`, () => this.conversation.skip(thread));
  }
}

function summaryOf(interview: Interview): string {
  const threads = (interview.plan ?? []).filter(({ state }) => state !== 'skipped');
  const count = `${threads.filter(({ state }) => state === 'done').length} of ${threads.length} threads done`;
  const minutes = Math.round(minutesLeft(interview));
  const isOver = interview.status === 'completed' || entriesOf(interview, 'question').at(-1)?.closing;
  if (isOver || !Number.isFinite(minutes)) return count;
  return `${count} · ${minutes > 1 ? `about ${minutes} min left` : 'nearly there'}`;
}
