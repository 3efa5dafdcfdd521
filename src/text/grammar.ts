import type { Language } from './language';
import { type Phrasebook, PHRASEBOOKS } from './phrasebook';

/** A language's phrasebook, as expressions. */
export interface Grammar {
  readonly language: Language | null;
  readonly openingFiller: RegExp;
  readonly openingSmallTalk: RegExp;
  readonly innerFillers: RegExp;
  readonly connective: RegExp;
  readonly shift: RegExp;
  readonly stance: RegExp;
  readonly leaning: RegExp;
  readonly pointer: RegExp;
  /** Finds where clauses part. The group that matched says how. */
  readonly joints: RegExp;
  readonly supposition: RegExp;
  readonly negation: RegExp;
  readonly anecdotes: RegExp;
  readonly generality: RegExp;
  readonly smallTalk: RegExp;
}

const NEVER = '(?!)';
const PAUSE = String.raw`[\s,:.!…，、：。！–—-]*`;
const BREAK = String.raw`[;:](?=\s)|[；：—]|\s[–-]+\s|(?:\.{3}|…)(?=\s)`;

const grammars = new Map<Language | null, Grammar>();

/** A language without a phrasebook is parted by its punctuation alone. */
export function grammarOf(language: Language | null): Grammar {
  const grammar = grammars.get(language) ?? compile(language);
  grammars.set(language, grammar);
  return grammar;
}

function compile(language: Language | null): Grammar {
  const isSpaced = language !== 'zh' && language !== 'ja';
  const any = (kind: keyof Phrasebook): string => {
    const patterns = language ? PHRASEBOOKS[language][kind] : '';
    if (!patterns) return NEVER;
    const choice = `(?:${patterns.replace(/;\s+/g, '|').replaceAll("'", "['’]")})`;
    return isSpaced ? String.raw`(?<![\p{L}\p{N}-])${choice}(?:(?<=['’])|(?![\p{L}\p{N}-]))` : choice;
  };
  const opening = (kind: keyof Phrasebook): RegExp => new RegExp(`^${any(kind)}${PAUSE}`, 'iu');
  const anywhere = (kind: keyof Phrasebook, flags = ''): RegExp => new RegExp(any(kind), `iu${flags}`);
  return {
    language,
    openingFiller: opening('fillers'),
    openingSmallTalk: new RegExp(`^${any('smallTalk')}[,，、] ?`, 'iu'),
    innerFillers: new RegExp(String.raw`[,，、]\s?${any('fillers')}[,，、]`, 'giu'),
    connective: opening('connectives'),
    shift: opening('shifts'),
    // "I think that's so" keeps its "that".
    stance: new RegExp(`^${any('stances')}(?!['’])${PAUSE}`, 'iu'),
    leaning: opening('leaning'),
    pointer: anywhere('pointers'),
    joints: new RegExp(
      `(?<stop>${BREAK})|(?<contrast>${any('contrasts')})|(?<restart>${any('restarts')})|${any('asides')}`,
      'giu',
    ),
    supposition: anywhere('suppositions'),
    negation: anywhere('negations'),
    anecdotes: anywhere('anecdotes', 'g'),
    generality: anywhere('generalities'),
    smallTalk: anywhere('smallTalk'),
  };
}

const HESITATION = /(?<=\s)(?:u+h+m*|erm|äh+m?|euh+)[,.]? /giu;
const STUTTER = /(?<![\p{L}'’])(I|the|a|an|and|to|we|it|of),? \1(?![\p{L}'’-])/gu;
const ENGLISH_HESITATION = /(?<=\s)um+,? /g;
/** Transcribers mark with two hyphens where a speaker broke off and began again. */
const FALSE_START = /^(?:\S+ ){0,6}?\S*? ?-- (?=\p{Lu}|(?:it|there|we|you|they|so)\b)/u;
const MOST_OPENERS = 8;

/** A sentence without the noises of speech. Every word that says something stays. */
export function tidy(sentence: string, grammar: Grammar): string {
  let text = sentence.replace(/\s+/g, ' ').replace(HESITATION, '');
  if (grammar.language === 'en') text = text.replace(ENGLISH_HESITATION, '').replace(STUTTER, '$1');
  text = text.replace(FALSE_START, '').replace(grammar.innerFillers, (filler) => filler.charAt(0));
  return capitalised(withoutOpeners(text, [grammar.openingFiller, grammar.openingSmallTalk])).replace(
    /(?:\.{3}|…)$/,
    '.',
  );
}

/** What is left once none of `openers` matches at the start. */
export function withoutOpeners(text: string, openers: readonly RegExp[]): string {
  let rest = text.trim();
  for (let round = 0; round < MOST_OPENERS; round++) {
    const opener = openers.find((pattern) => pattern.test(rest));
    if (!opener) break;
    rest = rest.replace(opener, '');
  }
  return rest;
}

/** Leaves names such as "iPhone" as they are. */
export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}(?!\p{L}*\p{Lu})/u, (letter) => letter.toUpperCase());
}
