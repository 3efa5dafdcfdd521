import type { Plugin } from 'obsidian';
import { applyChanges, type Change, changedRanges, changesBetween } from '../markdown/changes';
import { withPlainLines } from '../markdown/lines';
import { pathAfterRename } from '../markdown/paths';
import { Observable, type Readable } from '../state/observable';
import { Queue } from '../state/scheduling';
import { deviceId } from './device';
import type { Notes } from './notes';
import { unedited } from './other-plugins';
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
  /** Where a note that was made at `path` is now. Some plugins rename each new note. */
  pathOf(path: string): string;
}

export interface Undone {
  readonly runId: string;
  readonly label: string;
  readonly removed: readonly string[];
  readonly restored: readonly string[];
  /** Edited by the user since, and so left alone. */
  readonly kept: readonly string[];
  /** Those of `kept` that the run made. */
  readonly keptNew: readonly string[];
}

type RunName = Pick<Step, 'run' | 'label'>;

const MOST_ATTEMPTS = 5;

/** Runs and their undoing, kept for this vault on this device. */
export class History {
  private readonly undone = new Observable<Undone | null>(null);
  readonly lastUndone: Readable<Undone | null> = this.undone;
  private readonly log: StepLog;
  /** By each path that they have had, where the notes are that runs have made since the plugin loaded. */
  private readonly created = new Map<string, string>();
  /** Writes, renames and undoing all wait their turn here. */
  private readonly queue = new Queue();

  constructor(
    plugin: Plugin,
    private readonly notes: Notes,
  ) {
    this.log = new StepLog(() => `zettel-interviewer-history-${deviceId(plugin.app)}`);
    plugin.register(() => void this.queue.add(() => this.log.close()));
    plugin.registerEvent(plugin.app.vault.on('rename', ({ path }, from) => this.followRename(from, path)));
  }

  /** `label` can follow "Undid", as in "linking of 3 notes". A run that writes nothing leaves no record. */
  begin(label: string): UndoableWrites {
    const name = { run: `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1)).join('')}`, label };
    void this.queue.add(() => this.log.forgetOldRuns());
    return {
      id: name.run,
      pathOf: (path) => this.pathOf(path),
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
      const stepsByPath = byPath(steps);
      const disposable = await unedited(stepsByPath, this.notes);
      for (const [path, ownSteps] of stepsByPath) {
        if (disposable.has(path)) await this.notes.trash(path);
        paths[disposable.has(path) ? 'removed' : await takeBack(path, ownSteps, this.notes)].push(path);
      }
      await this.log.forget(run);
      const { removed, restored, kept } = paths;
      const keptNew = kept.filter((path) => stepsByPath.get(path)?.[0]?.before === null);
      const undone = { runId: run, label, removed, restored, kept, keptNew };
      this.undone.set(undone);
      return undone;
    });
  }

  /** Trashes the new notes that an undo left alone, as a run of its own, so that the user's edits can be had back. */
  async trashKept(undone: Undone): Promise<string[]> {
    const run = this.begin('the trashing of edited notes');
    const removed = undone.keptNew.map((path) => run.pathOf(path)).filter((path) => this.notes.exists(path));
    for (const path of removed) await run.remove(path);
    this.undone.set({ ...undone, removed, restored: [], kept: [], keptNew: [] });
    return removed;
  }

  /** Whether a run has made this note since the plugin loaded. */
  hasCreated(path: string): boolean {
    return [...this.created.values()].includes(path);
  }

  private pathOf(path: string): string {
    return this.notes.exists(path) ? path : (this.created.get(path) ?? path);
  }

  private followRename(from: string, to: string): void {
    for (const [made, path] of this.created) this.created.set(made, pathAfterRename(path, from, to));
    if (this.hasCreated(to)) this.created.set(to, to);
    void this.queue.add(() => this.log.followRename(from, to));
  }

  private async create(name: RunName, path: string, text: string): Promise<void> {
    if (this.notes.exists(path)) throw new Error(`“${path}” already exists, so it was left alone.`);
    const written = { text: withPlainLines(text), at: Date.now(), lastChanged: 0 };
    const step = { ...name, path, before: null, after: await fingerprint(written.text), inserted: [], written };
    this.created.set(path, path);
    await this.recorded(step, () => this.notes.create(path, text).then(() => true));
  }

  private async remove(name: RunName, path: string): Promise<void> {
    const removed = await this.notes.read(path);
    const step = { ...name, path, before: await fingerprint(removed), after: null, inserted: [], removed };
    await this.recorded(step, () => this.notes.trash(path).then(() => true));
  }

  private async insert(name: RunName, made: string, edit: (text: string) => string): Promise<boolean> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const path = this.pathOf(made);
      try {
        const isAdded = await this.tryInsert(name, path, edit);
        if (isAdded !== null) return isAdded;
      } catch (error) {
        if (this.pathOf(made) === path) throw error;
      }
    }
    throw new Error(`“${made}” kept changing, so it was left alone. Try again when you have stopped typing.`);
  }

  /** Null if the note changed meanwhile. */
  private async tryInsert(name: RunName, path: string, edit: (text: string) => string): Promise<boolean | null> {
    const text = await this.notes.read(path);
    const changes = changesBetween(text, withPlainLines(edit(text)));
    if (changes.length === 0) return false;
    if (!changes.every(isInsertion)) throw new Error(`“${path}” was left alone, as the change would remove text.`);
    const written = {
      text: applyChanges(text, changes),
      at: Date.now(),
      lastChanged: await this.notes.changedAt(path),
    };
    const [before, after] = await Promise.all([fingerprint(text), fingerprint(written.text)]);
    const step = { ...name, path, before, after, inserted: changedRanges(changes), written };
    return (await this.recorded(step, () => this.notes.spliceIfUnchanged(path, text, changes))) || null;
  }

  /** The record of a write that did not happen is dropped, so that it does not pass for the last run. */
  private async recorded(step: Step, write: () => Promise<boolean>): Promise<boolean> {
    const key = await this.log.add(step);
    try {
      const written = await write();
      if (!written) await this.log.drop(key);
      return written;
    } catch (error) {
      const path = this.pathOf(step.path);
      const text = this.notes.exists(path) ? await this.notes.read(path) : null;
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
