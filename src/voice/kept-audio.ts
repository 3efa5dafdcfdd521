import * as z from 'zod/mini';
import { Store } from '../search/store/store';
import { Observable } from '../state/observable';

const VERSION = 1;
const PLACES = 7;

const labelSchema = z.object({
  version: z.literal(VERSION),
  /** The path of the interview in which it was spoken. */
  interview: z.string(),
  type: z.string(),
  /** The words before this moment reached the answer box. */
  fromSeconds: z.number(),
});

/** The copy on disk of one recording. */
export interface Kept {
  add(chunk: Blob): void;
  /** The words up to this moment are in the box. */
  settle(seconds: number): void;
  forget(): void;
}

/** A recording that had not become text when Obsidian last closed. */
export interface Leftover {
  readonly interview: string;
  readonly audio: Blob;
  readonly fromSeconds: number;
  readonly kept: Pick<Kept, 'forget'>;
}

/** Copies speech to this device's disk as it is recorded, so that a crash loses none of it. */
export class KeptAudio {
  readonly leftovers = new Observable<readonly Leftover[]>([]);
  private work?: Promise<Store>;
  private closing?: Promise<unknown>;
  private started = 0;

  constructor(private readonly database: string) {}

  /** Resolves once the leftovers are known and all that was asked for is written. */
  async settled(): Promise<void> {
    await this.inTurn(() => undefined);
  }

  /** Takes leftovers off the list. They stay on disk until they are forgotten. */
  claim(isWanted: (leftover: Leftover) => boolean = () => true): Leftover[] {
    const all = this.leftovers.value;
    const wanted = all.filter(isWanted);
    if (wanted.length > 0) this.leftovers.set(all.filter((other) => !wanted.includes(other)));
    return wanted;
  }

  start(interview: string): Kept {
    const id = `${Date.now()}-${numbered(this.started++)}`;
    const label = { version: VERSION, interview, type: '', fromSeconds: 0 };
    let chunks = 0;
    let isForgotten = false;
    const write = (change: (store: Store) => unknown): void => {
      if (!isForgotten) void this.inTurn(change);
    };
    return {
      add: (chunk) =>
        write(async (store) => {
          if (chunks === 0) store.put(id, { ...Object.assign(label, { type: chunk.type }) });
          // Safari does not always give a stored Blob back.
          store.put(`${id}/${numbered(chunks++)}`, await chunk.arrayBuffer());
        }),
      settle: (fromSeconds) => write((store) => store.put(id, { ...Object.assign(label, { fromSeconds }) })),
      forget: () => {
        write((store) => {
          store.delete(id);
          for (let chunk = 0; chunk < chunks; chunk++) store.delete(`${id}/${numbered(chunk)}`);
        });
        isForgotten = true;
      },
    };
  }

  /** Closes the database once all is written. A view that shuts later may still write, and opens it again. */
  close(): void {
    this.closing = this.work?.then((store) => store.close());
    this.work = undefined;
  }

  /** A full or missing disk must not stop dictation, whose audio is in memory too. */
  private inTurn(change: (store: Store) => unknown): Promise<Store> {
    return (this.work = (this.work ?? this.open()).then(async (store) => {
      await Promise.allSettled([change(store)]);
      await store.save();
      return store;
    }));
  }

  private async open(): Promise<Store> {
    await this.closing;
    const store = await Store.open(this.database, () => undefined);
    const ids = (await store.keys('').catch(() => [])).filter((key) => !key.includes('/'));
    const found = await Promise.all(ids.map((id) => this.read(store, id).catch(() => [])));
    this.leftovers.set(found.flat());
    return store;
  }

  /** What a newer version wrote is left alone. */
  private async read(store: Store, id: string): Promise<Leftover[]> {
    const label = labelSchema.safeParse(await store.get(id)).data;
    if (!label) return [];
    const chunks = new Map<string, ArrayBuffer>();
    await store.each(`${id}/`, (key, chunk) =>
      chunks.set(key, (chunk as ArrayBuffer | undefined) ?? new ArrayBuffer(0)),
    );
    const forget = (): void => void this.inTurn(() => [id, ...chunks.keys()].forEach((key) => store.delete(key)));
    const { interview, type, fromSeconds } = label;
    return [{ interview, fromSeconds, audio: new Blob([...chunks.values()], { type }), kept: { forget } }];
  }
}

function numbered(count: number): string {
  return String(count).padStart(PLACES, '0');
}
