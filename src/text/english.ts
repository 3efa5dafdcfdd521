import { isStopWord } from './language';

const listed = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

const PRESENT_AUXILIARIES = listed(`am is are has have do does can cannot will must should may might won't can't isn't
  aren't hasn't haven't don't doesn't shouldn't`);
export const PAST_FORMS =
  listed(`was were had did could would wasn't weren't hadn't didn't couldn't wouldn't ate became began
  bought broke brought built came caught chose drove fell felt forgot found gave got grew heard held kept knew led left
  lost made meant met paid ran said sat saw sent slept sold spent spoke stood taught thought threw told took understood
  went woke won wrote blew dealt drank drew dug flew fought froze hid hung learnt lent rang rode sang sank shook stole
  swam tore wore`);
export const VERBS =
  listed(`absorb accept act add affect allow appear apply arrive ask assume attract avoid beat become begin
  belong blur block break bring build boost burn buy call care carry catch cause change check choose come compete compound connect
  control copy cost count create cut decide define demand depend deserve destroy determine develop die disappear do drain
  drive drop earn eat enable encourage end erode exist expand expect explain expose fade fail fall favor favour feed
  feel fill find finish fit fix focus follow force forget form foster get give go grow handle happen hate help hide hold hurt
  ignore improve increase influence invite involve keep kill know lack last lead learn leave let lie like limit listen
  live look lose love lower make matter mean measure miss move need notice offer outlast outweigh own pay pick plan play
  predict prefer prevent produce protect prove provide pull punish push put raise reach read reduce reflect rely remain
  remember remove repeat replace require resist respond reveal reward rise ruin run save say scale see seem sell serve
  set shape share shift show shrink sit sleep slip slow solve spend spread stand start stay stick stop strengthen
  struggle succeed suffer support survive take talk teach tell tend test think thrive treat trust try turn understand
  use vanish wait walk want waste weaken win work worry write`);
const BEFORE_NOUN = listed(`a an the my our your their his her its every no any of in on at for with without from by to
  about into good bad one two`);
const SUBJECTS = listed(`i you we they who`);
const PREPOSITIONS = listed(`of in on at for with without from by to about into around like as than and or`);
/** Content words that say too little to be a tag, or to make a claim central. */
export const BLAND =
  listed(`able area bad base best big bigger biggest case certain day days different difficult early easy
  end entire fact great half hard high huge idea ideas important interesting large late level life long low main month
  months new number old part parts people person place point possible problem problems process real reason result role
  sense side significant similar single situation small specific start stuff term terms time times today true type ways
  week weeks word work world wrong year years young hundreds thousands`);

const ADVERB =
  /^(?:\w+ly|always|never|often|just|still|also|only|all|both|sometimes|seldom|even|now|then|already|kind|sort)$/;
/** In "practice only builds habits", these show that the next word is the verb. */
const BEFORE_VERB = /^(?:only|always|never|often|usually|rarely|seldom|mostly)$/;
const PLURAL = /[^s]s$|^(?:people|children|men|women)$/;
const VERB_ENDING = /\w{3}(?:ates|i[sz]es|ifies)$/;
const AFTER_MAIN_CLAUSE = /^(?:because|if|when|but|so)$/;
const INNER_CLAUSE = /^(?:who|which|that|what|how|why|where|when|because|if|whether|whatever|than)$/;
const ARTICLE = /^(?:a|an|the)$/;
const DETERMINER = /^(?:a|an|the|your|our|my|every|more|less|no|you|us|me|what)$/;

export interface Verb {
  readonly index: number;
  readonly isPast: boolean;
}

/**
 * The finite verb of the main clause: the first that no "who" or "what" before it has a claim on. Words are in lower
 * case, with straight apostrophes.
 */
