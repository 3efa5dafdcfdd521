import { breaksOff, clauseOf, isEmptyIt, nounPhrases, pointsOutside } from './english';
import { clauseFeatures, wordFeatures } from './english-features';
import { capitalised, type Grammar, withoutOpeners } from './grammar';
import { contentWords } from './key-phrases';
import { type Features, scored } from './scorer';
import { isUnbalanced } from './sentences';
import { tagged } from './tagger';
import { widthOf } from './words';

/** A part of a sentence that can be a title. */
export interface Claim {
  readonly text: string;
  /** The log-odds that it is a good one, going by its words alone. */
  readonly merit: number;
  /** Tells what happened to someone, rather than what is so. */
  readonly isAnecdote: boolean;
  /** What the merit was worked out from. Only English has them. */
  readonly features?: Features;
}

/** Where two clauses meet: the first ends at `from`, and the second starts at `to`. */
interface Joint {
  readonly kind: 'edge' | 'stop' | 'contrast' | 'restart' | 'aside';
  readonly from: number;
  readonly to: number;
  readonly isAfterComma?: boolean;
  /** What follows completes what came before, as in "the point is that". */
  readonly completes?: boolean;
}

/** Widths count Latin letters. */
const SHORTEST = 18;
const COMFORTABLE = 70;
const LONGEST = 130;
const GIST = { merit: -1, loss: 1 };
const MOST_CLAUSES = 3;
const LOOK_BACK = 200;
const QUESTION = /[?？؟]["”»)]*$|^¿|(?:吗|呢|ですか|ますか)[。]?$/;
const TRAILING = /[\s.,;:!…。，、；：！।–—-]{1,8}$/;
const JAPANESE_STANCE = /(?:の?だ)?と(?:私は)?(?:思います|思う|思っています|考えています|感じます|気づきました)$/;
const INSIDE_LIST = /, (?:[^\s,]+ ){0,2}[^\s,]+$/;
const BROKEN = /--|\.{3}|…|[?？=<>{}|]|\[|[:：](?!\d)|`[^`]*\s[^`]*`/;

export function isQuestion(sentence: string): boolean {
  return QUESTION.test(sentence);
}

/** The best title that a sentence holds. A long one leaves its reason to the body, if it can do without. */
export function claimIn(sentence: string, grammar: Grammar): Claim | undefined {
  const claims = claimsIn(sentence, grammar).sort((a, b) => b.merit - a.merit);
  const [best] = claims;
  if (!best || widthOf(best.text) <= COMFORTABLE) return best;
  const isGist = ({ text, merit, features }: Claim): boolean =>
    text !== best.text &&
    best.text.startsWith(text) &&
    !features?.overruled &&
    merit >= Math.min(GIST.merit, best.merit - GIST.loss);
  const gist = claims.find(isGist);
  return gist ? { ...gist, merit: best.merit } : best;
}

/** A sentence that was written to be a title, as it stands. */
export function wholeClaim(text: string, grammar: Grammar): Claim | undefined {
  if (BROKEN.test(text) || isUnbalanced(text) || grammar.pointer.test(text)) return undefined;
  const cut = { whole: true, announced: false, startsLate: false, overruled: false, endsEarly: false };
  return grammar.language === 'en' ? englishClaim(text, cut) : plainClaim(text, cut, grammar);
}

/** Every run of a sentence's clauses that stands alone, word for word. */
export function claimsIn(sentence: string, grammar: Grammar): Claim[] {
  if (isQuestion(sentence)) return [];
  const joints = jointsOf(sentence, grammar);
  const starts = [...joints, ...splicesIn(sentence, grammar)].filter((start) => canStartAt(start, sentence, grammar));
  return starts.flatMap((start) => {
    const ends = joints.filter(({ from }) => from > start.to).slice(0, MOST_CLAUSES);
    return ends.flatMap((end) => claimBetween(start, end, sentence, grammar) ?? []);
  });
}

function jointsOf(sentence: string, grammar: Grammar): Joint[] {
  const inner = [...sentence.matchAll(grammar.joints)].map(({ 0: text, index, groups }): Joint => {
    const kind = (['stop', 'contrast', 'restart'] as const).find((name) => groups?.[name]) ?? 'aside';
    return {
      kind,
      from: index,
      to: index + text.length,
      isAfterComma: /[,，]/.test(sentence.slice(index - 1, index + 1)),
      completes: /\w that$/.test(text),
    };
  });
  const end = sentence.length;
  return [{ kind: 'edge', from: 0, to: 0 }, ...inner, { kind: 'edge', from: end, to: end }];
}

/** Speakers run sentences together with commas: "And that's the trap, small studies exaggerate". */
function splicesIn(sentence: string, grammar: Grammar): Joint[] {
  if (grammar.language !== 'en') return [];
  const commas = [...sentence.slice(0, LOOK_BACK).matchAll(/, (?!and |but |so |because |which |who )/g)].slice(
    0,
    MOST_CLAUSES,
  );
  return commas.flatMap(({ index }) => {
    const before = clauseOf(sentence.slice(0, index));
    const isOver =
      before && !before.isGuessed && !breaksOff(before) && !grammar.negation.test(sentence.slice(0, index));
    return isOver ? { kind: 'stop', from: index, to: index + 2 } : [];
  });
}

/** "It did not fail because of the code" says neither that it did not fail, nor that the code was at fault. */
function canStartAt({ kind, from, isAfterComma }: Joint, sentence: string, grammar: Grammar): boolean {
  const before = sentence.slice(Math.max(0, from - LOOK_BACK), from);
  if (kind === 'aside' || isUnbalanced(before)) return false;
  return (
    kind === 'contrast' ||
    !(grammar.supposition.test(before) || (kind === 'restart' && !isAfterComma && grammar.negation.test(before)))
  );
}

function claimBetween(start: Joint, end: Joint, sentence: string, grammar: Grammar): Claim | undefined {
  if (end.from - start.to > 2 * LONGEST || end.completes) return undefined;
  const clause = sentence.slice(start.to, end.from);
  if (end.kind === 'restart' && end.isAfterComma && INSIDE_LIST.test(clause)) return undefined;

  const plain = withoutOpeners(clause.replace(/^[\s,，]+/, ''), [grammar.openingFiller, grammar.connective]);
  const stated = withoutOpeners(plain, [grammar.stance, grammar.openingFiller, grammar.connective]);
  const isCutShort = (end.kind === 'restart' || end.kind === 'aside') && !end.isAfterComma && !/[,，]\s?$/.test(clause);
  if (isCutShort && grammar.negation.test(stated)) return undefined;
  const text = capitalised(asMainClause(stated.replace(TRAILING, '').replace(JAPANESE_STANCE, '')));
  if (!standsAlone(text, grammar)) return undefined;

  const cut: Cut = {
    whole: start.kind === 'edge' && end.kind === 'edge',
    announced: text.length < plain.replace(TRAILING, '').length || start.completes === true,
    startsLate: start.kind === 'stop' || (start.kind === 'restart' && !start.completes),
    overruled: end.kind === 'contrast',
    endsEarly: end.kind !== 'edge',
  };
  return grammar.language === 'en' ? englishClaim(text, cut) : plainClaim(text, cut, grammar);
}

/** How a claim was taken out of its sentence. */
type Cut = Readonly<Record<'whole' | 'announced' | 'startsLate' | 'overruled' | 'endsEarly', boolean>>;

function standsAlone(text: string, grammar: Grammar): boolean {
  const width = widthOf(text);
  if (width < SHORTEST || width > LONGEST || BROKEN.test(text) || isUnbalanced(text)) return false;
  if (grammar.leaning.test(text) || grammar.pointer.test(text) || grammar.smallTalk.test(text)) return false;
  return contentWords(text, grammar.language).length >= 2;
}

const DATED = /\b(?:yesterday|ago|last (?:week|month|year|night|spring|summer|autumn|fall|winter))\b/i;

function englishClaim(text: string, cut: Cut): Claim | undefined {
  const clause = clauseOf(text);
  if (!clause || (clause.isGuessed && cut.startsLate) || breaksOff(clause) || pointsOutside(clause)) return undefined;
  const features: Features = { ...wordFeatures(clause.tokens), ...clauseFeatures(clause), ...cut };
  // "My plans slip because…" is about the speaker, and still a claim.
  const isGeneral = Boolean(features.always || features.cause || features.than || features.condition);
  const isOwnStory = Boolean(features.Vd && (features.subjectI || features.subjectWe)) || DATED.test(text);
  const isAnecdote = isOwnStory || (clause.tense === 'past' ? !features.than : Boolean(features.me) && !isGeneral);
  return { text, merit: scored('title', features), isAnecdote, features };
}

/** No scorer is fitted for other languages. This goes by length and by the phrasebook, on the same scale. */
function plainClaim(text: string, cut: Cut, grammar: Grammar): Claim {
  const substance = Math.min(contentWords(text, grammar.language).length, 4) * 0.6 - 3.3;
  const excess = Math.max(0, widthOf(text) - COMFORTABLE) / 20;
  const anecdotes = Math.min(text.match(grammar.anecdotes)?.length ?? 0, 2);
  const clutter = 0.3 * (text.match(/[,(，（]|\d+/g)?.length ?? 0) + (text.match(/[;:"“]| [–—-] /g)?.length ?? 0);
  const place =
    0.5 * Number(cut.whole) + 0.8 * Number(cut.announced) - 0.5 * Number(cut.startsLate) - 1.5 * Number(cut.overruled);
  const merit = substance + place + (grammar.generality.test(text) ? 0.7 : 0) - excess - 0.7 * anecdotes - clutter;
  return { text, merit, isAnecdote: anecdotes > 0 };
}

const OPENING_IT =
  /^(I (?:think|believe|feel) )?it(?:(['’]s) (?!been|got)| (?!(?:was|depends|turns|seems|started|all|took)\b))/i;

/** The sentence with a topic such as "remote work" in place of its opening "it". Other topics would not fit there. */
export function withSubject(sentence: string, topic: string): string {
  if (!OPENING_IT.test(sentence)) return sentence;
  const [words, named] = [tagged(sentence), tagged(topic.toLowerCase())];
  const isThing =
    named.length <= 3 &&
    contentWords(topic, 'en').length === named.length &&
    (nounPhrases(named).length > 0 || named.length === 1);
  if (
    !isThing ||
    /[^s]s$/.test(topic) ||
    clauseOf(topic)?.isGuessed === false ||
    isEmptyIt(
      words,
      words.findIndex(({ word }) => word === 'it'),
    )
  )
    return sentence;
  return sentence.replace(OPENING_IT, (_, stance?: string, is?: string) => {
    const subject = stance
      ? stance + topic.replace(/^\p{Lu}(?=\p{Ll}+(?: \p{Ll}|ing$))/u, (letter) => letter.toLowerCase())
      : capitalised(topic);
    return is ? `${subject} is ` : `${subject} `;
  });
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
