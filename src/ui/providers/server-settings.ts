import type { SettingDefinition, SettingDefinitionGroup } from 'obsidian';
import type { ModelList } from '../../models/chat';
import { contextTokensOf } from '../../models/openai/model-size';
import { moveToServer, PRESETS } from '../../models/openai/presets';
import { reportOnModel, tryServer } from '../../models/trial';
import { LEAST_CONTEXT_TOKENS, type Settings } from '../../settings/settings';
import type { Services } from '../services';
import { choiceRow, secretRow, testRow } from '../settings/rows';
import { addressRow, boundTextRow, textRow } from '../settings/text-rows';

export function serverSettings(services: Services): SettingDefinitionGroup {
  const { settings, models } = services;
  const uses =
    (...jobs: (keyof Settings)[]) =>
    () =>
      jobs.some((job) => settings.value[job] === 'openai');
  const list = (use: keyof ModelList) => async () => (await models.list('openai'))[use];
  const options = Object.fromEntries(Object.entries(PRESETS).map(([id, { label }]) => [id, label]));
  const isUsualService = (): boolean => {
    const { address, keyPage } = PRESETS[settings.value.openaiPreset];
    return keyPage !== undefined && address === settings.value.openaiAddress;
  };
  return {
    type: 'group',
    heading: 'Model server',
    visible: uses('chatProvider', 'embeddingProvider'),
    items: [
      choiceRow(
        services,
        'openaiPreset',
        {
          name: 'Server',
          desc: 'Choosing another clears the key and the models.',
          aliases: Object.values(options),
          options,
        },
        moveToServer,
      ),
      addressRow(services, 'openaiAddress', {
        name: 'Server address',
        desc: 'With a server on this device, nothing leaves it. In LM Studio, turn on CORS to see replies as they are written.',
        visible: () => !isUsualService(),
      }),
      secretRow(services, 'openaiKeyId', {
        name: 'Server key',
        desc: 'It stays in this device’s secret storage. A server on your own computer usually needs none.',
        aliases: ['API key'],
        keyPage: ({ openaiPreset }) => PRESETS[openaiPreset].keyPage,
      }),
      boundTextRow(
        services,
        { key: 'openaiChatModel', read: (now) => now.openaiChatModel, write: (model) => chooseModel(services, model) },
        {
          name: 'Chat model',
          desc: 'Asks the questions, and writes and links the Zettels.',
          placeholder: 'Choose or type a model',
          suggest: list('chat'),
          visible: uses('chatProvider'),
        },
      ),
      textRow(services, 'openaiEmbeddingModel', {
        name: 'Server embedding model',
        desc: 'Gets the text of every note that is not excluded. Changing it embeds them all again.',
        placeholder: 'Choose or type a model',
        suggest: list('embedding'),
        visible: uses('embeddingProvider'),
      }),
      testRow(
        'Test the server',
        'Asks the model for one line, and reads its context size. It sends no notes.',
        async () => {
          const { said, change } = await tryServer(models.after(settings.value));
          await saveIfCurrent(services, change);
          return said;
        },
      ),
      ...sizeRows(services).map((row) => ({ ...row, visible: uses('chatProvider') })),
    ],
  };
}

function sizeRows(services: Services): SettingDefinition[] {
  const tokensIn = (text: string): number => Number(text.replace(/[\s,.]/g, ''));
  return [
    boundTextRow(
      services,
      {
        key: 'contextTokens',
        read: ({ contextTokens }) => (contextTokens ? String(contextTokens) : ''),
        write: (text) => services.settings.update({ contextTokens: tokensIn(text) }),
      },
      {
        name: 'Context size',
        desc: 'In tokens. Long texts are sent in parts that fit. Leave it empty to use what the server reports. With more than the server really gives, it may drop text without a word.',
        placeholder: (now) => `Automatic: ${contextTokensOf({ ...now, contextTokens: 0 })}`,
        validate: (text) =>
          !text || (Number.isSafeInteger(tokensIn(text)) && tokensIn(text) >= LEAST_CONTEXT_TOKENS)
            ? ''
            : `Not saved. Use a number from ${LEAST_CONTEXT_TOKENS} up, or leave it empty.`,
      },
    ),
    {
      name: 'Model size',
      desc: 'A small model is given many short requests. A large one gets a few long ones, and also chooses links. Automatic takes a model on your own computer to be small unless it has ten billion parameters or more.',
      control: { type: 'dropdown', key: 'modelSize', options: { auto: 'Automatic', small: 'Small', large: 'Large' } },
    },
  ];
}

async function chooseModel(services: Services, openaiChatModel: string): Promise<void> {
  const { settings, models } = services;
  await settings.update({ openaiChatModel });
  if (openaiChatModel) await saveIfCurrent(services, await reportOnModel(models.after(settings.value)));
}

/** The user may have moved on to another server or model while this one was being asked. */
async function saveIfCurrent({ settings }: Services, change: Partial<Settings>): Promise<void> {
  const { address, model } = change.modelReport ?? {};
  const { openaiAddress, openaiChatModel } = settings.value;
  if (address === openaiAddress && model === (openaiChatModel || change.openaiChatModel)) await settings.update(change);
}
