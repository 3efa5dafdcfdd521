import { ItemView, type ViewStateResult, type WorkspaceLeaf } from 'obsidian';
import * as z from 'zod/mini';
import type { Conversation } from '../../app/conversation';
import type { Brief } from '../../interview/interview';
import { attempt, showFailure } from '../controls';
import type { Services } from '../services';
import { ConversationScreen } from './conversation-screen';
import { chosenPersona, StartScreen } from './start-screen';

export const INTERVIEW_VIEW = 'zettel-interviewer-interview';
export const INTERVIEW_ICON = 'messages-square';

/** The sidebar. It shows the start screen or one interview, and comes back to that one after a restart. */
export class InterviewView extends ItemView {
  private screen?: StartScreen | ConversationScreen;
  /** The interview to come back to, while the vault is still loading. */
  private awaited?: string;
  private isStarting = false;

  constructor(
    leaf: WorkspaceLeaf,
    private readonly services: Services,
  ) {
    super(leaf);
  }

  getViewType(): string {
    return INTERVIEW_VIEW;
  }

  getDisplayText(): string {
    return 'Interview';
  }

  override getIcon(): string {
    return INTERVIEW_ICON;
  }

  override getState(): Record<string, unknown> {
    return { interview: this.conversation?.file.path ?? this.awaited };
  }

  override async setState(state: unknown, result: ViewStateResult): Promise<void> {
    this.awaited = z.object({ interview: z.string() }).safeParse(state).data?.interview;
    if (this.app.workspace.layoutReady) await this.comeBack();
    else this.app.workspace.onLayoutReady(() => attempt(() => this.comeBack()));
    await super.setState(state, result);
  }

  override onOpen(): Promise<void> {
    this.contentEl.addClass('zi-interview');
    this.registerEvent(
      this.app.vault.on('delete', ({ path }) => path === this.conversation?.file.path && this.showStart()),
    );
    this.showStart();
    return Promise.resolve();
  }

  get conversation(): Conversation | undefined {
    return this.screen instanceof ConversationScreen ? this.screen.conversation : undefined;
  }

  focus(): void {
    this.screen?.focus();
  }

  showStart(): void {
    this.show(
      (el) =>
        new StartScreen(el, this.services, {
          start: (topic, about) => this.start(topic, about),
          takeUp: ({ topic, thread }) => this.begin({ topic, plan: [{ ...thread, id: 1 }] }),
          resume: (path) => this.resume(path),
        }),
    );
  }

  start(topic: string, about?: string, selection?: string): Promise<void> {
    return this.begin({ topic, selection, about: about && this.services.notes.wikilinkTo(about, '') });
  }

  async resume(path: string): Promise<void> {
    this.showConversation(await this.services.interviews.open(path));
    this.focus();
  }

  /** With no interview open, speaking starts one. */
  async toggleVoice(): Promise<void> {
    if (!this.conversation) await this.start('');
    if (this.screen instanceof ConversationScreen) this.screen.composer.voice.toggle();
  }

  private async begin(subject: Omit<Brief, 'persona' | 'minutes'>): Promise<void> {
    if (this.isStarting) return;
    this.isStarting = true;
    const { services } = this;
    const minutes = Number(services.settings.value.interviewLength) || undefined;
    const brief = { ...subject, minutes, persona: chosenPersona(services) };
    const conversation = await services.interviews.start(brief).finally(() => (this.isStarting = false));
    this.showConversation(conversation);
    this.focus();
    attempt(() => conversation.ask(subject.plan?.[0]?.id));
  }

  private async comeBack(): Promise<void> {
    const path = this.awaited;
    this.awaited = undefined;
    if (!path || path === this.conversation?.file.path || !this.services.notes.exists(path)) return;
    await this.services.interviews.open(path).then((conversation) => this.showConversation(conversation), showFailure);
  }

  private showConversation(conversation: Conversation): void {
    const leave = (): void => {
      this.showStart();
      this.focus();
    };
    this.show((el) => new ConversationScreen(el, conversation, this.services, leave));
  }

  private show(make: (el: HTMLElement) => StartScreen | ConversationScreen): void {
    if (this.screen) this.removeChild(this.screen);
    this.contentEl.empty();
    this.screen = this.addChild(make(this.contentEl));
    this.app.workspace.requestSaveLayout();
  }
}
