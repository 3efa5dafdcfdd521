import { finiteVerb, startsAdvice } from './english';
import { capitalised, type Grammar, withoutOpeners } from './grammar';
import { contentWords } from './key-phrases';
import { isStopWord } from './language';
import { writtenWords } from './words';

/** A part of a sentence that can be a title. */
export interface Claim {
  readonly text: string;
  /** Above zero for a good title. */
  readonly merit: number;
  /** Tells what happened to someone, rather than what is so. */
  readonly isAnecdote: boolean;
}

/** Where two clauses meet: the first ends at `from`, and the second starts at `to`. */
interface Joint {
  readonly kind: 'edge' | 'stop' | 'contrast' | 'restart' | 'aside';
  readonly from: number;
  readonly to: number;
}

/** Widths count Latin letters. */
const SHORTEST = 18;
const COMFORTABLE = 70;
const LONGEST = 130;
const MOST_CLAUSES = 3;
const LOOK_BACK = 200;
const QUESTION = /[?？؟]["”»)]*$|^¿|(?:吗|呢|ですか|ますか)[。]?$/;
const TRAILING = /[\s.,;:!…。，、；：！।–—-]{1,8}$/;
const JAPANESE_STANCE = /(?:の?だ)?と(?:私は)?(?:思います|思う|思っています|考えています|感じます|気づきました)$/;
const INSIDE_LIST = /, (?:[^\s,]+ ){0,2}[^\s,]+, $/;
const BROKEN = /--|\.{3}|…|[?？=<>{}|]|\[|[:：](?!\d)|`[^`]*\s[^`]*`/;

export function isQuestion(sentence: string): boolean {
  return QUESTION.test(sentence);
}

/** The best title that a sentence holds: one or more of its clauses, word for word. */
export function claimIn(sentence: string, grammar: Grammar): Claim | undefined {
  if (isQuestion(sentence)) return undefined;
  const joints = jointsOf(sentence, grammar);
  let best: Claim | undefined;
  for (const [index, start] of joints.entries()) {
    if (!canStartAt(start, sentence, grammar)) continue;
    for (const end of joints.slice(index + 1, index + 1 + MOST_CLAUSES)) {
      const claim = claimBetween(start, end, sentence, grammar);
      if (claim && claim.merit > (best?.merit ?? -Infinity)) best = claim;
    }
  }
  return best;
}

/** A length that compares across scripts. */
export function widthOf(text: string): number {
  const count = (script: RegExp): number => text.match(script)?.length ?? 0;
  return text.length + 2 * count(/\p{sc=Han}/gu) + count(/[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu);
}

/** Whether a quotation or a bracket is opened and not closed, or the reverse. */
export function isUnbalanced(text: string): boolean {
  return [/["“”„]/g, /[«»]/g, /[「」]/g, /[()（）]/g].some((marks) => (text.match(marks)?.length ?? 0) % 2 === 1);
}

function jointsOf(sentence: string, grammar: Grammar): Joint[] {
  const inner = [...sentence.matchAll(grammar.joints)].map(({ 0: text, index, groups }): Joint => {
    const kind = (['stop', 'contrast', 'restart'] as const).find((name) => groups?.[name]) ?? 'aside';
    return { kind, from: index, to: index + text.length };
  });
  const end = sentence.length;
  return [{ kind: 'edge', from: 0, to: 0 }, ...inner, { kind: 'edge', from: end, to: end }];
}

function canStartAt({ kind, from }: Joint, sentence: string, grammar: Grammar): boolean {
  const before = sentence.slice(Math.max(0, from - LOOK_BACK), from);
  if (kind === 'aside' || isUnbalanced(before)) return false;
  return (
    kind === 'contrast' || !(grammar.supposition.test(before) || (kind === 'restart' && isDenied(before, grammar)))
  );
}

/** "It did not fail because of the code" says neither that it did not fail, nor that the code was at fault. */
function isDenied(clause: string, grammar: Grammar): boolean {
  return grammar.negation.test(clause) && !/[,，]\s?$/.test(clause);
}

function claimBetween(start: Joint, end: Joint, sentence: string, grammar: Grammar): Claim | undefined {
  if (end.from - start.to > 2 * LONGEST) return undefined;
  const clause = sentence.slice(start.to, end.from);
  if (end.kind === 'restart' && INSIDE_LIST.test(clause)) return undefined;

  const plain = withoutOpeners(clause.replace(/^[\s,，]+/, ''), [grammar.openingFiller, grammar.connective]);
  const stated = withoutOpeners(plain, [grammar.stance, grammar.openingFiller, grammar.connective]);
  if ((end.kind === 'restart' || end.kind === 'aside') && isDenied(stated, grammar)) return undefined;
  const text = asMainClause(stated.replace(TRAILING, '').replace(JAPANESE_STANCE, ''));
  if (!standsAlone(text, grammar)) return undefined;

  const isWhole = start.kind === 'edge' && end.kind === 'edge';
  const stance = text.length < plain.replace(TRAILING, '').length ? 0.8 : 0;
  const cut = (start.kind === 'edge' || start.kind === 'contrast' ? 0 : 0.5) + (end.kind === 'contrast' ? 1.5 : 0);
  const syntax = grammar.language === 'en' ? judgeEnglish(text, isWhole) : { merit: isWhole ? 0.5 : 0, isPast: false };
  if (!syntax) return undefined;
  const isGeneral = grammar.generality.test(text);
  // "My plans slip because…" is about the speaker, and still a claim. Only in English can we tell the tense.
  const isHabit = grammar.language === 'en' && !syntax.isPast && isGeneral;
  const isAnecdote = (syntax.isPast && !isGeneral) || (!isHabit && text.search(grammar.anecdotes) >= 0);
  return { text: capitalised(text), merit: meritOf(text, grammar) + stance + syntax.merit - cut, isAnecdote };
}

function standsAlone(text: string, grammar: Grammar): boolean {
  const width = widthOf(text);
  if (width < SHORTEST || width > LONGEST || BROKEN.test(text) || isUnbalanced(text)) return false;
  if (grammar.leaning.test(text) || grammar.pointer.test(text) || grammar.smallTalk.test(text)) return false;
  return contentWords(text, grammar.language).length >= 2;
}

function meritOf(text: string, grammar: Grammar): number {
  const substance = Math.min(contentWords(text, grammar.language).length, 4) * 0.6 - 1.4;
  const excess = Math.max(0, widthOf(text) - COMFORTABLE) / 20;
  const anecdote = Math.min(text.match(grammar.anecdotes)?.length ?? 0, 2) * 0.7;
  const clutter = 0.3 * (text.match(/[,(，（]|\d+/g)?.length ?? 0) + (text.match(/[;:"“]| [–—-] /g)?.length ?? 0);
  return substance + (grammar.generality.test(text) ? 0.5 : 0) - excess - anecdote - clutter;
}

const SUBORDINATE = /^(?:if|when|whenever|once|although|while|unless|after|before|because)$/;
const UNFINISHED =
  /(?:\b(?:a|an|the|and|or|but|of|to|my|your|our|their|very|just|like|as|than|if|when|not|really|was|were|i|we|(?<!what \w+ )(?:think|say|know|mean|said)|partly|mostly|only|simply|because|which|where|how)|\w'(?:s|re|m)|(?<!\b(?:it|we|you|they)) (?:is|are))$/;
const PRONOUN = /^(?:it|its|it's|itself|they|them|their|they're|they've|they'll)$/;
const EMPTY_IT =
  /\b(?:it(?:'s| is)|makes? it) (?:\w+ ){0,2}(?:hard|easy|\w+er|\w*possible|important|difficult|best|\w+ful|cheap) to \w+ (?!than)\w|\bit takes (?:\w+ ){1,3}to \w|\bwhen it comes to\b/;
const VAGUE =
  /\b(?:things?|stuff|something|sort of|kind of|whatever|gonna|wanna|like|pretty|super|a bit|a lot|some people|guys?|really|just)\b/g;
/** Marks what holds for a moment, not in general. */
const PASSING = /\b(?:now|suddenly|eventually|currently|soon|tomorrow)\b|'(?:ll|ve)\b|(?:'re|'m| are| am) \w+ing\b/g;
const CONJUNCTION = /^(?:because|when|if|until|unless|before|after|than|once|but|and|so|as|by|what|where|while)$/;
const OPENING_IT =
  /^(I (?:think|believe|feel) )?it(?:(['’]s) (?!been|got)| (?!(?:was|depends|turns|seems|started|all|took)\b))/i;
const NAME = /(?<=\s)(?!I\b)\p{Lu}/gu;

/** What English grammar says of a claim. Nothing, if it is no sentence that stands alone. */
function judgeEnglish(claim: string, isWholeSentence: boolean): { merit: number; isPast: boolean } | undefined {
  const text = claim.toLowerCase().replaceAll('’', "'");
  const words = wordsIn(text);
  if (UNFINISHED.test(text) || dangles(wordsIn(text.replace(EMPTY_IT, '')))) return undefined;

  const main = mainClause(text, words);
  if (!main) return undefined;
  const verb = finiteVerb(main);
  const isAdvice = startsAdvice(main);
  // Our list of verbs is short, so a whole sentence gets the benefit of the doubt, unless it is clearly a noun phrase.
  if (!verb && !isAdvice && (!isWholeSentence || isNounPhrase(text, words))) return undefined;

  const isPast = verb?.isPast === true;
  const tense = isPast ? (/\b(?:always|never)\b/.test(text) ? -0.5 : -1.5) : verb || isAdvice ? 0.5 : -0.5;
  const count = (pattern: RegExp, within = text): number => within.match(pattern)?.length ?? 0;
  const blemishes = 0.6 * count(VAGUE) + 0.8 * count(PASSING) + 0.4 * count(NAME, claim);
  return { merit: tense + (verb ? subjectMerit(words) : 0) - blemishes, isPast };
}

/** A claim about "trust" is a general one. One about "the team" or "you" may need its occasion. */
function subjectMerit([first = '']: readonly string[]): number {
  if (/^(?:i|we|you|there|my|our)\b/.test(first)) return -0.5;
  return isStopWord(first, 'en') ? 0 : 0.6;
}

/** The sentence with a topic such as "remote work" in place of its opening "it". Other topics would not fit there. */
export function withSubject(sentence: string, topic: string): string {
  const words = wordsIn(topic.toLowerCase());
  const isThing = words.length <= 3 && contentWords(topic, 'en').length === words.length && !finiteVerb(words);
  if (!isThing || /[^s]s$/.test(topic) || EMPTY_IT.test(sentence.toLowerCase())) return sentence;
  return sentence.replace(OPENING_IT, (_, stance?: string, is?: string) => {
    const subject = stance
      ? stance + topic.replace(/^\p{Lu}(?=\p{Ll}+(?: \p{Ll}|ing$))/u, (letter) => letter.toLowerCase())
      : capitalised(topic);
    return is ? `${subject} is ` : `${subject} `;
  });
}

function wordsIn(text: string): string[] {
  return writtenWords(text, "'-").map((word) => word.text);
}

/** A condition needs a consequence: the clause after its comma, or from its second subject on. */
function mainClause(text: string, words: readonly string[]): readonly string[] | undefined {
  if (!SUBORDINATE.test(words[0] ?? '')) return words;
  const subject = words.findIndex((word, index) => index > 2 && /^(?:then|you|we|i|people|nobody)$/.test(word));
  const rest = text.includes(',')
    ? wordsIn(text.slice(text.lastIndexOf(',')))
    : subject < 0
      ? []
      : words.slice(subject);
  const isClause = !CONJUNCTION.test(rest[0] ?? '') && rest[0] !== 'or' && (finiteVerb(rest) || startsAdvice(rest));
  return isClause ? rest : undefined;
}

/** A pronoun has its noun when an earlier clause names something, or when it is the subject's "its" or "their". */
function dangles(words: readonly string[]): boolean {
  const at = words.findIndex((word) => PRONOUN.test(word));
  if (at < 0) return false;
  const before = words.slice(0, at);
  const nouns = contentWords(before.join(' '), 'en');
  if (/^the/.test(words[at] ?? '') && !nouns.some((word) => /s$|people|children|men$|team/.test(word))) return true;
  if (/^(?:its|their|itself)$/.test(words[at] ?? '')) return nouns.length === 0;
  const hasEarlierClause = before.some((word) => CONJUNCTION.test(word) || /^(?:who|that|to)$|ing$/.test(word));
  return !hasEarlierClause || nouns.length < 2;
}

function isNounPhrase(text: string, words: readonly string[]): boolean {
  const isList = /[,:;]| (?:and|but|as|how|what|who|that) |^\w+ing (?:the|an?) |(?:people|\ws) \w+ing /.test(text);
  return isList || words.length < 4 || /^(?:a|an|no|in|on|at|by|for|with|more|very|lots)$/.test(words[0] ?? '');
}

const OPINION = /^ich (?:glaube|denke|finde|meine|vermute|habe (?:gelernt|gemerkt)),? dass /i;
/** A subject that ends at its first noun, the middle of the clause, and the verb. */
const VERB_LAST = /^(man|(?:\p{Ll}+ ){0,3}\p{Lu}[\p{L}-]+) ([^,]+) (\p{Ll}+)(?=,|$)/u;
const PRONOUN_OR_PLACE = /^(?:ich|du|er|sie|es|wir|ihr|sich|man \S|i[mn]|a[mn]|bei|mit|ohne|für|nach|vor|auf) /;
const SUBJECT_GOES_ON = /^(?:der|des|eines|einer|vo[mn]|und|oder|i[mn]|a[mn]|mit|ohne|für|zu[mr]?|über|aus|auf) /;
const SEPARABLE = /^(?:ab|an|auf|aus|bei|dar|ein|fest|fort|her|hin|los|mit|nach|statt|teil|um|vor|weg|weiter|zu)/;

/** Makes a main clause of "Ich glaube, dass …" by moving its verb, where the verb's place is certain. */
function asMainClause(text: string): string {
  if (!OPINION.test(text)) return text;
  const clause = text.replace(OPINION, '');
  const [whole, subject = '', middle = '', verb = ''] = VERB_LAST.exec(clause) ?? [];
  if (!whole || PRONOUN_OR_PLACE.test(subject) || SUBJECT_GOES_ON.test(middle) || SEPARABLE.test(verb)) return text;
  return / (?:und|oder|als) /.test(middle) ? text : `${subject} ${verb} ${middle}${clause.slice(whole.length)}`;
}
