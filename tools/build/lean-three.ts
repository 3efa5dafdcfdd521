import type { Plugin } from 'esbuild';

/** Takes three.js from its source modules, of which only the camera's are bundled. Its own build comes half whole. */
export const leanThree: Plugin = {
  name: 'lean-three',
  setup(bundler): void {
    bundler.onResolve({ filter: /^three$/ }, ({ resolveDir, kind }) =>
      bundler.resolve('three/src/Three.js', { resolveDir, kind }),
    );
  },
};
