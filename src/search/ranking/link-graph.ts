import { hashText } from '../store/hash';
import { Multimap } from './multimap';
import { byPath, folderOf, type Note } from './note';
import { Recent } from './recent';

/** Several queries' worth. A list takes as much memory as `LIST_COST` more notes in it would. */
const [KEPT_NEIGHBOURS, LIST_COST] = [60_000, 12];

/** The links between notes. Targets are resolved on demand, so a link finds a note that is added later. */
export class LinkGraph {
  private readonly notesNamed = new Multimap<number, Note>();
  private readonly linkersTo = new Multimap<number, Note>();
  private readonly namesakes = new Map<number, Map<string, Note>>();
  private readonly sharedSources = new Map<number, Multimap<Note | undefined, Note>>();
  private neighbours?: Recent<Note, readonly Note[]>;

  add(note: Note): void {
    this.notesNamed.add(fileKeyOf(note), note);
    for (const key of linkKeysOf(note)) this.linkersTo.add(key, note);
    this.forget();
  }

  remove(note: Note): void {
    this.notesNamed.remove(fileKeyOf(note), note);
    for (const key of linkKeysOf(note)) this.linkersTo.remove(key, note);
    this.forget();
  }

  targetsOf(path: string, links: readonly string[]): Note[] {
    return links.flatMap((link) => this.resolve(link, folderOf(path)) ?? []);
  }

  /** The notes that link to this one. */
  sourcesOf(note: Note): Note[] {
    const name = fileKeyOf(note);
    if (this.notesNamed.count(name) === 1) return this.linkersTo.get(name);
    return remembered(this.sharedSources, name, () => this.sourcesByTarget(name)).get(note);
  }

  /** The notes that link to this one or from it, in no fixed order. */
  neighboursOf(note: Note): readonly Note[] {
    this.neighbours ??= new Recent(KEPT_NEIGHBOURS, ({ length }) => length + LIST_COST);
    return this.neighbours.get(note, () => {
      const linked = new Set([...this.targetsOf(note.path, note.facts.links), ...this.sourcesOf(note)]);
      return [...linked].filter((other) => other !== note);
    });
  }

  private sourcesByTarget(name: number): Multimap<Note | undefined, Note> {
    const sources = new Multimap<Note | undefined, Note>();
    for (const from of this.linkersTo.get(name)) {
      const links = from.facts.links.filter((link) => nameOf(link) === name);
      for (const link of links) sources.add(this.resolve(link, folderOf(from.path)), from);
    }
    return sources;
  }

  private resolve(link: string, folder: string): Note | undefined {
    const name = nameOf(link);
    if (this.notesNamed.count(name) < 2) return this.notesNamed.get(name)[0];
    const namesakes = remembered(this.namesakes, name, () => shortestFirst(this.notesNamed.get(name)));
    return closest(namesakes, keyOf(link), keyOf(folder));
  }

  private forget(): void {
    for (const cache of [this.namesakes, this.sharedSources]) if (cache.size > 0) cache.clear();
    this.neighbours = undefined;
  }
}

function remembered<Key, Value>(cache: Map<Key, Value>, key: Key, find: () => Value): Value {
  const value = cache.get(key) ?? find();
  cache.set(key, value);
  return value;
}

function shortestFirst(notes: Note[]): Map<string, Note> {
  notes.sort((a, b) => a.path.length - b.path.length || byPath(a, b));
  return new Map(notes.map((note) => [`/${keyOf(note.path)}`, note]));
}

/** Among notes of one name: the one at that path from the vault's root or from `folder`, else the first that fits. */
function closest(namesakes: ReadonlyMap<string, Note>, link: string, folder: string): Note | undefined {
  const tail = absolute(link);
  const exact = (link.startsWith('.') ? undefined : namesakes.get(tail)) ?? namesakes.get(absolute(folder + link));
  if (exact) return exact;
  for (const [key, note] of namesakes) if (key.endsWith(tail)) return note;
  return undefined;
}

function absolute(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

function keyOf(path: string): string {
  const lower = path.normalize('NFC').toLowerCase();
  return lower.endsWith('.md') ? lower.slice(0, -3) : lower;
}

/** The hash of a file's name, however a path or a link writes it. */
function nameOf(path: string): number {
  return hashText(keyOf(path.slice(path.lastIndexOf('/') + 1)));
}

export function fileKeyOf(note: Note): number {
  return note.filing?.fileKey ?? nameOf(note.path);
}

export function linkKeysOf(note: Note): readonly number[] {
  return note.filing?.linkKeys ?? note.facts.links.map(nameOf);
}
