import { capitalised, withoutOpeners } from '../../text/grammar';
import { sharedCount, stemsOf } from '../../text/stems';
import { tellingStems } from '../../text/vocabulary';
import { widthOf } from '../../text/words';
import type { Source } from '../source';
import { type ChosenIdeas, type Idea, inContext, promiseOf, sureLeads } from './ideas';
import type { Lead } from './leads';
import type { Passage } from './passages';

const LEAST_LOOSE_WORDS = 3;
const LEAST_CLOSENESS = 2;
const MOST_UNRELATED_SUPPORT = 2;
/** A shorter answer may be a claim of its own, and a longer one may hold several. */
const STORY_SENTENCES = { least: 3, most: 4 };
const LONGEST_PARAGRAPH = 1200;
/** A claim needs this chance to get a note beside the point of its thread. */
const BESIDE_THE_POINT = { inItsAnswer: 0.6, elsewhere: 0.45 };
/** A whole claim is the better title only if it is most of the sentence. */
const MOST_OF_IT = 0.6;

/**
 * The ideas of an interview. Someone gave these answers in order to get notes from them, so each one states an idea,
 * backs one up, or is offered.
 */
export function chooseAnswered(leads: readonly Lead[], source: Source): ChosenIdeas {
  const points = pointsAmong(leads);
  const pointOf = ({ answer }: Passage): Lead | undefined =>
    points.find(({ passage }) => answer.thread !== undefined && passage.answer.thread === answer.thread);
  const isApart = (lead: Lead): boolean => {
    const point = pointOf(lead.passage);
    if (!point || lead.passage.answer.isPoint) return !lead.passage.answer.isPoint;
    if (sumsUp(point, lead.passage, source)) return false;
    const isSameAnswer = lead.passage.answer.subpath === point.passage.answer.subpath;
    const shared = sharedCount(telling(lead, source.topic), telling(point, source.topic));
    return lead.keeper >= (isSameAnswer ? BESIDE_THE_POINT.inItsAnswer : BESIDE_THE_POINT.elsewhere) && shared === 0;
  };
  const titling = sureLeads(
    leads.filter((lead) => points.includes(lead) || isApart(lead)),
    source,
    points,
  );
  const sure = titling.map((lead): Idea => ({
    title: points.includes(lead) ? pointTitle(lead) : lead.statement.claim?.text,
    lead,
    paragraphs: [shareOf(lead, titling)],
  }));

  const loose: Lead[] = [];
  let previous: Idea | undefined;
  for (const passage of new Set(leads.map((lead) => lead.passage))) {
    const own = sure.findLast(({ lead }) => lead.passage === passage);
    const home =
      own ?? sure.find(({ lead }) => lead === pointOf(passage)) ?? homeFor(passage, previous, sure, source.topic);
    const best = bestOf(leads.filter((lead) => lead.passage === passage));
    if (!own && best && home) home.paragraphs.push(shareOf(best, [best]));
    else if (!own && best && stemsIn(passage).size >= LEAST_LOOSE_WORDS) loose.push(best);
    previous = home;
  }
  const offered = source.answers.flatMap(
    (answer) => bestOf(loose.filter(({ passage }) => passage.answer === answer)) ?? [],
  );
  return {
    sure,
    offered: offered
      .sort((a, b) => promiseOf(b) - promiseOf(a))
      .map((lead) => ({ lead, paragraphs: [shareOf(lead, [lead])] })),
  };
}

/** Someone who told one short story and then gave its point meant that story, in whatever words. */
function sumsUp(point: Lead, { answer, statements }: Passage, { answers }: Source): boolean {
  const [first, second] = answers.filter(({ thread }) => thread === answer.thread);
  const isStory = statements.length >= STORY_SENTENCES.least && statements.length <= STORY_SENTENCES.most;
  return isStory && first === answer && second === point.passage.answer;
}

function bestOf(leads: readonly Lead[]): Lead | undefined {
  return leads.toSorted((a, b) => promiseOf(b) - promiseOf(a))[0];
}

function telling({ statement, passage }: Lead, topic: string): Set<string> {
  return stemsBeside(topic, statement.claim?.text ?? statement.text, passage);
}

/** Every answer may name the topic, so its words tell nothing. */
function stemsBeside(topic: string, text: string, { grammar }: Passage): Set<string> {
  const stems = tellingStems(text, grammar.language);
  for (const stem of stemsOf(topic, grammar.language)) stems.delete(stem);
  return stems;
}

/** The sentence in which each thread's point was put. Asked twice, the later answer holds. */
function pointsAmong(leads: readonly Lead[]): Lead[] {
  const answers = new Map(
    leads.flatMap(({ passage: { answer } }) => (answer.isPoint ? [[answer.thread ?? answer, answer] as const] : [])),
  );
  return [...answers.values()].flatMap((answer) => {
    const own = leads.filter(({ passage, statement }) => passage.answer === answer && !statement.isScrap);
    return own.toSorted((a, b) => b.keeper - a.keeper)[0] ?? [];
  });
}

function pointTitle({ statement: { text, claim }, passage: { grammar } }: Lead): string {
  const stated = withoutOpeners(text, [grammar.openingFiller, grammar.connective, grammar.stance]).replace(
    /[\s.!。！]+$/,
    '',
  );
  return claim && claim.text.length >= MOST_OF_IT * stated.length ? claim.text : capitalised(stated || text);
}

/** The part of a passage that belongs to one of its leads: up to the next, and from its start for the first. */
function shareOf(lead: Lead, titling: readonly Lead[]): Passage {
  const { passage, at } = lead;
  const starts = titling.filter((other) => other.passage === passage).map((other) => other.at);
  const statements = passage.statements.slice(
    at === starts[0] ? 0 : at,
    starts.find((start) => start > at),
  );
  const width = statements.reduce((sum, { text }) => sum + widthOf(text), 0);
  return width > LONGEST_PARAGRAPH ? inContext(lead) : { ...passage, statements };
}

/** The idea that a passage backs up: the one just before it, unless another shares clearly more of its words. */
function homeFor(
  passage: Passage,
  previous: Idea | undefined,
  ideas: readonly Idea[],
  topic: string,
): Idea | undefined {
  const { grammar, statements, answer } = passage;
  const stems = stemsBeside(topic, statements.map(({ text }) => text).join('\n'), passage);
  const asked = stemsBeside(topic, answer.question ?? '', passage);
  const [first] = statements;
  const goesOn = !grammar.shift.test(first?.text ?? '');
  // A general claim of its own needs a shared word even to back up the idea before it.
  const isApart = first?.claim !== undefined && !first.claim.isAnecdote && !first.leans;
  const closeness = (idea: Idea): number => {
    const theirs = stemsIn(idea.lead.passage);
    const follows =
      idea === previous &&
      goesOn &&
      idea.paragraphs.length <= MOST_UNRELATED_SUPPORT &&
      idea.lead.passage.answer.thread === answer.thread;
    return (
      sharedCount(stems, theirs) +
      Math.min(1, sharedCount(asked, theirs)) +
      (follows ? LEAST_CLOSENESS - Number(isApart) : 0)
    );
  };
  const [closest] = ideas.toSorted((a, b) => closeness(b) - closeness(a));
  return closest && closeness(closest) >= LEAST_CLOSENESS ? closest : undefined;
}

function stemsIn({ statements }: Passage): Set<string> {
  return new Set(statements.flatMap(({ stems }) => [...stems]));
}
