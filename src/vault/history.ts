import type { Plugin } from 'obsidian';
import { applyChanges, type Change, changedRanges, changesBetween } from '../markdown/changes';
import { withPlainLines } from '../markdown/lines';
import { Observable, type Readable } from '../state/observable';
import { Queue } from '../state/scheduling';
import { deviceId } from './device';
import type { Notes } from './notes';
import { type Step, StepLog } from './step-log';
import { fingerprint, type Reversal, takeBack } from './take-back';

/** The writes of one synthesis or linking run. Each is recorded before it is made, so that it can be undone. */
export interface UndoableWrites {
  readonly id: string;
  create(path: string, text: string): Promise<void>;
  /** `edit` may only add to the text, and is asked again if the note changes meanwhile. True if it added anything. */
  insert(path: string, edit: (text: string) => string): Promise<boolean>;
  /** Moves a note to the trash. */
  remove(path: string): Promise<void>;
}

export interface Undone {
  readonly runId: string;
  readonly label: string;
  readonly removed: readonly string[];
  readonly restored: readonly string[];
  /** Edited by the user since, and so left alone. */
  readonly kept: readonly string[];
}

type RunName = Pick<Step, 'run' | 'label'>;

const MOST_ATTEMPTS = 5;

/** Runs and their undoing, kept for this vault on this device. */
export class History {
  private readonly undone = new Observable<Undone | null>(null);
  readonly lastUndone: Readable<Undone | null> = this.undone;
  private readonly log: StepLog;
  private readonly created = new Set<string>();
  /** Writes, renames and undoing all wait their turn here. */
  private readonly queue = new Queue();

  constructor(
    plugin: Plugin,
    private readonly notes: Notes,
  ) {
    this.log = new StepLog(() => `zettel-interviewer-history-${deviceId(plugin.app)}`);
    plugin.register(() => void this.queue.add(() => this.log.close()));
    plugin.registerEvent(
      plugin.app.vault.on('rename', ({ path }, from) => void this.queue.add(() => this.log.followRename(from, path))),
    );
  }

  /** `label` can follow "Undid", as in "linking of 3 notes". A run that writes nothing leaves no record. */
  begin(label: string): UndoableWrites {
    const name = { run: `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1)).join('')}`, label };
    void this.queue.add(() => this.log.forgetOldRuns());
    return {
      id: name.run,
      create: (path, text) => this.queue.add(() => this.create(name, path, text)),
      insert: (path, edit) => this.queue.add(() => this.insert(name, path, edit)),
      remove: (path) => this.queue.add(() => this.remove(name, path)),
    };
  }

  /** Takes back the given run, or else the last one. Null when there is none. If it fails, it can be tried again. */
  undo(runId?: string): Promise<Undone | null> {
    return this.queue.add(async () => {
      const steps = await this.log.stepsOf(runId);
      if (!steps[0]) return null;
      const { run, label } = steps[0];
      const paths: Record<Reversal, string[]> = { removed: [], restored: [], kept: [], untouched: [] };
      for (const [path, ownSteps] of byPath(steps)) paths[await takeBack(path, ownSteps, this.notes)].push(path);
      await this.log.forget(run);
      const undone = { runId: run, label, removed: paths.removed, restored: paths.restored, kept: paths.kept };
      this.undone.set(undone);
      return undone;
    });
  }

  /** Whether a run has made this note since the plugin loaded. */
  hasCreated(path: string): boolean {
    return this.created.has(path);
  }

  private async create(name: RunName, path: string, text: string): Promise<void> {
    if (this.notes.exists(path)) throw new Error(`“${path}” already exists, so it was left alone.`);
    const step = { ...name, path, before: null, after: await fingerprint(withPlainLines(text)), inserted: [] };
    this.created.add(path);
    await this.recorded(step, () => this.notes.create(path, text).then(() => true));
  }

  private async remove(name: RunName, path: string): Promise<void> {
    const removed = await this.notes.read(path);
    const step = { ...name, path, before: await fingerprint(removed), after: null, inserted: [], removed };
    await this.recorded(step, () => this.notes.trash(path).then(() => true));
  }

  private async insert(name: RunName, path: string, edit: (text: string) => string): Promise<boolean> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const text = await this.notes.read(path);
      const changes = changesBetween(text, withPlainLines(edit(text)));
      if (changes.length === 0) return false;
      if (!changes.every(isInsertion)) throw new Error(`“${path}” was left alone, as the change would remove text.`);
      const [before, after] = await Promise.all([fingerprint(text), fingerprint(applyChanges(text, changes))]);
      const step = { ...name, path, before, after, inserted: changedRanges(changes) };
      if (await this.recorded(step, () => this.notes.spliceIfUnchanged(path, text, changes))) return true;
    }
    throw new Error(`“${path}” kept changing, so it was left alone. Try again when you have stopped typing.`);
  }

  /** The record of a write that did not happen is dropped, so that it does not pass for the last run. */
  private async recorded(step: Step, write: () => Promise<boolean>): Promise<boolean> {
    const key = await this.log.add(step);
    try {
      const written = await write();
      if (!written) await this.log.drop(key);
      return written;
    } catch (error) {
      const text = this.notes.exists(step.path) ? await this.notes.read(step.path) : null;
      if ((await fingerprint(text)) === step.before) await this.log.drop(key);
      throw error;
    }
  }
}

function isInsertion({ start, end }: Change): boolean {
  return start === end;
}

function byPath(steps: readonly Step[]): Map<string, Step[]> {
  const groups = new Map<string, Step[]>();
  for (const step of steps) groups.set(step.path, [...(groups.get(step.path) ?? []), step]);
  return groups;
}
