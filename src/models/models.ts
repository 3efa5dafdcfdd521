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
import { listOpenAiModels } from './openai/model-list';
import { isSmallModel } from './openai/model-size';
import { isHosted, PRESETS } from './openai/presets';
import { Server } from './openai/server';
import { openAiTranscriber } from './openai/transcriber';
import type { Transcribe } from './transcriber';

type GeminiModelSetting = Extract<keyof Settings, `gemini${string}Model`>;

/** The models that the settings name. Keys are read at each request, so a new one works at once. */
export class Models {
  private readonly send: Fetch;
  /** These two learn what their models refuse, and so are kept for as long as their settings stand. */
  private lastGemini?: Gemini;
  private lastOpenAi?: { readonly choices: string; readonly chat: ChatModel };

  /** `withoutCors` reaches the servers that do not let a browser call them. */
  constructor(
    private readonly settings: () => Settings,
    private readonly secret: (id: string) => string | null,
    private readonly withoutCors?: Fetch,
  ) {
    this.send = withoutCors ? requestOr(withoutCors) : request;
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
    const name = 'the transcription server';
    const endpoint = this.endpoint(name, address, keyId, false);
    // A form needs no preflight, so under CORS the server would do the work and `fetch` would then hide the result.
    const server = new Server(name, endpoint, this.withoutCors ?? request);
    return openAiTranscriber(server, transcriptionModel.trim() || DEFAULT_SETTINGS.transcriptionModel);
  }

  async list(service: 'gemini' | 'openai'): Promise<ModelList> {
    return service === 'gemini' ? listGeminiModels(this.gemini().endpoint, this.send) : listOpenAiModels(this.server());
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
    const { openaiPreset, openaiAddress, openaiChatModel, contextTokens } = this.settings();
    const small = isSmallModel(this.settings());
    const choices = JSON.stringify([openaiPreset, openaiAddress, openaiChatModel, contextTokens, small]);
    if (this.lastOpenAi?.choices === choices) return this.lastOpenAi.chat;
    const chat = new OpenAiChat({
      server: () => this.server(),
      model: openaiChatModel.trim(),
      contextTokens,
      paid: isHosted(this.settings()),
      small,
      withoutThinking: openaiPreset === 'ollama',
    });
    this.lastOpenAi = { choices, chat };
    return chat;
  }

  private server(): Server {
    const { openaiPreset, openaiAddress, openaiKeyId } = this.settings();
    const { service } = PRESETS[openaiPreset];
    const endpoint = this.endpoint(service, openaiAddress, openaiKeyId, openaiPreset === 'openai');
    // People often give only the host, as the servers themselves print it.
    const isBare = endpoint.address === new URL(endpoint.address).origin;
    return new Server(service, isBare ? { ...endpoint, address: `${endpoint.address}/v1` } : endpoint, this.send);
  }

  private endpoint(service: string, address: string, keyId: string, needsKey: boolean): Endpoint {
    return endpointOf({ service, address, keyId, needsKey }, this.secret);
  }
}
