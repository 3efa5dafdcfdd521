import { decompress, initSync } from 'brotli-dec-wasm/web';
import packedRuntime from 'brotli:onnxruntime-web/ort-wasm-simd-threaded.wasm';
import packedDecoder from 'gzip:brotli-dec-wasm/web/bg.wasm';
import { env, InferenceSession } from 'onnxruntime-web/wasm';
import { withModestMemory } from './modest-memory';

/** A model, loaded into this worker's ONNX runtime. */
export async function openSession(weights: Uint8Array): Promise<InferenceSession> {
  env.wasm.wasmBinary ??= await unpackRuntime();
  env.wasm.numThreads = 1;
  env.logLevel = 'error';
  return withModestMemory(() => InferenceSession.create(weights, { logSeverityLevel: 3 }));
}

/** Only Brotli makes the runtime small enough to ship, and browsers decode only gzip, so its decoder comes along. */
async function unpackRuntime(): Promise<Uint8Array> {
  const decoder = new Blob([packedDecoder]).stream().pipeThrough(new DecompressionStream('gzip'));
  initSync({ module: await new Response(decoder).arrayBuffer() });
  return decompress(packedRuntime);
}
