import { currentThread, freeThreadId, type Interview, type PlanThread } from '../interview/interview';
import type { InterviewFile } from '../interview/interview-file';
import {
  inCurrentFormat,
  readInterview,
  withAnswer,
  withDraft,
  withParagraphIds,
  withQuestion,
  withStatus,
  withUsage,
} from '../interview/interview-note';
import { nextTurn } from '../interview/next-turn';
import { withThreads } from '../interview/plan-block';
import { newlyDone } from '../interview/progress';
import { type InterviewerTurn, type PassageSearch, safeReply } from '../interview/turn-context';
import type { ChatModel } from '../models/chat';
import { Observable } from '../state/observable';
import { messageOf } from '../text/messages';
import type { DistillOptions } from './distiller';
import { finishInterview, type Synthesiser } from './finish';
import type { Gate } from './gate';
import { Run, type Runs } from './run';
import type { Outcome } from './zettels';

export const LONGEST_ANSWER = 250_000;

export interface ConversationParts {
  readonly search: PassageSearch;
  readonly synthesiser: Synthesiser;
  readonly gate: Gate;
  readonly runs: Runs;
  /** Null when the user chose the built-in guide. */
  readonly model: () => ChatModel | null;
  /** The other interviews on this one's topic, less any that are excluded. */
  readonly earlier: () => Promise<Interview[]>;
  readonly appLanguage: string;
}

type Step = 'asking' | 'finishing';

/** What is going on. None of it needs to outlast a restart. */
export interface Activity {
  readonly step: Step | 'saving' | 'idle';
  /** The reply so far, safe to show, or the stage of the synthesis. Null once the question is in the note. */
  readonly progress: string | null;
  readonly failure: { readonly step: Step; readonly message: string } | null;
  readonly remarks: readonly string[];
  readonly outcome: Outcome | null;
}

const IDLE: Activity = { step: 'idle', progress: '', failure: null, remarks: [], outcome: null };

/** Takes an interview from turn to turn, one step at a time. */
export class Conversation {
  readonly activity = new Observable(IDLE);
  /** Set only when the user accepts the built-in guide in place of their model. */
  builtIn = false;
  private running?: Run;

  constructor(
    readonly file: InterviewFile,
    private readonly parts: ConversationParts,
  ) {}

  get model(): ChatModel | null {
    return this.builtIn ? null : this.parts.model();
  }

  get isIdle(): boolean {
    return this.activity.value.step === 'idle';
  }

  /** Resolves once the answer is on disk. If it rejects, the answer is not, and the caller must keep it. */
  async answer(text: string): Promise<void> {
    if (!this.isIdle) throw new Error('Wait for the interviewer or press Stop, then send your answer.');
    if (!text.trim()) throw new Error('Your answer is empty. Type or say something first.');
    if (text.length > LONGEST_ANSWER) {
      const limit = LONGEST_ANSWER.toLocaleString('en');
      throw new Error(
        `An answer can hold ${limit} characters. Send this one in parts, or put it in a note and distil that.`,
      );
    }
    this.activity.set({ ...IDLE, step: 'saving' });
    try {
      await this.file.edit((note) => withAnswer(withStatus(note, 'active'), text));
    } catch (error) {
      throw new Error(`Your answer could not be saved, so it is still in the box. ${messageOf(error)}`, {
        cause: error,
      });
    } finally {
      this.activity.set(IDLE);
    }
  }

  /** Gets and saves the next question, in the `chosen` thread if there is one. A failure shows in `activity`. */
  async ask(chosen?: number): Promise<void> {
    if (!this.isIdle) return;
    await this.take('asking', new Run(), async (run) => {
      const reply = await this.nextReply(run, chosen);
      run.signal.throwIfAborted();
      const text = this.safe(reply.text, reply.drewOn);
      const threads = reply.threads.map((thread) => ({ ...thread, title: this.safe(thread.title, reply.drewOn) }));
      await this.file.edit((note) => {
        const planned = withThreads(inCurrentFormat(note), threads);
        return withQuestion(reply.draft ? withDraft(planned, reply.draft) : planned, { ...reply, text });
      });
      this.show({ progress: null });
    }).catch(() => undefined);
  }

