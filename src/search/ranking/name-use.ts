import { phraseKey } from '../../text/terms';
import type { Catalogue } from './catalogue';
import { holds, type Naming } from './name-index';
import type { Name, Note } from './note';

/** One text's use of a note's title or alias. */
export interface NameUse {
  /** From 0, for a name that every note uses, to 1. */
  readonly rarity: number;
  readonly words: number;
  /** How many notes go by the name. */
  readonly bearers: number;
  /** The share of the name's users that link to its note. It is 1 for the query's own names. */
  readonly linkRate: number;
}

export interface OwnName {
  readonly name: Name;
  readonly use: NameUse;
  /** The notes that use it, unless they are many. */
  readonly few: readonly Note[];
}

const LABEL_RARITY = 0.7;

/** The other notes that the query names, in order of first use. A name that several bear means the one that fits best. */
export function namesUsedBy(
  catalogue: Catalogue,
  query: Note,
  fitOf: (note: Note) => number,
): (Naming & { use: NameUse })[] {
  const { names, links, notes } = catalogue;
  const meant = new Map<number, Naming>();
  const fits = new Map<Note, number>();
  const fit = ({ note }: Naming): number => fits.get(note) ?? fits.set(note, fitOf(note)).get(note) ?? 0;
  for (const naming of names.namedIn(query.facts.terms)) {
    const key = naming.name.terms.reduce(phraseKey, 0);
    const rival = meant.get(key);
    if (naming.note.path !== query.path && (!rival || fit(naming) > fit(rival))) meant.set(key, naming);
  }
  return [...meant.values()].map((naming) => {
    const { note, name, bearers } = naming;
    const count = names.usersOf(name).count - Number(isUser(notes.get(query.path), name));
    const users = 1 + Math.max(0, count - Number(isUser(note, name)));
    const linkRate = Math.min(1, (links.sourcesOf(note).length + 0.5) / (users + 1));
    return { ...naming, use: { rarity: rarityOf(catalogue, users), words: name.terms.length, bearers, linkRate } };
  });
}

/** The query's own title and aliases, the rarest first. */
export function ownNamesOf(catalogue: Catalogue, query: Note): OwnName[] {
  const ownNames = query.names.map((name) => {
    const { count, few } = catalogue.names.usersOf(name);
    const users = count - Number(isUser(catalogue.notes.get(query.path), name));
    const rarity = rarityOf(catalogue, users) * (isBorneOut(name, query) ? 1 : LABEL_RARITY);
    return { name, few, use: { rarity, words: name.terms.length, bearers: 1, linkRate: 1 } };
  });
  return ownNames.sort((a, b) => b.use.rarity - a.use.rarity);
}

/** A name of one word that the note's own text never uses may be a label, such as "Monday", and not its topic. */
function isBorneOut(name: Name, { facts: { terms } }: Note): boolean {
  return name.terms.length > 1 || terms.length === 0 || holds(terms, name);
}

/** Whether the note is among the name's users. A name of one word is counted in titles too. */
function isUser(note: Note | undefined, name: Name): boolean {
  if (!note) return false;
  const isInTitle = name.terms.length === 1 && note.names.some(({ terms }) => terms.includes(name.terms[0] ?? 0));
  return isInTitle || holds(note.facts.terms, name);
}

function rarityOf({ keywords }: Catalogue, users: number): number {
  return keywords.rarity(Math.max(users, 1)) / keywords.rarity(1);
}
