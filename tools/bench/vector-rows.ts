import { duration, megabytes, rounded, type Row } from './figures';
import type { CONTENDERS } from './pages/contenders';
import type { VectorFigures } from './pages/vectors';
import { withPage } from './peer-page';

const VECTORS = 20_000;
const ROUNDS = 5;
const LEAST_RECALL = 0.98;
const FLAT = 1.5;

function measure(name: keyof typeof CONTENDERS, count: number): Promise<VectorFigures> {
  return withPage('vectors', (page) => page.evaluate(`bench.measure('${name}', ${count}, ${ROUNDS})`));
}

/** The plugin's vector store beside vectra and Orama, each in a new browser, on the same made-up vectors. */
export async function* vectorRows(): AsyncGenerator<Row> {
  const ours = await measure('ours', VECTORS);
  const larger = await measure('ours', 5 * VECTORS);
  const [vectra, orama] = [await measure('vectra', VECTORS), await measure('orama', VECTORS)];

  const compare = (what: string, figure: keyof VectorFigures, times?: number, show = duration): Row => {
    const ratio = Math.min(vectra[figure], orama[figure]) / ours[figure];
    const peers = `vectra ${show(vectra[figure])}, Orama ${show(orama[figure])}`;
    return {
      what,
      measured: `${rounded(ratio)}×: ${show(ours[figure])}; ${peers}`,
      ...(times && { target: `${times}×`, met: ratio >= times }),
    };
  };
  yield compare('Save the vectors of one changed note', 'save', 300);
  yield {
    what: 'The same among five times the vectors',
    measured: duration(larger.save),
    target: 'flat',
    met: larger.save < ours.save * FLAT,
  };
  yield compare('Load the stored vectors', 'load');
  yield compare('Stored size of the vectors', 'bytes', 15, megabytes);
  yield compare('Top-10 vector query', 'query', 10);
  yield {
    what: 'Share of the exact top 10 kept',
    measured: `${rounded(ours.recall * 100)}%`,
    target: `${LEAST_RECALL * 100}%`,
    met: ours.recall >= LEAST_RECALL,
  };
}
