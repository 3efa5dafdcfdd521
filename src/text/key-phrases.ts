import { isStopWord, type Language } from './language';
import { type Segment, writtenWords } from './words';

const MOST_PHRASE_WORDS = 3;
const UNSPACED = /[\p{Script=Han}\p{Script=Katakana}\p{Script=Hangul}]/u;

/** Words that a noun tends to follow. With no grammar to go by, they are the best sign that a phrase names a thing. */
const NOUN_MARKERS = new Set(
  `the a an my our your their his her its every each of about for with without from in on
   el la los las un una mi mis su sus del de con sin der die das den dem des ein eine einen einem einer mein meine
   le les une mon ma mes du avec sans o os um uma meu minha do da il lo gli het een 的 の`.split(/\s+/),
);

function isContent(word: string, language: Language | null): boolean {
  const shortest = UNSPACED.test(word) || word === word.toUpperCase() ? 2 : 3;
  return word.length >= shortest && /\p{L}/u.test(word) && !isStopWord(word, language);
}

/** The words that say what a text is about, in lower case, in order and with repeats. */
export function contentWords(text: string, language: Language | null): string[] {
  return writtenWords(text)
    .filter((word) => isContent(word.text, language))
    .map((word) => word.text.normalize('NFC').toLowerCase());
}

export interface Phrase {
  /** As written. */
  readonly text: string;
  /** Whether it stands where a noun would, so that a question can treat it as one. */
  readonly namesThing: boolean;
}

interface WordRun {
  readonly words: Segment[];
  readonly namesThing: boolean;
}

/** Short runs of content words, the most telling first. */
export function keyPhrases(text: string, language: Language | null): Phrase[] {
  const counts = new Map<string, number>();
  for (const word of contentWords(text, language)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const weight = (word: Segment): number =>
    Math.log(1 + word.text.length) * Math.sqrt(counts.get(word.text.toLowerCase()) ?? 1);

  const scored = contentRuns(text, language)
    .filter(({ words }) => words.length <= MOST_PHRASE_WORDS)
    .map(({ words, namesThing }) => {
      const score = words.reduce((sum, word) => sum + weight(word), 0) / Math.sqrt(words.length);
      return { text: spanned(text, words), namesThing, score: namesThing ? score * 1.5 : score };
    })
    .sort((a, b) => b.score - a.score);

  const phrases = new Map<string, Phrase>();
  for (const { text, namesThing } of scored) {
    if (!phrases.has(text.toLowerCase())) phrases.set(text.toLowerCase(), { text, namesThing });
  }
  return [...phrases.values()];
}

function contentRuns(text: string, language: Language | null): WordRun[] {
  const runs: WordRun[] = [];
  let previous: Segment | undefined;
  for (const word of writtenWords(text)) {
    const adjoins = previous !== undefined && /^[ -]?$/.test(text.slice(endOf(previous), word.start));
    if (isContent(word.text, language)) {
      const run = runs.at(-1);
      if (adjoins && run && run.words.at(-1) === previous) run.words.push(word);
      else runs.push({ words: [word], namesThing: adjoins && NOUN_MARKERS.has(previous?.text.toLowerCase() ?? '') });
    }
    previous = word;
  }
  return runs;
}

function spanned(text: string, words: readonly Segment[]): string {
  return text.slice(words[0]?.start, Math.max(...words.map(endOf)));
}

function endOf({ start, text }: Segment): number {
  return start + text.length;
}
