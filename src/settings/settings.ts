import * as z from 'zod/mini';

export const SETTINGS_VERSION = 2;
export const LEAST_CONTEXT_TOKENS = 1024;

const text = (initial: string) => z._default(z.string(), initial);
const flag = (initial: boolean) => z._default(z.boolean(), initial);
const number = (initial: number, least: number) => z._default(z.number().check(z.gte(least)), initial);
const choice = <const T extends readonly [string, ...string[]]>(...options: T) =>
  z._default(z.enum(options), options[0] as never);

/** Fields ending in `KeyId` name an entry of Obsidian's secret storage. No secret is ever stored here. */
export const settingsSchema = z.object({
  version: z._default(z.literal(SETTINGS_VERSION), SETTINGS_VERSION),
  welcomed: flag(false),

  interviewFolder: text('Interviews'),
  zettelFolder: text('Zettels'),
  personaFolder: text('Personas'),
  persona: text('socratic'),
  /** Folders, notes, `#tags` or `/patterns/`, parted by line breaks or commas. */
  exclusions: text(''),

  /** Show the proposed Zettels before anything is written. */
  reviewFirst: flag(false),
  /** What the user is called in transcripts, parted by commas. */
  ownNames: text(''),
  interviewLength: choice('10', '5', '20', 'open'),
  /** The path of a note. Empty for the default layout. */
  zettelTemplate: text(''),
  zettelFileName: text('{{title}}'),
  linksAs: choice('section', 'properties', 'both'),
  /** The user's own words for the headings and relations that go into notes, by key. */
  noteWords: z._default(z.record(z.string(), z.string()), {}),
  /** Pairs of a key and a word that the user had for it. Older notes still hold these. */
  formerNoteWords: z._default(z.array(z.tuple([z.string(), z.string()])), []),
  /** The language of those headings and relations, or `note` for that of each note. */
  noteLanguage: choice('note', 'en', 'de', 'es', 'fr', 'it', 'nl', 'pt', 'ru', 'zh', 'ja'),

  chatProvider: choice('builtin', 'gemini', 'openai'),
  embeddingProvider: choice('none', 'device', 'gemini', 'openai'),
  modelDownloadAddress: text('https://huggingface.co'),

  geminiKeyId: text(''),
  geminiAddress: text('https://generativelanguage.googleapis.com'),
  geminiInterviewModel: text('gemini-flash-latest'),
  geminiSynthesisModel: text('gemini-pro-latest'),
  geminiEmbeddingModel: text('gemini-embedding-2'),

  openaiPreset: choice('ollama', 'lmstudio', 'llamacpp', 'openrouter', 'openai', 'anthropic', 'custom'),
  openaiKeyId: text(''),
  openaiAddress: text('http://localhost:11434/v1'),
  openaiChatModel: text(''),
  openaiEmbeddingModel: text(''),
  /** Zero leaves it to what the server reports, or else to what is usual there. */
  contextTokens: z._default(z.number().check(z.refine((tokens) => tokens === 0 || tokens >= LEAST_CONTEXT_TOKENS)), 0),
  modelSize: choice('auto', 'small', 'large'),
  /** What the server at `address` last told of `model`. Zero stands for a figure that it did not give. */
  modelReport: z._default(
    z.nullable(z.object({ address: z.string(), model: z.string(), contextTokens: z.number(), billions: z.number() })),
    null,
  ),
  /** Where "Find a local model" looks, parted by line breaks. */
  localServers: text('http://localhost:11434\nhttp://localhost:1234\nhttp://localhost:8080'),
  /** Where "Sign in with OpenRouter" goes. */
  openRouterAddress: text('https://openrouter.ai'),

  /** Folders whose new notes are linked unasked, parted by line breaks. */
  autoLinkFolders: text(''),
  autoLink: flag(false),
  /** Pairs of note paths that are never suggested for each other. */
  dismissedPairs: z._default(z.array(z.tuple([z.string(), z.string()])), []),

  voiceProvider: choice('none', 'device', 'deepgram', 'gemini', 'openai'),
  voiceLanguage: text('en'),
  voiceAutoSend: flag(true),
  voicePauseSeconds: number(3, 0.5),
  handsFree: flag(false),
  deepgramKeyId: text(''),
  deepgramAddress: text('https://api.deepgram.com'),
  transcriptionKeyId: text(''),
  transcriptionAddress: text('http://localhost:8000/v1'),
  transcriptionModel: text('whisper-1'),

  atprotoHandle: text(''),
  atprotoPasswordKeyId: text(''),
  atprotoHandleResolver: text('https://public.api.bsky.app'),
  atprotoDirectory: text('https://plc.directory'),
  galaxyPageAddress: text(''),
});

export type Settings = Readonly<z.infer<typeof settingsSchema>>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});
