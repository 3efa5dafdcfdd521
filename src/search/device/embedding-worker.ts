import { download } from './download';
import { type Embed, loadMiniLm } from './minilm';
import { MODEL_FILES, MODEL_WEIGHTS, unshelve, VOCABULARY } from './model-files';

export interface EmbeddingWorker {
  download(hub: string, onProgress: (share: number) => void): Promise<void>;
  readonly embed: Embed;
}

export function embeddingWorker(): EmbeddingWorker {
  let model: Promise<Embed> | undefined;
  const load = async (): Promise<Embed> => loadMiniLm(await unshelve(MODEL_WEIGHTS), await unshelve(VOCABULARY));
  return {
    download: (hub, onProgress) => download(MODEL_FILES, hub, onProgress),
    embed: async (text) => (await (model ??= load()))(text),
  };
}
