import { type Cues, cuesOf } from '../../text/cues';
import type { Language } from '../../text/language';
import { wordsOf } from '../../text/words';
import { awaitsQuestion, entriesOf, type QuestionEntry, type PlanThread } from '../interview';
import { hasSubstance, minutesLeft, repliesIn, saysSomething } from '../progress';
import { asksBack, asksForPoint, hear, pointOf, type HeardAnswer, textSaid } from '../replies';
import type { TurnContext } from '../turn-context';
import { closeNote, conflictingNote } from './notes-in-mind';
import { asideIn, claimToQuote } from './own-words';
import { asThreads, type ThreadIdea, spareIdeas } from './plan';
import { ANGLES, isOpening, isTest, type Move, type Probe } from './questions';
import type { PlanStep } from './step';
import { bookFor } from './wording';

const MOST = { skipsInThread: 3, triesAtPoint: 2, answersInThread: 3, emptyAnswers: 2, threads: 9 };
const MINUTES = { forThread: 1.2, forTestingEach: 1.5, forProbingEach: 3.2 };
const QUESTIONS_BETWEEN_NOTES = 3;
const QUESTIONS_BETWEEN_PROBES = 4;
const FEW_WORDS = 8;

/** A cue brings its probe forward. */
const INVITES = { absolute: 'limit', hedge: 'evidence' } as const;

export interface StepOptions {
  /** The thread that the user has picked. */
  readonly chosen?: number;
  /** A capable model asks. It finds points, asides and conflicts for itself. */
  readonly understands?: boolean;
}

/** What to ask for next. It keeps no state: what has been asked and said is read from the interview. */
export function nextStep(context: TurnContext, options: StepOptions = {}): PlanStep {
  return new Situation(context, options).step();
}

class Situation {
  private readonly plan: readonly PlanThread[];
  private readonly questions: readonly QuestionEntry[];
  private readonly replies: readonly HeardAnswer[];
  private readonly language: Language | null;
  private readonly cues: Cues;

  constructor(
    private readonly context: TurnContext,
    private readonly options: StepOptions,
  ) {
    const { interview } = context;
    this.plan = interview.plan ?? [];
    this.questions = entriesOf(interview, 'question');
    ({ replies: this.replies, language: this.language } = hear(interview));
    this.cues = cuesOf(this.language);
  }

  step(): PlanStep {
    const chosen = this.plan.find(({ id }) => id === this.options.chosen);
    if (chosen) return this.takingUp(chosen);
    const [question, reply] = [this.questions.at(-1), this.replies.at(-1)];
    if (question && !awaitsQuestion(this.context.interview)) return this.inPlaceOf(question);
    return reply ? this.after(reply) : this.onward();
  }

  /** The user has asked for another question. */
  private inPlaceOf(question: QuestionEntry): PlanStep {
    const thread = this.live(question.thread);
    if (question.closing) return this.newThread(spareIdeas(this.context)[0]) ?? { moves: ['onward'] };
    if (thread?.state !== 'open') return this.onward();
    const lastAnswered = this.questions.findLastIndex((one) => this.replies.some((reply) => reply.question === one));
    const skipped = this.questions.slice(lastAnswered + 1).filter((one) => one.thread === thread.id);
    if (skipped.length >= MOST.skipsInThread) return this.onward();
    if (textSaid(this.repliesOf(thread))) return { thread, moves: this.probesFor(thread) };
    const opening = this.opening(thread);
    return skipped.length === 1 ? opening : { thread, moves: ['unstick'] };
  }

