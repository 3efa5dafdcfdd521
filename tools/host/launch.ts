import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, chromium } from 'playwright-core';
import type { Settings } from '../../src/settings/settings';
import { buildPage } from './build-page';
import { CHROMIUM_FLAGS, findChromium } from './chromium';
import { Driver } from './driver';
import type { PageOptions } from './protocol';
import { MODELS_PATH, serve } from './server/server';
import { storeSettings } from './stored-settings';
import { WriteFaults } from './write-faults';

export interface LaunchOptions extends PageOptions {
  readonly folder: string;
  readonly settings?: Partial<Settings>;
  /** Keeps the browser's storage and the plugin's own files here between runs. */
  readonly stateFolder?: string;
  /** Keeps the plugin's own files in the vault, as Obsidian does. */
  readonly installed?: boolean;
  readonly release?: string;
  /** Lets the plugin reach other machines. Otherwise each attempt fails and is noted as a problem. */
  readonly online?: boolean;
  readonly chromiumFlags?: readonly string[];
  readonly reducedMotion?: boolean;
  readonly viewport?: { readonly width: number; readonly height: number };
  readonly deviceScaleFactor?: number;
}

/** Browser storage belongs to an origin, so this one address stands for whichever port the server has. */
const ORIGIN = 'http://localhost';
const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 844 };
const ACTION_TIMEOUT_MS = 60_000;

/** Opens a folder in the stand-in host, in a browser with no window, and waits until the vault has loaded. */
export async function launchHost(options: LaunchOptions): Promise<Driver> {
  await buildPage();
  const state = options.stateFolder ?? mkdtempSync(join(tmpdir(), 'zettel-host-'));
  const faults = new WriteFaults();
  const problems: string[] = [];
  const allows = (url: string): boolean => {
    const isAllowed = options.online || isLocal(url);
    if (!isAllowed) problems.push(`A request left this machine: ${url}`);
    return isAllowed;
  };
  const { secrets, theme = 'light', sidebarWidth, phone, lacking, language, enabled, watch } = options;
  const server = await serve({
    folder: options.folder,
    release: options.release,
    pluginFolder: options.installed ? undefined : join(state, 'plugin'),
    page: { secrets, theme, sidebarWidth, phone, lacking, language, enabled, watch },
    beforeWrite: (path) => faults.beforeWrite(path),
    beforeRequest: (url) => {
      if (!allows(url)) throw new Error('net::ERR_NAME_NOT_RESOLVED');
    },
  });

  let browser: BrowserContext | undefined;
  async function stop(): Promise<void> {
    await browser?.close();
    await server.close();
    if (!options.stateFolder) rmSync(state, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    storeSettings(server.disk, { modelDownloadAddress: ORIGIN + MODELS_PATH, ...options.settings });
    const open = (): Promise<BrowserContext> => openBrowser(join(state, 'browser'), server.port, options);
    // Now and then Chromium crashes as it starts, before it has loaded anything of ours.
    browser = await open().catch(open);
    const page = browser.pages()[0] ?? (await browser.newPage());
    browser.on('request', (request) => allows(request.url()));
    page.on('websocket', (socket) => allows(socket.url()));
    browser.on('weberror', (event) => problems.push(`Uncaught in the page: ${event.error().stack || event.error()}`));
    const driver = new Driver({ page, address: ORIGIN, folder: options.folder, server, faults, problems, stop });
    await driver.start();
    return driver;
  } catch (error) {
    await stop();
    throw error;
  }
}

function isLocal(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return !/^(http|ws)s?:$/.test(protocol) || hostname === 'localhost' || hostname === '127.0.0.1';
}

async function openBrowser(profile: string, port: number, options: LaunchOptions): Promise<BrowserContext> {
  const offline = ['MAP localhost 127.0.0.1', 'MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1'];
  const rules = [`MAP localhost:80 127.0.0.1:${port}`, ...(options.online ? [] : offline)];
  const browser = await chromium.launchPersistentContext(profile, {
    executablePath: await findChromium(),
    args: [...CHROMIUM_FLAGS, `--host-resolver-rules=${rules.join(',')}`, ...(options.chromiumFlags ?? [])],
    viewport: options.viewport ?? (options.phone ? PHONE : DESKTOP),
    deviceScaleFactor: options.deviceScaleFactor,
    hasTouch: options.phone,
    reducedMotion: options.reducedMotion ? 'reduce' : 'no-preference',
  });
  browser.setDefaultTimeout(ACTION_TIMEOUT_MS);
  // tsx wraps named functions in this call, also those that are then sent to the page.
  await browser.addInitScript('globalThis.__name = (value) => value');
  return browser;
}
