import { wordingOf } from '../markdown/prose';
import { isQuestion } from '../text/claims';
import { breaksOff, clauseOf, pointsOutside } from '../text/english';
import { clauseFeatures, wordFeatures } from '../text/english-features';
import { capitalised, type Grammar, grammarOf, withoutOpeners } from '../text/grammar';
import { detectLanguage, type Language } from '../text/language';
import { chanceOf, scored } from '../text/scorer';
import { isUnbalanced, sentencesOf } from '../text/sentences';
import { isUnspaced, type Segment, widthOf } from '../text/words';

/** A sentence of a note, or two where the second leans on the first. */
export interface Excerpt {
  readonly text: string;
  /** How many sentences of prose come before it. */
  readonly place: number;
  /** From 0 to 1, how well it reads alone. It costs a parse, so it is asked of the best few only. */
  soundness(): number;
}

export const LONGEST_READ = 30_000;
const WIDTH = { least: 30, most: 260 };

const NOT_PROSE = /^[ \t>]*(?:#{1,6}[ \t]|\||\[\^|[-*+] \[.\]).*$|!\[\[[^\]\n]*\]\]|!\[[^\]\n]*\]\([^)\n]*\)/gm;
/** A line that is one link holds another note's words. */
const LINK_LINE = /^[ \t>*+\d.)-]*(?:\[\[[^\]\n]*\]\]|\[[^\]\n]*\]\([^\n ]*\))\.?[ \t]*$/gm;
/** Citations and cross-references, which lead nowhere from another note. */
const REFERENCE =
  / ?\[@[^[\]\n]*\]| ?\(@[^()\n]*\)| ?\((?:[\w,.]+ ){0,2}(?:see|cf|source)\b[^()\n]*\)|（[参另详]?见[^（）\n]*）/gi;
