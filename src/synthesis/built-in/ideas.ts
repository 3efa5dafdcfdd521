import { clauseOf } from '../../text/english';
import { likeness, sharedCount, stemsOf } from '../../text/stems';
import { widthOf } from '../../text/words';
import type { Source } from '../source';
import type { Lead } from './leads';
import type { Passage, Statement } from './passages';

/** What one note is made of. */
export interface Idea {
  /** Missing where no sentence is sure to make one. */
  readonly title?: string;
  readonly lead: Lead;
  /** The body's sentences, by paragraph. */
  readonly paragraphs: Passage[];
}

/** What is written unasked, and what is offered. The offers come best first. */
export interface ChosenIdeas {
  readonly sure: readonly Idea[];
  readonly offered: readonly Idea[];
}

/** Gives 3 ideas for a page, and 9 for an hour of talk. */
const WIDTH_OF_FIRST_IDEA = 500;
const IDEA_LIMITS = { least: 3, most: 25 };
const SAME_CLAIM = 0.6;
/** Whoever distils a few lines means them, whereas most of a long talk is not meant to be kept. */
const BARS = { short: { width: 1500, chance: 0.2 }, long: { width: 12_000, chance: 0.385 }, answer: 0.1 };
/** How near two sentences stand that are likely to be about one idea. */
const NEAR = 3;

function widthOfAll({ answers }: Source): number {
  return answers.reduce((sum, { text }) => sum + widthOf(text), 0);
}

/** The most notes that a source should give. */
export function ideaLimit(source: Source): number {
  const bySize = Math.ceil(Math.sqrt(widthOfAll(source) / WIDTH_OF_FIRST_IDEA));
  const limit = Math.min(IDEA_LIMITS.most, Math.max(IDEA_LIMITS.least, bySize));
  return source.kind ? limit : limit + 2 * source.answers.length;
}

function barFor(source: Source): number {
  if (!source.kind) return BARS.answer;
  const { short, long } = BARS;
  const share = Math.log(widthOfAll(source) / short.width) / Math.log(long.width / short.width);
  return short.chance + (long.chance - short.chance) * Math.min(1, Math.max(0, share));
}

/** A dense text may hold more ideas than its length suggests. */
const DENSE = { chance: 0.4, width: 6000, most: 12 };

