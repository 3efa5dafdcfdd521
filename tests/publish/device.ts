import { aliasesOf, readScalar } from '../../src/markdown/frontmatter';
import { shownTitle, statedTitle } from '../../src/markdown/note-title';
import { titleOf } from '../../src/markdown/paths';
import { Account } from '../../src/publish/account';
import { carryOut } from '../../src/publish/carry-out';
import { findIdentity } from '../../src/publish/identity';
import { Ledger } from '../../src/publish/ledger';
import { planPublishing } from '../../src/publish/plan-publishing';
import { planUnpublishing } from '../../src/publish/plan-unpublishing';
import type { LocalNotes } from '../../src/publish/survey';
import type { Pds, User } from '../support/pds';

/** Notes in memory. Those in `Excluded/` may not be public, and the order of the keys is the order of creation. */
export function notesOf(files: Record<string, string>): LocalNotes {
  const read = async (path: string) => files[path] ?? Promise.reject(new Error(`“${path}” is gone.`));
  return {
    paths: () => Object.keys(files),
    withAddress: () => Object.keys(files).filter((path) => readScalar(files[path], 'at-uri')),
    read,
    change: async (path, edit) => void (files[path] = edit(await read(path))),
    checkChange: () => {},
    resolve: (linkpath) => Object.keys(files).find((path) => titleOf(path) === titleOf(linkpath)) ?? null,
    aliasesOf: (path) => aliasesOf(files[path]),
    titleAt: (path) => shownTitle(path, statedTitle(files[path])),
    createdAt: (path) => Object.keys(files).indexOf(path),
    mayBePublic: (path) => !path.startsWith('Excluded/'),
  };
}

/** One installation of the plugin, whose user confirms whatever is planned. */
export async function deviceOf(pds: Pds, user: User, files: Record<string, string>) {
  const publisher = {
    account: new Account(await findIdentity(user.handle, pds.directories), () => user.password),
    notes: notesOf(files),
    ledger: new Ledger({ read: () => null, write: () => {} }),
  };
  const plan = (...paths: string[]) => planPublishing(publisher, paths);
  return {
    ...publisher,
    plan,
    publish: async (...paths: string[]) => carryOut(publisher, await plan(...paths)),
    unpublish: async (...paths: string[]) => carryOut(publisher, await planUnpublishing(publisher, { paths })),
    uriOf: (path: string) => readScalar(files[path], 'at-uri')!,
  };
}

export async function byTitle(user: User) {
  return Object.fromEntries((await user.records()).map((record) => [record.title, record]));
}
