import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { leadsIn } from '../../src/synthesis/built-in/leads';
import { readPassages } from '../../src/synthesis/built-in/passages';
import { sourceOfNote } from '../../src/synthesis/note-source';
import { lettersOf } from '../../src/synthesis/quotes';
import type { Source } from '../../src/synthesis/source';
import { claimsIn } from '../../src/text/claims';
import { weighedWords } from '../../src/text/english-features';
import { chanceOf, type Features, type ScorerName, WORD_SCALE } from '../../src/text/scorer';
import WEIGHTS from '../../src/text/scorer-weights.json';
import { sentencesOf } from '../../src/text/sentences';
import { knownWords, tagged } from '../../src/text/tagger';
import { loadPeerModel } from '../link-bench/peer-model';
import { ROOT } from '../places';
import { runCommand } from '../scripts/command-line';

interface Example {
  readonly scorer: ScorerName;
  readonly features: Features;
  /** From 0 to 1. */
  readonly target: number;
  readonly text: string;
}

type Grades = Record<'sentences' | 'titles', ReadonlyMap<string, number>>;
type Vectors = ReadonlyMap<string, Float32Array>;

/** What each grade counts for. */
const TARGETS = { title: [0, 0.12, 0.75, 1], idea: [0, 0.25, 1, 1] };
const FIT = { rounds: 250, step: 0.1, shrinkage: 3, wordScale: 1.7 };
const FOLDS = 8;
const DIMENSIONS = 384;

runCommand(async (paths) => {
  if (paths.length === 0) throw new Error('Usage: npm run fit:scorers -- <the transcripts that docs/zettels.md names>');
  const written = rowsOf('written.tsv');
  const grades: Grades = {
    sentences: new Map(
      [...rowsOf('sentences.tsv').flat(), ...written.flat().map(([grade, text = '']) => [keyOf(text), grade])].map(
        graded,
      ),
    ),
    titles: new Map(rowsOf('titles.tsv').flat().map(graded)),
  };
  const transcripts = paths.map((path) => sourceOfNote(basename(path), readFileSync(path, 'utf8')));
  const sources = [
    ...transcripts,
    ...written.map((rows): Source => ({
      path: '',
      topic: '',
      kind: 'talk',
      answers: [{ text: rows.map(([, text]) => text).join(' '), subpath: '' }],
    })),
  ];
  const vectors = await wordVectors();
  const examples = await Promise.all(sources.map((source) => examplesOf(source, grades)));

  // The last scorer must learn how far to trust the others on text that they have not seen.
  const unseen: Example[][] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    fitWording(examples.filter((_, at) => at % FOLDS !== fold).flat(), vectors);
    for (const [at, source] of sources.entries()) {
      if (at % FOLDS === fold)
        unseen[at] = (await examplesOf(source, grades)).filter(({ scorer }) => scorer === 'keeper');
    }
  }
  fitWording(examples.flat(), vectors);
  Object.assign(WEIGHTS, { keeper: named('keeper', fit(unseen.flat()).weights) });
  writeFileSync(join(ROOT, 'src/text/scorer-weights.json'), `${JSON.stringify(WEIGHTS, null, 2)}\n`);
  report(unseen.slice(0, transcripts.length).flat());
});

function report(examples: readonly Example[]): void {
  const weights: Readonly<Record<string, number>> = WEIGHTS.keeper;
  const chance = ({ features }: Example): number =>
    chanceOf(Object.entries(features).reduce((sum, [name, value]) => sum + Number(value) * (weights[name] ?? 0), 0));
  for (const bar of [0.3, 0.4, 0.5]) {
    const above = examples.filter((example) => chance(example) >= bar);
    console.log(
      `Above ${bar}: ${above.filter(({ target }) => target > 0.5).length} of ${above.length} titles from the transcripts are graded 2 or 3.`,
    );
  }
}

/** The rows of a file of labels, by paragraph. */
function rowsOf(name: string): string[][][] {
  const paragraphs = readFileSync(join(__dirname, 'labels', name), 'utf8')
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map((lines) => lines.split('\n').map((line) => line.split('\t')));
}

function graded([key = '', grade]: readonly (string | undefined)[]): [string, number] {
  return [key, Number(grade)];
}

/** Other people's sentences are not kept here, only their hashes. */
function keyOf(text: string): string {
  return createHash('sha256').update(lettersOf(text)).digest('hex').slice(0, 10);
}

async function wordVectors(): Promise<Vectors> {
  const model = await loadPeerModel();
  const vectors = new Map<string, Float32Array>();
  for (const word of knownWords()) vectors.set(word, await model.embed(model.tokenise(word)));
  const centre = sumOf([...vectors.values()], 1 / vectors.size);
  return new Map(
    [...vectors].map(([word, vector]) => [
      word,
      vector.map((value, at) => FIT.wordScale * (value - (centre[at] ?? 0))),
    ]),
  );
}

