import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Driver } from '../host/driver';
import type { Row } from './figures';
import { LAST_WORDS, startMadeUpService } from './made-up-service';
import { withVault } from './plugin-run';
import { multiplied, type Note, vaultOf } from './vault';

const NOTES = 5000;

async function longTasksOfReply(host: Driver): Promise<number> {
  const { page } = host;
  await host.enablePlugin();
  await host.command('new-interview');
  const topic = page.locator('.zi-topic-input');
  await topic.fill('Estimates');
  const observer = await page.evaluateHandle(() => {
    const tasks: PerformanceEntry[] = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
    return tasks;
  });
  await topic.press('Enter');
  // Playwright's own search for text would be a long task in a large page.
  await page.waitForFunction((end) => document.querySelector('.zi-question')?.textContent?.includes(end), LAST_WORDS);
  return observer.evaluate((tasks) => tasks.length);
}

/** An interviewer's reply of 1,000 words, streamed while the vault is first indexed. */
export async function* streamingRows(source: readonly Note[]): AsyncGenerator<Row> {
  const service = await startMadeUpService();
  const folder = mkdtempSync(join(tmpdir(), 'zettel-bench-'));
  try {
    cpSync(vaultOf(multiplied(source, NOTES)), folder, { recursive: true });
    const tasks = await withVault(
      { folder, settings: { ...service.settings, chatProvider: 'openai', modelSize: 'large' } },
      longTasksOfReply,
    );
    yield { what: 'Tasks over 50 ms while a reply streams', measured: String(tasks), target: 'none', met: tasks === 0 };
  } finally {
    service.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
