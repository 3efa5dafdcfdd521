import { clauseOf, isEmptyIt } from '../text/english';
import { type Grammar, withoutOpeners } from '../text/grammar';
import { contentWords } from '../text/key-phrases';
import { sentencesOf } from '../text/sentences';
import { coverage, sharedCount, stemOf, stemsOf } from '../text/stems';
import { tagged } from '../text/tagger';
import { isUnspaced, widthOf, wordsOf, writtenWords } from '../text/words';
import type { Source } from './source';

/** What a model's note is held against. */
export interface Grounds {
  /** The sentences that it was written from. */
  readonly cited: string;
  /** The same with the sentences and the question around them, since a model seldom cites all that it uses. */
  readonly around: string;
  /** The stems of every word of the source. A name from anywhere in it may stand in for a "he" or an "it". */
  readonly known: ReadonlySet<string>;
  readonly grammar: Grammar;
}

export type Fault =
  'label' | 'unclear' | 'number' | 'name' | 'negation' | 'reversal' | 'cause' | 'certainty' | 'ungrounded';

/** How much of a note's wording must be the speaker's. A weak model's own words are where it goes wrong. */
const LEAST_SHARED = { paraphrase: 0.25, closeWording: 0.6, closeClause: 0.4 };

export function knownStemsOf({ topic, answers }: Source): Set<string> {
  const texts = [topic, ...answers.flatMap(({ text, question, speaker }) => [text, question ?? '', speaker ?? ''])];
  return new Set([...new Set(texts.flatMap(wordsOf))].map(stemOf));
}

/** What is wrong with a title, if anything. */
export function faultOfTitle(title: string, evidence: Grounds): Fault | undefined {
  if (isLabel(title, evidence.grammar)) return 'label';
  return opensUnclearly(title, evidence.grammar) ? 'unclear' : faultIn(title, evidence);
}

/** What is wrong with a body, if anything. */
export function faultOfBody(body: string, evidence: Grounds): Fault | undefined {
  if (opensUnclearly(body, evidence.grammar)) return 'unclear';
  return sentencesOf(body)
    .map(({ text }) => faultIn(text, evidence))
    .find(Boolean);
}

/** Any summary uses these, and they add nothing to what was said. */
const CONNECTING_WORDS =
  /\b(?:crucial|essential|key|vital|helps?|requires?|involves?|provid\w+|allows?|due|tends?|often|someone|called)\b/gi;

/** Whether a sentence keeps to the speaker's words in each of its clauses, and denies only what they denied. */
export function isCloselyWorded(sentence: string, { around, grammar }: Grounds): boolean {
  const shareOf = (text: string): number => sharedWith(text.replace(CONNECTING_WORDS, ''), around, grammar);
  const deniedIn = (text: string): string[] =>
    [...text.matchAll(DENIED_WORD)].map(([, word = '']) => stemOf(word.toLowerCase()));
  const [said, denied] = [wordsOf(around).map(stemOf), deniedIn(around)];
  return (
    shareOf(sentence) >= LEAST_SHARED.closeWording &&
    partsOf(sentence, grammar).every(({ text }) => lacksVerb(text) || shareOf(text) >= LEAST_SHARED.closeClause) &&
    deniedIn(sentence).every((stem) => denied.includes(stem) || !said.includes(stem) || FUNCTION_WORD.test(stem))
  );
}

const LEAST_OF_ONE_SENTENCE = { words: 0.7, inOrder: 0.55 };

/** Whether a sentence only shortens one that was said. A small model errs when it joins two, or turns one round. */
export function shortensOne(sentence: string, { cited, grammar }: Grounds): boolean {
  const startsOf = (text: string): string[] =>
    contentWords(text, grammar.language).map((word) => stemOf(word).slice(0, SAME_START));
  const own = startsOf(sentence);
  return sentencesOf(cited).some(({ text }) => {
    const said = startsOf(text);
    return (
      own.filter((word) => said.includes(word)).length >= LEAST_OF_ONE_SENTENCE.words * own.length &&
      sharedInOrder(own, said) >= LEAST_OF_ONE_SENTENCE.inOrder * own.length
    );
  });
}