/** A link in brackets is a cross-reference too. */
const LINK_ASIDE = / \(\[\[[^\]\n]*\]\]\)|（\[\[[^\]\n]*\]\]）/g;
const NO_SENTENCE =
  /:\/\/|www\.|[:：,，;；]$|^[^\p{L}\p{N}"“„«「$`]|\s[,.]\B|\(\s*\)|\{\{|[[\]]|\B@\p{L}|->|[→⇒]|\\[a-z]{2}/u;
const FULL_STOP = /[.!。！]["'”’»」)]?$/;
const ALL_QUOTED = /^["“„«「]([^"“”«»」]*)["”“»」]$/;

/** What might be quoted from a note, word for word but for references and an opening "but" or "so". */
export function excerptsOf(
  markdown: string,
  fallback: Language | null,
): { excerpts: Excerpt[]; language: Language | null } {
  const prose = wordingOf(
    markdown.slice(0, LONGEST_READ).replace(NOT_PROSE, '').replace(LINK_LINE, '').replace(LINK_ASIDE, ''),
  ).replace(REFERENCE, '');
  const language = detectLanguage(prose) ?? fallback;
  const grammar = grammarOf(language);
  // A short line with no full stop is a label, and takes no place.
  const sentences = sentencesOf(prose).filter(({ text }) => widthOf(text) >= WIDTH.least || FULL_STOP.test(text));
  const excerpts = sentences.flatMap((sentence, place) => {
    const first = bare(place === 0 ? capitalised(sentence.text) : sentence.text, grammar);
    if (widthOf(first) < WIDTH.least || NO_SENTENCE.test(first)) return [];
    const sequel = sequelOf(sentence, sentences[place + 1], prose, grammar);
    const alone = { text: first, place, soundness: () => soundnessOf(first, place, grammar) };
    return sequel
      ? [alone, { text: first + sequel, place, soundness: () => FLAWS.sequel * alone.soundness() }]
      : [alone];
  });
  return { excerpts: excerpts.filter(({ text }) => widthOf(text) <= WIDTH.most && !isUnbalanced(text)), language };
}

function bare(sentence: string, { connective }: Grammar): string {
  const text = sentence.replace(ALL_QUOTED, '$1');
  const rest = withoutOpeners(text, [connective]);
  return rest === text ? text : capitalised(rest);
}

/** The next sentence with the space before it, if it goes straight on from this one and cannot do without it. */
function sequelOf(sentence: Segment, next: Segment | undefined, prose: string, grammar: Grammar): string {
  const gap = next && prose.slice(sentence.start + sentence.text.length, next.start);
  if (
    !next ||
    (gap !== '' && gap !== ' ') ||
    NO_SENTENCE.test(next.text) ||
    !FULL_STOP.test(next.text) ||
    POINTS_AT_PAGE.test(next.text)
  )
    return '';
  return grammar.leaning.test(next.text) || grammar.connective.test(next.text) ? gap + next.text : '';
}

/** What each flaw leaves of a sentence's worth. */
const FLAWS = { unparsed: 0.75, noFullStop: 0.75, openReference: 0.5, formula: 0.75, noIdea: 0.6, sequel: 0.85 };
/** Written prose may open with more than a title may, so the phrasebook's list is too strict here. */
const LEANS =
  /^(?:it(?!(?:['’]s| is| takes| can be) (?:\S+ ){1,3}(?:to|that) )|its|th(?:is|at|ese|ose|ey|eir|em)|he|she|his|her|such|here|which|another|others?|both|all(?= [a-z]+ (?:in|on|of)\b)|instead|otherwise|similarly|likewise|conversely|for (?:example|instance)|e\.g|i\.e|in (?:th(?:is|at|ese)|other words|contrast|addition|turn)|as (?:a result|such)|the (?:same|other|latter|former|first|second|third|last|idea (?:is|was))|see|note|let['’]?s|say|suppose|imagine|i wonder)\b/i;
const POINTS_BACK = /\b(?:here|he|she|him|his|her)\b/i;
/** What these mean stays behind in the other note, unless an earlier clause says it. */
const LEFT_BEHIND = /^(?:[^,;:]|,(?! (?:and|but|so) ))*\b(?:this|these|the (?:authors?|article|paper|book|chapter))\b/i;
/** Openings that lean in writing, though not in speech, and questions with no question mark. */
const LEANS_IN_CHINESE =
  /^(?:并且|同时|其中|假设|考虑|此[时外]|[在从]?[本该此上下][书文库图表面述])|是否|能否|[如以][上下]/;
const POINTS_AT_PAGE = /\b(?:above|below|following|aforementioned|the (?:figure|image|picture|table|video))\b|\(\d/i;
/** At the top of a note these mean what the title names, and the title stands just before the quotation. */
const NAMES_TITLE = /^(?:It|This(?! is (?:why|because|how))|An?|The|When) /;
const LABEL = /^[^:.,]{2,40}: /;
const NUMBERED_LABEL = /^\S+ \d+: /;

function soundnessOf(sentence: string, place: number, grammar: Grammar): number {
  const isClosed = FULL_STOP.test(sentence);
  if (isQuestion(sentence) || /^\p{Ll}+ /u.test(sentence)) return 0;
  if (grammar.language !== 'en') {
    if (LEANS_IN_CHINESE.test(sentence)) return 0;
    const isWhole = isClosed || (isUnspaced(sentence) && sentence.includes('，'));
    return isWhole && (place === 0 || !grammar.leaning.test(sentence)) ? FLAWS.unparsed : 0;
  }
  if (POINTS_AT_PAGE.test(sentence) || NUMBERED_LABEL.test(sentence)) return 0;
  const text = sentence.replace(LABEL, '').replace(/[.!]$/, '');
  const defines = place === 0 && isClosed && NAMES_TITLE.test(sentence);
  const clause = clauseOf(text);
  if (!clause || clause.isGuessed) return defines ? FLAWS.unparsed : 0;
  if (
    breaksOff(clause) ||
    (!defines && (LEANS.test(text) || LEFT_BEHIND.test(text))) ||
    (!isClosed && clause.tense === 'advice')
  )
    return 0;
  const idea = chanceOf(scored('title', { ...wordFeatures(clause.tokens), ...clauseFeatures(clause) }));
  return (
    (FLAWS.noIdea + (1 - FLAWS.noIdea) * idea) *
    (isClosed ? 1 : FLAWS.noFullStop) *
    (!defines && (POINTS_BACK.test(text) || pointsOutside(clause)) ? FLAWS.openReference : 1) *
    FLAWS.formula ** (text.match(/\$[^$]+\$/g)?.length ?? 0)
  );
}
