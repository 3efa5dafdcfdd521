import { DEFAULT_SETTINGS, type Settings } from '../settings/settings';
import type { ChatModel, ModelList } from './chat';
import type { Embedder } from './embedder';
import { type Endpoint, endpointOf } from './endpoint';
import { GeminiChat } from './gemini/chat';
import { geminiEmbedder } from './gemini/embedder';
import { Gemini, geminiTranscriber } from './gemini/gemini';
import { listGeminiModels } from './gemini/model-list';
import { type Fetch, request, requestOr } from './network';
import { OpenAiChat } from './openai/chat';
import { openAiEmbedder } from './openai/embedder';
import { byUse, listServerModels } from './openai/model-list';
import { contextTokensOf, isSmallModel } from './openai/model-size';
import { isHosted, presetOf, PRESETS, serviceName } from './openai/presets';
import { Server } from './openai/server';
import { openAiTranscriber, TRANSCRIPTION_SERVER } from './openai/transcriber';
import type { Transcribe } from './transcriber';

type GeminiModelSetting = Extract<keyof Settings, `gemini${string}Model`>;

/** The models that the settings name. Keys are read at each request, so a new one works at once. */
export class Models {
  readonly send: Fetch;
  /** These two learn what their models refuse, and so are kept for as long as their settings stand. */
  private lastGemini?: Gemini;
  private lastOpenAi?: { readonly choices: string; readonly chat: ChatModel };

  /** `withoutCors` reaches the servers that do not let a browser call them. */
  constructor(
    readonly settings: () => Settings,
    private readonly secret: (id: string) => string | null,
    private readonly withoutCors?: Fetch,
  ) {
    this.send = withoutCors ? requestOr(withoutCors) : request;
  }

  /** The models as they would be after `change`, and with `key` for every key, to try before anything is saved. */
  after(change: Partial<Settings>, key?: string): Models {
    return new Models(
      () => ({ ...this.settings(), ...change }),
      key === undefined ? this.secret : () => key,
      this.withoutCors,
    );
  }

  /** Null when the user chose the built-in guide. A missing key fails at the first request, with the next step. */
  chat(job: 'interview' | 'synthesis'): ChatModel | null {
    const { chatProvider } = this.settings();
    if (chatProvider === 'builtin') return null;
    if (chatProvider === 'openai') return this.openAiChat();
    const model = this.geminiModel(job === 'interview' ? 'geminiInterviewModel' : 'geminiSynthesisModel');
    return new GeminiChat(() => this.gemini(), model);
  }

  /** Null unless embeddings come from a service. */
  remoteEmbedder(): Embedder | null {
    const { embeddingProvider, openaiAddress, openaiEmbeddingModel } = this.settings();
    if (embeddingProvider === 'gemini') {
      return geminiEmbedder(() => this.gemini().endpoint, this.geminiModel('geminiEmbeddingModel'));
    }
    if (embeddingProvider !== 'openai') return null;
    return openAiEmbedder(() => this.server(), openaiAddress, openaiEmbeddingModel.trim());
  }

  /** Fails at once if the service is not set up, so that nobody speaks in vain. */
  transcriber(service: 'gemini' | 'openai'): Transcribe {
    if (service === 'gemini') return geminiTranscriber(this.gemini(), this.geminiModel('geminiInterviewModel'));
    const { transcriptionAddress: address, transcriptionKeyId: keyId, transcriptionModel } = this.settings();
    const endpoint = this.endpoint(TRANSCRIPTION_SERVER, address, keyId, false);
    const model = transcriptionModel.trim() || DEFAULT_SETTINGS.transcriptionModel;
    // A form needs no preflight, so under CORS the server would do the work and `fetch` would then hide the result.
    return openAiTranscriber(endpoint, this.withoutCors ?? request, model);
  }

  async list(service: 'gemini' | 'openai'): Promise<ModelList> {
    if (service === 'gemini') return listGeminiModels(this.gemini().endpoint, this.send);
    return byUse(await listServerModels(this.server(), presetOf(this.settings())));
  }

  /** The OpenAI-compatible server. */
  server(): Server {
    const { openaiAddress, openaiKeyId } = this.settings();
    const preset = presetOf(this.settings());
    const service = serviceName(preset);
    const endpoint = this.endpoint(service, openaiAddress, openaiKeyId, PRESETS[preset].keyPage !== undefined);
    // People often give only the host, as the servers themselves print it.
    const isBare = endpoint.address === new URL(endpoint.address).origin;
    const address = endpoint.address + (isBare ? new URL(PRESETS[preset].address).pathname : '');
    return new Server(service, { ...endpoint, address }, this.send);
  }

  private gemini(): Gemini {
    const { geminiAddress, geminiKeyId } = this.settings();
    const endpoint = this.endpoint('Gemini', geminiAddress || DEFAULT_SETTINGS.geminiAddress, geminiKeyId, true);
    const last = this.lastGemini;
    if (last?.endpoint.key === endpoint.key && last.endpoint.address === endpoint.address) return last;
    return (this.lastGemini = new Gemini(endpoint));
  }

  private geminiModel(setting: GeminiModelSetting): string {
    const typed = this.settings()[setting].trim();
    return typed.replace(/^models\//, '') || DEFAULT_SETTINGS[setting];
  }

  private openAiChat(): ChatModel {
    const settings = this.settings();
    const options = {
      model: settings.openaiChatModel.trim(),
      contextTokens: contextTokensOf(settings),
      paid: isHosted(settings),
      small: isSmallModel(settings),
      withoutThinking: ['ollama', 'llamacpp'].includes(presetOf(settings)),
    };
    const choices = JSON.stringify([settings.openaiAddress, options]);
    if (this.lastOpenAi?.choices !== choices) {
      this.lastOpenAi = { choices, chat: new OpenAiChat({ ...options, server: () => this.server() }) };
    }
    return this.lastOpenAi.chat;
  }

  private endpoint(service: string, address: string, keyId: string, needsKey: boolean): Endpoint {
    return endpointOf({ service, address, keyId, needsKey }, this.secret);
  }
}
