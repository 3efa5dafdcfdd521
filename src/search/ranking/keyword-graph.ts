import { termOf } from '../../text/terms';
import type { NeighbourGraph } from '../search';
import { analyseNote } from './analyse-note';
import { Catalogue } from './catalogue';
import type { Bag, KeywordIndex } from './keyword-index';
import { byPath, type Note, noteAt } from './note';

const KEYWORDS = 5;
const READ_LENGTH = 10_000;
/** Only a note's most telling terms, and only the notes in which each weighs most, are compared. */
const TERMS_A_NOTE = 24;
const NOTES_A_TERM = 100;
const NOTES_BETWEEN_PAUSES = 250;

interface Use {
  readonly row: number;
  readonly weight: number;
}

/** A few of a note's most telling words. */
export function keywordsOf(index: KeywordIndex, note: Note): string[] {
  const { ids, weights } = index.vectorOf(note);
  const weightOf = (word: string): number => weights[ids.indexOf(index.idOf(termOf(word)))] ?? 0;
  const words = note.facts.keywords.split(' ').filter(Boolean);
  const ranked = words.map((word) => ({ word, weight: weightOf(word) })).sort((a, b) => b.weight - a.weight);
  return ranked.slice(0, KEYWORDS).map(({ word }) => word);
}

/** Each note's nearest notes by keywords, in time that is linear in their number. */
export async function keywordGraph(catalogue: Catalogue, k: number): Promise<NeighbourGraph> {
  const notes = [...catalogue.notes.values()].sort(byPath);
  const vectors: Bag[] = [];
  const keywords: string[][] = [];
  await inTurns(notes, (note) => {
    vectors.push(mostTelling(catalogue.keywords.vectorOf(note)));
    keywords.push(keywordsOf(catalogue.keywords, note));
  });

  const uses = await heaviestUses(vectors);
  const neighbours = new Int32Array(notes.length * k).fill(-1);
  const similarities = new Float32Array(notes.length * k);
  const totals = new Float32Array(notes.length);
  await inTurns(vectors, (vector, row) => {
    nearestRows(vector, uses, totals, k + 1)
      .filter((use) => use.row !== row)
      .slice(0, k)
      .forEach((use, i) => {
        neighbours[row * k + i] = use.row;
        similarities[row * k + i] = Math.min(1, use.weight);
      });
  });
  return { paths: notes.map(({ path }) => path), k, neighbours, similarities, keywords, byMeaning: false };
}

/** A note that is in no index, such as a published one. */
export interface PlainNote {
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

/** The same graph for notes that have no index, with their ids as its paths. */
export async function plainKeywordGraph(notes: readonly PlainNote[], k: number): Promise<NeighbourGraph> {
  const catalogue = new Catalogue();
  // The numbers keep the notes apart, and in order.
  notes.forEach(({ title, text }, row) => {
    const path = `${String(row).padStart(9, '0')}/${title.replaceAll('/', ' ')}.md`;
    catalogue.set(noteAt(path, analyseNote(text.slice(0, READ_LENGTH)).facts));
  });
  return { ...(await keywordGraph(catalogue, k)), paths: notes.map(({ id }) => id) };
}

function mostTelling({ ids, weights }: Bag): Bag {
  const terms = ids.map((id, i) => ({ id, weight: weights[i] ?? 0 }));
  const kept = terms.sort((a, b) => b.weight - a.weight).slice(0, TERMS_A_NOTE);
  const length = Math.hypot(...kept.map(({ weight }) => weight));
  return { ids: kept.map(({ id }) => id), weights: kept.map(({ weight }) => weight / length) };
}

async function heaviestUses(vectors: readonly Bag[]): Promise<Map<number, Use[]>> {
  const uses = new Map<number, Use[]>();
  await inTurns(vectors, ({ ids, weights }, row) => {
    ids.forEach((id, i) => {
      const list = uses.get(id) ?? [];
      uses.set(id, list);
      keepHeaviest(list, row, weights[i] ?? 0, NOTES_A_TERM);
    });
  });
  return uses;
}

/** `totals` is scratch space, and is left as zeros. */
function nearestRows({ ids, weights }: Bag, uses: Map<number, Use[]>, totals: Float32Array, count: number): Use[] {
  const rows: number[] = [];
  ids.forEach((id, i) => {
    for (const { row, weight } of uses.get(id) ?? []) {
      if (totals[row] === 0) rows.push(row);
      totals[row] = (totals[row] ?? 0) + weight * (weights[i] ?? 0);
    }
  });
  const nearest: Use[] = [];
  for (const row of rows) {
    keepHeaviest(nearest, row, totals[row] ?? 0, count);
    totals[row] = 0;
  }
  return nearest;
}

function keepHeaviest(sorted: Use[], row: number, weight: number, count: number): void {
  let at = sorted.length;
  while (at > 0 && (sorted[at - 1]?.weight ?? 0) < weight) at--;
  if (at >= count) return;
  sorted.splice(at, 0, { row, weight });
  if (sorted.length > count) sorted.pop();
}

/** Pauses now and then, so that queries are answered meanwhile. */
async function inTurns<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Promise<void> {
  for (const [index, item] of items.entries()) {
    if (index % NOTES_BETWEEN_PAUSES === NOTES_BETWEEN_PAUSES - 1) await new Promise((resume) => setTimeout(resume));
    visit(item, index);
  }
}
