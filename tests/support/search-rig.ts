import 'fake-indexeddb/auto';
import { expose, wrap } from 'comlink';
import { deleteDB } from 'idb';
import { randomUUID } from 'node:crypto';
import type { EmbeddingInput } from '../../src/models/embedder';
import { Engine, INDEX_VERSION } from '../../src/search/engine/engine';
import type { EmbeddingModel, NoteSource } from '../../src/search/indexing/sources';
import { LiveSearch } from '../../src/search/live-search';
import { hashText } from '../../src/search/store/hash';
import { Store } from '../../src/search/store/store';
import { Thread } from '../../src/search/threads/thread';
import { compileKernel } from '../../src/search/vectors/vector-table';
import { wordsOf } from '../../src/text/words';
import { assemble } from '../../tools/build/wat';

export const kernel = assemble('src/search/vectors/scan.wat').then(compileKernel);

export const NOTES = {
  'Vector databases.md': 'A vector database stores embeddings and finds the nearest vectors to a query quickly.',
  'Pets.md': 'Dogs and cats are companions. A dog needs walks, and a cat needs a warm windowsill.',
  'Bread.md': 'Sourdough bread rises slowly, because wild yeast ferments flour overnight.',
};

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

/** Embeds a text as the bag of its words, and keeps a record of what it was sent. */
export class WordBagModel implements EmbeddingModel {
  readonly batchSize = 8;
  readonly englishOnly = false;
  readonly sent: EmbeddingInput[] = [];
  /** Runs before each request. It may throw, or hold the request. */
  before: (signal?: AbortSignal) => unknown = () => undefined;

  constructor(
    readonly id = 'bag',
    public dimensions = 384,
    readonly onDevice = false,
  ) {}

  async prepare() {}

  release() {}

  async embed(inputs: readonly EmbeddingInput[], signal?: AbortSignal) {
    await this.before(signal);
    signal?.throwIfAborted();
    this.sent.push(...inputs);
    return inputs.map(({ title = '', text }) => {
      const vector = new Float32Array(this.dimensions);
      for (const word of wordsOf(`${title} ${text}`)) {
        // Uneven weights keep two notes from ever being exactly as near as each other.
        vector[hashText(this.id + word) % this.dimensions] += 1 + (hashText(word) % 97) / 97;
      }
      const length = Math.hypot(...vector) || 1;
      return vector.map((value) => value / length);
    });
  }
}

/** The real search over a vault in memory. Its engine runs behind a message channel, as it would in a worker. */
export class SearchRig {
  readonly files = new Map<string, { bytes: Uint8Array; mtime: number }>();
  readonly reads: string[] = [];
  readonly notices: string[] = [];
  excluded: string[] = [];
  activePath?: string;
  unreadable?: string;
  search!: LiveSearch;
  /** Ends the engine without warning. */
  kill = () => {};
  private clock = 0;

  constructor(
    files: Record<string, string | Uint8Array> = {},
    public model: EmbeddingModel | null = null,
    readonly database: string = randomUUID(),
  ) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
    this.start();
  }

  start() {
    const host = { start: (onDeath: () => void) => this.startEngine(onDeath), erase: () => deleteDB(this.database) };
    this.search = new LiveSearch(this.vault(), host, (message) => this.notices.push(message));
    this.search.useModel(this.model);
    this.search.start();
  }

  /** Stops at once, as a crash would. `meanwhile` runs while nothing follows the vault. */
  async restart(meanwhile?: () => unknown) {
    this.search.close();
    await meanwhile?.();
    this.reads.length = 0;
    this.start();
    await this.search.whenCurrent();
  }

  write(path: string, content: string | Uint8Array) {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    this.files.set(path, { bytes, mtime: ++this.clock });
    this.search?.changed(path);
  }

  remove(path: string) {
    this.files.delete(path);
    this.search.changed(path);
  }

  rename(from: string, to: string) {
    const file = this.files.get(from)!;
    this.remove(from);
    this.files.set(to, file);
    this.search.changed(to);
  }

  exclude(...prefixes: string[]) {
    this.excluded = prefixes;
    this.search.reconsiderAll();
  }

  async relatedPaths(query: string | { path?: string; text?: string }) {
    return (await this.search.related(typeof query === 'string' ? { text: query } : query)).map(({ path }) => path);
  }

  private vault(): NoteSource {
    const isExcluded = (path: string) => this.excluded.some((prefix) => path.startsWith(prefix));
    return {
      paths: () => [...this.files.keys()],
      stampOf: (path) => {
        const file = this.files.get(path);
        return file && !isExcluded(path) ? { mtime: file.mtime, size: file.bytes.length } : undefined;
      },
      read: async (path) => {
        this.reads.push(path);
        if (path === this.unreadable) throw new Error('EBUSY');
        return Uint8Array.from(this.files.get(path)!.bytes).buffer;
      },
      admits: () => true,
      mayLeaveDevice: async (path) => !isExcluded(path),
      activePath: () => this.activePath,
    };
  }

  private startEngine(onDeath: () => void): Thread<Engine> {
    const { port1, port2 } = new MessageChannel();
    let isStopped = false;
    const die = () => {
      if (isStopped) return;
      thread.stop();
      onDeath();
    };
    const store = Store.open(this.database, die, INDEX_VERSION);
    const ready = Promise.all([store, kernel]).then(async ([opened, module]) => {
      expose(await Engine.open(opened, module), port1);
      return { remote: wrap<Engine>(port2) };
    });
    const thread = new Thread(ready, () => {
      isStopped = true;
      port1.close();
      void store.then((opened) => opened.close());
    });
    this.kill = die;
    return thread;
  }
}