  private after(reply: HeardAnswer): PlanStep {
    const { signal, question, said } = reply;
    const thread = this.live(reply.thread) ?? (reply.thread === undefined && said.length > 0 ? this.home() : undefined);
    const isDone = signal === 'done' || (signal === 'enough' && question?.move !== 'confirm');
    if (isDone) return this.lacksPoint(thread) && !question?.closing ? { thread, moves: ['lastPoint'] } : FAREWELL;
    if (signal === 'howLong' && !question?.closing) return { ...this.again(reply, thread), preface: 'progress' };
    if (signal === 'puzzled' || signal === 'asks') return this.again(reply, thread);
    if (question?.closing && !reply.corrects && (said.length === 0 || question.move === 'lastPoint'))
      return signal === 'yes' ? { moves: ['onward'] } : FAREWELL;
    if (!thread) return signal === 'pass' || reply.thread !== undefined ? this.onward() : { moves: ['unstick'] };
    if (signal === 'pass') return this.onward();
    const step = (said.length > 0 && this.recalling(thread, reply)) || this.within(thread, reply);
    return reply.corrects ? { ...step, preface: 'corrected' } : step;
  }

  /** They did not follow the question, or have asked one of their own. */
  private again({ signal, question }: HeardAnswer, thread: PlanThread | undefined): PlanStep {
    const move = Object.keys(bookFor(this.context).questions).find((one) => one === question?.move) as Move | undefined;
    const isRepeat = this.replies.slice(-3).filter((reply) => reply.signal === signal).length === 3;
    if (isRepeat) return { ...this.onward(), preface: 'leaving' };
    if (signal === 'asks' && !asksForPoint(move) && move !== 'conflict') return { thread, moves: ['handBack'] };
    const simpler: Move = asksForPoint(move)
      ? 'sharpen'
      : thread && textSaid(this.repliesOf(thread))
        ? 'example'
        : 'unstick';
    const note = this.notes().find(({ path }) => path === question?.drewOn[0]);
    if (note && move && ['conflict', 'connect', 'beyond'].includes(move))
      return { thread, note, moves: [move], preface: 'again' };
    // A probe's wordings are too much alike to help, and an example is easier to give.
    const canReword = move && (isOpening(move) || asksForPoint(move));
    return { thread, moves: canReword ? [move, simpler] : [simpler, 'unstick'], preface: 'again' };
  }

  /** Brings up a note that the answer goes against, or says again. */
  private recalling(thread: PlanThread, reply: HeardAnswer): PlanStep | undefined {
    if (this.options.understands || reply.question?.move === 'conflict' || reply.contradicts) return undefined;
    const answer = textSaid([reply]);
    const raisedBy = (questions: readonly QuestionEntry[]): string[] => questions.flatMap(({ drewOn }) => drewOn);
    const settled = raisedBy(this.questions.filter(({ move }) => move === 'conflict'));
    const denied = conflictingNote(
      this.notes().filter(({ path }) => !settled.includes(path)),
      answer,
      this.language,
    );
    if (denied) return { thread, note: denied, moves: ['conflict'] };

    const isTooSoon = raisedBy(this.questions.slice(-QUESTIONS_BETWEEN_NOTES)).length > 0;
    if (isTooSoon || asksForPoint(reply.question?.move) || this.isLate()) return undefined;
    const fresh = this.context.passages.filter(({ path }) => !raisedBy(this.questions).includes(path));
    const note = closeNote(fresh, answer, this.language);
    return note && { thread, note, moves: ['connect'] };
  }

  /** Works a thread towards its point: a claim, a reason or an example, and then the one sentence. */
  private within(thread: PlanThread, reply: HeardAnswer): PlanStep {
    const own = this.repliesOf(thread);
    if (pointOf(own)) return this.testing(thread, reply) ?? this.onward();
    const text = textSaid(own);
    const tries = own.filter(({ question }) => asksForPoint(question?.move));
    const isRevised = (reply.corrects && tries.length > 0) || reply.question?.move === 'conflict';
    if (isRevised && text && !this.options.understands) return { thread, moves: ['point'] };
    if (asksForPoint(reply.question?.move)) {
      const isSpent = tries.filter(({ said }) => said.length > 0).length >= MOST.triesAtPoint;
      if (reply.signal === 'stuck' || isSpent || tries.length > MOST.triesAtPoint) return this.onward();
      return { thread, moves: [reply.said.length > 0 ? 'sharpen' : 'point'] };
    }

    if (!saysSomething(own, this.language) && !claimToQuote(own, this.language)) return this.afterBlank(thread, reply);
    const isDry = reply.signal === 'stuck' || (own.length > 1 && !saysSomething([reply], this.language));
    const isTerse = reply.signal === 'yes' || reply.signal === 'no';
    if ((!isDry || isTerse) && !this.isLate() && own.length < MOST.answersInThread && this.wantsMore(own))
      return { thread, moves: isTerse ? ['expand'] : this.probesFor(thread) };
    const hasPoint = hasSubstance(own, this.language) || claimToQuote(own, this.language) !== undefined;
    if (isDry && !hasPoint) return { ...this.onward(), preface: 'leaving' };
    return this.options.understands ? this.onward() : { thread, moves: ['confirm', 'point'] };
  }

