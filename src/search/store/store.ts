import { type IDBPDatabase, type IDBPObjectStore, openDB, unwrap } from 'idb';

const TABLE = 'files';
/** Values are read a few at a time, because a phone runs out of memory on one large read. */
const VALUES_PER_READ = 64;
const REST_MS = 60_000;
const DELETED = Symbol('deleted');

export type StoreFault = 'full' | 'newer' | 'unavailable';

/**
 * Keys and values in IndexedDB. Changes are held until `save` writes them all in one transaction, so a crash
 * leaves a state that once was whole. What cannot be written stays in memory, and is still read back.
 */
export class Store {
  private readonly unsaved = new Map<string, unknown>();
  private saving = Promise.resolve();
  private failedAt = 0;
  private lookup?: IDBPObjectStore<unknown, [typeof TABLE], typeof TABLE>;

  private constructor(
    private readonly database: IDBPDatabase | null,
    /** Why changes are not reaching the disk. */
    public fault?: StoreFault,
  ) {}

  /** `onLost` is called when the database is wiped under us. */
  static async open(name: string, onLost: () => void, version = 1): Promise<Store> {
    try {
      const database = await openDB(name, version, {
        upgrade: (opened, before) => before > 0 || opened.createObjectStore(TABLE),
        terminated: onLost,
        blocking: () => {
          database.close();
          onLost();
        },
      });
      return new Store(database);
    } catch (error) {
      return new Store(null, faultOf(error));
    }
  }

  /** Undefined for a value that is missing or unreadable. */
  async get(key: string): Promise<unknown> {
    if (!this.unsaved.has(key)) {
      // One unreadable value fails all that share its transaction.
      return this.saved(key).catch(() => this.database?.get(TABLE, key).catch(() => undefined));
    }
    const value = this.unsaved.get(key);
    return value === DELETED ? undefined : value;
  }

  /** The saved keys that start with `prefix`. */
  async keys(prefix: string): Promise<string[]> {
    if (!this.database) return [];
    return (await this.database.getAllKeys(TABLE, IDBKeyRange.bound(prefix, `${prefix}\uffff`))) as string[];
  }

  /** Visits every entry whose key starts with `prefix`. An unreadable value is given as undefined. */
  async each(prefix: string, visit: (key: string, value: unknown) => void, atOnce = VALUES_PER_READ): Promise<void> {
    const keys = await this.keys(prefix);
    let reading = this.read(keys.slice(0, atOnce));
    for (let start = 0; start < keys.length; start += atOnce) {
      const end = start + atOnce;
      const values = await reading;
      reading = this.read(keys.slice(end, end + atOnce));
      keys.slice(start, end).forEach((key, index) => this.unsaved.has(key) || visit(key, values[index]));
    }
    for (const [key, value] of [...this.unsaved]) if (key.startsWith(prefix) && value !== DELETED) visit(key, value);
  }

  put(key: string, value: unknown): void {
    this.unsaved.set(key, value);
  }

  delete(key: string): void {
    this.unsaved.set(key, DELETED);
  }

  /** Never rejects. After a failure, which shows in `fault`, it rests: each try would write all that has piled up. */
  save(): Promise<void> {
    return this.fault && Date.now() - this.failedAt < REST_MS ? this.saving : this.saveNow();
  }

  saveNow(): Promise<void> {
    this.saving = this.saving.then(() => this.write());
    return this.saving;
  }

  close(): void {
    this.database?.close();
  }

  /** Keys that are asked for in one go share a transaction, which costs more than a read does. */
  private async saved(key: string): Promise<unknown> {
    if (!this.database) return undefined;
    if (!this.lookup) {
      const { store, done } = this.database.transaction(TABLE);
      done.catch(() => undefined);
      this.lookup = store;
      queueMicrotask(() => (this.lookup = undefined));
    }
    return this.lookup.get(key);
  }

  private async read(keys: readonly string[]): Promise<unknown[]> {
    if (!this.database || keys.length === 0) return [];
    return this.database
      .getAll(TABLE, IDBKeyRange.bound(keys[0], keys.at(-1)))
      .then((values: unknown[]) => (values.length === keys.length ? values : this.readSingly(keys)))
      .catch(() => this.readSingly(keys));
  }

  private readSingly(keys: readonly string[]): Promise<unknown[]> {
    return Promise.all(keys.map((key) => this.get(key)));
  }

  private async write(): Promise<void> {
    if (!this.database || this.unsaved.size === 0) return;
    const changes = [...this.unsaved];
    try {
      await commit(this.database, changes);
      for (const [key, value] of changes) if (this.unsaved.get(key) === value) this.unsaved.delete(key);
      this.fault = undefined;
    } catch (error) {
      this.fault = faultOf(error);
      this.failedAt = Date.now();
    }
  }
}

function commit(database: IDBPDatabase, changes: readonly [string, unknown][]): Promise<void> {
  return new Promise((resolve, reject) => {
    // The bare API spares a promise for each of thousands of requests. The index is a cache, so it need not be flushed.
    const transaction = unwrap(database).transaction(TABLE, 'readwrite', { durability: 'relaxed' });
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('The write was abandoned.'));
    const table = transaction.objectStore(TABLE);
    try {
      for (const [key, value] of changes) {
        if (value === DELETED) table.delete(key);
        else table.put(value, key);
      }
    } catch (error) {
      transaction.abort();
      throw error;
    }
    transaction.commit();
  });
}

function faultOf(error: unknown): StoreFault {
  const { name } = error as DOMException;
  if (name === 'QuotaExceededError') return 'full';
  return name === 'VersionError' ? 'newer' : 'unavailable';
}
