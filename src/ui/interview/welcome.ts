import { SecretComponent } from 'obsidian';
import type { Settings } from '../../settings/settings';
import { attempt, textButton } from '../controls';
import type { Services } from '../services';

const CHOICES: readonly { provider: Settings['chatProvider']; name: string; about: string }[] = [
  { provider: 'builtin', name: 'Built-in guide', about: 'Works now. No key, and nothing leaves this device.' },
  {
    provider: 'gemini',
    name: 'Gemini',
    about: 'Sharper questions and notes. Your answers and related passages go to Google.',
  },
  { provider: 'openai', name: 'Local server', about: 'Your own model, in Ollama or LM Studio.' },
];

/** The three ways to be interviewed, for a first run. It can be ignored. */
export function renderWelcome(parent: HTMLElement, { app, settings }: Services): void {
  const el = parent.createEl('fieldset', { cls: 'zi-welcome' });
  el.createEl('legend', { text: 'Who asks the questions?' });
  const rows = el.createDiv();
  const nextEl = el.createDiv('zi-welcome-next');

  const showNextStep = (): void => {
    nextEl.empty();
    const { chatProvider, geminiKeyId } = settings.value;
    if (chatProvider === 'openai')
      nextEl.createDiv({ cls: 'zi-muted', text: 'Next, pick the server and model in this plugin’s settings.' });
    if (chatProvider !== 'gemini') return;
    nextEl.createDiv({
      cls: 'zi-muted',
      text: 'Add a free key from aistudio.google.com. It is kept in Obsidian’s secret storage.',
    });
    new SecretComponent(app, nextEl.createDiv('zi-buttons'))
      .setValue(geminiKeyId)
      .onChange((id) => attempt(() => settings.update({ geminiKeyId: id ?? '' })));
  };

  for (const { provider, name, about } of CHOICES) {
    const row = rows.createEl('label');
    const radio = row.createEl('input', { type: 'radio', attr: { name: 'zi-provider' } });
    const words = row.createSpan();
    words.createSpan({ text: `${name} ` });
    words.createSpan({ cls: 'zi-muted', text: about });
    radio.checked = provider === settings.value.chatProvider;
    radio.addEventListener('change', () => {
      attempt(() => settings.update({ chatProvider: provider }));
      showNextStep();
    });
  }
  showNextStep();
  textButton(el, 'Got it', () => {
    el.remove();
    return settings.update({ welcomed: true });
  });
}
