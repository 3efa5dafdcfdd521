import { hashOf } from '../../text/terms';
import { KeywordIndex, type KeywordLists } from './keyword-index';
import { LinkGraph } from './link-graph';
import { NameIndex } from './name-index';
import type { Note } from './note';

const SAMPLE_SIZE = 32;

/** The notes of a vault, by path, by term, by name and by link. */
export class Catalogue {
  readonly notes = new Map<string, Note>();
  readonly keywords = new KeywordIndex();
  readonly names = new NameIndex(this.keywords);
  readonly links = new LinkGraph();
  private sampled?: readonly string[];

  /** Fills a new catalogue, and counts no term again. */
  restore(notes: readonly Note[], lists: KeywordLists): void {
    this.keywords.restore(notes, lists);
    for (const note of notes) {
      this.names.add(note);
      this.links.add(note);
      this.notes.set(note.path, note);
    }
  }

  set(note: Note): void {
    const old = this.notes.get(note.path);
    for (const index of [this.keywords, this.names, this.links]) {
      if (old) index.remove(old);
      index.add(note);
    }
    this.notes.set(note.path, note);
    if (!old) this.sampled = undefined;
  }

  delete(path: string): void {
    const note = this.notes.get(path);
    if (!note) return;
    for (const index of [this.keywords, this.names, this.links]) index.remove(note);
    this.notes.delete(path);
    this.sampled = undefined;
  }

  /** The paths of a few arbitrary notes, always the same for the same vault. */
  sample(): readonly string[] {
    const isDrawn = (path: string): boolean => ((hashOf(path) >>> 0) / 2 ** 32) * this.notes.size <= SAMPLE_SIZE;
    return (this.sampled ??= [...this.notes.keys()].filter(isDrawn));
  }
}
