import { build, type BuildOptions, type Plugin } from 'esbuild';
import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packedFiles, toBase85, UNPACKER } from './packed-files';

/** Makes `import script from 'worker:./name'` give a function for that module's whole bundle, which ships packed. */
export function inlineWorker(options: BuildOptions): Plugin {
  /** Each packed text is a module named by its hash, so it ships once however many workers use it. */
  const texts = new Map<string, string>();
  const keep = (text: string): string => {
    const name = `PACKED_${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
    texts.set(name, text);
    return name;
  };

  async function workerModule(path: string): Promise<{ contents: string; watchFiles: string[] }> {
    const files: string[] = [];
    const { outputFiles, metafile } = await build({
      ...options,
      entryPoints: [path],
      format: 'iife',
      // A worker made from text has no module address, but libraries ask for one.
      define: { ...options.define, 'import.meta.url': 'self.location.href' },
      plugins: [packedFiles((text) => (files[files.length] = keep(text))), ...(options.plugins ?? [])],
      write: false,
      metafile: true,
    });
    const code = keep(toBase85(gzipSync(outputFiles[0]?.contents ?? '', { level: 9 })));
    const contents = [
      `import { workerScript } from ${UNPACKER};`,
      ...[code, ...files.sort()].map((name) => `import ${name} from 'packed:${name}';`),
      `export default () => workerScript(${code}, { ${files.join()} });`,
    ].join('\n');
    return { contents, watchFiles: Object.keys(metafile.inputs).map((input) => resolve(input)) };
  }

  return {
    name: 'inline-worker',
    setup(bundler): void {
      // This keeps the comments that `packedText` reads where they are.
      bundler.initialOptions.legalComments = 'inline';
      bundler.onResolve({ filter: /^worker:/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, `${path.slice('worker:'.length)}.ts`),
        pluginData: 'worker',
        suffix: '?worker',
      }));
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path, pluginData }) =>
        pluginData === 'worker' ? { ...(await workerModule(path)), resolveDir: dirname(path) } : undefined,
      );
      bundler.onResolve({ filter: /^packed:/ }, ({ path }) => ({
        path: path.slice('packed:'.length),
        namespace: 'packed',
      }));
      bundler.onLoad({ filter: /./, namespace: 'packed' }, ({ path }) => ({
        contents: `export default function holder() {\n/*!${texts.get(path)}*/\n}`,
      }));
    },
  };
}