/** The length of the longest common subsequence. */
function sharedInOrder(a: readonly string[], b: readonly string[]): number {
  let row = new Array<number>(b.length + 1).fill(0);
  for (const word of a) {
    const next = [0];
    b.forEach((other, at) =>
      next.push(word === other ? (row[at] ?? 0) + 1 : Math.max(row[at + 1] ?? 0, next[at] ?? 0)),
    );
    row = next;
  }
  return row[b.length] ?? 0;
}

const FUNCTION_WORD = /^(?:an?|the|from|at|in|to|by|of|for|about|those|just|only)$/;

function faultIn(sentence: string, evidence: Grounds): Fault | undefined {
  const { around, grammar } = evidence;
  const isEnglish = grammar.language === 'en';
  const lacks = (claimed: RegExp, shown: RegExp): boolean => isEnglish && claimed.test(sentence) && !shown.test(around);
  if (addsNumber(sentence, evidence)) return 'number';
  if (addsName(sentence, evidence) || lacks(AUTHORITY, ANY_AUTHORITY)) return 'name';
  if (flipsDenial(sentence, evidence) || lacks(DENIAL, ANY_CONTRAST)) return 'negation';
  if (isEnglish && affirmsDenied(sentence, evidence)) return 'negation';
  if (isEnglish && reverses(sentence, evidence)) return 'reversal';
  const [, reason] = isEnglish ? sentence.split(/\b(?:because|due to|owing to) /i) : [];
  if (lacks(CAUSE, ANY_CAUSE) || (reason && sharedWith(reason, around, grammar) < LEAST_SHARED.paraphrase))
    return 'cause';
  if (lacks(CERTAINTY, ANY_CERTAINTY) || (isEnglish && dropsDoubt(sentence, evidence))) return 'certainty';
  return sharedWith(sentence, around, grammar) < LEAST_SHARED.paraphrase ? 'ungrounded' : undefined;
}

const AUTHORITY =
  /\b(?:stud(?:y|ies) (?:\w+ )?(?:show|found|find|suggest|confirm|prove)\w*|(?:an?|one|recent) (?:\w+ )?(?:study|survey|trial)|research(?:ers)? (?:\w+ )?(?:show|found|find|suggest|confirm|prove|say)\w*|(?:experts|scientists) \w+|according to)\b/i;
const ANY_AUTHORITY =
  /\b(?:stud(?:y|ies)|research|survey|trial|expert|scien|experiment|paper|found|data|according|said|says|book|wrote)/i;
