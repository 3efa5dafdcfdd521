import { type App, Component, Notice, setIcon, setTooltip } from 'obsidian';
import { timestampOf } from '../../markdown/frontmatter';
import { Dictation, type DictationState } from '../../voice/dictation';
import { localVoices } from '../../voice/read-aloud';
import { SpokenText, type TextBox } from '../../voice/spoken-text';
import { attempt, iconButton } from '../controls';
import type { Services } from '../services';
import { VoiceStatus } from './voice-status';

export interface VoiceMount {
  readonly buttonsEl: HTMLElement;
  readonly statusEl: HTMLElement;
  readonly input: HTMLTextAreaElement;
  readonly send: () => void;
}

const BUTTON: Readonly<Record<DictationState['phase'], readonly [icon: string, label: string]>> = {
  idle: ['mic', 'Answer by voice'],
  reading: ['mic', 'Skip the reading and answer'],
  opening: ['circle-stop', 'Stop listening'],
  listening: ['circle-stop', 'Stop listening'],
  transcribing: ['x', 'Stop transcribing'],
};

/** The microphone of an answer box. It is a child of the plugin, so that unloading releases it too. */
export class VoiceInput extends Component {
  private readonly dictation: Dictation;
  private readonly text: SpokenText;

  constructor(
    private readonly services: Services,
    private readonly mount: VoiceMount,
  ) {
    super();
    this.text = new SpokenText(boxOf(mount.input));
    this.dictation = new Dictation({
      text: this.text,
      settings: () => services.settings.value,
      service: () => services.speech(),
      send: mount.send,
    });
    services.plugin.addChild(this);
  }

  override onload(): void {
    const { input } = this.mount;
    this.addButton();
    this.addStatus();
    const holdOnKeys = (): void => this.registerDomEvent(input.doc, 'keydown', () => this.dictation.hold());
    holdOnKeys();
    this.register(input.onWindowMigrated(holdOnKeys));
    // A phone's keyboard, and pasting, change the text without a key.
    this.registerDomEvent(input, 'beforeinput', () => this.dictation.hold());
    this.registerDomEvent(input, 'input', () => this.text.follow());
    if (this.services.settings.value.handsFree) localVoices();
  }

  override onunload(): void {
    attempt(async () => saveRecordings(this.services.app, await this.dictation.close()));
  }

  toggle(): void {
    this.dictation.toggle();
  }

  questionAsked(plainText: string): void {
    const { handsFree, voiceProvider } = this.services.settings.value;
    if (handsFree && voiceProvider !== 'none') this.dictation.converse(plainText);
  }

  answerSent(): void {
    this.dictation.abandon();
  }

  dispose(): void {
    this.services.plugin.removeChild(this);
  }

  private addButton(): void {
    const button = iconButton(this.mount.buttonsEl, ...BUTTON.idle, () => this.toggle());
    button.addClass('zi-voice-button');
    this.register(() => button.remove());
    this.register(
      this.dictation.state.subscribe(({ phase }) => {
        const [icon, label] = BUTTON[phase];
        setIcon(button, icon);
        setTooltip(button, label);
        button.toggleClass('is-listening', phase === 'listening');
      }),
    );
  }

  private addStatus(): void {
    const { dictation, mount, services } = this;
    // Each of these hides its own button, which would drop the focus.
    const thenFocus = (action: () => void) => (): void => {
      action();
      mount.input.focus();
    };
    const discard = thenFocus(() => dictation.discard());
    const status = new VoiceStatus(mount.statusEl, {
      hold: thenFocus(() => dictation.hold()),
      retry: thenFocus(() => dictation.retry()),
      save: () => saveRecordings(services.app, dictation.backlog.recordings).then(discard),
      discard,
    });
    status.showState(dictation.state.value);
    status.showMeter(dictation.meter.value);
    this.register(() => status.el.remove());
    this.register(dictation.state.subscribe((state) => status.showState(state)));
    this.register(dictation.meter.subscribe((meter) => status.showMeter(meter)));
  }
}

function boxOf(input: HTMLTextAreaElement): TextBox {
  return {
    read: () => input.value,
    replace(start, end, text) {
      const isCursorAtEnd = input.selectionStart === input.value.length;
      input.setRangeText(text, start, end, 'preserve');
      if (isCursorAtEnd) input.setSelectionRange(input.value.length, input.value.length);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      if (isCursorAtEnd) input.scrollTop = input.scrollHeight;
    },
  };
}

const NOTICE_MS = 12_000;

/** Saves audio as attachments, where `distill-audio` can take it up later. */
async function saveRecordings(app: App, recordings: readonly Blob[]): Promise<void> {
  for (const audio of recordings) {
    const extension = audio.type.includes('mp4') ? 'm4a' : audio.type.includes('ogg') ? 'ogg' : 'webm';
    const name = `Recording ${timestampOf(new Date()).replace('T', ' ').replace(':', '.')}.${extension}`;
    const path = await app.fileManager.getAvailablePathForAttachment(name);
    await app.vault.createBinary(path, await audio.arrayBuffer());
    new Notice(`Your speech was not transcribed, so it was saved as “${path}”.`, NOTICE_MS);
  }
}
