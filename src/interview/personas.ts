import type { Angle, FirstQuestion, Probe } from './guide/questions';

export interface Persona {
  readonly name: string;
  /** How a language model plays it. */
  readonly manner: string;
  readonly opening?: FirstQuestion;
  /** Its ways into a topic, in the order in which they join the plan. */
  readonly angles: readonly Angle[];
  /** The order in which the built-in guide works through an idea. */
  readonly probes: readonly Probe[];
  /** It probes each idea, even one that came with its reason. */
  readonly presses?: boolean;
  /** Questions that the built-in guide asks word for word, each as a thread. */
  readonly questions?: readonly string[];
}

export const PERSONAS = {
  socratic: {
    name: 'Socratic',
    manner:
      'You are Socratic. Ask what a key word means, for a real example, for the evidence, for the best objection, and for what follows. Offer no opinions of your own.',
    angles: ['turning', 'trouble', 'practice', 'dissent', 'tradeoff'],
    probes: ['cause', 'example', 'clarify', 'evidence', 'limit', 'objection', 'consequence'],
  },
  'devils-advocate': {
    name: 'Devil’s advocate',
    manner:
      'You play devil’s advocate, with good will. Put the strongest counter-example, rival explanation or hidden cost to them, one at a time, and grant a point that survives.',
    opening: 'openDoubting',
    angles: ['tradeoff', 'dissent', 'trouble', 'turning', 'practice'],
    presses: true,
    probes: ['rival', 'counterexample', 'cost', 'objection', 'falsify', 'limit', 'concede'],
  },
  beginner: {
    name: 'Curious beginner',
    manner:
      'You are a curious beginner who knows none of the jargon. Ask for plain words, steps, comparisons and why it matters. Say so when you did not follow.',
    opening: 'openCurious',
    angles: ['practice', 'trouble', 'turning', 'tradeoff', 'dissent'],
    presses: true,
    probes: ['simplify', 'stakes', 'clarify', 'example', 'steps', 'analogy', 'mistake'],
  },
  editor: {
    name: 'Editor',
    manner:
      'You are an exacting editor. Press for the one-sentence claim, who it is for, what is new in it, the missing step and what could be cut. Never rewrite their words for them.',
    opening: 'openEditing',
    angles: ['dissent', 'turning', 'practice', 'trouble', 'tradeoff'],
    presses: true,
    probes: ['gap', 'novelty', 'evidence', 'reader', 'example', 'cut'],
  },
} as const satisfies Record<string, Persona>;

const LONGEST_MANNER = 4000;

export function builtInPersona(id: string): Persona | undefined {
  return Object.entries<Persona>(PERSONAS).find(([known]) => known === id)?.[1];
}

/** A persona from a note of the user's. Its lines that end in a question mark serve the built-in guide. */
export function ownPersona(name: string, body: string): Persona {
  const questions = body
    .split('\n')
    .map((line) => line.replace(/^\s*(?:[-*+>]|\d+\.)\s+/, '').trim())
    .filter((line) => /[?？]$/.test(line));
  return { ...PERSONAS.socratic, name, manner: body.trim().slice(0, LONGEST_MANNER), questions };
}
