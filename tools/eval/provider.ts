import { Models } from '../../src/models/models';
import { DEFAULT_SETTINGS, type Settings } from '../../src/settings/settings';

export const ENVIRONMENT_HELP =
  'Set GEMINI_API_KEY (and perhaps GEMINI_MODEL, GEMINI_BASE_URL), or OPENAI_BASE_URL and OPENAI_MODEL ' +
  '(and perhaps OPENAI_API_KEY, CONTEXT_TOKENS, MODEL_SIZE=small|large). With neither, the built-in guide is measured.';

/** The models that the environment names. Each key's id is the name of its variable. */
export function modelsFrom(environment: NodeJS.ProcessEnv): Models {
  const settings = { ...DEFAULT_SETTINGS, ...choicesIn(environment) };
  return new Models(
    () => settings,
    (id) => environment[id] ?? null,
  );
}

export function choicesIn(environment: NodeJS.ProcessEnv): Partial<Settings> {
  const { OPENAI_BASE_URL, OPENAI_MODEL, OPENAI_API_KEY, CONTEXT_TOKENS, MODEL_SIZE } = environment;
  const { GEMINI_API_KEY, GEMINI_BASE_URL, GEMINI_MODEL } = environment;
  if (OPENAI_BASE_URL) {
    if (!OPENAI_MODEL) throw new Error(`OPENAI_MODEL is not set. ${ENVIRONMENT_HELP}`);
    return {
      chatProvider: 'openai',
      openaiPreset: 'custom',
      openaiAddress: OPENAI_BASE_URL,
      openaiChatModel: OPENAI_MODEL,
      openaiKeyId: OPENAI_API_KEY ? 'OPENAI_API_KEY' : '',
      contextTokens: Number(CONTEXT_TOKENS) || DEFAULT_SETTINGS.contextTokens,
      modelSize: MODEL_SIZE === 'small' || MODEL_SIZE === 'large' ? MODEL_SIZE : 'auto',
    };
  }
  if (!GEMINI_API_KEY) return {};
  return {
    chatProvider: 'gemini',
    geminiKeyId: 'GEMINI_API_KEY',
    ...(GEMINI_BASE_URL && { geminiAddress: GEMINI_BASE_URL }),
    ...(GEMINI_MODEL && { geminiInterviewModel: GEMINI_MODEL, geminiSynthesisModel: GEMINI_MODEL }),
  };
}
