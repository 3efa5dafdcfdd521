import { aliasesOf, hasProperty, readScalar } from '../markdown/frontmatter';
import { shownTitle, statedTitle } from '../markdown/note-title';
import type { NoteHabits } from '../markdown/note-words';
import { fileNameFor, titleOf } from '../markdown/paths';
import type { Account } from './account';
import type { Ledger, LedgerEntry } from './ledger';
import type { Stored } from './record';

/** The three parties to publishing. */
export interface Publisher {
  readonly account: Account;
  readonly notes: LocalNotes;
  readonly ledger: Ledger;
}

export interface TiedNote {
  readonly path: string;
  readonly text: string;
  /** The value of its address property, or the one that it has lost. */
  readonly uri: string;
}

/** How the vault and the server stand to each other. Every plan starts afresh from this, so any run can be retried. */
export interface PublishedState {
  readonly stored: ReadonlyMap<string, Stored>;
  /** By path. Copies of a note are here too. */
  readonly tied: ReadonlyMap<string, TiedNote>;
  /** By address: the one note that each belongs to. */
  readonly owners: ReadonlyMap<string, TiedNote>;
}

/** `paths` are read even if the vault's cache does not yet know of their address. */
export async function survey(publisher: Publisher, paths: readonly string[] = []): Promise<PublishedState> {
  const { account, notes, ledger } = publisher;
  const stored = await account.list();
  const remembered = [...ledger.entries.values()].flatMap(({ path }) => path ?? []);
  const tied = new Map<string, TiedNote>();
  const claims = new Map<string, TiedNote[]>();
  for (const path of new Set([...notes.withAddress(), ...remembered, ...paths])) {
    const text = await notes.read(path).catch(() => '');
    const uri = readScalar(text, ADDRESS_PROPERTY);
    if (!uri) continue;
    const note = { path, text, uri };
    tied.set(path, note);
    claims.set(uri, [...(claims.get(uri) ?? []), note]);
  }

  const owners = new Map<string, TiedNote>();
  for (const [uri, claimants] of claims) {
    const oldestFirst = claimants.sort((a, b) => notes.createdAt(a.path) - notes.createdAt(b.path));
    const owner = originalOf(oldestFirst, ledger.entries.get(uri), stored.get(uri));
    if (owner) owners.set(uri, owner);
  }
  for (const note of await strayed(publisher, stored, claims)) {
    if (tied.has(note.path)) continue;
    tied.set(note.path, note);
    owners.set(note.uri, note);
  }
  return { stored, tied, owners };
}

/** Published notes that have lost their address, as to Undo or a sync conflict. Each would be published twice. */
async function strayed(
  { notes, ledger }: Publisher,
  stored: PublishedState['stored'],
  claims: ReadonlyMap<string, unknown>,
): Promise<TiedNote[]> {
  const found: TiedNote[] = [];
  for (const [uri, { path, deleted }] of ledger.entries) {
    if (!path || deleted || !stored.has(uri) || claims.has(uri)) continue;
    const text = await notes.read(path).catch(() => null);
    if (text !== null) found.push({ path, text, uri });
  }
  return found;
}

/** A copy of a note carries its address too. The original is the one last seen here, else the record's namesake. */
function originalOf(claimants: readonly TiedNote[], known?: LedgerEntry, stored?: Stored): TiedNote | undefined {
  const remembered = claimants.find(({ path }) => path === known?.path);
  if (remembered || !stored) return remembered;
  const title = stored.record?.title;
  const namesake = claimants.find(({ path, text }) => title === publicTitle(path, text) || title === titleOf(path));
  return namesake ?? (known?.deleted ? undefined : claimants[0]);
}

/** The frontmatter property that ties a note to its record. */
export const ADDRESS_PROPERTY = 'at-uri';

export function addressIn(properties: Readonly<Record<string, unknown>> = {}): string | undefined {
  const address = properties[ADDRESS_PROPERTY];
  return typeof address === 'string' ? address : undefined;
}

/** What publishing needs of the vault. */
export interface LocalNotes {
  paths(): string[];
  /** The paths of the notes that have the address property. */
  withAddress(): string[];
  read(path: string): Promise<string>;
  change(path: string, edit: (text: string) => string): Promise<void>;
  /** Throws, with the reason, if `change` would refuse to make `after` of `before`. */
  checkChange(before: string, after: string): void;
  /** The path that a link's target means, if that file exists. */
  resolve(linkpath: string, from: string): string | null;
  aliasesOf(path: string): string[];
  /** The file's name, or what the note calls itself where that name is an id. */
  titleAt(path: string): string;
  readonly habits?: NoteHabits;
  createdAt(path: string): number;
  /** False for excluded notes, interviews, templates, personas and drawings. */
  mayBePublic(path: string, text: string): boolean;
}

/** The note's name, or the title that this name was made from or stands for. Other aliases are private. */
export function publicTitle(path: string, text: string): string {
  const name = titleOf(path).normalize('NFC');
  const isTitle = (alias: string): boolean => {
    const rest = name.replace(fileNameFor(alias), '');
    return rest === '' || (hasProperty(text, 'zettel') && /^\P{L}*\d{4}\P{L}*$/u.test(rest));
  };
  return aliasesOf(text).find(isTitle) ?? shownTitle(path, statedTitle(text)).normalize('NFC');
}
