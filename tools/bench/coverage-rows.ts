import type { Driver } from '../host/driver';
import { duration, rounded, type Row } from './figures';
import { withVault } from './plugin-run';
import { multiplied, type Note, vaultOf } from './vault';

const SHARE_OF_RUN = 1 / 3;

/** From switching the plugin on. The status bar says when every note has a vector. */
function timeEmbedding({ page }: Driver): Promise<{ everyNote: number; whole: number }> {
  return page.evaluate(async () => {
    const begun = performance.now();
    await window.standIn.enablePlugin();
    const bar = document.querySelector('.zi-index-status') as Element;
    let covered: number | undefined;
    new MutationObserver(() => {
      if (bar.textContent?.includes('long notes')) covered ??= performance.now();
    }).observe(bar, { childList: true, subtree: true, characterData: true });
    const { notes, embedded, problem } = JSON.parse(await window.standIn.cli('status', {}));
    if (embedded < notes) throw new Error(problem);
    const ended = performance.now();
    return { everyNote: (covered ?? ended) - begun, whole: ended - begun };
  });
}

/** A fresh install with the real on-device model, on the notes as they are. */
export async function* coverageRows(source: readonly Note[]): AsyncGenerator<Row> {
  const folder = vaultOf(multiplied(source, source.length));
  const { everyNote, whole } = await withVault({ folder, settings: { embeddingProvider: 'device' } }, timeEmbedding);
  yield {
    what: `Until each of ${source.length} notes has a vector, over the whole run`,
    measured: `${rounded(everyNote / whole)}: ${duration(everyNote)} of ${duration(whole)}`,
    target: 'a third',
    met: everyNote <= whole * SHARE_OF_RUN,
  };
}
