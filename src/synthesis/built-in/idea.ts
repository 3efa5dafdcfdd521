import { widthOf } from '../../text/claims';
import { sharedCount, stemsOf } from '../../text/stems';
import type { Vocabulary } from '../../text/vocabulary';
import type { Passage, Statement } from './passages';

/** A passage with the claim that titles it, and the passages that back it up. */
export interface Idea {
  readonly title: string;
  readonly lead: Statement;
  readonly score: number;
  readonly passage: Passage;
  readonly support: Passage[];
}

export const SCORES = { passable: -1.5, telling: 0, fair: 0.3, good: 1, strong: 1.8 };

const BARE_REMARK_WIDTH = 100;
const FULL_STOP = /[.!。！…।]["”»)]?$/;

/** The best claim of a passage: well made, and in the words that the passage and the source keep coming back to. */
export function ideaIn(
  passage: Passage,
  vocabulary: Vocabulary,
  hosts: ReadonlySet<string> = new Set(),
): Idea | undefined {
  const aside = hosts.has(passage.answer.speaker ?? '') ? 1 : 0;
  const ideas = passage.statements.flatMap((lead): Idea[] => {
    if (!lead.claim) return [];
    const { text: title, merit } = lead.claim;
    const score = merit + centrality(title, lead, passage, vocabulary) + standing(lead, passage) - aside;
    return score >= SCORES.passable ? [{ title, lead, score, passage, support: [] }] : [];
  });
  return ideas.sort((a, b) => b.score - a.score)[0];
}

function centrality(title: string, lead: Statement, { statements, grammar }: Passage, { counts }: Vocabulary): number {
  const stems = stemsOf(title, grammar.language);
  const recurrence = [...stems].reduce((sum, stem) => sum + Math.min(3, Math.log2(counts.get(stem) ?? 1)), 0);
  const echoes = statements.filter((other) => other !== lead && sharedCount(stems, other.stems) > 0).length;
  return (0.6 * recurrence) / (stems.size + 2) + 0.25 * Math.min(echoes, 2);
}

/** What a sentence's place says: a point tends to come first, and is worth less if nothing is said of it. */
function standing(lead: Statement, { statements, answer }: Passage): number {
  const isLast = lead === statements.at(-1);
  const isBareRemark = answer.speaker !== undefined && isLast && widthOf(lead.text) < BARE_REMARK_WIDTH;
  // In a note, a line without a full stop is more often a label than a sentence.
  const isLabel = answer.question === undefined && !FULL_STOP.test(lead.original);
  const opening = answer.speaker === undefined ? 0.6 : 0.3;
  return (lead === statements[0] && !isLast ? opening : 0) - (isBareRemark ? 1.2 : 0) - (isLabel ? 0.8 : 0);
}
