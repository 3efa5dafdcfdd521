import type { Unsubscribe } from '../../state/observable';
import { textButton } from '../controls';
import { renderModelSetUp } from '../providers/model-set-up';
import type { Services } from '../services';

/** Offers a language model on a first run. It can be ignored. Call the result when the screen closes. */
export function renderWelcome(parent: HTMLElement, services: Services): Unsubscribe {
  const { settings } = services;
  if (settings.value.welcomed || settings.value.chatProvider !== 'builtin') return () => undefined;
  const el = parent.createEl('section', {
    cls: 'zi-welcome zi-set-up',
    attr: { 'aria-label': 'Who asks the questions?' },
  });
  const intro = el.createDiv();
  intro.createDiv({ cls: 'zi-heading', text: 'Who asks the questions?' });
  intro.createDiv({
    cls: 'zi-muted',
    text: 'The built-in guide works now, with no key, and nothing leaves this device. A language model asks sharper questions and writes better notes.',
  });
  const onWorking = (): void => {
    intro.remove();
    dismiss.setText('Done');
    dismiss.addClass('mod-cta');
  };
  const stop = renderModelSetUp(el, services, onWorking, intro);
  const dismiss = textButton(el, 'Keep the built-in guide', () => {
    stop();
    el.remove();
    return settings.update({ welcomed: true });
  });
  return stop;
}
