import type { Plugin } from 'esbuild';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { BASE_85 } from '../../src/search/threads/packed';
import { ROOT } from '../places';

/** The module that undoes the packing, as an import names it. */
export const UNPACKER = JSON.stringify(join(ROOT, 'src/search/threads/packed.ts'));
const CACHE_FOLDER = 'node_modules/.cache/zettel-interviewer';
const PARAMETERS = {
  [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MAX_QUALITY,
  [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS,
};

/** The best compression takes half a minute, so its result is kept between builds. */
async function brotli(bytes: Buffer): Promise<Buffer> {
  const cached = join(CACHE_FOLDER, `${createHash('sha256').update(bytes).digest('hex')}.br`);
  if (!existsSync(cached)) {
    console.error('Packing the ONNX runtime. This happens once, and takes about half a minute.');
    const draft = `${cached}.${process.pid}`;
    await mkdir(CACHE_FOLDER, { recursive: true });
    await writeFile(draft, brotliCompressSync(bytes, { params: PARAMETERS }));
    await rename(draft, cached);
  }
  return readFile(cached);
}

/** The reverse of `fromBase85`. */
export function toBase85(bytes: Uint8Array): string {
  const groups = Math.ceil(bytes.length / 4);
  const padded = Buffer.concat([bytes], groups * 4);
  const text = Buffer.alloc(groups * 5);
  for (let group = 0; group < groups; group++) {
    let word = padded.readUInt32BE(group * 4);
    for (let place = 4; place >= 0; place--, word = Math.floor(word / 85)) {
      text[group * 5 + place] = BASE_85.charCodeAt(word % 85);
    }
  }
  return text.toString('latin1', 0, bytes.length + groups);
}

/**
 * Makes `import bytes from 'brotli:package/file'`, or `gzip:`, give that file, compressed. `place` is given the file
 * as base85, and returns an expression for that text.
 */
export function packedFiles(place: (text: string) => string = JSON.stringify): Plugin {
  return {
    name: 'packed-files',
    setup(bundler): void {
      bundler.onResolve({ filter: /^(brotli|gzip):/ }, async ({ path, resolveDir, kind }) => {
        const [method, file = ''] = path.split(':');
        return { ...(await bundler.resolve(file, { resolveDir, kind })), pluginData: method };
      });
      bundler.onLoad({ filter: /\.wasm$/ }, async ({ path, pluginData }) => {
        const bytes = await readFile(path);
        const text = toBase85(pluginData === 'gzip' ? gzipSync(bytes, { level: 9 }) : await brotli(bytes));
        return { contents: `import { fromBase85 } from ${UNPACKER}; export default fromBase85(${place(text)});` };
      });
    },
  };
}
