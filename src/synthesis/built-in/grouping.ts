import { widthOf } from '../../text/claims';
import { likeness, sharedCount, stemsOf } from '../../text/stems';
import { tellingStems, type Vocabulary } from '../../text/vocabulary';
import type { Answer, Source } from '../source';
import { type Idea, ideaIn, SCORES } from './idea';
import type { Passage } from './passages';

export interface Grouping {
  readonly ideas: readonly Idea[];
  /** Answers that say something, but hold no claim and back none. */
  readonly loose: readonly Passage[];
}

const SAME_CLAIM = 0.6;
const LEAST_LOOSE_WORDS = 3;
const LEAST_CLOSENESS = 2;
const MOST_UNRELATED_SUPPORT = 2;
/** Gives 3 ideas for a page, and 9 for an hour of talk. */
const WIDTH_OF_FIRST_IDEA = 500;
const IDEA_LIMITS = { least: 3, most: 25 };

/** Whether someone gave these answers in order to get notes from them. Then every answer counts. */
export function wasAsked({ answers }: Source): boolean {
  return answers.some((answer) => answer.question !== undefined);
}

/** Passages that are `noted` already take no others with them: what would have backed them up finds its own place. */
export function groupIdeas(
  source: Source,
  passages: readonly Passage[],
  vocabulary: Vocabulary,
  isNoted: (passage: Passage) => boolean,
): Grouping {
  const hosts = hostsOf(source);
  const limit = ideaLimit(source);
  const candidates = passages.flatMap((passage) => ideaIn(passage, vocabulary, hosts) ?? []);
  const everyPointOf = (some: readonly Passage[]): Grouping => {
    const open = some.filter((passage) => !isNoted(passage));
    return everyPoint(
      source,
      open,
      candidates.filter(({ passage }) => open.includes(passage)),
    );
  };
  if (wasAsked(source) && passages.length <= limit) return everyPointOf(passages);

  // Where there is plenty to choose from, only strong claims are taken.
  const tiers = [SCORES.strong, SCORES.good].map((least) => candidates.filter(({ score }) => score >= least));
  const [strong = [], good = []] = tiers.map((tier) => bestOf(tier, limit));
  const ideas = strong.length >= IDEA_LIMITS.least ? strong : good.length > 0 ? good : bestOf(candidates, 1);
  if (!wasAsked(source)) return { ideas: inOrder(ideas, passages), loose: [] };

  const passedOver = source.answers.filter((answer) => !ideas.some(({ passage }) => passage.answer === answer));
  const rest = everyPointOf(passedOver.flatMap((answer) => bestPassage(answer, passages, candidates) ?? []));
  return { ideas: inOrder([...ideas, ...rest.ideas], passages), loose: rest.loose };
}

function bestPassage(answer: Answer, passages: readonly Passage[], candidates: readonly Idea[]): Passage | undefined {
  const [best] = bestOf(
    candidates.filter(({ passage }) => passage.answer === answer),
    1,
  );
  return best?.passage ?? passages.find((passage) => passage.answer === answer);
}

/** General claims lead. Each other passage backs one of them up if it can, and else stands by itself. */
function everyPoint({ topic }: Source, passages: readonly Passage[], candidates: readonly Idea[]): Grouping {
  const general = candidates.filter(({ score, lead, passage }) => {
    if (lead.claim?.isAnecdote) return score >= SCORES.strong;
    return score >= (passage.statements[0]?.leans ? SCORES.good : SCORES.fair);
  });
  const ideas = bestOf(general, Infinity);
  const loose: Passage[] = [];
  let previous: Idea | undefined;
  for (const [position, passage] of passages.entries()) {
    const own = candidates.find((idea) => idea.passage === passage && canStand(idea));
    // A story may lead up to a claim, but a claim backs up only what was said before it.
    const isClaim = own !== undefined && !own.lead.claim?.isAnecdote;
    const homes = isClaim ? ideas.filter((idea) => passages.indexOf(idea.passage) < position) : ideas;
    const home = own && ideas.includes(own) ? own : (homeFor(passage, own, previous, homes, topic) ?? own);
    if (home !== own) home?.support.push(passage);
    else if (own && !ideas.includes(own)) ideas.push(own);
    else if (!own && stemsIn(passage).size >= LEAST_LOOSE_WORDS) loose.push(passage);
    previous = home;
  }
  return { ideas: inOrder(ideas, passages), loose };
}