const DENIAL = /\b(?:not|never|no|nobody|nothing|cannot)\b|n['’]t\b/i;
const ANY_CONTRAST =
  /\b(?:not|never|no|no\w+|cannot|neither|without|than|instead|but|only|less|unless|hardly|rarely|fail\w*|lack\w*|stop\w*|wrong|mistake|myth|would think|used to|versus|opposed|un\w+|i[mn]\w+ble|\w+less)\b|n['’]?t\b/i;
const CAUSE =
  /\b(?:because|caus(?:e[sd]?|ing)|due to|leads? to|results? in|owing to|therefore|which is why|thanks to)\b|, (?:as|since) (?:it|they|this)\b/i;
const ANY_CAUSE =
  /\b(?:because|['’]?cause|caus\w+|due|lead\w*|led|result\w*|therefore|why|reasons?|so|since|as|if|when\w*|once|then|by|from|through|mak\w+|made|means?|thanks|otherwise|creat\w+|driv\w+|help\w*|allow\w*|after|affect\w*|influenc\w+)\b/i;
const CERTAINTY = /\b(?:always|prove[sdn]?|guarantee[sd]?|invariably|certainly|undoubtedly|inevitably|the only)\b/i;
const ANY_CERTAINTY =
  /\b(?:always|prov\w+|guarant\w+|invariab\w+|certain\w*|inevitab\w+|only|every\w*|never|all|whenever|no\w*|any\w*|unless|definitely)\b/i;
const DOUBT = /\b(?:maybe|perhaps|might|may|possibly|probably|sometimes|not sure|i wonder|i suspect)\b/i;
const ANY_DOUBT =
  /\b(?:maybe|perhaps|might|may|possibl\w+|probabl\w+|some\w*|sure|wonder\w*|suspect\w*|can|could|often|likely|seems?|tends?|thinks?|guess\w*|at times|usually)\b/i;

const NUMBER_WORDS =
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety`.split(/\s+/);
const OTHER_NUMBERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    twice: 2,
    double: 2,
    doubles: 2,
    triple: 3,
    triples: 3,
    dozen: 12,
    hundred: 100,
    thousand: 1e3,
    million: 1e6,
    billion: 1e9,
  }),
);
const ALSO_MEANS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    couple: 2,
    both: 2,
    second: 2,
    half: 50,
    third: 3,
    decade: 10,
    quarter: 25,
    doubled: 2,
    tripled: 3,
  }),
);

/** Numbers are compared by their digits without the noughts, so "50k" is "fifty thousand". "One" is seldom a count. */
function numbersIn(text: string, more: ReadonlyMap<string, number> = new Map()): string[] {
  const words = wordsOf(text.replace(/(\d)[,.\u202f](?=\d)/g, '$1'));
  const valueOf = (word = ''): number | undefined => {
    const at = NUMBER_WORDS.indexOf(word);
    return at < 0 ? (OTHER_NUMBERS.get(word) ?? more.get(word)) : at <= 20 ? at : 10 * (at - 18);
  };
  return words
    .flatMap((word, at) => {
      const [value, next = 0] = [valueOf(word), valueOf(words[at + 1])];
      if (value === undefined) return word.match(/\d+/g) ?? [];
      const previous = valueOf(words[at - 1]) ?? 0;
      const isTens = (tens: number): boolean => tens >= 20 && tens < 100;
      return isTens(previous) && value < 10 ? [] : String(isTens(value) && next < 10 ? value + next : value);
    })
    .map((digits) => digits.replace(/^0+|0+$/g, ''))
    .filter((digits) => digits !== '1' && digits !== '');
}

function addsNumber(sentence: string, { around, grammar }: Grounds): boolean {
  const said = new Set(numbersIn(around, ALSO_MEANS));
  // In other languages we cannot read a small number that was spelt out.
  const claimed =
    grammar.language === 'en'
      ? numbersIn(sentence)
      : (sentence.match(/\d[\d.,]*\d/g) ?? []).flatMap((digits) => numbersIn(digits));
  const isTenInvented =
    /\b(?:10+|ten)\b/i.test(sentence) && !/\d|\b(?:ten|hundred|thousand|million|decade)/i.test(around);
  return isTenInvented || claimed.some((digits) => !said.has(digits));
}

function addsName(sentence: string, { known, grammar }: Grounds): boolean {
  if (grammar.language === 'de') return false;
  const words = writtenWords(sentence).filter(({ text }) => text.length > 2);
  const capitals = words.filter(
    ({ text, start }) => /^\p{Lu}/u.test(text) && !/^$|[:.!?"“] ?$/.test(sentence.slice(Math.max(0, start - 2), start)),
  );
  const isHeadline = capitals.length > 2 && 2 * capitals.length > words.length;
  return (
    !isHeadline &&
    capitals.some(({ text }) => !wordsOf(text.replace(/['’]\w+$/, '')).every((word) => known.has(stemOf(word))))
  );
}

const CLAUSE_BREAK =
  /[.;:!?\n,。，；]| - | (?=(?:but|because|so|and|if|when|unless|while|which|although|until|that|rather than|instead of) )|than(?= )/i;
const SAME_CLAUSE = { share: 0.75, words: 2 };
const IMPLIED_DENIAL =
  /\b(?:without|rather|instead|only|less|hard|hardly|rarely|fail\w*|lack\w*|stop\w*|avoid\w*|wrong|mistake|myth|un\w+|im\w+ble|\w+less|need\w*|requir\w+|unless|until)\b/i;

/** What comes after these with "that" is not being asserted. */
const DISBELIEF =
  /(?:(?:\bnot|n['’]t) (?:\w+ )?(?:think|believe|mean|say|saying|true)|\b(?:you|we|one)(?: would|['’]d) (?:think|expect)|\bused to (?:think|believe)|\bmyth(?: is)?)$/i;

interface Part {
  readonly text: string;
  /** Unknown where a "not" outside the clause may or may not reach into it. */
  readonly denies?: boolean;
}

/** Words that a speaker quotes in mid-sentence are often ones that they go on to reject. */
const QUOTED = /( ["“][^"“”\n]{1,400}["”])/;

function partsOf(text: string, grammar: Grammar): Part[] {
  return text
    .split(QUOTED)
    .flatMap((piece, at) => clausesIn(piece, grammar).map((part) => (at % 2 === 1 ? { text: part.text } : part)));
}

function clausesIn(text: string, { negation, language }: Grammar): Part[] {
  let isUnderDenial = false;
  return text.split(CLAUSE_BREAK).map((part, at, all) => {
    const [denies, before = '', after = ''] = [negation.test(part), all[at - 1], all[at + 1]];
    const isGoverned = part.startsWith('that ');
    isUnderDenial = isGoverned && (isUnderDenial || negation.test(before));
    if (isGoverned && DISBELIEF.test(before)) return { text: part, denies: !denies };
    const isListed = !denies && language === 'en' && negation.test(`${after} ${all[at + 2] ?? ''}`) && lacksVerb(part);
    return { text: part, denies: isUnderDenial || isListed ? undefined : denies };
  });
}

function lacksVerb(text: string): boolean {
  return !tagged(text.trim()).some(({ part }) => part.startsWith('V'));
}

/** Those of the `said` clauses that a clause of the note plainly restates. */
function counterparts(clause: string, said: readonly Part[], { language }: Grammar): Part[] {
  const own = stemsOf(clause, language);
  if (own.size < SAME_CLAUSE.words) return [];
  return said.filter(({ text }) => coverage(own, stemsOf(text, language)) >= SAME_CLAUSE.share);
}

/** A "not" that was added to a clause, or lost from it. */
function flipsDenial(sentence: string, { cited, around, grammar }: Grounds): boolean {
  const quoted = partsOf(cited, grammar);
  return partsOf(sentence, grammar).some(({ text, denies }) => {
    const isFlipped = (other: Part): boolean =>
      denies !== undefined && other.denies === !denies && IMPLIED_DENIAL.test(other.text) === IMPLIED_DENIAL.test(text);
    const said = counterparts(text, quoted, grammar);
    return (
      said.length > 0 && said.every(isFlipped) && counterparts(text, partsOf(around, grammar), grammar).every(isFlipped)
    );
  });
}

const DENIED_WORD = /(?:\bnever|\bnot|n['’]t) (?:really |actually |even |ever )?(\w+)/gi;
const REPORTING = /^(?:think|believ|sai|feel|find|see|mean|know)$/;
const CONDITION = /\b(?:if|unless|until|without|only|just|but|instead)\b/i;

/** The main verb, said plainly, where the speaker only ever denied it: "A shed helps", from "it never helps". */
function affirmsDenied(sentence: string, { cited, around }: Grounds): boolean {
  const clause = clauseOf(sentence);
  const [verb] = stemsOf(clause?.tokens[clause.verb]?.word ?? '', 'en');
  if (!verb || REPORTING.test(verb) || DENIAL.test(sentence) || IMPLIED_DENIAL.test(sentence)) return false;
  const denials = cited
    .split(/[.;,\n]/)
    .filter((said) => [...said.matchAll(DENIED_WORD)].some(([, word = '']) => stemOf(word.toLowerCase()) === verb));
  return (
    denials.length > 0 &&
    !denials.some((said) => CONDITION.test(said)) &&
    !stemsOf(around.replace(DENIED_WORD, ' '), 'en').has(verb)
  );
}

const OPPOSITES = [
  ['more|most', 'less|least|fewer'],
  ['better|best|good|improv\\w+|helps?|benefit\\w*', 'worse\\w*|worst|bad|harms?|hurts?|damag\\w+'],
  ['increas\\w+|rais\\w+|higher|boosts?', 'decreas\\w+|reduc\\w+|lowers?'],
  ['strong\\w*|strengthens?', 'weak\\w*'],
  ['faster|quicker|sooner', 'slower|later'],
  ['easy|easier', 'hard|harder'],
  ['long|longer', 'short|shorter'],
  ['big|bigger|larger?', 'small|smaller'],
  ['safe|safer|harmless', 'dangerous|risky|riskier|harmful'],
].map((pair) => pair.map((words) => new RegExp(`\\b(?:${words})\\b`, 'i')));

/** A comparison whose sides were swapped, or whose direction was. Two such changes cancel out. */
function reverses(sentence: string, { cited, grammar }: Grounds): boolean {
  const stems = (text = ''): Set<string> => stemsOf(text, grammar.language);
  const alike = sentencesOf(cited).filter(({ text }) => coverage(stems(sentence), stems(text)) >= 0.5);
  const isReversed = (said: string): boolean => {
    const [[own, ownOther], [theirs, theirOther]] = [
      sentence.split(/ than /i).map(stems),
      said.split(/ than /i).map(stems),
    ];
    const isSwapped =
      !!own &&
      !!ownOther &&
      !!theirs &&
      !!theirOther &&
      sharedCount(own, theirOther) > 0 &&
      sharedCount(ownOther, theirs) > 0 &&
      sharedCount(ownOther, theirOther) === 0;
    const turns = OPPOSITES.filter((pair) =>
      [pair, pair.toReversed()].some(
        ([up, down]) => up?.test(sentence) && !down?.test(sentence) && down?.test(said) && !up?.test(cited),
      ),
    );
    return (turns.length + Number(isSwapped)) % 2 === 1 && DENIAL.test(sentence) === DENIAL.test(said);
  };
  return alike.length > 0 && alike.every(({ text }) => isReversed(text));
}

function dropsDoubt(sentence: string, { cited, grammar }: Grounds): boolean {
  const said = counterparts(sentence, partsOf(cited, grammar), grammar);
  return !ANY_DOUBT.test(sentence) && said.length > 0 && said.every(({ text }) => DOUBT.test(text));
}

/** Words that start alike count as one, since only some languages have a stemmer. */
const SAME_START = 5;
const LEAST_WORDS_TO_JUDGE = 2;

function sharedWith(sentence: string, around: string, { language }: Grammar): number {
  const starts = (text: string): Set<string> =>
    new Set([...stemsOf(text, language)].map((stem) => stem.slice(0, SAME_START)));
  const own = starts(sentence);
  return own.size < LEAST_WORDS_TO_JUDGE ? 1 : coverage(own, starts(around));
}

const LONGEST_LABEL = { words: 6, width: 16 };

/** A topic rather than a claim, such as "Empowering Patient Care". A long title gets the benefit of the doubt. */
function isLabel(title: string, { language }: Grammar): boolean {
  const words = writtenWords(title, "'’-").map(({ text }) => text);
  if (/[?？]$/.test(title) || (isUnspaced(title) ? widthOf(title) < LONGEST_LABEL.width : words.length < 2))
    return true;
  if (language !== 'en') return !isUnspaced(title) && words.length < 3;
  const isHeadline = words.filter((word) => /^\p{Lu}/u.test(word)).length > 0.6 * words.length;
  const clause = clauseOf(isHeadline ? title.charAt(0) + title.slice(1).toLowerCase() : title);
  const isNounPhrase =
    /^(?:the \w+ (?:of|in|between)|why|how|on) /i.test(title) ||
    (/^\w+ing /.test(title) && words.length <= LONGEST_LABEL.words);
  return clause ? clause.isGuessed && isHeadline : isHeadline || isNounPhrase || words.length <= 3;
}

function opensUnclearly(text: string, { language, connective }: Grammar): boolean {
  if (language !== 'en') return false;
  const opening = withoutOpeners(text.slice(0, 200), [connective]);
  return /^(?:it|this|that|these|they|he|she|those(?! who))\b/i.test(opening) && !isEmptyIt(tagged(opening), 0);
}
