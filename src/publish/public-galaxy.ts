import { type Directories, findIdentity, type Identity } from './identity';
import { listRecords } from './list-records';
import type { NoteRecord } from './record';

export interface PublicGalaxy {
  readonly owner: Identity;
  /** By address. Their `links` lead only to other notes in this map. */
  readonly notes: ReadonlyMap<string, NoteRecord>;
  readonly malformed: number;
  readonly complete: boolean;
}

const MOST_PAGES = 50;
const LONGEST_TITLE = 300;

export async function loadPublicGalaxy(user: string, directories: Directories): Promise<PublicGalaxy> {
  const owner = await findIdentity(user, directories);
  const { records, strays, complete } = await listRecords(owner, MOST_PAGES);
  const visible = new Set(records.filter(({ record }) => record).map(({ uri }) => uri));
  const notes = new Map<string, NoteRecord>();
  for (const { uri, record } of records) {
    if (!record) continue;
    const links = [...new Set(record.links)].filter((target) => target !== uri && visible.has(target));
    notes.set(uri, { ...record, title: record.title.slice(0, LONGEST_TITLE), links });
  }
  return { owner, notes, malformed: strays + records.length - notes.size, complete };
}
