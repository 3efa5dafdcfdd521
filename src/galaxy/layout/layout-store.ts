import { type IDBPDatabase, openDB } from 'idb';
import * as z from 'zod/mini';
import { type Layout, NO_CLUSTER, type Rename, renamed } from './layout';

const LAYOUT_VERSION = 1;

/** A layout as it is kept between sessions. It may hold notes that are gone, which get their places back on return. */
export interface KeptLayout {
  readonly layout: Layout;
  /** The time up to which changes to notes were known when they were placed. */
  readonly placedAt: number;
}

const versioned = z.object({ version: z.number() });

const recordSchema = z
  .object({
    version: z.literal(LAYOUT_VERSION),
    placedAt: z.number(),
    byMeaning: z.boolean(),
    clusters: z.array(z.object({ name: z.string(), hue: z.number() })),
    ids: z.array(z.string()),
    positions: z.array(z.number()),
    clusterOf: z.array(z.number()),
  })
  .check(
    z.refine(({ ids, positions, clusterOf }) => positions.length === ids.length * 3 && clusterOf.length === ids.length),
    z.refine(({ ids }) => new Set(ids).size === ids.length),
    z.refine(({ clusters, clusterOf }) =>
      clusterOf.every((cluster) => cluster >= NO_CLUSTER && cluster < clusters.length),
    ),
  );

function recordOf({ layout, placedAt }: KeptLayout): unknown {
  const { positions, clusterOf } = layout;
  return { version: LAYOUT_VERSION, placedAt, ...layout, positions: [...positions], clusterOf: [...clusterOf] };
}

/** Undefined for a record that is missing, damaged or of another version. */
export function readRecord(record: unknown): KeptLayout | undefined {
  const { data } = recordSchema.safeParse(record);
  if (!data) return undefined;
  const { ids, clusters, byMeaning, placedAt } = data;
  const [positions, clusterOf] = [new Float32Array(data.positions), new Int32Array(data.clusterOf)];
  return { layout: { ids, positions, clusterOf, clusters, byMeaning }, placedAt };
}

function isNewerRecord(record: unknown): boolean {
  return (versioned.safeParse(record).data?.version ?? 0) > LAYOUT_VERSION;
}

const TABLE = 'galaxy';
const KEY = 'layout';

/**
 * Keeps a vault's layout in IndexedDB. It is only a cache: where storage fails, or holds the layout of a newer
 * version of the plugin, this one lasts until Obsidian closes.
 */
export class LayoutStore {
  private kept: KeptLayout | undefined;
  private loading: Promise<void> | undefined;
  private writable = true;
  private renames: Rename[] = [];
  private renaming: Promise<void> | undefined;
  private readonly followers = new Set<Rename[]>();

  constructor(private readonly databaseName: () => string) {}

  async read(): Promise<KeptLayout | undefined> {
    await (this.loading ??= this.load());
    await this.renaming;
    return this.kept;
  }

  /** Replaces the layout with the result of `change`, which may take long: renames made meanwhile apply to it too. */
  async update(change: (kept: KeptLayout | undefined) => Promise<KeptLayout | undefined>): Promise<void> {
    const before = await this.read();
    const meanwhile: Rename[] = [];
    this.followers.add(meanwhile);
    const after = await change(before).finally(() => this.followers.delete(meanwhile));
    if (after && after !== before) await this.keep(after, meanwhile);
  }

  /** The renames of one moment, such as a folder's, cost one write together. */
  rename(from: string, to: string): Promise<void> {
    for (const renames of [this.renames, ...this.followers]) renames.push([from, to]);
    return (this.renaming ??= this.applyRenames());
  }

  private async applyRenames(): Promise<void> {
    await (this.loading ??= this.load());
    while (this.renames.length > 0) {
      const renames = this.renames.splice(0);
      if (this.kept) await this.keep(this.kept, renames);
    }
    this.renaming = undefined;
  }

  private async load(): Promise<void> {
    const record = await this.using<unknown>((database) => database.get(TABLE, KEY));
    this.writable = !isNewerRecord(record);
    this.kept = readRecord(record);
  }

  private async keep({ layout, placedAt }: KeptLayout, renames: readonly Rename[]): Promise<void> {
    const kept = (this.kept = { layout: renames.length > 0 ? renamed(layout, renames) : layout, placedAt });
    if (this.writable) await this.using((database) => database.put(TABLE, recordOf(kept), KEY));
  }

  private async using<T>(work: (database: IDBPDatabase) => Promise<T>): Promise<T | undefined> {
    try {
      const database = await openDB(this.databaseName(), 1, {
        upgrade: (fresh) => void fresh.createObjectStore(TABLE),
      });
      return await work(database).finally(() => database.close());
    } catch {
      return undefined;
    }
  }
}