function sumOf(vectors: readonly Float32Array[], scale: number): Float32Array {
  return new Float32Array(DIMENSIONS).map(
    (_, at) => scale * vectors.reduce((sum, vector) => sum + (vector[at] ?? 0), 0),
  );
}

async function examplesOf(source: Source, grades: Grades): Promise<Example[]> {
  const titled = (scorer: ScorerName, text: string, features?: Features): Example[] => {
    const grade = grades.titles.get(keyOf(text));
    return features && grade !== undefined ? [{ scorer, features, text, target: TARGETS.title[grade] ?? 0 }] : [];
  };
  return leadsIn(await readPassages(source), source).flatMap(
    ({ statement: { original, text, claim }, passage, features }) => {
      const parts = [original, ...sentencesOf(original).map((sentence) => sentence.text)];
      const grade = Math.max(...parts.map((part) => grades.sentences.get(keyOf(part)) ?? 0));
      return [
        ...claimsIn(text, passage.grammar).flatMap((one) => titled('title', one.text, one.features)),
        ...(features.idea
          ? [{ scorer: 'idea', features: features.idea, text, target: TARGETS.idea[grade] ?? 0 } as const]
          : []),
        ...titled('keeper', claim?.text ?? '', features.keeper),
      ];
    },
  );
}

/** Fits `title` and `idea` together, since they share one direction among the words' vectors. That gives each word its weight. */
function fitWording(examples: readonly Example[], vectors: Vectors): void {
  const { weights, direction } = fit(
    examples.filter(({ scorer }) => scorer !== 'keeper'),
    ({ text }) => {
      const words = weighedWords(tagged(text));
      return sumOf(
        words.flatMap((word) => vectors.get(word) ?? []),
        1 / Math.sqrt(words.length || 1),
      );
    },
  );
  const digits = [...vectors.values()].map((vector) => {
    const weight = vector.reduce((sum, value, at) => sum + value * (direction[at] ?? 0), 0);
    return Math.min(35, Math.max(0, Math.round(weight / WORD_SCALE.step) + WORD_SCALE.zero)).toString(36);
  });
  Object.assign(WEIGHTS, {
    title: { ...named('title', weights), wording: 1 },
    idea: { ...named('idea', weights), wording: 1 },
    words: digits.join(''),
  });
}

function named(scorer: ScorerName, weights: ReadonlyMap<string, number>): Record<string, number> {
  return Object.fromEntries(
    [...weights].flatMap(([name, weight]) =>
      name.startsWith(`${scorer} `) ? [[name.slice(scorer.length + 1), Number(weight.toFixed(2))]] : [],
    ),
  );
}

/** Logistic regression with shrinkage, by Adam's steps on all examples at once. */
function fit(
  examples: readonly Example[],
  vectorOf?: (example: Example) => Float32Array,
): { weights: Map<string, number>; direction: Float64Array } {
  const own = ({ scorer, features }: Example): Map<string, number> =>
    new Map(
      Object.entries(features).flatMap(([name, value]) =>
        name === 'wording' ? [] : [[`${scorer} ${name}`, Number(value)]],
      ),
    );
  const names = [...new Set(examples.flatMap((example) => [...own(example).keys()]))];
  const rows = examples.map((example) => {
    const values = own(example);
    return Float64Array.from([...names.map((name) => values.get(name) ?? 0), ...(vectorOf?.(example) ?? [])]);
  });
  const size = rows[0]?.length ?? 0;
  const [weights, means, variances] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  for (let round = 0; round < FIT.rounds; round++) {
    const slopes = weights.map((weight, at) => (names[at]?.endsWith(' bias') ? 0 : FIT.shrinkage * weight));
    rows.forEach((row, index) => {
      let odds = 0;
      for (let at = 0; at < size; at++) odds += (weights[at] ?? 0) * (row[at] ?? 0);
      const error = chanceOf(odds) - (examples[index]?.target ?? 0);
      for (let at = 0; at < size; at++) slopes[at] = (slopes[at] ?? 0) + error * (row[at] ?? 0);
    });
    slopes.forEach((slope, at) => {
      const mean = (means[at] = 0.9 * (means[at] ?? 0) + 0.1 * slope);
      const variance = (variances[at] = 0.99 * (variances[at] ?? 0) + 0.01 * slope ** 2);
      weights[at] = (weights[at] ?? 0) - (FIT.step * (1 - round / FIT.rounds) * mean) / (Math.sqrt(variance) + 1e-9);
    });
  }
  return {
    weights: new Map(names.map((name, at) => [name, weights[at] ?? 0])),
    direction: weights.slice(names.length),
  };
}
