import { Modal } from 'obsidian';
import type { Unsubscribe } from '../../state/observable';
import { iconButton, textButton } from '../controls';
import type { Services } from '../services';
import { geminiSteps, localSteps, openRouterSteps } from './set-up-ways';
import { Steps } from './steps';

const WAYS = [
  {
    name: 'Sign in with OpenRouter',
    about: 'Many strong models, with no key to hunt for. Some are free.',
    begin: openRouterSteps,
  },
  { name: 'Use Gemini', about: 'Google’s models, with a free key.', begin: geminiSteps },
  {
    name: 'Find a local model',
    about: 'In Ollama, LM Studio or llama.cpp. Free, and private.',
    begin: localSteps,
  },
];

/**
 * The three ways to a language model, and then the steps of the chosen one. The settings change only once a model has
 * replied, so leaving midway breaks nothing. Call the result when it is no longer shown. `introEl` is shown only with
 * the ways.
 */
export function renderModelSetUp(
  parent: HTMLElement,
  services: Services,
  onWorking: () => void,
  introEl?: HTMLElement,
): Unsubscribe {
  const waysEl = parent.createDiv('zi-ways');
  const stepsEl = parent.createDiv('zi-steps');
  let steps: Steps | undefined;
  for (const { name, about, begin } of WAYS) {
    const back = (): void => {
      steps?.close();
      stepsEl.empty();
      waysEl.show();
      introEl?.show();
      button.focus();
    };
    const choose = (): unknown => {
      waysEl.hide();
      introEl?.hide();
      const head = stepsEl.createDiv('zi-steps-head');
      iconButton(head, 'arrow-left', 'Back', back).focus();
      head.createSpan({ cls: 'zi-heading', text: name });
      return begin((steps = new Steps(stepsEl, services, onWorking)), services);
    };
    const button = textButton(waysEl, '', choose, 'zi-way');
    button.createSpan({ text: name });
    button.createSpan({ cls: 'zi-muted', text: about });
  }
  return () => steps?.close();
}

export class ModelSetUpModal extends Modal {
  private stop?: Unsubscribe;

  constructor(private readonly services: Services) {
    super(services.app);
  }

  override onOpen(): void {
    const el = this.setTitle('Set up a language model').contentEl.createDiv('zi-set-up');
    this.stop = renderModelSetUp(el, this.services, () => done.show());
    const done = textButton(el, 'Done', () => this.close(), 'mod-cta');
    done.hide();
  }

  override onClose(): void {
    this.stop?.();
  }
}
