import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { pathAfterRename } from '../markdown/paths';
import type { Range } from '../markdown/regions';

const VERSION = 2;
const RUNS_KEPT = 50;

/** One write to one note. It is recorded first, so it may never have been made. */
export interface Step {
  /** Ids sort by when their runs began. */
  readonly run: string;
  readonly label: string;
  readonly path: string;
  /** Hashes of the note's text. Null stands for no note. */
  readonly before: string | null;
  readonly after: string | null;
  /** Where the added text lies afterwards. */
  readonly inserted: readonly Range[];
  /** The text of a note that was removed. */
  readonly removed?: string;
  /** The text afterwards, when it was written, and when the note had last changed. Version 1 did not keep these. */
  readonly written?: { readonly text: string; readonly at: number; readonly lastChanged: number };
}

interface Schema extends DBSchema {
  steps: { key: number; value: Step; indexes: { run: string; path: string } };
}

/** The steps of recent runs, in IndexedDB. It is opened on first use. */
export class StepLog {
  private opened: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(private readonly name: () => string) {}

  /** Resolves, with the step's key, once it would survive a power cut. */
  async add(step: Step): Promise<number> {
    const transaction = (await this.database()).transaction('steps', 'readwrite', { durability: 'strict' });
    const [key] = await Promise.all([transaction.store.add(step), transaction.done]);
    return key;
  }

  async drop(key: number): Promise<void> {
    await (await this.database()).delete('steps', key);
  }

  /** The steps of a run, or else of the run that wrote last, in order. */
  async stepsOf(run?: string): Promise<Step[]> {
    const database = await this.database();
    const id = run ?? (await database.transaction('steps').store.openCursor(null, 'prev'))?.value.run;
    return id === undefined ? [] : database.getAllFromIndex('steps', 'run', id);
  }

  async forget(run: string): Promise<void> {
    const { store, done } = (await this.database()).transaction('steps', 'readwrite');
    const keys = await store.index('run').getAllKeys(run);
    await Promise.all([...keys.map((key) => store.delete(key)), done]);
  }

  async forgetOldRuns(): Promise<void> {
    const runs: string[] = [];
    const index = (await this.database()).transaction('steps').store.index('run');
    for (let cursor = await index.openKeyCursor(null, 'nextunique'); cursor; cursor = await cursor.continue()) {
      runs.push(cursor.key);
    }
    for (const run of runs.slice(0, -RUNS_KEPT)) await this.forget(run);
  }

  /** `from` is a note or a folder. */
  async followRename(from: string, to: string): Promise<void> {
    const { store, done } = (await this.database()).transaction('steps', 'readwrite');
    const move = async (key: number): Promise<void> => {
      const step = await store.get(key);
      if (step) await store.put({ ...step, path: pathAfterRename(step.path, from, to) }, key);
    };
    const keys = await store.index('path').getAllKeys(IDBKeyRange.bound(from, `${from}/\uffff`));
    await Promise.all([...keys.map(move), done]);
  }

  close(): void {
    this.opened?.then((database) => database.close()).catch(() => undefined);
    this.opened = undefined;
  }

  private database(): Promise<IDBPDatabase<Schema>> {
    this.opened ??= openDB<Schema>(this.name(), VERSION, {
      upgrade(database, oldVersion) {
        if (oldVersion > 0) return;
        const store = database.createObjectStore('steps', { autoIncrement: true });
        store.createIndex('run', 'run');
        store.createIndex('path', 'path');
      },
      blocking: () => this.close(),
      terminated: () => this.close(),
    }).catch((error: unknown) => {
      this.opened = undefined;
      if ((error as Error).name !== 'VersionError') throw error;
      throw new Error('The undo history was written by a newer Zettel Interviewer. Update the plugin to go on.');
    });
    return this.opened;
  }
}
