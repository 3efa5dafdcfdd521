import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../src/galaxy/layout/random';
import { proseOf } from '../../src/markdown/prose';
import { detectLanguage } from '../../src/text/language';
import { Totals } from '../../src/text/rarity';
import { sentencesOf } from '../../src/text/sentences';
import {
  type PartOfSpeech,
  PARTS,
  partScores,
  readTagger,
  tagged,
  type Token,
  tokenFeatures,
  tokensIn,
} from '../../src/text/tagger';
import { CACHE, ROOT } from '../places';
import { runCommand } from '../scripts/command-line';

interface Example {
  readonly sentence: string;
  readonly tokens: readonly Token[];
  readonly parts: readonly PartOfSpeech[];
}

const PENN: Readonly<Record<PartOfSpeech, string>> = {
  N: 'NN FW',
  Ns: 'NNS',
  Name: 'NNP NNPS',
  V: 'VB',
  Vp: 'VBP',
  Vs: 'VBZ',
  Vd: 'VBD',
  Vg: 'VBG',
  Vn: 'VBN',
  Modal: 'MD',
  Adj: 'JJ AFX',
  Er: 'JJR JJS RBR RBS',
  Adv: 'RB RP',
  Det: 'DT PDT',
  Pron: 'PRP',
  Poss: 'PRP$ POS WP$',
  Prep: 'IN',
  To: 'TO',
  And: 'CC',
  Wh: 'WDT WP WRB',
  Num: 'CD',
  There: 'EX',
  Filler: 'UH',
  Mark: '',
};
const KNOWN_WORDS = 9000;
const LEAST_USES = { feature: 40, ofPart: 0.04 };
const WEIGHTS_KEPT = 12_000;
const ROUNDS = 4;
/** Hiding known words now and then teaches it to read the unknown ones. */
const HIDDEN_SHARE = 0.1;

runCommand(async ([python, ...paths]) => {
  if (!python || paths.length === 0)
    throw new Error('Usage: npm run fit:tagger -- <python with spaCy> <notes or folders> …');
  const examples = taught(python, [...new Set(paths.flatMap(notesAt).flatMap(sentencesIn))]);
  const [tests, lessons] = [true, false].map((isTest) => examples.filter((_, at) => (at % 20 === 0) === isTest));
  const classes = classesOf(lessons ?? []);
  const packed = { classes: packClasses(classes), weights: packWeights(fit(lessons ?? [], classes)) };
  writeFileSync(join(ROOT, 'src/text/tagger-weights.json'), `${JSON.stringify(packed, null, 2)}\n`);

  const model = readTagger(packed);
  const hits = (tests ?? []).flatMap(({ sentence, parts }) =>
    tagged(sentence, { model }).map(({ part }, at) => part === parts[at]),
  );
  console.log(
    `Agrees with its teacher on ${hits.filter(Boolean).length} of ${hits.length} tokens that it has not seen.`,
  );
});

function notesAt(path: string): string[] {
  if (statSync(path).isDirectory()) return readdirSync(path).flatMap((name) => notesAt(join(path, name)));
  return path.endsWith('.md') ? [path] : [];
}

function sentencesIn(path: string): string[] {
  const prose = proseOf(readFileSync(path, 'utf8'));
  const sentences = detectLanguage(prose) === 'en' ? sentencesOf(prose).map(({ text }) => text) : [];
  return sentences.filter((text) => /^[A-Z].{14,300}[.?!]$/.test(text));
}

function taught(python: string, sentences: readonly string[]): Example[] {
  const input = sentences
    .map((sentence) =>
      tokensIn(sentence)
        .map(({ text }) => text.replace('’', "'"))
        .join(' '),
    )
    .join('\n');
  const kept = join(CACHE, `tags-${createHash('sha256').update(input).digest('hex').slice(0, 16)}.txt`);
  mkdirSync(CACHE, { recursive: true });
  if (!existsSync(kept))
    writeFileSync(kept, execFileSync(python, [join(__dirname, 'teacher.py')], { input, maxBuffer: 1 << 28 }));
  const lines = readFileSync(kept, 'utf8').split('\n');
  const partOf = new Map(PARTS.flatMap((part) => PENN[part].split(' ').map((tag) => [tag, part] as const)));
  return sentences.map((sentence, at) => ({
    sentence,
    tokens: tokensIn(sentence),
    parts: (lines[at] ?? '').split(' ').map((tag) => partOf.get(tag) ?? 'Mark'),
  }));
}

