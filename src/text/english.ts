import { isStopWord } from './language';
import { type PartOfSpeech, type Tagged, tagged } from './tagger';

/** Content words that say too little to be a tag, or to make a claim central. */
export const BLAND: ReadonlySet<string> = new Set(
  `able amount approach area areas aspect aspects bad base beginning best big bigger biggest bunch case cases certain chance
  component components couple day days degree different difficult early easy effect end entire fact factor factors folks
  form forms great guy guys half hard high hour hours huge idea ideas important individual individuals interesting issue issues large late lesson
  lessons level levels life line lives long low main matter middle minute minutes moment moments month months new notion
  number numbers old past part parts people percent person piece pieces place places point points possible problem problems process
  question questions real reason reasons rest result results role second seconds sense set side significant similar single
  situation situations small specific start step steps stuff term terms thought time times today ton tons top true type types
  version ways week weeks word words work world wrong year years young hundreds thousands`.split(/\s+/),
);

/** A sentence, as far as its main verb tells. */
export interface Clause {
  readonly tokens: readonly Tagged[];
  /** The place of the main verb. */
  readonly verb: number;
  /** Where its subject starts, after any opening condition. */
  readonly subject: number;
  readonly tense: 'present' | 'past' | 'advice';
  /** The tagger saw no main verb, and this is the word that could best be one. */
  readonly isGuessed: boolean;
}

const FINITE: readonly PartOfSpeech[] = ['Vp', 'Vs', 'Vd', 'Modal'];
const NOUNS: readonly PartOfSpeech[] = ['N', 'Ns', 'Name'];
const SUBORDINATOR = /^(?:if|because|unless|although|though|while|whether|once|until|whereas|whenever)$/;
/** These start a clause only if a subject and a verb follow. */
const PREPOSITION_TOO = /^(?:before|after|since|as|than|like|that)$/;
const SUBJECT_PRONOUN = /^(?:i|you|we|they|he|she)$/;
const SAME_IN_PAST = /^(?:\w*eed|beat|cost|cut|hit|hurt|let|put|read|set|shut|spread|split)$/;
const MOST_VERB_COST = 26;
const LONGEST_TERSE_SUBJECT = 6;

export function isNoun({ part }: Tagged): boolean {
  return NOUNS.includes(part);
}

export function isFinite({ part }: Tagged): boolean {
  return FINITE.includes(part);
}

/** Nothing, if the text has no main verb. A terse claim can look like a string of nouns, so a verb is then sought. */
export function clauseOf(text: string): Clause | undefined {
  const tokens = tagged(text);
  const seen = mainClause(tokens);
  if (seen) return { ...seen, isGuessed: false };
  const guesses = tokens.map((token, at) => ({ token, at })).filter(({ at }) => couldBeVerb(tokens, at));
  for (const { at } of guesses.sort((a, b) => a.token.verbCost - b.token.verbCost).slice(0, 2)) {
    const guessed = mainClause(tagged(text, { verbAt: at }));
    if (guessed) return { ...guessed, isGuessed: true };
  }
  return undefined;
}

function couldBeVerb(tokens: readonly Tagged[], at: number): boolean {
  const [token, next] = [tokens[at], tokens[at + 1]];
  const before = tokens.slice(0, at).findLast(({ part }) => part !== 'Adv');
  if (
    !token ||
    !next ||
    at > LONGEST_TERSE_SUBJECT ||
    token.verbCost > MOST_VERB_COST ||
    next.word === 'of' ||
    next.part === 'And'
  )
    return false;
  if (/ing$|\W/.test(token.word) || ['Prep', 'Wh', 'Pron', 'Det', 'And', 'To'].includes(token.part)) return false;
  if (!before) return token.part === 'V' || (['Det', 'Poss'].includes(next.part) && !token.word.endsWith('s'));
  const isBareVerb = token.part === 'V' && !['To', 'Modal'].includes(before.part);
  if (!isBareVerb && !isNoun(before) && !['Vg', 'Vs'].includes(before.part)) return false;
  const hasPlural = tokens
    .slice(0, at)
    .some(({ word, part }) => part === 'Ns' || (part === 'Vs' && word.endsWith('s')) || word === 'and');
  return /[^s]s$/.test(token.word) ? token.part !== 'Vs' : hasPlural;
}

