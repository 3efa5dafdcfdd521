import { Component, setIcon, setTooltip } from 'obsidian';
import type { Unsubscribe } from '../../state/observable';
import { Dictation, type DictationState } from '../../voice/dictation';
import { localVoices } from '../../voice/read-aloud';
import { SpokenText, type TextBox } from '../../voice/spoken-text';
import { attempt, iconButton } from '../controls';
import type { Services } from '../services';
import { saveRecordings } from './saved-audio';
import { VoiceStatus } from './voice-status';
import { lacksWhisper, showWhisperOffer } from './whisper-offer';

export interface VoiceMount {
  readonly buttonsEl: HTMLElement;
  readonly statusEl: HTMLElement;
  readonly input: HTMLTextAreaElement;
  /** The path of its note. */
  readonly interview: () => string;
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
  private removeOffer?: Unsubscribe;
  private isGone = false;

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
      keep: () => services.keptAudio.start(mount.interview()),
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
    this.recover();
    this.register(this.services.keptAudio.leftovers.subscribe(() => this.recover()));
  }

  override onunload(): void {
    this.isGone = true;
    this.removeOffer?.();
    attempt(async () => saveRecordings(this.services.app, await this.dictation.close()));
  }

  toggle(): void {
    if (this.dictation.state.value.phase === 'idle') this.onceSetUp(() => this.dictation.toggle());
    else this.dictation.toggle();
  }

  questionAsked(plainText: string): void {
    const { handsFree, voiceProvider } = this.services.settings.value;
    if (handsFree && voiceProvider !== 'none') this.onceSetUp(() => this.dictation.converse(plainText));
  }

  answerSent(): void {
    this.dictation.abandon();
  }

  dispose(): void {
    this.services.plugin.removeChild(this);
  }

  private onceSetUp(listen: () => void): void {
    attempt(async () => {
      const isLacking = await lacksWhisper(this.services);
      if (this.isGone) return;
      this.removeOffer?.();
      if (isLacking) this.offerWhisper();
      else listen();
    });
  }

  /** A download can take minutes, so its end does not open the microphone. */
  private offerWhisper(): void {
    const { statusEl, buttonsEl, input } = this.mount;
    this.removeOffer = showWhisperOffer(this.services, statusEl, (isReady) => {
      if (isReady) this.dictation.tell('Whisper is ready. Press the microphone, and speak.');
      if (input.doc.activeElement !== input.doc.body) return;
      ((isReady && buttonsEl.querySelector<HTMLElement>('.zi-voice-button')) || input).focus();
    });
  }

  private recover(): void {
    const leftovers = this.services.keptAudio.claim(({ interview }) => interview === this.mount.interview());
    if (leftovers.length > 0) this.dictation.recover(leftovers);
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
    const save = async (): Promise<void> => {
      const { recordings } = dictation.backlog;
      await saveRecordings(services.app, recordings);
      thenFocus(() => dictation.discard(recordings))();
    };
    const status = new VoiceStatus(mount.statusEl, {
      hold: thenFocus(() => dictation.hold()),
      retry: thenFocus(() => dictation.retry()),
      save,
      discard: thenFocus(() => dictation.discard()),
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
