import type { PluginManifest } from 'obsidian';
import { PLUGIN_FOLDER } from '../protocol';
import * as api from './api';
import type { App } from './app';
import type { Plugin } from './plugin';

const obsidian = new Proxy(api, {
  get(parts, name): unknown {
    if (typeof name === 'symbol' || name in parts || name === '__esModule') return Reflect.get(parts, name);
    throw new Error(`The stand-in host has no ${name}. Add it in tools/host/page/api.ts.`);
  },
});

/** The plugin must run on phones too, so Node's modules are refused everywhere. */
function requireModule(name: string): unknown {
  if (name !== 'obsidian') throw new Error(`Cannot find module '${name}'`);
  return obsidian;
}

async function releaseFile(name: string): Promise<string> {
  const response = await fetch(`/plugin/${name}`);
  if (!response.ok) throw new Error(`${name} is missing. Run "npm run build" first.`);
  return response.text();
}

/** A CommonJS module as a function. An inline script runs as soon as it is added. */
function evaluated(code: string, name: string): (...given: unknown[]) => void {
  const text = `document.currentScript.run = (function (require, module, exports) {${code}\n})\n//# sourceURL=${name}`;
  const script: HTMLScriptElement & { run?: () => void } = document.head.createEl('script', { text });
  script.remove();
  if (!script.run) throw new Error('main.js could not be parsed.');
  return script.run;
}

/** Switches the built plugin on and off. Each time, `main.js` is evaluated anew. */
export class PluginLoader {
  plugin: Plugin | undefined;
  loadTime = 0;

  constructor(private readonly app: App) {}

  async enable(): Promise<void> {
    if (this.plugin) return;
    const manifest = JSON.parse(await releaseFile('manifest.json')) as PluginManifest;
    const [code, styles] = await Promise.all([releaseFile('main.js'), releaseFile('styles.css')]);
    const start = performance.now();
    const module = { exports: {} as { default: typeof Plugin } };
    evaluated(code, `plugin:${manifest.id}`)(requireModule, module, module.exports);
    this.plugin = new module.exports.default(this.app, { ...manifest, dir: PLUGIN_FOLDER });
    await this.plugin.load();
    this.loadTime = performance.now() - start;
    // As in the app, the styles arrive only after `onload`.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    document.adoptedStyleSheets = [sheet];
    this.plugin.register(() => (document.adoptedStyleSheets = []));
  }

  disable(): void {
    this.plugin?.unload();
    this.plugin = undefined;
  }
}
