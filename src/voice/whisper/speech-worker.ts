import { Tokenizer } from '@huggingface/tokenizers';
import { download } from '../../search/device/download';
import { type ModelFile, unshelve } from '../../search/device/model-files';
import { samplesOf } from '../audio';
import { loadNetwork } from './network';
import { type Recognised, type WhisperVocabulary, Whisper } from './whisper';
import { WHISPER_FILES } from './whisper-files';

export interface SpeechWorker {
  downloadWhisper(hub: string, onProgress: (share: number) => void): Promise<void>;
  /** Loads the model, and gives its codes for the languages that it knows. */
  languages(): Promise<string[]>;
  recognise(wav: Uint8Array, language: string): Promise<Recognised>;
}

export function speechWorker(read: (file: ModelFile) => Promise<Uint8Array> = unshelve): SpeechWorker {
  let model: Promise<{ whisper: Whisper; vocabulary: WhisperVocabulary }> | undefined;
  const load = async () => {
    const vocabulary = vocabularyOf(await read(WHISPER_FILES.config), await read(WHISPER_FILES.vocabulary));
    const network = await loadNetwork(await read(WHISPER_FILES.encoder), await read(WHISPER_FILES.decoder));
    return { vocabulary, whisper: new Whisper(network, vocabulary) };
  };
  return {
    downloadWhisper: (hub, onProgress) => download(Object.values(WHISPER_FILES), hub, onProgress),
    languages: async () => [...(await (model ??= load())).vocabulary.languages.keys()],
    recognise: async (wav, language) => (await (model ??= load())).whisper.recognise(samplesOf(wav), language),
  };
}

/** The files have passed their hashes, so their shape is known. */
function vocabularyOf(configFile: Uint8Array, tokenizerFile: Uint8Array): WhisperVocabulary {
  const parse = (file: Uint8Array): object => JSON.parse(new TextDecoder().decode(file)) as object;
  const config = parse(configFile) as { lang_to_id: Record<string, number>; suppress_tokens: number[] };
  const tokenizer = new Tokenizer(parse(tokenizerFile), {});
  return {
    languages: new Map(Object.entries(config.lang_to_id).map(([mark, token]) => [mark.replace(/\W/g, ''), token])),
    unspoken: config.suppress_tokens,
    spell: (tokens) => (tokens.length > 0 ? tokenizer.decode(tokens, { clean_up_tokenization_spaces: false }) : ''),
  };
}
