import { execFileSync } from 'node:child_process';
import type { Driver } from '../host/driver';
import { launchHost, type LaunchOptions } from '../host/launch';

/** Runs `work` in a new browser, with the vault loaded and the plugin still off. */
export async function withVault<T>(options: LaunchOptions, work: (host: Driver) => Promise<T>): Promise<T> {
  const host = await launchHost({ ...options, enabled: false, chromiumFlags: ['--js-flags=--expose-gc'] });
  try {
    // The stand-in parses a note when it is first asked about, where Obsidian has the answer stored.
    await host.page.evaluate(async () => {
      const { vault, metadataCache } = window.standIn.app;
      await metadataCache.settled();
      for (const file of vault.getMarkdownFiles()) metadataCache.getFileCache(file);
    });
    await collectGarbage(host);
    return await work(host);
  } finally {
    await host.close();
  }
}

export interface Start {
  /** Evaluating `main.js` and running `onload`. */
  readonly load: number;
  /** The part of that spent waiting for files, which the stand-in fetches over HTTP. */
  readonly waiting: number;
  /** From there to the answer of `related`, which waits until the whole vault is indexed. */
  readonly results: number;
  /** The length of each task of the window that took over 50 ms, after `onload`. */
  readonly longTasks: number[];
}

export function start({ page }: Driver, path: string): Promise<Start> {
  return page.evaluate(async (path) => {
    const tasks: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    performance.clearResourceTimings();
    await window.standIn.enablePlugin();
    const loaded = performance.now();
    const { related } = JSON.parse(await window.standIn.cli('related', { path })) as { related: unknown[] };
    if (related.length === 0) throw new Error(`Nothing is related to ${path}.`);
    const load = window.standIn.loadTime();
    const longTasks = [...tasks, ...observer.takeRecords()].filter(({ startTime }) => startTime > loaded);
    const waiting = performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => /\/(?:stat|read)$/.test(name) && startTime < loaded)
      .reduce((sum, { duration }) => sum + duration, 0);
    return {
      load,
      waiting,
      results: load + performance.now() - loaded,
      longTasks: longTasks.map(({ duration }) => duration),
    };
  }, path);
}

async function collectGarbage({ page }: Driver): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  // A plain `gc()` leaves a worker its empty pages, which it gives up by itself after half a minute of rest.
  for (const worker of page.workers()) await worker.evaluate("gc({ type: 'major', flavor: 'last-resort' }), gc()");
  // This has freed memory given back to the system.
  await devtools.send('Memory.simulatePressureNotification', { level: 'critical' });
  await devtools.send('HeapProfiler.collectGarbage');
  await page.waitForTimeout(3000);
}

/** What the process of the window and its workers holds in memory. It needs `ps`, so not Windows. */
export async function residentBytes(host: Driver): Promise<number> {
  await collectGarbage(host);
  const devtools = await host.page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await devtools?.send('SystemInfo.getProcessInfo')) ?? {};
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).trim().split(/\s+/);
  return Math.max(...kilobytes.map(Number)) * 1024;
}
