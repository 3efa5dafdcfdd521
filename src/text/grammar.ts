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
  readonly disowning: RegExp;
}

const NEVER = '(?!)';
const WORD_START = String.raw`(?:^|[^\p{L}\p{N}-])`;
const WORD_END = String.raw`(?![\p{L}\p{N}-])`;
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
  const any = (kind: keyof Phrasebook, before = WORD_START): string => {
    const patterns = language ? PHRASEBOOKS[language][kind] : '';
    if (!patterns) return NEVER;
    const ended = patterns
      .split(/;\s+/)
      .map((pattern) => (isSpaced && !pattern.endsWith("'") ? pattern + WORD_END : pattern));
    const [joined, apart] = [true, false].map(
      (isJoined) => ended.filter((one) => one.startsWith(',') === isJoined).join('|') || NEVER,
    );
    return `(?:${joined}|${isSpaced ? before : ''}(?:${apart}))`.replaceAll("'", "['’]");
  };
  const opening = (kind: keyof Phrasebook): RegExp => new RegExp(`^${any(kind, '')}${PAUSE}`, 'iu');
  const anywhere = (kind: keyof Phrasebook, flags = ''): RegExp => new RegExp(any(kind), `iu${flags}`);
  return {
    language,
    openingFiller: opening('fillers'),
    openingSmallTalk: new RegExp(`^${any('smallTalk', '')}[,，、] ?`, 'iu'),
    innerFillers: new RegExp(String.raw`[,，、]\s?${any('fillers', '')}(?:,? ${any('fillers', '')})?[,，、]`, 'giu'),
    connective: opening('connectives'),
    shift: opening('shifts'),
    // "I think that's so" keeps its "that".
    stance: new RegExp(`^${any('stances', '')}(?!['’])${PAUSE}`, 'iu'),
    leaning: opening('leaning'),
    pointer: anywhere('pointers'),
    joints: new RegExp(
      `(?<stop>${BREAK})|(?<contrast>${any('contrasts', ' ')})|(?<restart>${any('restarts', ' ')})|${any('asides', ' ')}`,
      'giu',
    ),
    supposition: anywhere('suppositions'),
    negation: anywhere('negations'),
    anecdotes: anywhere('anecdotes', 'g'),
    generality: anywhere('generalities'),
    smallTalk: anywhere('smallTalk'),
    disowning: anywhere('disownings'),
  };
}

const HESITATION = /,? (?:u+h+m*|erm|äh+m?|euh+)[,.]?(?= )/giu;
const ENGLISH_HESITATION = /,? um+,?(?= )/g;
/** "Had had" and "that that" can be meant. */
const STUTTER =
  /(^|[^\p{L}'’-])((?!(?:had|that|is|very|really|so|no|do|on|in|you)\b)[\p{L}'’]+(?: [\p{L}'’]+){0,2})(?:,| --?)? \2(?![\p{L}'’-])/giu;
/** Transcribers mark with a dash where a speaker broke off and began again. */
const FALSE_START =
  /(^|[,;] (?:and |but |so |because )?)(?:[^\s,;]+,? ){0,6}?[^\s,;]*? ?-- (?=\p{Lu}|(?:it|there|we|you|they|so|yeah|well|like)\b)/u;
const TAG_QUESTION = /,? (?:you know|y['’]know)\?$|, (?:right|okay|ok|yeah|no)\?$/i;
const DICTATED_FILLER =
  /\b(?!(?:do|if|as|that|when|what|until|unless|because|once|things?|people|and|but|so|how)\b)(\w+) you know (?=an? )/g;
const PADDING =
  /(?:, (?:actually|basically|literally|obviously|essentially),| (?:actually|basically|literally)(?=[ ,]))|, (?:for sure|you know|essentially|actually|basically|honestly|really|or whatever|and stuff)(?=[.!]$)/g;
const EMPHASIS = /(n['’]t|\bnot|\bnever)? (?:really|definitely)(?= )/g;
const MOST_OPENERS = 8;

/** A sentence without the noises of speech. Words are only taken out, and every word that says something stays. */
export function tidy(sentence: string, grammar: Grammar): string {
  // A hesitation takes its commas with it, and “Well, um,” is known by them.
  let text = withoutOpeners(sentence.replace(/\s+/g, ' '), [grammar.openingFiller]).replace(HESITATION, '');
  if (grammar.language === 'en') {
    text = text
      .replace(ENGLISH_HESITATION, '')
      .replace(STUTTER, '$1$2')
      .replace(TAG_QUESTION, '.')
      .replace(DICTATED_FILLER, '$1; ');
  }
  text = text.replace(FALSE_START, '$1').replace(grammar.innerFillers, (filler, at: number, whole: string) => {
    const before = /[\p{L}'’]+$/u.exec(whole.slice(Math.max(0, at - 20), at))?.[0] ?? '';
    const isInPhrase =
      CARRIES_ON.test(before) || (filler === ', like,' && MEASURE.test(whole.slice(at + filler.length, at + 20)));
    return grammar.language === 'en' && isInPhrase ? '' : filler.charAt(0);
  });
  return capitalised(withoutOpeners(text, [grammar.openingFiller, grammar.openingSmallTalk])).replace(
    /(?:\.{3}|…)$/,
    '.',
  );
}

/** "Like" before these only means "about". */
const MEASURE = /^ (?:\d|(?:an?|half|two|three|four|five|six|seven|eight|nine|ten|twenty|thirty|fifty)\b)/;
/** No comma belongs after these. */
const CARRIES_ON =
  /^(?:a|an|the|of|to|in|on|for|with|at|and|or|but|so|is|are|was|were|be|that|because|if|when|just|than|my|your|our|their|\w+['’](?:s|re|m))$/i;

/** A writer who puts in "actually" means it. A speaker seldom does. */
export function withoutPadding(spoken: string): string {
  return spoken.replace(PADDING, '').replace(EMPHASIS, (whole, denial?: string) => (denial ? whole : ''));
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
