import { build, type BuildOptions, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { inlineWorker } from './inline-worker';
import { leanThree } from './lean-three';

const END_OF_PUBLIC_STYLES = '/* The public galaxy page uses the styles above this line. */';

const publicStyles: Plugin = {
  name: 'public-styles',
  setup(bundler): void {
    bundler.onLoad({ filter: /[\\/]styles\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').split(END_OF_PUBLIC_STYLES)[0],
      loader: 'css',
    }));
  },
};

/** Writes the public galaxy: three static files that any web host can serve. */
export async function buildViewer(options: BuildOptions): Promise<void> {
  await build({
    ...options,
    entryPoints: ['src/viewer/page.ts', 'src/viewer/page.css', 'src/viewer/index.html'],
    outdir: 'dist/galaxy',
    format: 'iife',
    loader: { '.html': 'copy' },
    plugins: [...(options.plugins ?? []), leanThree, inlineWorker(options), publicStyles],
  });
}
