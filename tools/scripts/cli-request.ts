import { choicesIn } from '../eval/provider';
import type { LaunchOptions } from '../host/launch';

export interface CliRequest {
  readonly vault: string;
  readonly action: string;
  readonly flags: Record<string, string>;
  readonly usesModel: boolean;
}

const USAGE = 'Usage: npm run -s cli -- [--no-model] <vault> <action> [key=value …]';
const NO_MODEL = '--no-model';

export function parseRequest(given: readonly string[]): CliRequest {
  const [vault, action, ...pairs] = given.filter((word) => word !== NO_MODEL);
  const unknown = given.find((word) => word.startsWith('--') && word !== NO_MODEL);
  if (unknown && unknown !== '--help') throw new Error(`There is no option ${unknown}. ${USAGE}`);
  if (unknown || !vault || !action) throw new Error(USAGE);
  const flags = pairs.map((pair) => {
    const split = pair.indexOf('=');
    return split < 0 ? [pair, 'true'] : [pair.slice(0, split), pair.slice(split + 1)];
  });
  return { vault, action, flags: Object.fromEntries(flags), usesModel: !given.includes(NO_MODEL) };
}

/** Which models a run uses. Unless the environment names a service, the plugin cannot reach another machine. */
export function servicesFor(
  { usesModel }: CliRequest,
  environment: NodeJS.ProcessEnv,
): Pick<LaunchOptions, 'settings' | 'secrets' | 'online'> {
  const embeddingProvider = usesModel ? 'device' : 'none';
  const { GEMINI_API_KEY, OPENAI_API_KEY, OPENAI_BASE_URL, OPENAI_MODEL } = environment;
  // Other tools set OPENAI_BASE_URL too, so alone it chooses nothing.
  if (!GEMINI_API_KEY && !(OPENAI_BASE_URL && OPENAI_MODEL)) return { settings: { embeddingProvider } };
  const choices = choicesIn(GEMINI_API_KEY ? { ...environment, OPENAI_BASE_URL: undefined } : environment);
  const keys = Object.entries(GEMINI_API_KEY ? { GEMINI_API_KEY } : { OPENAI_API_KEY });
  return {
    settings: { embeddingProvider, ...choices },
    secrets: Object.fromEntries(keys.flatMap(([id, key]) => (key ? [[id, key]] : []))),
    online: true,
  };
}
