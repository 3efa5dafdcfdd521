import { Tokenizer } from '@huggingface/tokenizers';
import { addressOf, MODEL_ID, VOCABULARY } from '../../src/search/device/model-files';
import { analyseNote, embeddingInputs } from '../../src/search/ranking/analyse-note';
import { modelFile } from '../host/server/model-cache';
import { rounded, type Row, timed } from './figures';
import { withPage } from './peer-page';
import { withVault } from './plugin-run';
import { transformersIn } from './transformers-peer';
import { multiplied, type Note, vaultOf } from './vault';

const [WARM_UP_NOTES, TIMED_NOTES] = [30, 120];
const MOST_TOKENS = 256;
const PEER_BATCHES = [1, 8];
const TWO_WORKERS = 1.6;

declare const bench: typeof import('./pages/transformers');

function textsOf(notes: readonly Note[]): string[] {
  return notes
    .flatMap(({ path, text }) => embeddingInputs(path, analyseNote(text), { englishOnly: true }))
    .map(({ title, text }) => `${title}. ${text}`);
}

async function tokensIn(texts: readonly string[]): Promise<number> {
  const tokenizer = new Tokenizer(JSON.parse(String(await modelFile(addressOf(VOCABULARY, '').slice(1)))), {});
  return texts.reduce((sum, text) => sum + Math.min(MOST_TOKENS, tokenizer.encode(text).ids.length), 0);
}

/** The timed notes start out excluded, so that the workers are warm. Their reading and saving are timed too. */
function timeOurs(folder: string, cores: number): Promise<number> {
  return withVault({ folder, settings: { embeddingProvider: 'device', exclusions: 'Timed' } }, async (host) => {
    await host.page.evaluate((value) => void Object.defineProperty(navigator, 'hardwareConcurrency', { value }), cores);
    await host.enablePlugin();
    await host.cli('status');
    return timed(async () => {
      await host.changeSettings({ exclusions: '' });
      const { notes, embedded, problem } = JSON.parse(await host.cli('status'));
      if (embedded < notes) throw new Error(problem);
    });
  });
}

/** The better of its batch sizes. */
function timePeer(warmUp: readonly string[], texts: readonly string[]): Promise<number> {
  return withPage('transformers', async (page) => {
    await (await transformersIn(page)).evaluate((library, model) => bench.load(library, model), MODEL_ID);
    const time = (some: readonly string[], batch: number): Promise<number> =>
      page.evaluate(([some, batch]) => bench.measure(some, batch), [some, batch] as const);
    await time(warmUp, 1);
    let best = Infinity;
    for (const batch of PEER_BATCHES) best = Math.min(best, await time(texts, batch));
    return best;
  });
}

/** The built plugin with the real model, beside transformers.js on the same passages. */
export async function* embeddingRows(source: readonly Note[]): AsyncGenerator<Row> {
  const prose = source.filter(
    (note) => textsOf([note]).length > 0 && !/^(interview|excalidraw-plugin):/m.test(note.text),
  );
  const notes = multiplied(prose, WARM_UP_NOTES + TIMED_NOTES);
  const warmUp = notes.slice(0, WARM_UP_NOTES);
  const measured = notes.slice(WARM_UP_NOTES).map(({ path, text }) => ({ path: `Timed/${path}`, text }));
  const folder = vaultOf([...warmUp, ...measured]);
  const tokens = await tokensIn(textsOf(measured));
  const pace = (ms: number): number => (tokens / ms) * 1000;

  const peer = pace(await timePeer(textsOf(warmUp), textsOf(measured)));
  yield { what: 'transformers.js, tokens a second', measured: rounded(peer) };
  for (const [workers, times] of [
    [1, 1],
    [2, TWO_WORKERS],
  ] as const) {
    const ours = pace(await timeOurs(folder, workers));
    const what = `Ours with ${workers === 1 ? 'one worker' : 'two workers'}`;
    yield {
      what,
      measured: `${rounded(ours / peer)}×: ${rounded(ours)}`,
      target: `${times}×`,
      met: ours >= peer * times,
    };
  }
}
