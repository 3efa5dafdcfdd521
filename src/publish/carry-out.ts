import { readScalar, removeProperty, setProperty } from '../markdown/frontmatter';
import { messageOf } from '../text/messages';
import { changesIn, type Plan, type Publication, type Removal, type Write } from './plan';
import { ADDRESS_PROPERTY, type Publisher } from './survey';

export interface Watcher {
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

/**
 * A note gets its address before its record exists, and loses it after the record has gone. So wherever a run stops,
 * no record is without its note, and the next plan finds what is left to do.
 */
export async function carryOut(publisher: Publisher, plan: Plan, { signal, onProgress }: Watcher = {}): Promise<void> {
  const { publications, removals, relinks } = plan;
  const changed = changesIn(plan);
  const total = changed.length + removals.length + relinks.length;
  let done = 0;
  const step = async (title: string, work: () => Promise<void>): Promise<void> => {
    signal?.throwIfAborted();
    await work().catch((cause: unknown) => {
      throw new Error(`Stopped at “${title}”, with ${done} of ${total} done. ${messageOf(cause)}`, { cause });
    });
  };
  const send = async (title: string, work: () => Promise<void>): Promise<void> => {
    await step(title, work);
    onProgress?.(++done, total);
  };

  if (total > 0) await publisher.account.signIn();
  for (const note of publications) await step(note.record.title, () => tie(publisher, note));
  for (const note of changed) await send(note.record.title, () => publish(publisher, note));
  for (const { title, uri } of removals) await send(title, () => publisher.account.delete(uri));
  for (const write of relinks) await send(write.record.title, () => relink(publisher, write));
  for (const removal of removals) await step(removal.title, () => untie(publisher, removal));
}

async function tie({ notes, ledger }: Publisher, { path, uri, state, replaces }: Publication): Promise<void> {
  const isTied = readScalar(await notes.read(path), ADDRESS_PROPERTY) === uri;
  if (!isTied) await notes.change(path, (text) => setProperty(text, ADDRESS_PROPERTY, uri));
  ledger.update(uri, { path, deleted: undefined, ...(state === 'unchanged' && { cid: replaces?.cid }) });
}

async function publish(
  { account, notes, ledger }: Publisher,
  { path, uri, record, replaces }: Publication,
): Promise<void> {
  if (!notes.mayBePublic(path, await notes.read(path))) throw new Error('It has been excluded since you confirmed.');
  ledger.update(uri, { cid: await account.put(uri, record, replaces?.cid ?? null) });
}

/** A change made elsewhere is kept, and still counts as one afterwards. */
async function relink({ account, ledger }: Publisher, { uri, record, replaces }: Write): Promise<void> {
  const cid = await account.put(uri, record, replaces?.cid ?? null);
  if (ledger.entries.get(uri)?.cid === replaces?.cid) ledger.update(uri, { cid });
}

async function untie({ notes, ledger }: Publisher, { uri, path }: Removal): Promise<void> {
  const withoutAddress = (text: string): string =>
    readScalar(text, ADDRESS_PROPERTY) === uri ? removeProperty(text, ADDRESS_PROPERTY) : text;
  if (path) await notes.change(path, withoutAddress);
  ledger.forget(uri);
}