  async addThread(typed: string): Promise<void> {
    const title = this.safe(typed.replace(/\s+/g, ' '), []);
    if (!title) throw new Error('Name the thread in a few words, or write it as a question.');
    await this.changePlan((interview) => [{ id: freeThreadId(interview), title, state: 'open' }]);
  }

  /** If it is the thread in hand, the interviewer goes on to the next. */
  async skip(thread: PlanThread): Promise<void> {
    const isCurrent = currentThread(this.file.interview.value)?.id === thread.id;
    await this.changePlan(() => [{ ...thread, state: 'skipped' }]);
    if (isCurrent && this.file.interview.value.status !== 'completed') await this.ask();
  }

  /** Turns to a thread, even one that is done or skipped. */
  async takeUp(thread: PlanThread): Promise<void> {
    await this.changePlan(() => [{ ...thread, state: 'open' }]);
    await this.file.edit((note) => withStatus(note, 'active'));
    await this.ask(thread.id);
  }

  /** A failure shows in `activity`, and rejects too. */
  async finish(run = new Run(), options: DistillOptions = {}): Promise<Outcome> {
    if (!this.isIdle) throw new Error('This interview is busy. Wait for it or press Stop, then try again.');
    run.signal.throwIfAborted();
    return this.take('finishing', run, async () => {
      const { file, parts } = this;
      await file.edit((note) =>
        withParagraphIds(
          withThreads(
            note,
            newlyDone(readInterview(note, file.path), () => true),
          ),
        ),
      );
      const outcome = await finishInterview(file, parts.synthesiser, run, { builtIn: this.builtIn, ...options });
      this.show({ outcome });
      return outcome;
    });
  }

  stop(): void {
    this.running?.cancel();
  }

  private async changePlan(changed: (interview: Interview) => PlanThread[]): Promise<void> {
    if (!this.isIdle) throw new Error('Wait for the interviewer or press Stop, then change the plan.');
    await this.file.edit((note) => withThreads(inCurrentFormat(note), changed(readInterview(note, this.file.path))));
  }

  private async nextReply(run: Run, chosen?: number): Promise<InterviewerTurn> {
    const { file, model } = this;
    const { gate, search, appLanguage } = this.parts;
    await file.reload();
    const otherwise = 'Lift the exclusion, or go on with the built-in guide.';
    if (model) await gate.insist(file.sources(), `nothing was sent to ${model.label}. ${otherwise}`);
    // The search may use a service too.
    const maySearch = model !== null || (await gate.barred(file.sources())).length === 0;
    const earlier = await this.parts.earlier();
    const onText = (text: string, offered: readonly string[]): void =>
      this.show({ progress: this.safe(text, offered) });
    const { signal, onUsage, onRemark } = run;
    return nextTurn(
      { file, search: maySearch ? search : null, earlier, appLanguage, onRemark },
      { model, chosen, signal, onUsage, onRemark, onText },
    );
  }

  private async take<T>(step: Step, run: Run, work: (run: Run) => Promise<T>): Promise<T> {
    this.running = run;
    this.activity.set({ ...IDLE, step });
    const stopFollowing = run.progress.subscribe(({ stage, remarks }) =>
      this.show(step === 'finishing' ? { remarks, progress: stage } : { remarks }),
    );
    try {
      return await this.parts.runs.carryOut(run, work);
    } catch (error) {
      const message = run.signal.aborted ? 'Stopped. Your answers are saved.' : messageOf(error);
      this.show({ failure: { step, message } });
      throw error;
    } finally {
      stopFollowing();
      // The count is not worth failing a step for.
      if (run.usage.length > 0)
        await this.file.edit((note) => run.usage.reduce(withUsage, note)).catch(() => undefined);
      this.show({ step: 'idle', progress: '' });
    }
  }

  private safe(text: string, offered: readonly string[]): string {
    return safeReply(text, this.file.path, offered, this.file.vault);
  }

  private show(change: Partial<Activity>): void {
    this.activity.set({ ...this.activity.value, ...change });
  }
}
