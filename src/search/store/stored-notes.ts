import { decodePage, encodePage, type StoredNote, termCount } from './note-page';
import type { Store } from './store';

const PAGES = 'notes/';
const PASSAGES = 'passages/';
const NOTES_PER_PAGE = 32;
const TERMS_PER_PAGE = 12_000;

interface Page {
  readonly key: string;
  notes: StoredNote[];
}

/** Every note that has been read. Records stay in memory; prose stays on disk. A change rewrites one small page. */
export class StoredNotes {
  /** True when a page could not be read. Its notes count as new. */
  damaged = false;
  private readonly pageOf = new Map<string, Page>();
  private readonly roomy = new Set<Page>();
  private readonly changed = new Set<Page>();
  private nextPage = 0;

  constructor(private readonly store: Store) {}

  /** Notes are visited as they arrive, while the next are read from the disk. */
  async load(visit: (note: StoredNote) => void): Promise<void> {
    const dropped: string[] = [];
    await this.store.each(PAGES, (key, value) => {
      const notes = decodePage(value);
      this.nextPage = Math.max(this.nextPage, Number(key.slice(PAGES.length)) + 1);
      if (notes === 'damaged') this.damaged = true;
      if (typeof notes === 'string') return void dropped.push(key);
      this.fill({ key, notes }, notes);
      notes.forEach(visit);
    });
    if (dropped.length === 0) return;
    const strays = (await this.store.keys(PASSAGES)).filter((key) => !this.pageOf.has(key.slice(PASSAGES.length)));
    for (const key of [...dropped, ...strays]) this.store.delete(key);
  }

  get size(): number {
    return this.pageOf.size;
  }

  get(path: string): StoredNote | undefined {
    return this.pageOf.get(path)?.notes.find((note) => note.path === path);
  }

  all(): StoredNote[] {
    return [...new Set(this.pageOf.values())].flatMap((page) => page.notes);
  }

  /** Undefined when they are lost. */
  async passagesOf(path: string): Promise<readonly string[] | undefined> {
    const passages = await this.store.get(PASSAGES + path);
    return Array.isArray(passages) && passages.every((text) => typeof text === 'string') ? passages : undefined;
  }

  set(note: StoredNote, passages: readonly string[]): void {
    const page = this.pageOf.get(note.path) ?? this.pageWithRoom();
    this.fill(page, [...page.notes.filter(({ path }) => path !== note.path), note]);
    this.changed.add(page);
    this.store.put(PASSAGES + note.path, passages);
  }

  delete(path: string): void {
    const page = this.pageOf.get(path);
    if (!page) return;
    const others = page.notes.filter((note) => note.path !== path);
    this.pageOf.delete(path);
    this.fill(page, others);
    this.changed.add(page);
    this.store.delete(PASSAGES + path);
  }

  /** Call it straight after a run of changes, so that pages and prose reach the disk together. */
  save(): Promise<void> {
    for (const { key, notes } of this.changed) this.store.put(key, encodePage(notes));
    this.changed.clear();
    return this.store.save();
  }

  private fill(page: Page, notes: StoredNote[]): void {
    page.notes = notes;
    for (const { path } of notes) this.pageOf.set(path, page);
    const terms = notes.reduce((sum, note) => sum + termCount(note), 0);
    if (notes.length < NOTES_PER_PAGE && terms < TERMS_PER_PAGE) this.roomy.add(page);
    else this.roomy.delete(page);
  }

  private pageWithRoom(): Page {
    const [page] = this.roomy;
    return page ?? { key: `${PAGES}${this.nextPage++}`, notes: [] };
  }
}
