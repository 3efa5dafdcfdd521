import { setTimeout as pause } from 'node:timers/promises';
import type { Driver } from '../../tools/host/driver';
import { launchHost, type LaunchOptions } from '../../tools/host/launch';
import { CONFIG_FOLDER } from '../../tools/host/protocol';
import { DEMO_VAULT } from '../../tools/places';
import { type Files, temporaryFolder } from './temporary-folder';

export type Host = Driver;

export interface HostOptions extends Omit<LaunchOptions, 'folder'> {
  /** A folder to copy, or `demo`. */
  vault?: string;
  files?: Files;
  /** Obsidian's own settings, as in `app.json`. */
  appConfig?: Record<string, unknown>;
}

const PATIENCE_MS = 60_000;
const RETRY_MS = 50;
const hosts = new Set<Host>();

afterEach(() => failOn([...hosts].flatMap((host) => host.takeProblems())));

afterAll(() => Promise.all([...hosts].map((host) => host.close())));

function failOn(problems: string[]) {
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

/** Runs the built plugin on a temporary vault. An uncaught error or a request to another machine fails the test. */
export async function openHost({ vault, files, appConfig, ...options }: HostOptions = {}): Promise<Host> {
  const config = appConfig && { [`${CONFIG_FOLDER}/app.json`]: JSON.stringify(appConfig) };
  const folder = temporaryFolder({ ...config, ...files }, vault === 'demo' ? DEMO_VAULT : vault);
  // No test may look for a model at the usual ports, where the developer's own servers are.
  const settings = { localServers: '', ...options.settings };
  const host = await launchHost({ installed: true, ...options, settings, folder });
  const stop = host.close;
  hosts.add(host);
  host.close = async () => {
    if (!hosts.delete(host)) return;
    const problems = host.takeProblems();
    await stop();
    failOn(problems);
  };
  return host;
}

/** Repeats a check until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>, patience = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(RETRY_MS);
    }
  }
}
