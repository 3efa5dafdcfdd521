import { stemOf } from '../../src/text/stems';
import { wordsOf } from '../../src/text/words';

/** Questions that go to a new part of the topic. */
const BROAD = {
  view: /\b(?:believe about|your (?:own )?(?:view|opinion|take|thoughts?|perspective)|on your mind|where do you stand|think (?:about|of))\b/i,
  surprise: /\b(?:surpris|unexpected|chang\w+ your mind|see differently)/i,
  mistake: /\b(?:mistake|(?:go|goes|went|get) wrong|regret|fail|challeng|difficult|struggl)/i,
  advice: /\b(?:advi[cs]e|recommend|tips?\b|works? (?:for you|in practice|best)|habit|strateg|rule of thumb)/i,
  dissent: /\b(?:disagree|most people|common (?:belief|advice)|myth|misconception)/i,
  cost: /\b(?:trade-?offs?|costs?|give up|downside|price)\b/i,
};

/** Questions that press on what has just been said. */
const PRESSING = {
  cause: /\b(?:why|causes?|reason|underneath)\b/i,
  example: /\b(?:example|one time|when did you last|last time|instance)\b/i,
  evidence: /\b(?:evidence|convinces?|backs? this up|how do you know)\b/i,
  objection: /\b(?:objection|denies|argue|critic|counter)/i,
  limit: /\b(?:not true|stop working|exception|limits?)\b/i,
  consequence: /\b(?:follows|do differently|consequence|implication|impact|affect)/i,
};

const KINDS = { ...BROAD, ...PRESSING };
const ASKS_FOR_POINT = /\b(?:sentence|main point|lesson|sum up|summari[sz]e)\b/i;

export interface HiddenIdea {
  /** A question that has one of these words touches it. */
  readonly subject: string;
  /** So does a question of this kind. Without one, the only way in is a hint in another idea's telling. */
  readonly kind?: keyof typeof KINDS;
  /** How it first comes out. */
  readonly telling: string;
  /** What they say when asked for its point. */
  readonly point: string;
  /** The words, or starts of words, that a title stating it should hold. */
  readonly title: string;
}

/** Someone with ideas that come out only when a question touches them. All of it is model-labelled. */
export interface Person {
  readonly name: string;
  readonly topic: string;
  readonly ideas: readonly HiddenIdea[];
  /** What they say, in turn, to questions that touch nothing. */
  readonly otherwise: readonly string[];
  /** Words that they take back. */
  readonly retracts: string;
}

export type Route = 'broad' | 'pressing' | 'hinted';

export function routeTo({ kind }: HiddenIdea): Route {
  return !kind ? 'hinted' : kind in BROAD ? 'broad' : 'pressing';
}

/** Plays a person. It knows nothing of the interviewer but the words of each question. */
export class Interviewee {
  readonly told: HiddenIdea[] = [];
  private readonly summedUp = new Set<HiddenIdea>();
  private misses = 0;

  constructor(private readonly person: Person) {}

  /** One answer gives one idea at most, however much was asked. */
  answer(question: string, isClosing: boolean): string {
    const last = this.told.at(-1);
    if (last && !this.summedUp.has(last) && ASKS_FOR_POINT.test(question)) {
      this.summedUp.add(last);
      return last.point;
    }
    if (isClosing) return 'No, that’s all.';
    const touched = this.touchedBy(question);
    if (touched) this.told.push(touched);
    return touched?.telling ?? this.person.otherwise[this.misses++ % this.person.otherwise.length] ?? '';
  }

  private touchedBy(question: string): HiddenIdea | undefined {
    const hidden = this.person.ideas.filter((idea) => !this.told.includes(idea));
    const asked = new Set(wordsOf(question).map(stemOf));
    const named = hidden.find(({ subject }) => wordsOf(subject).some((word) => asked.has(stemOf(word))));
    // Whatever the first question is, people have something ready.
    const ready = this.told.length === 0 ? hidden[0] : undefined;
    return named ?? hidden.find(({ kind }) => kind && KINDS[kind].test(question)) ?? ready;
  }
}
