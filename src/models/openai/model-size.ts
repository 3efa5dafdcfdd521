import type { Settings } from '../../settings/settings';
import { isHosted } from './presets';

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

/** A local model of unknown size counts as small, since short requests do a large one little harm. */
export function isSmallModel(settings: Settings): boolean {
  const { modelSize, modelBillions, openaiChatModel } = settings;
  if (modelSize !== 'auto') return modelSize === 'small';
  if (isHosted(settings)) return false;
  const billions = modelBillions || billionsIn(openaiChatModel);
  return billions ? billions < FEWEST_LARGE_BILLIONS : !PROXIED.test(openaiChatModel);
}