  /** A point that came unquestioned is put to the test, if there is time. Never two running, which would be a drill. */
  private testing(thread: PlanThread, reply: HeardAnswer): PlanStep | undefined {
    const { interview, persona } = this.context;
    const isProbe = ({ move }: QuestionEntry): boolean => persona.probes.some((probe) => probe === move);
    const hasTime = minutesLeft(interview) / (1 + this.waiting().length) >= MINUTES.forTestingEach;
    const isDue = reply.point && !this.questions.slice(-QUESTIONS_BETWEEN_PROBES).some(isProbe);
    const moves = this.probesFor(thread).filter(isTest);
    const hasBetter = this.waiting().some(({ angle }) => !angle) || this.aside() !== undefined;
    return isDue && hasTime && !hasBetter && moves.length > 0 ? { thread, moves } : undefined;
  }

  /** A stock angle was only the guide's guess, so one blank is enough. Any other thread gets a second try. */
  private afterBlank(thread: PlanThread, { said, signal }: HeardAnswer): PlanStep {
    const blanks = this.repliesOf(thread).filter((reply) => !asksBack(reply.signal));
    const isTerse = said.length > 0 && wordsOf(textSaid(blanks)).length <= FEW_WORDS;
    const isGuess = ANGLES.some((angle) => angle === thread.angle);
    if (blanks.length >= (isGuess && !isTerse ? 1 : MOST.emptyAnswers)) return { ...this.onward(), preface: 'leaving' };
    return { thread, moves: [said.length > 0 || signal === 'yes' ? 'expand' : 'unstick'] };
  }

  private wantsMore(own: readonly HeardAnswer[]): boolean {
    if (!hasSubstance(own, this.language)) return true;
    const threadsToGo = 1 + this.waiting().length;
    const hasTime = minutesLeft(this.context.interview) / threadsToGo >= MINUTES.forProbingEach;
    return hasTime || (own.length === 1 && (this.context.persona.presses ?? this.options.understands ?? false));
  }

  /** Those that this thread has not had and its answers have not forestalled, the least worn first. */
  private probesFor(thread: PlanThread): Move[] {
    const text = textSaid(this.repliesOf(thread));
    const { probes } = this.context.persona;
    const uses = (probe: Probe): QuestionEntry[] => this.questions.filter(({ move }) => move === probe);
    const isSpent = (probe: Probe): boolean =>
      uses(probe).some((one) => one.thread === thread.id) ||
      ((probe === 'cause' || probe === 'example') && this.cues[probe].test(text));
    const wear = (probe: Probe): number => uses(probe).length - (isInvited(probe) ? 0.5 : 0);
    const isBacked = hasSubstance(this.repliesOf(thread), this.language);
    const isInvited = (probe: Probe): boolean =>
      isBacked && (['absolute', 'hedge'] as const).some((cue) => INVITES[cue] === probe && this.cues[cue].test(text));
    const fresh = probes.filter((probe) => !isSpent(probe));
    const backing = isBacked ? [] : fresh.filter((probe) => probe === probes[0] || probe === 'example');
    // The other probes take for granted that there is a view to examine.
    return backing.length > 0 ? backing : [...fresh.sort((a, b) => wear(a) - wear(b)), 'onward'];
  }

