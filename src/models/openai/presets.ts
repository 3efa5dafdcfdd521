import type { Settings } from '../../settings/settings';
import { isLocal } from '../endpoint';

interface Preset {
  readonly label: string;
  /** As it is named in a sentence. */
  readonly service: string;
  readonly address: string;
  /** What the server gives a model unless it is told otherwise. */
  readonly contextTokens: number;
}

export const PRESETS: Readonly<Record<Settings['openaiPreset'], Preset>> = {
  ollama: { label: 'Ollama', service: 'Ollama', address: 'http://localhost:11434/v1', contextTokens: 4096 },
  lmstudio: { label: 'LM Studio', service: 'LM Studio', address: 'http://localhost:1234/v1', contextTokens: 4096 },
  openai: { label: 'OpenAI', service: 'OpenAI', address: 'https://api.openai.com/v1', contextTokens: 128_000 },
  custom: { label: 'Another server', service: 'the server', address: 'http://localhost:8080/v1', contextTokens: 4096 },
};

/** Whether the chat model runs on somebody else's computer. Ollama passes its "cloud" models on to its own service. */
export function isHosted({ openaiPreset, openaiAddress, openaiChatModel }: Settings): boolean {
  return openaiPreset === 'openai' || !isLocal(openaiAddress) || /[:-]cloud$/.test(openaiChatModel);
}
