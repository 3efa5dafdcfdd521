import { setup } from 'obsidian-test-mocks/setup';
import { messageOf } from '../../../src/text/messages';
import type { PageConfig } from '../protocol';
import { App } from './app';
import { call } from './call';
import { Controls } from './controls';
import { imitatePlatform } from './platform';
import { PluginLoader } from './plugin-loader';
import { drawShell, setSidebarWidth, setTheme } from './shell/shell';
import { watchDisk } from './vault/watch-disk';
import { Notice } from './widgets/notice';
import { supportPopOuts } from './workspace/pop-out';

/** Keeps the app's order: plugins load first, then the files appear, then the layout, and last the links. */
async function start(): Promise<void> {
  setup();
  supportPopOuts();
  Reflect.deleteProperty(window, 'app');
  const { value: config } = await call<PageConfig>('config');
  imitatePlatform(config);
  document.documentElement.lang = config.language ?? 'en';

  const app = new App(config);
  const loader = new PluginLoader(app);
  const controls = (window.standIn = new Controls(app, loader));
  setTheme(app, config.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'));
  if (config.sidebarWidth) setSidebarWidth(config.sidebarWidth);
  drawShell(app);

  if (config.enabled !== false) await loader.enable();
  await app.vault.refresh();
  const hadLayout = await app.workspace.restoreLayout();
  await app.metadataCache.start();
  if (config.watch) void watchDisk(app.vault);
  if (config.firstVisit) await attend(controls, hadLayout ? undefined : config.firstVisit);
}

/** What only a person at the preview needs. */
async function attend(controls: Controls, first: PageConfig['firstVisit']): Promise<void> {
  window.addEventListener('focus', () => void controls.noticeChange());
  document.addEventListener('visibilitychange', () => document.hidden && void controls.saveNotes());
  window.addEventListener('unhandledrejection', ({ reason }) => new Notice(messageOf(reason)));
  if (!first) return;
  if (controls.app.vault.getFileByPath(first.note)) await controls.openNote(first.note, { mode: 'preview' });
  controls.command(first.command);
}

window.standInStarted = start().catch((error: unknown) => {
  new Notice(`The preview could not start. ${messageOf(error)}`, 0);
  throw error;
});
