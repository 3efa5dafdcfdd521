import { wordingOf } from '../markdown/prose';
import { isQuestion } from '../text/claims';
import { contentWords } from '../text/key-phrases';
import { detectLanguage, type Language } from '../text/language';
import { isUnbalanced, sentencesOf } from '../text/sentences';
import { stemOf, stemsOf } from '../text/stems';
import { tagged } from '../text/tagger';
import { isUnspaced, widthOf } from '../text/words';

/** The note that gets the link. */
export interface Linker {
  readonly title: string;
  readonly language: Language | null;
  /** How telling each of its words is, by stem. */
  readonly weights: ReadonlyMap<string, number>;
}

/** A note's words, to be weighed by the index. */
export function wordsToWeigh(title: string, prose: string): string[] {
  const text = `${title}\n${prose.slice(0, LONGEST_READ)}`;
  return [...new Set(contentWords(text, detectLanguage(text)))];
}

const TITLE_WEIGHT = 1.5;

/** `rarities` are those of `words`, from 0 to 1. */
export function linkerOf(
  title: string,
  language: Language | null,
  words: readonly string[],
  rarities: readonly number[],
): Linker {
  const titled = stemsOf(title, language);
  const weights = new Map<string, number>();
  words.forEach((word, i) => {
    const stem = stemOf(word);
    const weight = (rarities[i] ?? 0) * (titled.has(stem) ? TITLE_WEIGHT : 1);
    weights.set(stem, Math.min(weight, weights.get(stem) ?? Infinity));
  });
  return { title, language, weights };
}

const LONGEST_READ = 30_000;
const WIDTH = { least: 30, easy: 130, most: 260 };
/** Words that neither title has. With fewer, a sentence tells nothing that the link does not. */
const LEAST_NEWS = 3;
/** A word of the other note's title is in most of its sentences, so it hardly tells them apart. */
const OWN_TITLE_SHARE = 0.6;
const OPENING_BONUS = 1.3;
const LEANING_SHARE = 0.45;
const LEAST_BEARING = 0.45;
const CLOSELY_READ = 12;

const NOT_PROSE = /^[ \t>]*(?:#{1,6}[ \t]|\||[-*+] \[.\]).*$/gm;
const NO_SENTENCE = /:\/\/|www\.|[:：,，;；]$|^[\p{Ll}\p{Pe}\p{Pd},.:;，。：]|\s[,.]\B|\(\s*\)|\{\{|\\[a-z]{2}/u;
const FULL_STOP = /[.!。！…]["'”’»」)]?$/;
/** Such a sentence needs the one before it. */
const LEANING: Partial<Record<Language, RegExp>> = {
  en: /^(?:it|its|this|that|these|those|they|their|he|she|his|her|such|here|but|and|or|so|then|thus|also|however|therefore|hence|instead|yet|still|which|otherwise|similarly|likewise|moreover|another|both|for (?:example|instance)|e\.g|i\.e|in (?:this|that|other|fact|contrast|addition)|as (?:a result|such)|on the other|see)\b|\b(?:this|these|the (?:former|latter|following|above))\b/i,
  de: /^(?:er|sie|es|das ist|dies\p{L}*|da\p{L}+|aber|und|denn|deshalb|außerdem)[ ,]/iu,
  es: /^(?:él|ella|ellos|es[aeo]s?|est[aeo]s?|pero|y|además|por (?:eso|ejemplo)|sin embargo)[ ,]/iu,
  fr: /^(?:ils?|elles?|ce(?:la|ci|tte|s)?|ça|mais|et|donc|ainsi|par exemple)[ ,]/iu,
  it: /^(?:lui|lei|quest[oaie]|ciò|ma|e|quindi|inoltre|per esempio)[ ,]/iu,
  nl: /^(?:hij|zij|ze|dit|dat|deze|daar\p{L}*|maar|en|dus)[ ,]/iu,
  pt: /^(?:el[ae]s?|is[st]o|es[st][ae]s?|mas|e|por (?:isso|exemplo))[ ,]/iu,
  ru: /^(?:он[аио]?|эт\p{L}+|но|и|а|поэтому|например)[ ,]/iu,
  zh: /^(?:[它他她这那但而也还]|所以|因此|因为|然后|比如|例如|另外|不过|同时|其中)/,
  ja: /^(?:[こそあ][れの]|しかし|でも|だから|そして|また|例えば)/,
};
const QUOTE_MARKS: Partial<Record<Language, readonly [string, string]>> = {
  de: ['„', '“'],
  es: ['«', '»'],
  fr: ['« ', ' »'],
  it: ['«', '»'],
  ru: ['«', '»'],
  ja: ['「', '」'],
};

/**
 * The other note's own sentence that bears most on the linker, whole and in quotation marks. Empty when none both
 * bears on it and reads well alone, since a reason stays in the note for good.
 */
export function quotedReason(linker: Linker, other: { readonly title: string; readonly markdown: string }): string {
  const prose = wordingOf(other.markdown.slice(0, LONGEST_READ).replace(NOT_PROSE, ''));
  const language = detectLanguage(prose) ?? linker.language;
  const titled = stemsOf(other.title, language);
  const known = new Set([...titled, ...stemsOf(linker.title, language)]);
  const weightOf = (stem: string): number => (linker.weights.get(stem) ?? 0) * (titled.has(stem) ? OWN_TITLE_SHARE : 1);

  const bearings = sentencesOf(prose).flatMap(({ text }, place) => {
    const width = widthOf(text);
    if (width < WIDTH.least || width > WIDTH.most || NO_SENTENCE.test(text)) return [];
    const stems = [...stemsOf(text, language)];
    if (stems.filter((stem) => !known.has(stem)).length < LEAST_NEWS) return [];
    const shared = stems.reduce((sum, stem) => sum + weightOf(stem), 0);
    const leans = LEANING[language ?? 'en']?.test(text) ?? false;
    const form =
      (place === 0 ? OPENING_BONUS : 1) * (leans ? LEANING_SHARE : 1) * Math.min(1, Math.sqrt(WIDTH.easy / width));
    return { text, bearing: shared * form };
  });
  const best = bearings
    .filter(({ bearing }) => bearing >= LEAST_BEARING)
    .sort((a, b) => b.bearing - a.bearing)
    .slice(0, CLOSELY_READ)
    .find(({ text }) => isStatement(text, language));
  const [open, close] = QUOTE_MARKS[linker.language ?? 'en'] ?? ['“', '”'];
  return best ? `${open}${best.text.replace(/^["“„«「]([^"“”«»」]*)["”“»」]$/, '$1')}${close}` : '';
}

/** Not a question, a label or the name of a book in a list. */
function isStatement(text: string, language: Language | null): boolean {
  if (isQuestion(text) || isUnbalanced(text)) return false;
  if (language !== 'en') return FULL_STOP.test(text) || (isUnspaced(text) && text.includes('，'));
  const parts = tagged(text).map(({ part }) => part);
  const isAdvice = parts[0] === 'V' && FULL_STOP.test(text);
  return isAdvice || parts.some((part) => ['Vp', 'Vs', 'Vd', 'Modal'].includes(part));
}
