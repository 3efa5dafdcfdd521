import type { Page } from 'playwright-core';
import type { Layout } from '../../src/galaxy/layout/layout';
import { readRecord } from '../../src/galaxy/layout/layout-store';

export interface Drawing {
  /** When each frame with stars in it was drawn, how many stars it had, and in how many calls. */
  readonly frames: { time: number; stars: number; calls: number }[];
  /** WebGL contexts that were made and not given up. */
  readonly liveContexts: number;
}

declare global {
  interface Window {
    drawing(): Drawing;
  }
}

/** Records the page's WebGL calls from now on, for `drawingOf`. */
export function watchDrawing(page: Page): Promise<void> {
  return page.evaluate(() => {
    const frames: Drawing['frames'] = [];
    const contexts = new Set<WebGL2RenderingContext>();
    const record = (name: 'clear' | 'drawArrays' | 'drawElements', note: (values: number[]) => void): void => {
      const original = WebGL2RenderingContext.prototype[name] as (...values: number[]) => void;
      WebGL2RenderingContext.prototype[name] = function (this: WebGL2RenderingContext, ...values: number[]): void {
        contexts.add(this);
        note(values);
        original.apply(this, values);
      };
    };
    const count = (stars = 0): void => {
      const frame = frames.at(-1);
      if (frame) Object.assign(frame, { calls: frame.calls + 1, stars: Math.max(frame.stars, stars) });
    };
    record('clear', () => frames.push({ time: performance.now(), stars: 0, calls: 0 }));
    record('drawArrays', ([, , points]) => count(points));
    record('drawElements', () => count());
    window.drawing = () => ({
      frames: frames.filter(({ stars }) => stars > 0),
      liveContexts: [...contexts].filter((context) => !context.isContextLost()).length,
    });
  });
}

export function drawingOf(page: Page): Promise<Drawing> {
  return page.evaluate(() => window.drawing());
}

/** The layout that the plugin has stored. */
export async function storedLayout(page: Page): Promise<Layout> {
  const json = await page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const name = (await indexedDB.databases()).find((database) => database.name?.includes('galaxy'))?.name;
    if (!name) return 'null';
    const database = await result(indexedDB.open(name));
    const record: unknown = await result(database.transaction('galaxy').objectStore('galaxy').get('layout'));
    database.close();
    return JSON.stringify(record ?? null);
  });
  const kept = readRecord(JSON.parse(json));
  if (!kept) throw new Error('The plugin has stored no layout.');
  return kept.layout;
}

export function closeGalaxy(page: Page): Promise<void> {
  return page.evaluate(() => window.standIn.app.workspace.detachLeavesOfType('zettel-interviewer-galaxy'));
}
