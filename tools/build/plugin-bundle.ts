import builtins from 'builtin-modules';
import type { BuildOptions, Plugin } from 'esbuild';
import { join } from 'node:path';
import { ROOT } from '../places';
import { asciiOnly } from './ascii-only';
import { inlineWorker } from './inline-worker';
import { lazyConstants } from './lazy-constants';
import { leanThree } from './lean-three';
import { leanVectra } from './lean-vectra';
import { packedFiles } from './packed-files';
import { wat } from './wat';

export const RELEASE: BuildOptions = {
  bundle: true,
  minify: true,
  target: ['es2022', 'ios16.4'],
  inject: [join(ROOT, 'tools/build/old-ios-shims.ts')],
  logLevel: 'warning',
  // iOS has these, and lacks only the newest scripts. Any other pattern that it lacks would throw there.
  supported: { 'regexp-unicode-property-escapes': true },
  logOverride: { 'unsupported-regexp': 'error' },
};

export const WORKER_PLUGINS = [leanVectra, wat, packedFiles()];

/** How `main.js` is built. Its workers are built with the `common` options too. */
export function pluginBundle(common: BuildOptions): BuildOptions {
  const { plugins = [] } = common;
  return {
    ...common,
    entryPoints: ['src/main.ts'],
    outfile: 'main.js',
    format: 'cjs',
    external: ['obsidian', ...builtins],
    // A template literal is slower to parse than a string.
    supported: { ...common.supported, 'template-literal': false },
    plugins: [
      ...plugins,
      leanThree,
      inlineWorker({ ...common, plugins: [...plugins, ...WORKER_PLUGINS] }),
      lazyConstants,
      asciiOnly,
    ],
  };
}

/** Adds the path of every file that goes into a bundle to `inputs`. The licences that ship are found from them. */
export function recordInputs(inputs: Set<string>): Plugin {
  return {
    name: 'record-inputs',
    setup(bundler): void {
      bundler.initialOptions.metafile = true;
      bundler.onEnd(({ metafile }) => Object.keys(metafile?.inputs ?? {}).forEach((input) => inputs.add(input)));
    },
  };
}
