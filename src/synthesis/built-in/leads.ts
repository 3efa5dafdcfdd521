import { wordFeatures } from '../../text/english-features';
import { Totals } from '../../text/rarity';
import { chanceOf, type Features, scored } from '../../text/scorer';
import { sharedCount, stemsOf } from '../../text/stems';
import { tellingStems } from '../../text/vocabulary';
import { widthOf } from '../../text/words';
import type { Source } from '../source';
import type { Passage, Statement } from './passages';

/** A sentence, weighed as the one that a Zettel might be built on. */
export interface Lead {
  readonly passage: Passage;
  readonly statement: Statement;
  /** Its place in the passage. */
  readonly at: number;
  /** The chance that it is at the heart of an idea. */
  readonly idea: number;
  /** The same for it and the sentences around it. */
  readonly surroundings: number;
  /** The chance that its claim titles a note worth keeping. */
  readonly keeper: number;
  /** What the chances were worked out from. */
  readonly features: { readonly idea?: Features; readonly keeper?: Features };
}

const REACH = 3;
const NO_CLAIM = -4;
const ENDED = /[.!。！…।]["”»)]?$/;
/** Hellos and goodbyes take about this share of a long talk. */
const EDGE = 0.04;
const WIDTH_OF_A_PAGE = 3000;

/** Every sentence of the passages, in order. */
export function leadsIn(passages: readonly Passage[], source: Source): Lead[] {
  const placed = passages.flatMap((passage) => passage.statements.map((statement, at) => ({ passage, statement, at })));
  const uses = Totals.counting(
    placed.flatMap(({ passage, statement }) => [...tellingStems(statement.text, passage.grammar.language)]),
  );
  const length = Math.log2(
    1 + placed.reduce((sum, { statement }) => sum + widthOf(statement.text), 0) / WIDTH_OF_A_PAGE,
  );
  const hosts = hostsOf(source);
  const recurrence = (stems: ReadonlySet<string>): number =>
    [...stems].reduce((sum, stem) => sum + Math.min(4, Math.log2(uses.of(stem) || 1)), 0) / (stems.size + 2);

  const weighed = placed.map((place, index) => {
    const { statement, passage } = place;
    const standing = {
      sourceLength: length,
      host: hosts.has(passage.answer.speaker ?? ''),
      edge: length > 1 && Math.min(index, placed.length - 1 - index) < EDGE * placed.length,
    };
    const features =
      statement.tokens.length > 0
        ? { ...sentenceFeatures(statement), ...standing, recurrence: recurrence(statement.stems) }
        : undefined;
    return {
      ...place,
      standing,
      features,
      idea: chanceOf(features ? scored('idea', features) : plainIdeaOdds(statement)),
    };
  });

  return weighed.map(({ passage, statement, at, standing, features, idea }, index) => {
    const near = weighed
      .slice(Math.max(0, index - REACH), index + REACH + 1)
      .filter((other) => other.statement !== statement);
    const around = near.reduce((sum, other) => sum + other.idea, 0) / Math.max(1, near.length);
    const stems = stemsOf(statement.claim?.text ?? '', passage.grammar.language);
    const keeper = statement.claim && {
      bias: 1,
      ...standing,
      merit: statement.claim.merit,
      idea,
      around,
      recurrence: recurrence(stems),
      echoes: Math.min(2, near.filter((other) => sharedCount(stems, other.statement.stems) > 0).length),
      opens: at === 0,
      closes: at === passage.statements.length - 1,
    };
    // In a note, a line without a full stop is more often a label than a sentence.
    const isLabel = source.kind === 'writing' && !ENDED.test(statement.original);
    return {
      passage,
      statement,
      at,
      idea,
      surroundings: (idea + around) / 2,
      keeper: keeper ? chanceOf(scored('keeper', keeper) - Number(isLabel)) : 0,
      features: { idea: features, keeper },
    };
  });
}

function sentenceFeatures({ tokens, claim, leans }: Statement): Features {
  return { ...wordFeatures(tokens), holdsClaim: claim?.isAnecdote === false, leans };
}

function plainIdeaOdds({ claim, stems }: Statement): number {
  return claim ? claim.merit - 1 : NO_CLAIM + Math.min(stems.size, 10) / 5;
}

/** Whoever asks most of the questions in a transcript is there to draw the others out. */
function hostsOf({ answers }: Source): Set<string> {
  const asking = Totals.counting(answers.flatMap(({ speaker, text }) => (/[?？]$/.test(text) ? [speaker ?? ''] : [])));
  const questions = [...asking.values()].reduce((sum, count) => sum + count, 0);
  const isDialogue = new Set(answers.map(({ speaker }) => speaker)).size > 1;
  return new Set([...asking.keys()].filter((name) => isDialogue && asking.of(name) > 0.6 * questions));
}
