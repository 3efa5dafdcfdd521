import type { DictationState } from '../../voice/dictation';
import type { Meter } from '../../voice/take';
import { textButton } from '../controls';

const PHASES: Readonly<Record<DictationState['phase'], string>> = {
  idle: '',
  reading: 'Reading the question…',
  opening: 'Opening the microphone…',
  listening: 'Listening',
  transcribing: 'Transcribing…',
};
/** The meter spans this many decibels below full scale. */
const METER_RANGE_DB = 55;

export interface VoiceActions {
  readonly hold: () => void;
  readonly retry: () => void;
  readonly save: () => Promise<void>;
  readonly discard: () => void;
}

/** The recording state, the level meter, the countdown, and what went wrong. */
export class VoiceStatus {
  readonly el: HTMLElement;
  private readonly phaseEl: HTMLElement;
  private readonly meterEl: HTMLElement;
  private readonly countdownEl: HTMLElement;
  private readonly secondsEl: HTMLElement;
  private readonly messageEl: HTMLElement;
  private readonly keptEl: HTMLElement;

  constructor(parent: HTMLElement, actions: VoiceActions) {
    this.el = parent.createDiv('zi-voice');
    const row = this.el.createDiv('zi-voice-row');
    this.phaseEl = row.createSpan({ cls: 'zi-voice-phase', attr: { role: 'status' } });
    this.meterEl = row.createDiv({ cls: 'zi-voice-meter', attr: { 'aria-hidden': 'true' } });
    this.countdownEl = row.createDiv('zi-voice-countdown');
    this.secondsEl = this.countdownEl.createSpan({ attr: { role: 'timer' } });
    textButton(this.countdownEl, 'Wait', actions.hold);
    this.messageEl = this.el.createDiv({ cls: 'zi-voice-message', attr: { role: 'alert' } });
    this.keptEl = this.el.createDiv('zi-voice-kept');
    this.keptEl.createDiv({ cls: 'zi-muted', text: 'Your recording is kept.' });
    const buttons = this.keptEl.createDiv('zi-buttons');
    textButton(buttons, 'Retry', actions.retry, 'mod-cta');
    textButton(buttons, 'Save audio', actions.save);
    textButton(buttons, 'Discard', actions.discard);
  }

  showState({ phase, message, hasAudio }: DictationState): void {
    this.el.dataset.phase = phase;
    this.phaseEl.setText(PHASES[phase]);
    this.messageEl.setText(message);
    this.meterEl.toggle(phase === 'listening');
    this.keptEl.toggle(hasAudio && phase === 'idle');
  }

  showMeter({ level, secondsLeft }: Meter): void {
    const share = Math.max(0, 1 + (20 * Math.log10(level)) / METER_RANGE_DB);
    this.meterEl.setCssProps({ '--zi-level': share.toFixed(2) });
    this.countdownEl.toggle(secondsLeft !== null);
    this.secondsEl.setText(secondsLeft === null ? '' : `Sending in ${Math.ceil(secondsLeft)}`);
  }
}
