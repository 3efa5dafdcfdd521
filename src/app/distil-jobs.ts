import { isInterview } from '../interview/interview-note';
import type { Range } from '../markdown/regions';
import { Observable } from '../state/observable';
import { sourceOfNote } from '../synthesis/note-source';
import type { Source } from '../synthesis/source';
import { messageOf } from '../text/messages';
import type { Distiller, DistillOptions } from './distiller';
import type { Interviews } from './interviews';
import type { AppParts } from './parts';
import { Run } from './run';
import type { Outcome } from './zettels';

export type JobState =
  | { readonly step: 'running'; readonly stage: string }
  | { readonly step: 'failed'; readonly cause: string; readonly wasBuiltIn: boolean }
  | { readonly step: 'cancelled' }
  | { readonly step: 'done'; readonly outcome: Outcome; readonly remarks: readonly string[] };

/** Which part of a file to distil, and how. */
export interface DistilRequest extends Pick<DistillOptions, 'review' | 'builtIn'> {
  /** The text that the editor holds, and what is selected in it. */
  readonly selection?: { readonly text: string; readonly range: Range };
  /** The one speaker to distil. */
  readonly only?: string;
  /** The speaker who is the user, beside those that the settings name. */
  readonly me?: string;
}

const FIRST_STAGE = 'Reading the note…';
const MOST_JOBS_KEPT = 5;

/** The distilling of one note or selection, which the user can cancel and start again. */
export class Job {
  readonly state = new Observable<JobState>({ step: 'running', stage: FIRST_STAGE });
  private current?: Run;

  constructor(
    readonly path: string,
    readonly request: DistilRequest,
    private readonly work: (run: Run, request: DistilRequest) => Promise<Outcome>,
  ) {}

  async start(builtIn = false): Promise<void> {
    const run = (this.current = new Run());
    run.progress.subscribe((now, before) => {
      const stage = now.remarks === before.remarks ? now.stage : (now.remarks.at(-1) ?? now.stage);
      this.state.set({ step: 'running', stage });
    });
    run.onStage(FIRST_STAGE);
    try {
      const outcome = await this.work(run, { ...this.request, builtIn });
      this.state.set({ step: 'done', outcome, remarks: run.progress.value.remarks });
    } catch (error) {
      const failed = { step: 'failed', cause: messageOf(error), wasBuiltIn: builtIn } as const;
      this.state.set(run.signal.aborted ? { step: 'cancelled' } : failed);
    }
  }

  cancel(): void {
    this.current?.cancel();
  }
}

/** The notes being distilled and those done lately, the newest first. */
export class DistilJobs {
  readonly jobs = new Observable<readonly Job[]>([]);

  constructor(
    private readonly parts: Pick<AppParts, 'notes' | 'runs' | 'settings'>,
    private readonly distiller: Distiller,
    private readonly interviews: Interviews,
  ) {}

  /** Resolves when the job has ended, whatever its state then. */
  start(path: string, request: DistilRequest = {}): Promise<void> {
    const job = new Job(path, request, (run, given) => this.distil(path, run, given));
    const isKept = (other: Job, index: number): boolean =>
      other.state.value.step === 'running' || (other.path !== path && index < MOST_JOBS_KEPT - 1);
    this.jobs.set([job, ...this.jobs.value.filter(isKept)]);
    return job.start();
  }

  /** To distil an interview is to finish it. */
  async distil(path: string, run: Run, request: DistilRequest = {}): Promise<Outcome> {
    const { selection, review, builtIn } = request;
    const text = selection?.text ?? (await this.parts.notes.read(path));
    if (!selection && isInterview(text))
      return this.interviews.finish(await this.interviews.open(path), run, { review, builtIn });
    const source = this.sourceOf(path, text, request);
    return this.parts.runs.carryOut(run, () => this.distiller.distill(source, run, { review, builtIn }));
  }

  async speakersIn(path: string): Promise<readonly string[]> {
    const text = await this.parts.notes.read(path);
    return isInterview(text) ? [] : (sourceOfNote(path, text).speakers ?? []);
  }

  private sourceOf(path: string, text: string, { selection, only, me }: DistilRequest): Source {
    const { notes, settings } = this.parts;
    const ownNames = settings.value.ownNames.split(/[,，\n]/).filter((name) => name.trim() !== '');
    return sourceOfNote(path, text, {
      range: selection?.range,
      only,
      me,
      ownNames,
      resolve: (link) => notes.resolve(link, path),
    });
  }
}
