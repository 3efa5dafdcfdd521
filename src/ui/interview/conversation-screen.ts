import { Component, Platform } from 'obsidian';
import type { Activity, Conversation } from '../../app/conversation';
import { Run } from '../../app/run';
import { entriesOf } from '../../interview/interview';
import { builtInPersona } from '../../interview/personas';
import { titleOf } from '../../markdown/paths';
import { proseOf } from '../../markdown/prose';
import { counted } from '../../text/messages';
import { iconButton, textButton } from '../controls';
import { openNote } from '../navigation';
import type { Services } from '../services';
import { ActivityPanel } from './activity-panel';
import { Composer } from './composer';
import { PlanPanel } from './plan-panel';
import { Transcript } from './transcript';

/** One interview: its heading, transcript and answer box. */
export class ConversationScreen extends Component {
  readonly composer: Composer;
  private readonly transcript: Transcript;
  private readonly topicEl: HTMLElement;
  private readonly bylineEl: HTMLElement;
  private readonly liveEl: HTMLElement;

  constructor(
    el: HTMLElement,
    readonly conversation: Conversation,
    private readonly services: Services,
    leave: () => void,
  ) {
    super();
    const header = el.createDiv('zi-interview-header');
    iconButton(header, 'arrow-left', 'All interviews', leave);
    const titles = header.createDiv('zi-interview-titles');
    this.topicEl = titles.createDiv({ cls: 'zi-topic', attr: { role: 'heading', 'aria-level': 2, dir: 'auto' } });
    this.bylineEl = titles.createDiv('zi-byline zi-muted');
    iconButton(header, 'file-text', 'Open the interview note', () => openNote(services.app, conversation.file.path));

    this.addChild(new PlanPanel(el, conversation));

    const scroller = el.createDiv({ cls: 'zi-messages', attr: { tabindex: 0 } });
    const toEnd = followEnd(scroller, this);
    const onFinish = async (review?: boolean): Promise<void> => {
      await this.transcript.keepEdits();
      toEnd();
      // The panel shows a failure.
      await services.interviews.finish(conversation, new Run(), { review }).catch(() => undefined);
    };
    this.transcript = this.addChild(
      new Transcript(scroller.createDiv('zi-transcript'), conversation.file, services, {
        onDraftMade: () => scroller.findAll('.zi-draft-title').at(-1)?.focus(),
        onDraftSettled: () => this.focus(),
      }),
    );
    this.addChild(new ActivityPanel(scroller.createDiv('zi-activity'), conversation, services, onFinish));
    this.composer = this.addChild(
      new Composer(el.createDiv('zi-composer'), conversation, services, { onAnswered: toEnd, onFinish }),
    );
    this.liveEl = el.createDiv({ cls: 'zi-for-screen-readers', attr: { role: 'status', 'aria-live': 'polite' } });
  }

  override onload(): void {
    const { activity, file } = this.conversation;
    this.register(file.interview.subscribe(() => this.showHeader()));
    this.register(this.services.settings.subscribe(() => this.showHeader()));
    this.register(activity.subscribe((now, before) => now.step !== before.step && this.onStep(now, before)));
    this.showHeader();
  }

  override onunload(): void {
    // Synthesis goes on in the background, but nobody is left to read a question.
    if (this.conversation.activity.value.step === 'asking') this.conversation.stop();
  }

  /** On a phone that would bring up the keyboard, over the question. */
  focus(): void {
    if (!Platform.isPhone) this.composer.focus();
  }

  private onStep({ step, failure, outcome }: Activity, before: Activity): void {
    this.showHeader();
    // The button that started this step may just have gone, and the focus with it.
    if (this.liveEl.doc.activeElement === this.liveEl.doc.body) this.focus();
    if (step === 'finishing') this.liveEl.setText('Making Zettels.');
    if (step !== 'idle') return;
    if (failure) this.liveEl.setText(failure.message);
    else if (outcome) this.liveEl.setText(`Finished, with ${counted(outcome.zettels.length, 'Zettel')}.`);
    else if (before.step === 'asking') this.announceQuestion();
  }

  private announceQuestion(): void {
    const interview = this.conversation.file.interview.value;
    const question = proseOf(entriesOf(interview, 'question').at(-1)?.text ?? '');
    const hasDraft = interview.entries.at(-2)?.kind === 'draft';
    this.liveEl.setText(hasDraft ? `A draft Zettel is ready. ${question}` : question);
    this.composer.voice.questionAsked(question);
  }

  private showHeader(): void {
    const { conversation } = this;
    const { topic, persona, requests, tokens } = conversation.file.interview.value;
    const usage = requests > 0 ? [counted(requests, 'request'), counted(tokens, 'token')] : [];
    const who = [conversation.model?.label ?? 'Built-in guide', builtInPersona(persona)?.name ?? titleOf(persona)];
    this.topicEl.setText(topic || 'Interview');
    this.bylineEl.setText([...who, ...usage].join(' · '));

    const chosen = conversation.builtIn ? this.services.models.chat('interview') : null;
    if (!chosen) return;
    const goBack = (): void => {
      conversation.builtIn = false;
      this.showHeader();
    };
    textButton(this.bylineEl.createDiv(), `Go back to ${chosen.label}`, goBack);
  }
}

const NEAR_END_PIXELS = 24;

/** Keeps `scroller` at its end as it fills, unless the user has scrolled up. Returns a way to go back there. */
function followEnd(scroller: HTMLElement, owner: Component): () => void {
  let following = true;
  let lastTop = 0;
  const noteScroll = (): void => {
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    if (scrollHeight - scrollTop - clientHeight <= NEAR_END_PIXELS) following = true;
    else if (scrollTop < lastTop) following = false;
    lastTop = scrollTop;
  };
  const toEnd = (): void => {
    following = true;
    scroller.scrollTop = scroller.scrollHeight;
    lastTop = scroller.scrollTop;
  };
  const observer = new MutationObserver(() => {
    // The scroll event comes a frame late, which new text can beat.
    noteScroll();
    if (following) toEnd();
  });

  observer.observe(scroller, { childList: true, subtree: true });
  owner.register(() => observer.disconnect());
  owner.registerDomEvent(scroller, 'scroll', noteScroll);
  return toEnd;
}
