import { withoutLinks } from '../markdown/links';
import type { Move } from './guide/questions';
import type { PlanStep } from './guide/step';

/** What each move asks for, as a model is told it. The rest are said in the guide's own words. */
const ASKS: Partial<Record<Move, string>> = {
  open: 'their own view of the topic',
  openDoubting: 'the position that they would defend',
  openCurious: 'the first thing that a beginner should understand',
  openEditing: 'what a reader should take away',
  turning: 'what surprised them or changed their mind',
  trouble: 'a mistake that they made or saw',
  practice: 'what works for them in practice',
  dissent: 'a common belief that they disagree with',
  tradeoff: 'the hardest trade-off',
  beyond: 'what they have learnt since they wrote that',
  aside: 'what they have learnt about {thread}',
  named: 'what they think about {thread}',
  point: 'their main point, in one sentence',
  confirm: 'their main point, in one sentence',
  sharpen: 'the same point in one shorter sentence',
  cause: 'the reason',
  example: 'a real example',
  clarify: 'what they mean by their key word',
  evidence: 'the evidence',
  objection: 'the best objection',
  limit: 'when it is not true',
  consequence: 'what follows from it',
  rival: 'another explanation',
  counterexample: 'a case that does not fit',
  cost: 'the hidden cost',
  falsify: 'what would change their mind',
  concede: 'the part that they would still defend',
  simplify: 'an explanation in plain words',
  stakes: 'why it matters',
  steps: 'the first step',
  analogy: 'an everyday comparison',
  mistake: 'what beginners get wrong',
  reader: 'who needs to hear it',
  novelty: 'what is new in it',
  gap: 'the step that they skipped',
  cut: 'the one part to keep',
  unstick: 'the last time that they ran into this',
  expand: 'more detail',
  handBack: 'their own best guess',
  onward: 'what else is on their mind',
};

export function askOf({ moves: [move], thread }: PlanStep): string | undefined {
  return move && ASKS[move]?.replace('{thread}', () => JSON.stringify(withoutLinks(thread?.title ?? '')));
}