  /** The next thread, or the end. What the user asked for comes first, then what they mentioned in passing. */
  private onward(): PlanStep {
    const [asked, spare] = [this.waiting().filter(({ angle }) => !angle), spareIdeas(this.context)[0]];
    const hasTime = this.questions.length === 0 || minutesLeft(this.context.interview) >= MINUTES.forThread;
    const hasClosed = this.questions.some(({ closing }) => closing);
    const end: PlanStep = hasClosed ? FAREWELL : { moves: ['close'] };
    if (!hasTime) return end;
    if (asked[0] && this.questions.length > 0) return this.opening(asked[0]);
    const [next] = this.waiting();
    const canGrow = !hasClosed && this.plan.length < MOST.threads;
    const isTiring = this.replies.length > 0 && !textSaid(this.replies.slice(-MOST.emptyAnswers));
    const aside = canGrow ? this.newThread(this.aside()) : undefined;
    return aside ?? (next ? this.opening(next) : (canGrow && !isTiring && this.newThread(spare)) || end);
  }

  private aside(): ThreadIdea | undefined {
    if (this.options.understands) return undefined;
    const points = this.replies.flatMap(({ point }) => point?.text ?? []);
    const covered = [this.context.interview.topic, ...this.plan.map(({ title }) => title), ...points].join('\n');
    const title = asideIn(this.replies, covered, this.language);
    return title === undefined
      ? undefined
      : { title: title.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase()), angle: 'aside' };
  }

  private newThread(idea: ThreadIdea | undefined): PlanStep | undefined {
    const [thread] = asThreads(idea ? [idea] : [], this.context.interview);
    return thread && this.opening(thread);
  }

  private takingUp(thread: PlanThread): PlanStep {
    return textSaid(this.repliesOf(thread)) ? { thread, moves: this.probesFor(thread) } : this.opening(thread);
  }

  private opening(thread: PlanThread): PlanStep {
    const { persona, startingPoints } = this.context;
    const note = startingPoints.get(thread.id);
    if (note) return { thread, note, moves: ['beyond'] };
    if (thread.angle === 'view') return { thread, moves: [persona.opening ?? 'open', 'open'] };
    return { thread, moves: [[...ANGLES, 'aside' as const].find((angle) => angle === thread.angle) ?? 'named'] };
  }

  /** Open threads that have had no answer, and have not been skipped past either. */
  private waiting(): PlanThread[] {
    const skips = ({ id }: PlanThread): number => this.questions.filter(({ thread }) => thread === id).length;
    return this.plan.filter(
      (thread) => thread.state === 'open' && this.repliesOf(thread).length === 0 && skips(thread) < MOST.skipsInThread,
    );
  }

  /** The thread for something said outside any: in an interview of format 1, or after the last question. */
  private home(): PlanThread | undefined {
    const isAsked = ({ id }: PlanThread): boolean => this.questions.some(({ thread }) => thread === id);
    const view = this.plan.find((thread) => thread.angle === 'view' && thread.state === 'open' && !isAsked(thread));
    return view ?? asThreads([{ title: bookFor(this.context).threads.more }], this.context.interview)[0];
  }

  private repliesOf(thread: PlanThread): HeardAnswer[] {
    const last = this.replies.at(-1);
    const isAdopted = last?.thread === undefined && last?.said.length && this.home()?.id === thread.id;
    return isAdopted ? [last] : repliesIn(this.context.interview, thread);
  }

  private lacksPoint(thread: PlanThread | undefined): boolean {
    const own = thread ? this.repliesOf(thread) : [];
    const wasAsked = own.some(({ question }) => asksForPoint(question?.move));
    return !this.options.understands && !wasAsked && hasSubstance(own, this.language);
  }

  private live(id: number | undefined): PlanThread | undefined {
    return this.plan.find((thread) => thread.id === id && thread.state !== 'skipped');
  }

  private notes(): TurnContext['passages'][number][] {
    const { passages, startingPoints } = this.context;
    const planned = [...startingPoints.values()].map((note) => ({ ...note, strength: 'strong' as const }));
    return [...passages.filter(({ strength }) => strength !== 'weak'), ...planned];
  }

  private isLate(): boolean {
    return minutesLeft(this.context.interview) < MINUTES.forThread;
  }
}

const FAREWELL: PlanStep = { moves: ['farewell'] };
