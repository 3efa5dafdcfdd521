import { type InferenceSession, Tensor } from 'onnxruntime-web/wasm';
import { openSession } from '../../search/device/runtime';
import { logMel, MEL_BANDS, MEL_COLUMNS } from './spectrogram';
import type { Decoder, Network } from './whisper';

const [HEADS, HEAD_SIZE] = [6, 64];

/** Whisper's two halves, on the ONNX runtime. */
export async function loadNetwork(encoderFile: Uint8Array, decoderFile: Uint8Array): Promise<Network> {
  const encoder = await openSession(withoutAttentionOutputs(encoderFile));
  const decoder = await openSession(decoderFile);
  return async (samples) => {
    const features = new Tensor(logMel(samples), [1, MEL_BANDS, MEL_COLUMNS]);
    const { last_hidden_state: sound } = await encoder.run({ input_features: features });
    return decoderFor(decoder, sound as Tensor);
  };
}

/** The decoder hands back what it has worked out of the sound and of the tokens so far, to be given it again. */
function decoderFor(session: InferenceSession, sound: Tensor): Decoder {
  const memories = session.outputNames.filter((name) => name.startsWith('present.'));
  const ofTokens = memories.filter((name) => name.includes('.decoder.'));
  const inputOf = (name: string): string => name.replace('present', 'past_key_values');
  const feeds: Record<string, Tensor> = { encoder_hidden_states: sound };

  const run = async (tokens: readonly number[], goesOn: boolean): Promise<Float32Array[]> => {
    const changing = goesOn ? ofTokens : memories;
    feeds.input_ids = new Tensor(BigInt64Array.from(tokens, BigInt), [1, tokens.length]);
    feeds.use_cache_branch = new Tensor('bool', [goesOn], [1]);
    const outputs = await session.run(feeds, ['logits', ...changing]);
    for (const name of changing) feeds[inputOf(name)] = outputs[name] as Tensor;
    const scores = outputs.logits?.data as Float32Array;
    const size = scores.length / tokens.length;
    return tokens.map((_, at) => scores.subarray(at * size, (at + 1) * size));
  };
  return {
    begin(tokens) {
      for (const name of memories) feeds[inputOf(name)] = new Tensor(new Float32Array(0), [1, HEADS, 0, HEAD_SIZE]);
      return run(tokens, false);
    },
    next: (token) => run([token], true),
  };
}

/** In ONNX's protobuf, the tags of a graph's output and of a mere description of a value, which are laid out alike. */
const [OUTPUT_TAG, DESCRIPTION_TAG] = [0x62, 0x6a];
/** An output's tag and length, and its name's, come before the name. */
const BYTES_BEFORE_NAME = 4;
const TAIL_BYTES = 100_000;

/** The encoder also outputs its four attention maps, which hold 216 MB. No longer outputs, they share one buffer. */
function withoutAttentionOutputs(model: Uint8Array): Uint8Array {
  const tail = model.subarray(-TAIL_BYTES);
  for (const { index } of new TextDecoder('latin1').decode(tail).matchAll(/encoder_attentions\./g)) {
    if (tail[index - BYTES_BEFORE_NAME] === OUTPUT_TAG) tail[index - BYTES_BEFORE_NAME] = DESCRIPTION_TAG;
  }
  return model;
}
