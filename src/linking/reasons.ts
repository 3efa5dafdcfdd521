import { contentWords } from '../text/key-phrases';
import { detectLanguage, type Language } from '../text/language';
import { stemOf, stemsOf } from '../text/stems';
import { isBland } from '../text/vocabulary';
import { widthOf } from '../text/words';
import { type Excerpt, excerptsOf, LONGEST_READ } from './quotable';

/** The note that gets the link. */
export interface Linker {
  readonly title: string;
  readonly language: Language | null;
  /** How telling each of its words is, by stem. */
  readonly weights: ReadonlyMap<string, number>;
  /** Its neighbouring stems, parted by a space. */
  readonly pairs: ReadonlySet<string>;
}

const TITLE_WEIGHT = 1.5;
const BLAND_WEIGHT = 0.3;

/** `rarityOf` gives each word a number from 0, if every note uses it, to 1. */
export async function linkerOf(
  { title, prose, language }: Pick<Linker, 'title' | 'language'> & { readonly prose: string },
  rarityOf: (words: readonly string[]) => Promise<readonly number[]>,
): Promise<Linker> {
  const text = `${title}\n${prose.slice(0, LONGEST_READ)}`;
  const spoken = detectLanguage(text);
  const running = contentWords(text, spoken);
  const words = [...new Set(running)];
  const rarities = await rarityOf(words);
  const titled = stemsOf(title, spoken);
  const weights = new Map<string, number>();
  words.forEach((word, i) => {
    const stem = stemOf(word);
    const weight = (rarities[i] ?? 0) * (titled.has(stem) ? TITLE_WEIGHT : isBland(word, spoken) ? BLAND_WEIGHT : 1);
    weights.set(stem, Math.min(weight, weights.get(stem) ?? Infinity));
  });
  return { title, language, weights, pairs: new Set(pairsIn(running.map(stemOf))) };
}

function pairsIn(stems: readonly string[]): string[] {
  return stems.slice(1).map((stem, i) => `${stems[i] ?? ''} ${stem}`);
}

const CLOSELY_READ = 25;
const QUOTE_MARKS: Partial<Record<Language, readonly [string, string]>> = {
  de: ['„', '“'],
  es: ['«', '»'],
  fr: ['«\u00a0', '\u00a0»'],
  it: ['«', '»'],
  ru: ['«', '»'],
  ja: ['「', '」'],
};

/**
 * The other note's own sentence that bears most on the linker, in quotation marks. Empty when none both bears on it and
 * reads well alone, since a reason stays in the note for good.
 */
export function quotedReason(linker: Linker, other: { readonly title: string; readonly markdown: string }): string {
  const { excerpts, language } = excerptsOf(other.markdown, linker.language);
  const titled = stemsOf(other.title, language);
  const known = new Set([...titled, ...stemsOf(linker.title, language)]);
  const chance = CHANCE.base + CHANCE.byLength * Math.log(1 + (excerpts.at(-1)?.place ?? 0));
  const [best] = excerpts
    .map((excerpt) => ({ excerpt, bearing: bearingOf(excerpt, linker, { titled, known, chance, language }) }))
    .filter(({ bearing }) => bearing >= LEAST_WORTH)
    .sort((a, b) => b.bearing - a.bearing)
    .slice(0, CLOSELY_READ)
    .map(({ excerpt, bearing }) => ({ text: excerpt.text, worth: bearing * excerpt.soundness() }))
    .sort((a, b) => b.worth - a.worth);
  const [open, close] = QUOTE_MARKS[linker.language ?? 'en'] ?? ['“', '”'];
  return best && best.worth >= LEAST_WORTH ? `${open}${best.text}${close}` : '';
}

/** The note that is quoted. */
interface Quoted {
  readonly language: Language | null;
  /** The stems of its title. */
  readonly titled: ReadonlySet<string>;
  /** Those of both titles. */
  readonly known: ReadonlySet<string>;
  /** How much one of its sentences may share with any text. The more it has, the more the best of them does. */
  readonly chance: number;
}

const CHANCE = { base: 0.05, byLength: 0.22 };
const LEAST_WORTH = 0.3;
/** Words that neither title has. With fewer, a sentence tells nothing that the link does not. */
const LEAST_NEWS = 4;
/** A sentence with less of its own only says again what the reader has just read. */
const LEAST_UNSAID = 0.35;
/** A word of the other note's title is in most of its sentences, so it hardly tells them apart. */
const OWN_TITLE_SHARE = 0.6;
const PHRASE_BONUS = 0.25;
/** Beyond this a sentence is no nearer the point, and the one that reads better should win. */
const ENOUGH_SHARED = 3;
/** A note's opening says what it is about, so what it shares is no chance. */
const OPENING_BONUS = [0.35, 0.1];
const EASY_WIDTH = 140;

function bearingOf(
  { text, place }: Excerpt,
  { weights, pairs }: Linker,
  { titled, known, chance, language }: Quoted,
): number {
  const running = contentWords(text, language).map(stemOf);
  const stems = [...new Set(running)];
  const shared = stems.filter((stem) => weights.has(stem));
  const news = stems.filter((stem) => !known.has(stem));
  if (news.length < Math.max(LEAST_NEWS, stems.length / 3)) return 0;
  if (shared.length > stems.length * (1 - LEAST_UNSAID)) return 0;
  // One word in common is chance, unless the note opens with it.
  if (shared.length < (place === 0 ? 1 : 2)) return 0;

  const weightOf = (stem: string): number => (weights.get(stem) ?? 0) * (titled.has(stem) ? OWN_TITLE_SHARE : 1);
  const phrases = new Set(pairsIn(running).filter((pair) => pairs.has(pair))).size;
  const common = Math.min(
    ENOUGH_SHARED,
    shared.reduce((sum, stem) => sum + weightOf(stem), PHRASE_BONUS * phrases),
  );
  return common * Math.min(1, Math.sqrt(EASY_WIDTH / widthOf(text))) + (OPENING_BONUS[place] ?? -chance);
}
