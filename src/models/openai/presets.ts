import type { Settings } from '../../settings/settings';
import { isLocal, parseAddress } from '../endpoint';

export type PresetId = Settings['openaiPreset'];

interface Preset {
  readonly label: string;
  readonly address: string;
  /** Where a key is made. Only a hosted service has one. */
  readonly keyPage?: string;
}

export const PRESETS: Readonly<Record<PresetId, Preset>> = {
  ollama: { label: 'Ollama', address: 'http://localhost:11434/v1' },
  lmstudio: { label: 'LM Studio', address: 'http://localhost:1234/v1' },
  llamacpp: { label: 'llama.cpp', address: 'http://localhost:8080/v1' },
  openrouter: {
    label: 'OpenRouter',
    address: 'https://openrouter.ai/api/v1',
    keyPage: 'https://openrouter.ai/settings/keys',
  },
  openai: { label: 'OpenAI', address: 'https://api.openai.com/v1', keyPage: 'https://platform.openai.com/api-keys' },
  anthropic: {
    label: 'Anthropic',
    address: 'https://api.anthropic.com/v1',
    keyPage: 'https://platform.claude.com/settings/keys',
  },
  custom: { label: 'Another server', address: 'http://localhost:8080/v1' },
};

/** A hosted service is known by its address, whichever preset it was typed under. */
export function presetOf({ openaiPreset, openaiAddress }: Settings): PresetId {
  const origin = parseAddress(openaiAddress)?.origin;
  const isAt = ({ address, keyPage }: Preset): boolean => keyPage !== undefined && new URL(address).origin === origin;
  return (Object.keys(PRESETS) as PresetId[]).find((id) => isAt(PRESETS[id])) ?? openaiPreset;
}

/** As it is named in a sentence. */
export function serviceName(preset: PresetId): string {
  return preset === 'custom' ? 'the server' : PRESETS[preset].label;
}

/** Whether the chat model runs on somebody else's computer. */
export function isHosted(settings: Settings): boolean {
  return (
    PRESETS[presetOf(settings)].keyPage !== undefined || isOllamaCloud(settings) || !isLocal(settings.openaiAddress)
  );
}

/** Ollama lists these beside the models on this device, and passes their requests on to its own service. */
export function isOllamaCloud({ openaiChatModel }: Pick<Settings, 'openaiChatModel'>): boolean {
  return /[:-]cloud$/.test(openaiChatModel);
}

/** One server's key must not be sent to the next, and its models and sizes would mean nothing there. */
export function moveToServer(openaiPreset: PresetId, openaiAddress = PRESETS[openaiPreset].address): Partial<Settings> {
  const cleared = { openaiKeyId: '', openaiChatModel: '', openaiEmbeddingModel: '', modelReport: null };
  return { openaiPreset, openaiAddress, ...cleared, contextTokens: 0, modelSize: 'auto' };
}