/** A speaker who is still looking for the words has not given a title. */
const GROPING = /(?:['’]s|\bwas|,) like,|, (?:you know|I mean)\b|^[^,]+, (?:it|they) [^,]+, (?:it|they)\b/i;
const OPENING_BONUS = 1.5;
/** The sentence beside a claim mostly backs it up. It takes this chance to be a point of its own. */
const SECOND_POINT = 0.62;

/** The sentences that are sure to title a note, in order, no two on one point. `given` are chosen already. */
export function sureLeads(leads: readonly Lead[], source: Source, given: readonly Lead[] = []): Lead[] {
  const [bar, limit] = [barFor(source), ideaLimit(source)];
  const isShort = widthOfAll(source) <= DENSE.width;
  const chosen = [...given];
  // In a few lines, the point tends to come first.
  const rank = ({ keeper, at }: Lead): number => keeper * (at === 0 && isShort ? OPENING_BONUS : 1);
  const isTalk = isRambling(source);
  const fit = leads.filter(({ keeper, statement }) => {
    const { claim } = statement;
    return (
      keeper >= bar && !claim?.isAnecdote && !GROPING.test(claim?.text ?? '') && (!isTalk || isPlainlySaid(statement))
    );
  });
  for (const lead of fit.sort((a, b) => rank(b) - rank(a))) {
    if (chosen.length >= (isShort && lead.keeper >= DENSE.chance ? Math.max(limit, DENSE.most) : limit)) break;
    if (!chosen.some((other) => isOnSamePoint(lead, other))) chosen.push(lead);
  }
  return leads.filter((lead) => chosen.includes(lead));
}

/** A long talk, in which most sentences are not what their speaker would have written. */
export function isRambling(source: Source): boolean {
  return source.kind === 'talk' && widthOfAll(source) > DENSE.width;
}

/** How many letters of its sentence may come before a claim, or after it. */
const MOST_LEFT_OUT = { before: 45, after: 90 };
const GOES_AGAINST = /\b(?:but|although|though|however)\b/i;
const IN_PIECES = /;| - |\betc$/;

/** A claim that was dug out of a longer sentence mostly lacks its subject, or the turn that was the point. */
function isPlainlySaid(statement: Statement): boolean {
  const { text, claim, tokens } = statement;
  if (!claim || tokens.length === 0) return isClean(statement);
  const start = startOf(claim.text, text);
  const rest = text.slice(start + claim.text.length);
  const { me, subjectThe, subjectLong } = claim.features ?? {};
  // "The fears are…" are ones that were named earlier.
  const isKnownSubject = Boolean(subjectThe) && !subjectLong && (clauseOf(claim.text)?.verb ?? 0) <= 2;
  return (
    isClean(statement) &&
    start <= MOST_LEFT_OUT.before &&
    rest.length <= MOST_LEFT_OUT.after &&
    !GOES_AGAINST.test(rest) &&
    !IN_PIECES.test(claim.text) &&
    !me &&
    !isKnownSubject
  );
}

/** A claim has a capital that its sentence may lack, so it is found by the rest. Negative if it is not there. */
function startOf(claim: string, sentence: string): number {
  return sentence.indexOf(claim.slice(1)) - 1;
}

function isOnSamePoint(lead: Lead, better: Lead): boolean {
  const [own, theirs] = [lead, better].map(({ statement, passage }) =>
    stemsOf(statement.claim?.text ?? statement.text, passage.grammar.language),
  );
  if (!own || !theirs || likeness(own, theirs) >= SAME_CLAIM) return true;
  if (!isNear(lead, better)) return false;
  const isInOneBreath = Math.abs(lead.at - better.at) === 1 || lead.passage.statements.length <= NEAR;
  const areBothStrong = lead.statement.tokens.length > 0 && Math.min(lead.keeper, better.keeper) >= SECOND_POINT;
  return (isInOneBreath && !areBothStrong) || sharedCount(own, better.statement.stems) > 0;
}

function isNear(a: Lead, b: Lead): boolean {
  return a.passage === b.passage && Math.abs(a.at - b.at) <= NEAR;
}

export const OFFERS = { least: 0.17, most: 7 };

/** How likely it is that a sentence, with those around it, holds an idea. */
export function promiseOf({ idea, surroundings, keeper }: Lead): number {
  return (idea + surroundings + keeper) / 2;
}

/** The most promising sentences that stand apart from those `taken`, and from each other. */
export function promisingLeads(leads: readonly Lead[], taken: readonly Lead[], most: number): Lead[] {
  const chosen: Lead[] = [];
  for (const lead of leads.toSorted((a, b) => promiseOf(b) - promiseOf(a))) {
    if (chosen.length === most) break;
    if (promiseOf(lead) < OFFERS.least && !lead.statement.isScrap) continue;
    // Scraps are offered in pairs.
    if (lead.statement.isScrap && lead.at % 2 === 1) continue;
    const isTaken = (other: Lead): boolean =>
      (isNear(lead, other) && !lead.statement.isScrap) ||
      likeness(lead.statement.stems, other.statement.stems) >= SAME_CLAIM;
    if (![...taken, ...chosen].some(isTaken)) chosen.push(lead);
  }
  return chosen;
}

/** The ideas of a talk or a text. */
export function chooseIdeas(leads: readonly Lead[], source: Source): ChosenIdeas {
  const sure = sureLeads(leads, source);
  const isTalk = isRambling(source);
  return {
    sure: sure.map((lead) => ({
      title: lead.statement.claim?.text,
      lead,
      paragraphs: [isTalk ? inFewWords(lead) : backedUp(lead, leads, sure)],
    })),
    offered: promisingLeads(leads, sure, Math.min(OFFERS.most, ideaLimit(source))).map((lead) => ({
      lead,
      paragraphs: [inContext(lead)],
    })),
  };
}

const BODY = { width: 520, sentences: 3, wholePassage: 5 };

/** A sentence beside a claim needs this chance of holding an idea, to be kept with it. */
const BACKING = { sharingWords: 0.1, goingOn: 0.2 };
const GOES_ON =
  /^(?:because|so|otherwise|for (?:example|instance)|that(?:['’]s| is) (?:why|because|how)|it|they|if|when|once|but)\b/i;

const SEQUEL = { width: 170, merit: -1.5 };

/** Talk wanders, so the claim is kept with the next sentence at most, if that is a plain claim on the same point. */
function inFewWords({ passage, statement, at }: Lead): Passage {
  const next = passage.statements[at + 1];
  const isSequel =
    next?.claim &&
    next.claim.merit >= SEQUEL.merit &&
    widthOf(next.text) <= SEQUEL.width &&
    isPlainlySaid(next) &&
    sharedCount(next.stems, statement.stems) > 0;
  return { ...passage, statements: [fromClaim(statement), ...(isSequel ? [next] : [])] };
}

/** The claim, with the sentences near it that are clean and stay on the point. */
function backedUp(lead: Lead, leads: readonly Lead[], titling: readonly Lead[]): Passage {
  const { passage, statement, at } = lead;
  const isWhole = passage.statements.length <= BODY.wholePassage && passage.statements.every(isClean);
  const index = leads.indexOf(lead);
  const near = leads.slice(Math.max(0, index - NEAR), index + NEAR + 1).filter((other) => other.passage === passage);
  const next = near.find((other) => other.at > at && titling.includes(other))?.at ?? Infinity;
  const isFirst = !titling.some((other) => other.passage === passage && other.at < at && at - other.at <= 2 * NEAR);
  const kept = new Map([[at, fromClaim(statement)]]);

  const after = near.filter((other) => other.at > at && other.at < next);
  const before = isFirst ? near.filter((other) => other.at < at).toReversed() : [];
  for (const other of [...after, ...before]) {
    const said = [...kept.values()];
    const follows = other.at > at && kept.has(other.at - 1);
    const own =
      follows && isClean(other.statement) && (isWhole || isSentence(other.statement))
        ? other.statement
        : standingAlone(other.statement, isWhole);
    if (!own || (!isWhole && (said.length >= BODY.sentences || (other.at < at && said.length > 1)))) continue;
    const sharesWord = said.some(({ stems }) => sharedCount(stems, own.stems) > 0);
    const goesOn =
      follows &&
      said.length === 1 &&
      (own.tokens.length === 0 || (GOES_ON.test(own.text) && other.idea >= BACKING.goingOn));
    // People warm up with where they were, or what they had been doing.
    const isWarmUp = other.at === 0 && !sharesWord && own.tokens.some(({ part }) => part === 'Vd');
    const isOnPoint =
      (isWhole && !isWarmUp) ||
      goesOn ||
      (sharesWord && (own.tokens.length === 0 || other.idea >= BACKING.sharingWords));
    if (isOnPoint && [...said, own].reduce((sum, { text }) => sum + widthOf(text), 0) <= BODY.width)
      kept.set(other.at, own);
  }
  return { ...passage, statements: [...kept].sort(([a], [b]) => a - b).map(([, one]) => one) };
}

function isSentence({ text, tokens }: Statement): boolean {
  return tokens.length === 0 || clauseOf(text.replace(/^(?:and|but|so|because),? /i, ''))?.isGuessed === false;
}

/** As much of a sentence as can be read without the one before it. */
function standingAlone(statement: Statement, isInShortPassage: boolean): Statement | undefined {
  if (isInShortPassage && isClean(statement) && !statement.leans) return statement;
  return statement.claim && !statement.claim.isAnecdote && isClean(fromClaim(statement))
    ? fromClaim(statement)
    : undefined;
}

/** What leads up to a claim in its sentence is mostly throat-clearing, and what follows may trail off. */
function fromClaim(statement: Statement): Statement {
  const claim = statement.claim?.text ?? '';
  const start = startOf(claim, statement.text);
  if (!claim || start < 0) return statement;
  const isHedged = /^(?:(?:and|but|so),? )?I (?:think|guess|suspect|believe|feel) (?:that )?$/i.test(
    statement.text.slice(0, start),
  );
  const from = isHedged ? 0 : start;
  const rest = {
    ...statement,
    text: statement.text.slice(from),
    tokens: statement.tokens.filter((token) => token.start >= from),
  };
  const end = start + claim.length;
  return isClean(rest)
    ? rest
    : { ...rest, text: statement.text.slice(from, end), tokens: rest.tokens.filter((token) => token.start < end) };
}

const CLEAN = { width: 280, pauses: 4 };
const UNTIDY =
  /--|\.{3}|…|\?|\b(?:you know|I mean|I don['’]t know|and stuff|or whatever|yeah|(?:['’]s|['’]re|['’]m|is|was|be|just|of) like|like,|gotta|you mentioned|you said|talk(?:ed|ing)? (?:about|through)|(?:those|these) things|like that|going [",]|go ")/i;

/** Whether a sentence can stand in a note with nothing to tidy away. */
export function isClean({ text, isScrap, tokens }: Statement): boolean {
  const pauses = text.match(/[,;，]| - /g)?.length ?? 0;
  const isUntidy = tokens.length > 0 ? UNTIDY.test(text) : /--|…|\.{3}/.test(text);
  return (
    !isScrap &&
    !isUntidy &&
    widthOf(text) <= CLEAN.width &&
    pauses <= CLEAN.pauses &&
    !tokens.some(({ part }) => part === 'Filler')
  );
}

const CONTEXT = { before: 1, after: 2, width: 700 };

/** A sentence with enough around it for a reader to say what its point is. */
export function inContext({ passage, statement, at }: Lead): Passage {
  const { statements } = passage;
  const reach = statement.isScrap
    ? { before: 0, after: 1 }
    : { ...CONTEXT, before: CONTEXT.before + Number(statement.leans) };
  let [from, to, width] = [at, at + 1, widthOf(statement.text)];
  const fits = (next: Statement | undefined): boolean =>
    next !== undefined && (width += widthOf(next.text)) <= CONTEXT.width;
  while (at - from < reach.before && fits(statements[from - 1])) from--;
  while (to - at <= reach.after && fits(statements[to])) to++;
  return { ...passage, statements: statements.slice(from, to) };
}
