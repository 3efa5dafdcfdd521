import type { Settings } from '../../settings/settings';
import { parseAddress } from '../endpoint';
import { isHosted, isOllamaCloud, presetOf } from './presets';

const CONTEXT_TOKENS = {
  /** What Ollama and LM Studio give unless they are told otherwise. */
  local: 4096,
  /** Hardly any hosted model takes less. */
  hosted: 32_000,
  /** Longer requests cost more, and a model overlooks what is in the middle of them. */
  most: 128_000,
  /** Groq's free tier refuses more than this in a minute, whatever the model could take. */
  groq: 6000,
};
const FEWEST_LARGE_BILLIONS = 10;
/** The names of hosted models, which a proxy on this device may pass on. */
const PROXIED = /(^|\/)(gpt-[3-9]|o\d(-|$)|claude|gemini|grok|deepseek-(chat|reasoner))/i;
/** As in "1.7B", "135m", "8x7b" or "e4b". The first counts, because "30b-a3b" is a model of thirty billion. */
const SIZE = /(?:^|[^a-z\d.])(?:(\d+)x|e)?(\d+(?:\.\d+)?)([bm])(?![a-z\d])/i;

/** The size that a model's name or a server's label states, or zero. */
export function billionsIn(name: string): number {
  const [, experts = 1, each = 0, unit = 'b'] = SIZE.exec(name) ?? [];
  return (Number(experts) * Number(each)) / (unit.toLowerCase() === 'm' ? 1000 : 1);
}

/** A local model of unknown size counts as small, which is the safer mistake, unless the user gave it a hosted one's context. */
export function isSmallModel(settings: Settings): boolean {
  const { modelSize, openaiChatModel } = settings;
  if (modelSize !== 'auto') return modelSize === 'small';
  if (isHosted(settings)) return false;
  const billions = reportIn(settings)?.billions || billionsIn(openaiChatModel);
  if (billions) return billions < FEWEST_LARGE_BILLIONS;
  const isRoomy = presetOf(settings) === 'custom' && settings.contextTokens >= CONTEXT_TOKENS.hosted;
  return !isRoomy && !PROXIED.test(openaiChatModel);
}

/** The user's figure, or else the server's, or else what is safe to assume there. */
export function contextTokensOf(settings: Settings): number {
  if (settings.contextTokens) return settings.contextTokens;
  const url = parseAddress(settings.openaiAddress);
  if (url?.hostname === 'api.groq.com') return CONTEXT_TOKENS.groq;
  const reported = reportIn(settings)?.contextTokens;
  if (reported) return Math.min(reported, CONTEXT_TOKENS.most);
  const preset = presetOf(settings);
  if (preset === 'openai' || preset === 'anthropic') return CONTEXT_TOKENS.most;
  // A server of the user's own may be far away, and would still drop what does not fit.
  const isService = preset === 'openrouter' || (preset === 'custom' && url?.protocol === 'https:');
  return isOllamaCloud(settings) || (isService && isHosted(settings)) ? CONTEXT_TOKENS.hosted : CONTEXT_TOKENS.local;
}

/** Null once the address or the model has changed. */
export function reportIn({ modelReport, openaiAddress, openaiChatModel }: Settings): Settings['modelReport'] {
  return modelReport?.address === openaiAddress && modelReport.model === openaiChatModel ? modelReport : null;
}
