import type { Settings } from '../settings/settings';
import { askForText } from './ask-for-data';
import { ModelError } from './model-error';
import type { Models } from './models';
import { figuresFrom } from './openai/local-servers';
import { byUse, listServerModels } from './openai/model-list';
import { contextTokensOf, isSmallModel, reportIn } from './openai/model-size';
import { hasBoughtCredit } from './openai/openrouter';
import { presetOf, PRESETS } from './openai/presets';

const GREETING = 'In one short sentence, ask me what I have been thinking about lately.';
const LINE_TOKENS = 40;
const LONGEST_LINE = 200;
const LIST_PATIENCE_MS = 20_000;

/** What came of trying a service. */
export interface Trial {
  /** For the user. */
  readonly said: string;
  /** What was learnt, to be saved. */
  readonly change: Partial<Settings>;
}

/** Asks the chat model for one line, which alone proves the key, the credit and the model. It sends nothing of the user's. */
export async function tryChat(models: Models, signal?: AbortSignal): Promise<Trial> {
  const model = models.chat('interview');
  if (!model) throw new ModelError('setup', 'No language model is chosen. Choose one in the settings.');
  const remarks: string[] = [];
  const turns = [{ role: 'user', text: GREETING } as const];
  const request = {
    system: '',
    turns,
    replyTokens: LINE_TOKENS,
    signal,
    onRemark: (line: string) => remarks.push(line),
  };
  const { text } = await askForText(model, request);
  const line = text
    .split('\n')[0]
    ?.replace(/^["“]|["”]$/g, '')
    .slice(0, LONGEST_LINE);
  if (!line) throw new ModelError('malformed', `${model.label} replied with no words. Choose another model.`);
  // The reply has loaded the model, so its server can now tell the context size.
  const isServer = models.settings().chatProvider === 'openai';
  const change = isServer ? await reportOnModel(models) : {};
  if (isServer) remarks.push(aboutSizes({ ...models.settings(), ...change }));
  return { said: [`It works. ${model.label} says: “${line}”`, ...remarks].join(' '), change };
}

/** Tries the OpenAI-compatible server at each job that it has, and chooses the chat model if there is just one. */
export async function tryServer(models: Models): Promise<Trial> {
  const settings = models.settings();
  const embedder =
    settings.embeddingProvider === 'openai' && settings.openaiEmbeddingModel ? models.remoteEmbedder() : null;
  await embedder?.embed([{ text: GREETING }]);
  const chats = settings.chatProvider === 'openai';
  if (chats && settings.openaiChatModel) return tryChat(models);
  if (!chats && embedder) return { said: 'It works.', change: {} };

  const preset = presetOf(settings);
  if (preset === 'openrouter') await hasBoughtCredit(models.server());
  const [only, another] = byUse(await listServerModels(models.server(), preset)).chat;
  if (!chats || another) {
    return { said: `The server answers. Now choose ${chats ? 'a chat' : 'an embedding'} model.`, change: {} };
  }
  if (!only) throw new ModelError('setup', 'The server answers, but has no chat model. Download or load one there.');
  const { said, change } = await tryChat(models.after({ openaiChatModel: only }));
  return { said, change: { ...change, openaiChatModel: only } };
}

/** What the server tells of the chat model. Nothing if it cannot be asked, since the model may work all the same. */
export async function reportOnModel(models: Models): Promise<Partial<Settings>> {
  const settings = models.settings();
  const { openaiAddress: address, openaiChatModel: model } = settings;
  const preset = presetOf(settings);
  const signal = AbortSignal.timeout(LIST_PATIENCE_MS);
  try {
    const server = models.server();
    const listed = await listServerModels(server, preset, signal);
    const figures = PRESETS[preset].keyPage
      ? listed.find(({ id }) => id === model)
      : await figuresFrom(server, listed, model);
    const { contextTokens = 0, billions = 0 } = figures ?? {};
    return { modelReport: { address, model, contextTokens, billions } };
  } catch (error) {
    if (error instanceof ModelError || signal.aborted) return {};
    throw error;
  }
}

function aboutSizes(settings: Settings): string {
  const inTokens = (tokens: number): string => `${tokens.toLocaleString('en')} tokens`;
  const used = contextTokensOf(settings);
  const reported = reportIn(settings)?.contextTokens ?? 0;
  const small = isSmallModel(settings) ? ' It counts as a small model, so it is given short, simple steps.' : '';
  if (reported && used > reported) {
    return `The server gives it only ${inTokens(reported)}, and may drop text. Empty “Context size” in the settings.${small}`;
  }
  const isGuess = !reported && !settings.contextTokens;
  return `${isGuess ? 'The server does not tell its context size, so requests are kept to' : 'Requests may hold'} ${inTokens(used)}.${small}`;
}
