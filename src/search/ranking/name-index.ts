import { isFiller, phraseKey, stemKey } from '../../text/terms';
import type { KeywordIndex } from './keyword-index';
import { Multimap } from './multimap';
import { byPath, type Name, type Note } from './note';

/** A note that a text names. */
export interface Naming {
  readonly note: Note;
  readonly name: Name;
  /** How many notes go by this name. */
  readonly bearers: number;
}

/** Names are looked up by this many of their first terms. */
const KEY_TERMS = 8;
const FEW_USERS = 60;
/** A name that more notes share, such as "index", names none of them. */
const MOST_BEARERS = 12;

/** Finds the titles and aliases in a text, and the texts that hold a title or an alias. */
export class NameIndex {
  private readonly bearers = new Multimap<number, Note>();

  constructor(private readonly keywords: KeywordIndex) {}

  add(note: Note): void {
    for (const key of nameKeysOf(note)) this.bearers.add(key, note);
  }

  remove(note: Note): void {
    for (const key of nameKeysOf(note)) this.bearers.remove(key, note);
  }

  /** In order of first use. A name that is only a part of a longer one does not count. */
  namedIn(terms: Uint32Array): Naming[] {
    const found = new Map<string, Naming>();
    let covered = 0;
    for (let at = 0; at < terms.length; at++) {
      const namings = this.longestAt(terms, at);
      const end = at + (namings[0]?.name.terms.length ?? 0);
      if (end <= covered) continue;
      covered = end;
      for (const naming of namings) found.set(`${naming.note.path}/${naming.name.text}`, naming);
    }
    return [...found.values()];
  }

  /** How many notes hold the name, and which if they are few. For a common name the number is an estimate. */
  usersOf(name: Name): { count: number; few: Note[] } {
    const { keywords } = this;
    const ids = name.terms.filter((term) => !isFiller(term)).map((term) => keywords.idOf(term));
    const [rarest = 0, next = rarest] = ids.sort((a, b) => keywords.frequency(a) - keywords.frequency(b));
    const isOneWord = name.terms.length === 1;
    if (isOneWord && keywords.frequency(rarest) > FEW_USERS) return { count: keywords.frequency(rarest), few: [] };

    const possible = keywords.notesWith(rarest, next);
    if (isOneWord) return { count: possible.length, few: possible };
    // A note's length picks the sample, since its place in the list depends on when it was added.
    const step = Math.ceil(possible.length / FEW_USERS);
    const users = possible.filter((note) => {
      const { terms } = note.filing ?? note.facts;
      return terms.length % step === 0 && holds(terms, name);
    });
    return { count: users.length * step, few: step === 1 ? users : [] };
  }

  private longestAt(terms: Uint32Array, at: number): Naming[] {
    let longest: { note: Note; name: Name }[] = [];
    for (let end = at, key = 0; end < Math.min(terms.length, at + KEY_TERMS); end++) {
      key = phraseKey(key, terms[end] ?? 0);
      const bearers = this.bearers.count(key);
      if (bearers === 0 || bearers > MOST_BEARERS) continue;
      for (const note of this.bearers.get(key)) {
        for (const name of note.names) {
          const excess = name.terms.length - (longest[0]?.name.terms.length ?? 0);
          if (excess < 0 || keyOf(name) !== key || !standsAt(terms, at, name)) continue;
          if (excess > 0) longest = [];
          longest.push({ note, name });
        }
      }
    }
    if (longest.length === 0) return [];
    return longest.sort((a, b) => byPath(a.note, b.note)).map((naming) => ({ ...naming, bearers: longest.length }));
  }
}

export function holds(terms: Uint32Array, name: Name): boolean {
  const offset = name.terms.findIndex((term) => !isFiller(term));
  const anchor = name.terms[offset] ?? 0;
  for (let at = terms.indexOf(anchor, offset); at >= 0; at = terms.indexOf(anchor, at + 1)) {
    if (standsAt(terms, at - offset, name)) return true;
  }
  return false;
}

function standsAt(terms: Uint32Array, at: number, name: Name): boolean {
  for (let i = 0; i < name.terms.length; i++) {
    if (stemKey(name.terms[i] ?? 0) !== stemKey(terms[at + i] ?? 0)) return false;
  }
  return !terms.subarray(at, at + name.terms.length).every(isFiller);
}

export function nameKeysOf(note: Note): readonly number[] {
  return note.filing?.nameKeys ?? note.names.map(keyOf);
}

function keyOf(name: Name): number {
  return name.terms.slice(0, KEY_TERMS).reduce(phraseKey, 0);
}
