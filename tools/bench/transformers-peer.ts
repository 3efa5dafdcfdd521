import { execSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { JSHandle, Page } from 'playwright-core';
import { MODELS_PATH } from '../host/server/server';
import { CACHE } from '../places';

interface Configurable {
  env: { remoteHost: string; backends: { onnx: { wasm: object } } };
}

/** It brings large native packages that are not needed here, so it lives in the cache and runs no install script. */
function install(): string {
  const folder = join(CACHE, 'bench', 'transformers');
  if (!existsSync(join(folder, 'node_modules', '.package-lock.json'))) {
    cpSync(join(__dirname, 'transformers'), folder, { recursive: true });
    execSync('npm ci --ignore-scripts', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return join(folder, 'node_modules');
}

/** Loads transformers.js into the page, on its WebAssembly back end with one thread, as each of our workers has. */
export async function transformersIn(page: Page): Promise<JSHandle> {
  const installed = install();
  const { origin } = new URL(page.url());
  const [packages, hub] = [`${origin}/packages`, origin + MODELS_PATH];
  await page.route(`${packages}/**`, (route) =>
    route.fulfill({ path: installed + route.request().url().slice(packages.length) }),
  );
  const address = `${packages}/@huggingface/transformers/dist/transformers.min.js`;
  // With Electron's `process` in sight, it would look for its native back end.
  const library = await page.evaluateHandle<Configurable>(
    `(delete window.process, import(${JSON.stringify(address)}))`,
  );
  const runtime = `${packages}/onnxruntime-web/dist/ort-wasm-simd-threaded.asyncify`;
  const wasm = { wasmPaths: { mjs: `${runtime}.mjs`, wasm: `${runtime}.wasm` }, numThreads: 1 };
  await library.evaluate(
    ({ env }, given) => {
      Object.assign(env.backends.onnx.wasm, given.wasm);
      env.remoteHost = given.hub;
    },
    { wasm, hub },
  );
  return library;
}
