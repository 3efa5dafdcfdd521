import type { Unsubscribe } from '../../state/observable';
import { WHISPER_MEGABYTES } from '../../voice/whisper/whisper-files';
import { textButton } from '../controls';
import type { Services } from '../services';

export const WHISPER_OFFER = 'Whisper turns speech into text on this device, with no account. Your voice stays here.';

/** Whether speaking must start with the offer of a download. */
export async function lacksWhisper({ settings, whisper }: Services): Promise<boolean> {
  const { voiceProvider } = settings.value;
  return voiceProvider === 'none' || (voiceProvider === 'device' && !(await whisper.isReady()));
}

export interface OfferPlaces {
  readonly textEl: HTMLElement;
  readonly buttonsEl: HTMLElement;
  /** Called when the download that was asked for here is done, and speech is set up. */
  readonly onReady?: () => void;
}

/** The button that downloads Whisper, with its progress and its trouble. Call the result to take them away. */
export function renderWhisperOffer(services: Services, { textEl, buttonsEl, onReady }: OfferPlaces): Unsubscribe {
  const { whisper } = services;
  const statusEl = textEl.createDiv({ attr: { role: 'status' } });
  const bar = textEl.createEl('progress', { attr: { 'aria-label': 'Download of Whisper' } });
  let isShown = true;
  const press = async (): Promise<void> => {
    if (whisper.state.value.phase === 'downloading') whisper.cancelDownload();
    else if ((await setUpWhisper(services)) && isShown) onReady?.();
  };
  const button = textButton(buttonsEl, '', press);

  const render = (): void => {
    const { phase, share = 0, problem = '' } = whisper.state.value;
    const isInUse = phase === 'ready' && services.settings.value.voiceProvider === 'device';
    const status = phase === 'downloading' ? 'Downloading…' : isInUse ? 'It is on this device.' : problem;
    if (statusEl.textContent !== status) statusEl.setText(status);
    statusEl.toggleClass('mod-warning', problem !== '');
    bar.toggle(phase === 'downloading');
    bar.value = share;
    const offer = phase === 'ready' ? 'Use Whisper' : `Download (${WHISPER_MEGABYTES} MB)`;
    button.setText(phase === 'downloading' ? 'Cancel' : offer);
    button.toggleClass('mod-cta', phase !== 'downloading');
    button.toggle(!isInUse);
  };
  render();
  void whisper.isReady();
  const subscriptions = [whisper.state.subscribe(render), services.settings.subscribe(render)];
  return () => {
    isShown = false;
    for (const unsubscribe of subscriptions) unsubscribe();
    for (const el of [statusEl, bar, button]) el.remove();
  };
}

async function setUpWhisper({ settings, whisper, device }: Services): Promise<boolean> {
  if (!(await whisper.download(settings.value.modelDownloadAddress))) return false;
  const { voiceProvider, voiceLanguage } = settings.value;
  if (voiceProvider !== 'none') return true;
  // Told to expect English, Whisper translates into it, and whoever gets here has not seen that setting.
  const isDoubtful = voiceLanguage === 'en' && !device.language.startsWith('en');
  await settings.update({ voiceProvider: 'device', voiceLanguage: isDoubtful ? '' : voiceLanguage });
  return true;
}

/** The offer as a block of its own, which goes once it is taken up or turned down. */
export function showWhisperOffer(
  services: Services,
  parent: HTMLElement,
  onEnd: (isReady: boolean) => void,
): Unsubscribe {
  const el = parent.createDiv('zi-whisper-offer');
  const textEl = el.createDiv();
  textEl.createDiv({ text: `${WHISPER_OFFER} Other services are in the settings.` });
  const buttonsEl = el.createDiv('zi-buttons');
  const remove = (): void => {
    stop();
    el.remove();
  };
  const end = (isReady: boolean): void => {
    remove();
    onEnd(isReady);
  };
  const stop = renderWhisperOffer(services, { textEl, buttonsEl, onReady: () => end(true) });
  textButton(buttonsEl, 'Not now', () => {
    services.whisper.cancelDownload();
    end(false);
  });
  return remove;
}