/** The first verb that no "who", "if" or the like before it has a claim on. */
function mainClause(tokens: readonly Tagged[]): Omit<Clause, 'isGuessed'> | undefined {
  let [open, subject, hasClosed] = [0, 0, false];
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    if (open === 0 && startsAdvice(tokens, at, subject)) return { tokens, verb: at, subject, tense: 'advice' };
    if (token.word === ',' && (hasClosed || tokens[0]?.part === 'Prep')) [open, subject] = [0, at + 1];
    else if (opensClause(tokens, at, hasClosed && open === 0)) open++;
    else if (hasClosed && open === 0 && SUBJECT_PRONOUN.test(token.word)) subject = at;
    else if (isFinite(token) && at > subject && !/^(?:and|or|to|gonna|wanna|gotta)$/.test(previous?.word ?? '')) {
      if (open === 0) return { tokens, verb: at, subject, tense: isPast(token) ? 'past' : 'present' };
      [open, hasClosed] = [open - 1, true];
    }
  }
  return undefined;
}

function opensClause(tokens: readonly Tagged[], at: number, isAfterCondition: boolean): boolean {
  const [previous, token, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (!token || !next) return false;
  // In "to help people learn", the last verb belongs to "help".
  if (previous?.part === 'To' && /^(?:help|let)$/.test(token.word)) return isNoun(next) || next.part === 'Pron';
  if (token.part === 'Wh') return next.part !== 'To';
  if (SUBORDINATOR.test(token.word))
    return next.word !== 'of' && next.part !== 'Vg' && !(token.word === 'once' && /^an?$/.test(next.word));
  if (PREPOSITION_TOO.test(token.word))
    return SUBJECT_PRONOUN.test(next.word) || (token.word === 'that' && token.part === 'Prep');
  // In "the tools we use", the pronoun opens a clause as "that" would.
  const isAfterOpening = tokens[0]?.part === 'Prep' || tokens[0]?.part === 'Wh' || isAfterCondition;
  return SUBJECT_PRONOUN.test(token.word) && previous !== undefined && isNoun(previous) && !isAfterOpening;
}

function startsAdvice(tokens: readonly Tagged[], at: number, subject: number): boolean {
  const lead = tokens
    .slice(subject, at)
    .map(({ word }) => word)
    .join(' ');
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (!token || !next || at - subject > 2 || !/^(?:|never|always|then|just)$/.test(lead)) return false;
  return token.word === 'do'
    ? /^(?:n't|not|the)$/.test(next.word)
    : ['V', 'Vp'].includes(token.part) && !isFinite(next) && !/^(?:are|am|have|'\w+)$/.test(token.word);
}

function isPast({ word, part }: Tagged): boolean {
  return part === 'Vd' && !SAME_IN_PAST.test(word);
}

const CLAUSE_WORD =
  /^(?:because|when|if|until|unless|before|after|than|once|but|and|so|as|by|what|where|while|who|that|to|,)$/;
/** This "it" stands for nothing. */
const EMPTY_IT =
  /^it (?:'s|is|gets|becomes|takes|helps|pays|can be)(?: n't| not)?(?! something| what| a thing)(?: \S+){0,4} to (?!(?:me|you|us|the|an?) )\S+ |^it comes to |^it (?:\S+ ){1,2}to (?!than)\S+ \S/;

/** Whether a word of the clause stands for something that the clause does not name. */
export function pointsOutside({ tokens }: Clause): boolean {
  return tokens.some((token, at) => {
    const before = tokens.slice(0, at);
    const nouns = before.filter(
      (one) => (isNoun(one) || one.part === 'Vg') && !/^(?:way|lot|kind|sort)$/.test(one.word),
    );
    const isInLaterClause =
      before.slice(1).some(({ word, part }) => CLAUSE_WORD.test(word) || part === 'Vg') ||
      (isNoun(tokens[at - 1] ?? token) && isFinite(tokens[at + 1] ?? token));
    const hasPlural = nouns.some(
      ({ word, part }) => part === 'Ns' || /s$|^(?:team|some(?:one|body)|no(?:body)|person)$/.test(word),
    );
    const hasSingular = nouns.some(({ part }) => part !== 'Ns');
    const isCompared = before.some(({ word }) => word === 'than');
    switch (token.word) {
      case 'it':
        return !isEmptyIt(tokens, at) && !(hasSingular && isInLaterClause);
      case 'its':
      case 'itself':
        return !hasSingular;
      case 'they':
      case 'them':
        return !hasPlural || !isInLaterClause;
      case 'their':
      case 'themselves':
        return !hasPlural;
      case 'that':
        return token.part === 'Det' && !isNoun(tokens[at - 1] ?? token);
      case 'there':
        return (
          token.part !== 'There' && at === tokens.length - 1 && !/^(?:is|'s|was|be)$/.test(tokens[at - 1]?.word ?? '')
        );
      case 'one':
      case 'ones':
        return at === tokens.length - 1 && nouns.length < 2 && !isCompared;
      case 'same':
        return !isCompared && !tokens.slice(at).some(({ word }) => /^(?:as|again|twice|every|over)$/.test(word));
      default:
        return false;
    }
  });
}

export function isEmptyIt(tokens: readonly Tagged[], at: number): boolean {
  const rest = tokens
    .slice(at, at + 10)
    .map(({ word }) => word)
    .join(' ');
  const isObject = /^(?:makes?|making|finds?)$/.test(tokens[at - 1]?.word ?? '');
  return EMPTY_IT.test(rest) && (isObject || /^it (?:'s|is|takes|helps|pays|can|comes)/.test(rest));
}

const OPEN_ENDS: readonly PartOfSpeech[] = ['Det', 'Poss', 'And', 'Wh', 'Filler', 'There'];
const OPEN_WORD =
  /^(?:very|just|like|as|than|if|really|was|were|i|we|they|partly|mostly|only|simply|because|of|'s|'re|'m|such|so)$/;
const QUANTITY = /^(?:half|all|both|each|either|neither|another)$/;
const REPORTING = /^(?:think|say|says|know|mean|said|go|goes|guess)$/;

/** Whether the clause breaks off. A word such as "to" or "is" can end only one that has another inside it. */
export function breaksOff({ tokens, verb }: Clause): boolean {
  const last = tokens.at(-1);
  if (!last || (OPEN_ENDS.includes(last.part) && !QUANTITY.test(last.word)) || OPEN_WORD.test(last.word)) return true;
  const hasInnerClause = tokens.some(
    (token, at) =>
      at > verb && (token.part === 'Wh' || isFinite(token) || (token.part === 'To' && at < tokens.length - 1)),
  );
  const needsMore =
    ['Prep', 'To', 'Modal'].includes(last.part) ||
    REPORTING.test(last.word) ||
    /^(?:is|are|be|has|have|not|n't)$/.test(last.word);
  return needsMore && !hasInnerClause;
}

/** The words that name a thing, without "the" or "my". */
export interface NounPhrase {
  readonly nouns: readonly Tagged[];
  /** The adjective before them. */
  readonly quality?: Tagged;
  readonly isOwned: boolean;
}

export function nounPhrases(tokens: readonly Tagged[]): NounPhrase[] {
  const names = (token: Tagged | undefined): boolean =>
    token !== undefined && isNoun(token) && /^\p{L}[\p{L}\p{N}-]+$/u.test(token.word) && !isStopWord(token.word, 'en');
  return tokens.flatMap((token, start) => {
    if (!names(token) || names(tokens[start - 1])) return [];
    let end = start + 1;
    while (names(tokens[end])) end++;
    const before = tokens[start - 1];
    const quality =
      before && ['Adj', 'Vn', 'Vg'].includes(before.part) && !isStopWord(before.word, 'en') ? before : undefined;
    return { nouns: tokens.slice(start, end), quality, isOwned: tokens[start - (quality ? 2 : 1)]?.part === 'Poss' };
  });
}