/** A scrap of a story is no title. Its passage is better held back for the user to name. */
function canStand({ lead, score }: Idea): boolean {
  return !lead.claim?.isAnecdote || score >= SCORES.telling;
}

/** Whoever asks most of the questions in a transcript is there to draw the others out. */
function hostsOf({ answers }: Source): Set<string> {
  const asking = answers.flatMap(({ speaker, text }) => (speaker && /[?？]/.test(text) ? [speaker] : []));
  const isHost = (name: string): boolean => asking.filter((speaker) => speaker === name).length > 0.6 * asking.length;
  return new Set([...new Set(asking)].filter(isHost));
}

export function ideaLimit(source: Source): number {
  const width = source.answers.reduce((sum, { text }) => sum + widthOf(text), 0);
  const bySize = Math.ceil(Math.sqrt(width / WIDTH_OF_FIRST_IDEA));
  const limit = Math.min(IDEA_LIMITS.most, Math.max(IDEA_LIMITS.least, bySize));
  return wasAsked(source) ? limit + 2 * source.answers.length : limit;
}

function bestOf(candidates: readonly Idea[], limit: number): Idea[] {
  const chosen: Idea[] = [];
  for (const idea of candidates.toSorted((a, b) => b.score - a.score)) {
    if (chosen.length === limit) break;
    if (!chosen.some((other) => likeness(titleStems(idea), titleStems(other)) >= SAME_CLAIM)) chosen.push(idea);
  }
  return chosen;
}

/**
 * The idea that a passage backs up: the one just before it, unless another shares clearly more of its words. A passage
 * with a title of its `own`, and not about the speaker, needs a shared word even for that.
 */
function homeFor(
  passage: Passage,
  own: Idea | undefined,
  previous: Idea | undefined,
  ideas: readonly Idea[],
  topic: string,
): Idea | undefined {
  const { grammar, statements, answer } = passage;
  const stems = tellingStems(statements.map(({ text }) => text).join('\n'), grammar.language);
  const asked = tellingStems(answer.question ?? '', grammar.language);
  for (const stem of stemsOf(topic, grammar.language)) for (const set of [stems, asked]) set.delete(stem);
  const goesOn = !grammar.shift.test(statements[0]?.text ?? '');
  const isApart = own && !statements[0]?.leans && own.title.search(grammar.anecdotes) < 0;
  const pull = isApart ? LEAST_CLOSENESS - 1 : LEAST_CLOSENESS;
  const closeness = (idea: Idea): number => {
    const theirs = stemsIn(idea.passage);
    const follows = idea === previous && goesOn && idea.support.length < MOST_UNRELATED_SUPPORT;
    return sharedCount(stems, theirs) + Math.min(1, sharedCount(asked, theirs)) + (follows ? pull : 0);
  };
  const [closest] = ideas.toSorted((a, b) => closeness(b) - closeness(a));
  return closest && closeness(closest) >= LEAST_CLOSENESS ? closest : undefined;
}

function titleStems({ title, passage }: Idea): Set<string> {
  return stemsOf(title, passage.grammar.language);
}

function stemsIn({ statements }: Passage): Set<string> {
  return new Set(statements.flatMap(({ stems }) => [...stems]));
}

function inOrder(ideas: readonly Idea[], passages: readonly Passage[]): Idea[] {
  return ideas.toSorted((a, b) => passages.indexOf(a.passage) - passages.indexOf(b.passage));
}