/** A word's class is the letter of its commonest part, and then those of its others. */
function classesOf(examples: readonly Example[]): Map<string, string> {
  const uses = new Map<string, Totals<PartOfSpeech>>();
  const all = new Totals<string>();
  for (const { tokens, parts } of examples) {
    tokens.forEach(({ word }, at) => {
      if (parts[at] === 'Name' || !/^[a-z'.,;:?!"()-]+$/.test(word)) return;
      if (!uses.has(word)) uses.set(word, new Totals());
      uses.get(word)?.add(parts[at] === 'Vp' ? 'V' : (parts[at] ?? 'N'));
      all.add(word);
    });
  }
  return new Map(
    all
      .ranked()
      .slice(0, KNOWN_WORDS)
      .map(([word, count]) => {
        const likely = (uses.get(word)?.ranked() ?? [])
          .filter(([, times]) => times >= LEAST_USES.ofPart * count)
          .slice(0, 3);
        const [first, ...others] = likely.map(([part]) => letterOf(PARTS.indexOf(part)));
        return [word, [first, ...others.sort()].join('')];
      }),
  );
}

function fit(examples: readonly Example[], classes: ReadonlyMap<string, string>): Map<string, number[]> {
  const random = seededRandom('tagger');
  const uses = new Totals<string>();
  for (const { tokens, parts } of examples) {
    for (const feature of tokens.flatMap((_, at) => tokenFeatures(tokens, at, parts, classes))) uses.add(feature);
  }
  const isCommon = (feature: string): boolean =>
    uses.of(feature) >= LEAST_USES.feature * (/^[hijp]/.test(feature) ? 5 : 1);
  const weights = new Map<string, number[]>();
  const sums = new Map<string, number[]>();
  let step = 0;
  const nudge = (feature: string, part: number, by: number): void => {
    if (!weights.has(feature))
      for (const table of [weights, sums])
        table.set(
          feature,
          PARTS.flatMap((_, index) => [index, 0]),
        );
    const [own = [], sum = []] = [weights.get(feature), sums.get(feature)];
    own[2 * part + 1] = (own[2 * part + 1] ?? 0) + by;
    sum[2 * part + 1] = (sum[2 * part + 1] ?? 0) + by * step;
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (const { example } of examples.map((example) => ({ example, key: random() })).sort((a, b) => a.key - b.key)) {
      const { tokens, parts } = example;
      const shown = tokens.filter(({ word }) => word.length < 5 || random() > HIDDEN_SHARE);
      const known = new Map(
        shown.flatMap(({ word }) => (classes.has(word) ? [[word, classes.get(word) ?? ''] as const] : [])),
      );
      const guesses: PartOfSpeech[] = [];
      parts.forEach((part, at) => {
        const features = tokenFeatures(tokens, at, guesses, known).filter(isCommon);
        const scores = partScores(features, weights);
        const [guess, right] = [scores.indexOf(Math.max(...scores)), PARTS.indexOf(part)];
        guesses.push(PARTS[guess] ?? 'N');
        step++;
        for (const feature of guess === right ? [] : features) {
          nudge(feature, right, 1);
          nudge(feature, guess, -1);
        }
      });
    }
  }
  return new Map(
    [...weights].map(([feature, own]) => [
      feature,
      PARTS.map((_, part) => (own[2 * part + 1] ?? 0) - (sums.get(feature)?.[2 * part + 1] ?? 0) / step),
    ]),
  );
}

function packClasses(classes: ReadonlyMap<string, string>): string {
  const kinds = [...new Set(classes.values())].sort();
  return kinds
    .map((kind) => [kind, ...[...classes.keys()].filter((word) => classes.get(word) === kind).sort()].join(' '))
    .join('\n');
}

function packWeights(weights: ReadonlyMap<string, readonly number[]>): string {
  const least =
    [...weights.values()]
      .flat()
      .map(Math.abs)
      .sort((a, b) => b - a)[WEIGHTS_KEPT] ?? 0;
  const packed = (own: readonly number[]): string =>
    own.map((weight, part) => (Math.abs(weight) > least ? letterOf(part) + Math.round(weight) : '')).join('');
  return [...weights]
    .flatMap(([feature, own]) => (packed(own) ? `${feature} ${packed(own)}` : []))
    .sort()
    .join('\n');
}

function letterOf(part: number): string {
  return (part + 10).toString(36);
}
