import type { Setting, SettingDefinitionItem } from 'obsidian';
import { MODEL_MEGABYTES } from '../../search/device/model-files';
import type { IndexStatus } from '../../search/search';
import type { Unsubscribe } from '../../state/observable';
import { counted } from '../../text/messages';
import { textButton } from '../controls';
import { noteLink } from '../navigation';
import type { Services } from '../services';
import { actionFor, type IndexActions } from './index-actions';
import { statusText } from './status-bar';

const SKIPPED_SHOWN = 20;

export function searchSettings(
  services: Omit<Services, 'distiller' | 'interviews'>,
  actions: IndexActions,
): SettingDefinitionItem {
  return {
    type: 'group',
    heading: 'Search',
    items: [
      {
        name: 'Search by meaning',
        desc:
          `Keywords always work, in any language. The on-device model is a ${MODEL_MEGABYTES} MB download, ` +
          'reads English, and sends nothing anywhere. A service is sent the text of every note that is not excluded.',
        aliases: ['Embeddings'],
        control: {
          type: 'dropdown',
          key: 'embeddingProvider',
          options: { none: 'Off', device: 'On this device', gemini: 'Gemini', openai: 'OpenAI-compatible server' },
        },
      },
      {
        name: 'Model download address',
        desc: 'Hugging Face, or a mirror of it, for the on-device models of search and speech. The files are checked against known hashes.',
        control: { type: 'text', key: 'modelDownloadAddress' },
      },
      {
        name: 'Search index',
        aliases: ['Rebuild', 'Skipped notes'],
        render: (row) => indexRow(row, services, actions),
      },
    ],
  };
}

function indexRow(
  { descEl, controlEl }: Setting,
  { app, search }: Omit<Services, 'distiller' | 'interviews'>,
  actions: IndexActions,
): Unsubscribe {
  const state = descEl.createDiv();
  const problem = descEl.createDiv({ cls: 'mod-warning' });
  const skipped = descEl.createDiv({ cls: 'zi-skipped-notes' });
  const button = textButton(controlEl, '', () => actionFor(search.status.value, actions)?.run());
  textButton(controlEl, 'Rebuild', actions.rebuild);

  const listSkipped = (failed: IndexStatus['failed']): void => {
    skipped.empty();
    if (failed.length === 0) return;
    skipped.createDiv({ text: `${counted(failed.length, 'note')} skipped:` });
    const list = skipped.createEl('ul');
    for (const { path, reason } of failed.slice(0, SKIPPED_SHOWN)) {
      noteLink(list.createEl('li'), app, path, path).after(`: ${reason}`);
    }
    if (failed.length > SKIPPED_SHOWN) list.createEl('li', { text: `And ${failed.length - SKIPPED_SHOWN} more.` });
  };
  const render = (status: IndexStatus, previous?: IndexStatus): void => {
    const action = actionFor(status, actions);
    state.setText(`${statusText(status)}.`);
    problem.setText(status.problem ?? '');
    button.setText(action?.label ?? '');
    button.toggle(action !== undefined);
    if (JSON.stringify(status.failed) !== JSON.stringify(previous?.failed)) listSkipped(status.failed);
  };
  render(search.status.value);
  const unsubscribe = search.status.subscribe(render);
  return () => {
    unsubscribe();
    // Obsidian uses the same row when it draws the tab again.
    for (const el of [state, problem, skipped]) el.remove();
  };
}
