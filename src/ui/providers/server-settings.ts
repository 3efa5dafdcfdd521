import type { SettingDefinitionGroup, SettingDefinitionRender } from 'obsidian';
import type { ModelList } from '../../models/chat';
import { PRESETS } from '../../models/openai/presets';
import type { Settings } from '../../settings/settings';
import type { Services } from '../services';
import { choiceRow, secretRow, testRow } from '../settings/rows';
import { addressRow, defaultedRow } from '../settings/text-rows';

export function serverSettings(services: Services): SettingDefinitionGroup {
  const { settings, models } = services;
  const uses =
    (...jobs: (keyof Settings)[]) =>
    () =>
      jobs.some((job) => settings.value[job] === 'openai');
  const list = (use: keyof ModelList) => async () => (await models.list('openai'))[use];
  return {
    type: 'group',
    heading: 'Local or OpenAI-compatible server',
    visible: uses('chatProvider', 'embeddingProvider'),
    items: [
      presetRow(services),
      addressRow(services, 'openaiAddress', {
        name: 'Server address',
        desc: 'With a server on this device, nothing leaves it. In LM Studio, turn on CORS to see replies as they are written.',
      }),
      secretRow(services, 'openaiKeyId', { name: 'Server key', desc: 'Ollama and LM Studio need none.' }),
      testRow('Test the server', 'Asks for the list of models. It sends no notes.', () => testServer(services)),
      defaultedRow(services, 'openaiChatModel', {
        suggest: list('chat'),
        name: 'Chat model',
        desc: 'Asks the questions, and writes and links the Zettels.',
        visible: uses('chatProvider'),
      }),
      {
        name: 'Context size',
        desc: 'In tokens. Long texts are sent in parts that fit. Set no more than the server gives the model, or it may drop text without a word. Ollama gives 4096 unless you raise it there.',
        visible: uses('chatProvider'),
        control: { type: 'number', key: 'contextTokens', min: 1024, step: 1 },
      },
      defaultedRow(services, 'openaiEmbeddingModel', {
        suggest: list('embedding'),
        name: 'Server embedding model',
        desc: 'Gets the text of every note that is not excluded. Changing it embeds them all again.',
        visible: uses('embeddingProvider'),
      }),
    ],
  };
}

function presetRow(services: Services): SettingDefinitionRender {
  const options = Object.fromEntries(Object.entries(PRESETS).map(([id, { label }]) => [id, label]));
  const row = { name: 'Server', desc: 'Fills in the usual address.', aliases: Object.values(options), options };
  return choiceRow(services, 'openaiPreset', row, (openaiPreset) => {
    const { address: openaiAddress, contextTokens } = PRESETS[openaiPreset];
    // One server's key must not be sent to the next, and its models would mean nothing there.
    const cleared = { openaiKeyId: '', openaiChatModel: '', openaiEmbeddingModel: '' };
    return { openaiPreset, openaiAddress, contextTokens, ...cleared };
  });
}

/** Also saves a step for those who have just one model. */
async function testServer({ models, settings }: Services): Promise<string> {
  const { chat } = await models.list('openai');
  const { chatProvider, openaiChatModel: chosen } = settings.value;
  if (chatProvider !== 'openai' || chat.includes(chosen) || chat.includes(`${chosen}:latest`)) return 'It works.';
  if (chosen) throw new Error(`The server answers, but does not list ${chosen}. Choose a chat model below.`);
  const [only, another] = chat;
  if (!only) throw new Error('The server answers, but has no chat model. Download or load one there.');
  if (another) return 'The server answers. Now choose a chat model below.';
  await settings.update({ openaiChatModel: only });
  return `It works. Its one chat model, ${only}, is now chosen.`;
}
