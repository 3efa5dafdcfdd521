import { Component } from 'obsidian';
import type { Activity, Conversation } from '../../app/conversation';
import { awaitsQuestion, entriesOf } from '../../interview/interview';
import { hear, textSaid } from '../../interview/replies';
import { textButton } from '../controls';
import { noteLink } from '../navigation';
import type { Services } from '../services';
import { renderOutcome } from '../synthesis/outcome-panel';
import { ReplyText } from './reply-text';

type Failure = NonNullable<Activity['failure']>;

/** What follows the transcript: the reply as it streams, a failure with its ways out, or the new Zettels. */
export class ActivityPanel extends Component {
  private readonly replyEl: HTMLElement;
  private readonly reply: ReplyText;
  private readonly stateEl: HTMLElement;
  private readonly outcomeEl: HTMLElement;
  private shownState = '';
  private shownOutcome: Activity['outcome'] = null;

  constructor(
    el: HTMLElement,
    private readonly conversation: Conversation,
    private readonly services: Services,
    private readonly finish: () => Promise<void>,
  ) {
    super();
    this.replyEl = el.createDiv('zi-streaming markdown-rendered');
    this.reply = this.addChild(new ReplyText(services.app, this.replyEl, conversation.file.path));
    this.stateEl = el.createDiv('zi-state');
    this.outcomeEl = el.createDiv();
  }

  override onload(): void {
    this.register(this.conversation.activity.subscribe(() => this.show()));
    this.register(this.conversation.file.interview.subscribe(() => this.show()));
    this.register(this.services.history.lastUndone.subscribe(() => this.drawOutcome()));
    this.show();
  }

  private show(): void {
    const { activity, file } = this.conversation;
    const { step, progress, outcome } = activity.value;
    const streamed = step === 'asking' ? (progress ?? '') : '';
    this.reply.show(streamed);
    this.replyEl.toggle(streamed !== '');

    const { status, zettels, entries } = file.interview.value;
    const state = JSON.stringify([
      { ...activity.value, outcome: !outcome, progress: streamed ? 1 : progress },
      status,
      zettels,
      entries.length,
    ]);
    if (state !== this.shownState) this.drawState();
    this.shownState = state;

    if (outcome === this.shownOutcome) return;
    this.shownOutcome = outcome;
    this.drawOutcome();
  }

  private drawOutcome(): void {
    const el = this.outcomeEl;
    const hadFocus = el.contains(el.doc.activeElement);
    el.empty();
    if (!this.shownOutcome) return;
    const onRemoved = (paths: readonly string[]): Promise<void> => this.conversation.file.forget(paths);
    renderOutcome(el.createDiv(), this.shownOutcome, this.services, { heldBack: false, onRemoved });
    if (hadFocus) el.querySelector<HTMLElement>('.zi-outcome')?.focus();
  }

  private drawState(): void {
    const { step, progress, remarks, outcome } = this.conversation.activity.value;
    const el = this.stateEl;
    el.empty();
    for (const text of remarks) el.createDiv({ cls: 'zi-remark zi-muted', text });
    if (step === 'asking' && progress === '') el.createDiv({ cls: 'zi-working zi-muted', text: 'Thinking…' });
    if (step === 'finishing') el.createDiv({ cls: 'zi-working zi-muted', text: progress || 'Making Zettels…' });
    if (step !== 'idle' || outcome) return;

    const failure = this.conversation.activity.value.failure ?? this.unfinishedStep();
    if (failure) this.drawFailure(failure);
    else this.drawRest();
  }

  /** What the note shows to have been cut short, such as by closing the app. */
  private unfinishedStep(): Failure | null {
    const interview = this.conversation.file.interview.value;
    if (interview.status === 'processing' || interview.status === 'failed') {
      return {
        step: 'finishing',
        message: 'The Zettels were not finished. Your answers are saved, and Retry makes no duplicates.',
      };
    }
    if (interview.status === 'completed' || !awaitsQuestion(interview)) return null;
    return { step: 'asking', message: 'The next question has not been asked yet. Your answers are saved.' };
  }

  private drawFailure({ step, message }: Failure): void {
    const { conversation } = this;
    const retry = (): Promise<void> => (step === 'asking' ? conversation.ask() : this.finish());
    const box = this.stateEl.createDiv('zi-failure');
    box.createDiv({ text: message });
    if (step === 'finishing' && !textSaid(hear(conversation.file.interview.value).replies)) return;
    const buttons = box.createDiv('zi-buttons');
    textButton(buttons, 'Retry', retry, 'mod-cta');
    if (!conversation.model) return;
    textButton(buttons, 'Use the built-in guide', () => {
      conversation.builtIn = true;
      return retry();
    });
  }

  private drawRest(): void {
    const { file } = this.conversation;
    const interview = file.interview.value;
    const paths = file.zettelPaths();
    if (interview.status === 'completed' && paths.length > 0) {
      const list = this.stateEl.createDiv('zi-made');
      list.createDiv({ cls: 'zi-muted', text: 'Zettels from this interview' });
      for (const path of paths) noteLink(list.createDiv(), this.services.app, path);
    } else if (entriesOf(interview, 'question').at(-1)?.closing) {
      this.stateEl.createDiv({
        cls: 'zi-closing zi-muted',
        text: 'That was the last question. Press Finish to make your Zettels, or keep going.',
      });
    }
  }
}