export function finiteVerb(words: readonly string[]): Verb | undefined {
  let previous = '';
  let isInnerOpen = false;
  for (const [index, word] of words.entries()) {
    if (index > 0 && AFTER_MAIN_CLAUSE.test(word)) break;
    if (ADVERB.test(word) && !VERBS.has(word)) continue;
    const tense = tenseOf(word, previous, words[index + 1] ?? '', BEFORE_VERB.test(words[index - 1] ?? ''));
    if (tense && !isInnerOpen) return { index, isPast: tense === 'past' };
    // In "the tools we use", the pronoun opens a clause as "that" would.
    const opensClause = INNER_CLAUSE.test(word) || (SUBJECTS.has(word) && ARTICLE.test(words[0] ?? ''));
    isInnerOpen = opensClause || (isInnerOpen && !tense);
    previous = word;
  }
  return undefined;
}

/** Whether a clause that starts with this word gives advice, such as "Write the test first". */
export function startsAdvice([first = '', second = '']: readonly string[]): boolean {
  if (first === "don't") return true;
  return first === 'never' || first === 'always'
    ? VERBS.has(second)
    : VERBS.has(first) && BEFORE_NOUN.has(second) && second !== 'of';
}

function tenseOf(word: string, previous: string, next: string, isAnnounced: boolean): 'present' | 'past' | undefined {
  if (/'(?:re|m|ve|ll)$|^(?:it|there|that|what)'s$/.test(word)) return 'present';
  if (previous === '' || previous === 'to') return undefined;
  if (PRESENT_AUXILIARIES.has(previous) || /'(?:re|m|ve|ll)$/.test(previous)) return undefined;
  if (PRESENT_AUXILIARIES.has(word)) return 'present';
  if (BEFORE_NOUN.has(previous)) return undefined;
  if (PAST_FORMS.has(word)) return 'past';
  if (/^\w{2,}[^e]ed$|'d$/.test(word)) return next === 'by' ? undefined : 'past';
  if (PREPOSITIONS.has(word) || INNER_CLAUSE.test(word) || next === 'of') return undefined;
  if (SUBJECTS.has(previous)) return 'present';
  if (PRESENT_AUXILIARIES.has(next) && !INNER_CLAUSE.test(previous)) return undefined;
  if (/\w{2}[^s]s$/.test(word) && word !== 'this') {
    const stems = [word.slice(0, -1), word.replace(/ies$/, 'y').replace(/es$/, '')];
    return isAnnounced || stems.some((stem) => VERBS.has(stem)) || VERB_ENDING.test(word) || DETERMINER.test(next)
      ? 'present'
      : undefined;
  }
  const followsPlural = PLURAL.test(previous) || previous === 'that';
  return followsPlural && (VERBS.has(word) || (DETERMINER.test(next) && !word.endsWith('ing'))) ? 'present' : undefined;
}

const QUESTION_WORD = /^(?:why|how|when|where|what)$/;
const AUXILIARY = /^(?:do|does|did|can|could|should|shall|will|would|must|might)$/;
const SPEAKER = /^(?:i|we|you)$/;
const SPEAKERS_OWN = /^(?:my|our|your)$/;

/**
 * The words of a question that name its matter, without its verb: the subject, or the object where the subject is the
 * speaker or theirs. Any other words come back as they are.
 */
export function askedAbout(words: readonly string[]): readonly string[] {
  const [auxiliary = '', ...clause] = words.slice(QUESTION_WORD.test(words[0] ?? '') ? 1 : 0);
  if (!AUXILIARY.test(auxiliary)) return words;
  const isContent = (word: string): boolean => !isStopWord(word, 'en');
  const [first = ''] = clause;
  if (SPEAKER.test(first)) return clause.slice(clause.slice(2).some(isContent) ? 2 : 1);

  const start = clause.findIndex(isContent);
  const end = clause.findIndex((word, index) => index > start && !isContent(word));
  const run = clause.slice(start, end < 0 ? undefined : end);
  const listed = run.findLastIndex((word) => VERBS.has(word));
  // Our list of verbs is short, but the word before an article is one too.
  const beforeArticle = run.length > 1 && /^(?:a|an|the)$/.test(clause[end] ?? '');
  const verb = beforeArticle ? run.length - 1 : listed;
  if (verb < 1) return words;
  const object = clause.slice(start + verb + 1);
  return SPEAKERS_OWN.test(first) && object.some(isContent) ? object : run.slice(0, verb);
}
