import { Component, debounce, Platform, setIcon, setTooltip } from 'obsidian';
import type { Conversation } from '../../app/conversation';
import { entriesOf } from '../../interview/interview';
import { messageOf } from '../../text/messages';
import { attempt, iconButton, isSendKey, textButton } from '../controls';
import type { Services } from '../services';
import { VoiceInput } from '../voice/voice-input';

const KEEP_UNSENT_MS = 300;

export interface ComposerEvents {
  readonly onAnswered: () => void;
  /** Without `review`, the setting decides. */
  readonly onFinish: (review?: boolean) => Promise<void>;
}

/** The answer box and its buttons. Text leaves the box only once it is in the interview note. */
export class Composer extends Component {
  readonly voice: VoiceInput;
  private readonly input: HTMLTextAreaElement;
  private readonly problemEl: HTMLElement;
  private readonly buttons: Record<'skip' | 'review' | 'finish' | 'stop' | 'send', HTMLButtonElement>;
  private readonly keepSoon = debounce(() => this.keepUnsent(), KEEP_UNSENT_MS, true);

  constructor(
    el: HTMLElement,
    private readonly conversation: Conversation,
    private readonly services: Services,
    private readonly events: ComposerEvents,
  ) {
    super();
    const statusEl = el.createDiv();
    this.problemEl = el.createDiv({ cls: 'zi-problem', attr: { role: 'alert' } });
    const label = el.createEl('label', { cls: 'zi-field' });
    label.createSpan({ cls: 'zi-for-screen-readers', text: 'Your answer' });
    this.input = label.createEl('textarea', {
      cls: 'zi-answer-input',
      attr: { rows: 3, dir: 'auto', placeholder: 'Your answer' },
    });
    this.input.value = services.interviews.memory.entries().get(conversation.file.path)?.unsent ?? '';

    const row = el.createDiv('zi-buttons');
    const send = (): void => attempt(() => this.send());
    const interview = (): string => conversation.file.path;
    this.voice = new VoiceInput(services, { buttonsEl: row, statusEl, input: this.input, interview, send });
    this.buttons = {
      skip: iconButton(row, 'skip-forward', 'Ask something else', () => conversation.ask()),
      review: reviewButton(row, () => this.finish(true)),
      finish: textButton(row, 'Finish', () => this.finish(), 'zi-finish'),
      stop: textButton(row, 'Stop', () => conversation.stop()),
      send: textButton(row, 'Send', send, 'mod-cta'),
    };
  }

  override onload(): void {
    this.registerDomEvent(this.input, 'keydown', (event) => {
      // A phone's keyboard has no other key for a new paragraph.
      if (!isSendKey(event) || (Platform.isMobile && !event.metaKey && !event.ctrlKey)) return;
      event.preventDefault();
      attempt(() => this.send());
    });
    this.registerDomEvent(this.input, 'input', () => {
      this.problemEl.empty();
      this.keepSoon();
    });
    this.registerDomEvent(this.input.win, 'pagehide', () => this.keepSoon.run());
    this.register(this.conversation.activity.subscribe(() => this.showButtons()));
    this.showButtons();
  }

  override onunload(): void {
    this.voice.dispose();
    this.keepSoon.run();
  }

  focus(): void {
    this.input.focus();
  }

  private async send(): Promise<void> {
    if (await this.saveAnswer()) await this.conversation.ask();
  }

  private async finish(review?: boolean): Promise<void> {
    if (this.input.value.trim() === '' || (await this.saveAnswer())) await this.events.onFinish(review);
  }

  private async saveAnswer(): Promise<boolean> {
    if (this.conversation.activity.value.step === 'saving') return false;
    const text = this.input.value;
    // Should the app die during the write, the box has the answer again at the next start.
    this.keepUnsent();
    try {
      await this.conversation.answer(text);
    } catch (error) {
      this.problemEl.setText(messageOf(error));
      return false;
    }
    // The user may have typed on while the answer was being saved.
    if (this.input.value.startsWith(text)) this.input.value = this.input.value.slice(text.length);
    this.keepUnsent();
    this.voice.answerSent();
    this.events.onAnswered();
    return true;
  }

  private keepUnsent(): void {
    this.services.interviews.memory.change(this.conversation.file.path, { unsent: this.input.value });
  }

  private showButtons(): void {
    const { skip, review, finish, stop, send } = this.buttons;
    const { isIdle, file, activity } = this.conversation;
    const hadFocus = Object.values(this.buttons).find((button) => button === button.doc.activeElement);
    const isRunning = !isIdle && activity.value.step !== 'saving';
    const isClosing =
      entriesOf(file.interview.value, 'question').at(-1)?.closing === true &&
      file.interview.value.status !== 'completed';
    skip.disabled = review.disabled = finish.disabled = !isIdle;
    stop.toggle(isRunning);
    send.toggle(!isRunning);
    finish.toggleClass('mod-cta', isClosing);
    send.toggleClass('mod-cta', !isClosing);
    if (isIdle) this.problemEl.empty();
    // A button that is hidden or disabled drops the keyboard's focus.
    if (hadFocus && (hadFocus.disabled || !hadFocus.isShown())) this.focus();
  }
}

/** A narrow sidebar has room for its icon only. */
function reviewButton(row: HTMLElement, action: () => unknown): HTMLButtonElement {
  const button = textButton(row, '', action, 'zi-review-first');
  setIcon(button, 'list-checks');
  setTooltip(button, 'Review first');
  button.createSpan({ text: 'Review first' });
  return button;
}
