import type { SettingDefinitionGroup } from 'obsidian';
import type { ModelList } from '../../models/chat';
import type { Settings } from '../../settings/settings';
import type { Services } from '../services';
import { secretRow, testRow } from '../settings/rows';
import { addressRow, defaultedRow } from '../settings/text-rows';

export const GEMINI_KEY_PAGE = 'https://aistudio.google.com/apikey';

export function geminiSettings(services: Services): SettingDefinitionGroup {
  const { settings, models } = services;
  const uses =
    (...jobs: (keyof Settings)[]) =>
    () =>
      jobs.some((job) => settings.value[job] === 'gemini');
  const list = (use: keyof ModelList) => async () => (await models.list('gemini'))[use];
  return {
    type: 'group',
    heading: 'Gemini',
    visible: uses('chatProvider', 'embeddingProvider', 'voiceProvider'),
    items: [
      secretRow(services, 'geminiKeyId', {
        name: 'Gemini key',
        keyPage: () => GEMINI_KEY_PAGE,
        desc: 'It stays in this device’s secret storage. On the free tier, Google may use what you send to improve its products.',
        aliases: ['API key'],
      }),
      testRow('Test Gemini', 'Asks for the list of models. It sends no notes and spends no quota.', async () => {
        const { chat } = await models.list('gemini');
        return `The key works. Chat models on offer: ${chat.length}.`;
      }),
      defaultedRow(services, 'geminiInterviewModel', {
        suggest: list('chat'),
        name: 'Interview model',
        desc: 'Asks the questions, and transcribes if Gemini is your speech service.',
        visible: uses('chatProvider', 'voiceProvider'),
      }),
      defaultedRow(services, 'geminiSynthesisModel', {
        suggest: list('chat'),
        name: 'Synthesis model',
        desc: 'Writes and links the Zettels. If a model has no quota or is gone, a smaller one stands in and you are told.',
        visible: uses('chatProvider'),
      }),
      defaultedRow(services, 'geminiEmbeddingModel', {
        suggest: list('embedding'),
        name: 'Gemini embedding model',
        desc: 'Gets the text of every note that is not excluded. Changing it embeds them all again. A free key may allow only 1,000 passages a day, searches included, so a large vault takes days.',
        visible: uses('embeddingProvider'),
      }),
      addressRow(services, 'geminiAddress', { name: 'Gemini address', desc: 'Change it only to use a proxy.' }),
    ],
  };
}
