import { termOf } from '../../text/terms';
import type { Match, Mention, NeighbourGraph } from '../search';
import type { Analysis } from './analyse-note';
import { Inquiry } from './candidates';
import { Catalogue } from './catalogue';
import { explain } from './explanation';
import { fieldFor } from './field';
import { keywordGraph, keywordsOf } from './keyword-graph';
import type { KeywordLists } from './keyword-index';
import { DEFAULT_MODEL } from './link-model';
import { Meaning } from './meaning';
import { type Note, noteAt } from './note';
import { isTelling, judge } from './verdict';

export type { Meaning };

export interface RankingQuery {
  readonly path?: string;
  /** Without it, the indexed note at `path` is the query. */
  readonly analysis?: Analysis;
  readonly fragment?: boolean;
  readonly without?: readonly string[];
  readonly limit?: number;
}

export interface Sources {
  /** The stored passages of a note. Asked only for the matches that are returned. */
  passagesOf(path: string): Promise<readonly string[]>;
  readonly meaning?: Meaning;
}

const DEFAULT_LIMIT = 10;

/** Ranks the notes of a vault by their words, meaning, names and links. */
export class Ranker {
  readonly catalogue = new Catalogue();
  model = DEFAULT_MODEL;

  /** Adds or replaces a note. */
  set(note: Note): void {
    this.catalogue.set(note);
  }

  delete(path: string): void {
    this.catalogue.delete(path);
  }

  /** Fills a new ranker with what `pack` gave. */
  restore(notes: readonly Note[], lists: KeywordLists): void {
    this.catalogue.restore(notes, lists);
  }

  /** Frees memory after many changes, and gives the keyword lists to store. */
  pack(): { notes: readonly Note[]; lists: KeywordLists } {
    return this.catalogue.keywords.pack();
  }

  async related(query: RankingQuery, sources: Sources): Promise<Match[]> {
    const note = this.noteFor(query);
    if (!note) return [];
    const inquiry = new Inquiry(this.catalogue, note, {
      isWhole: isWhole(query),
      meaning: sources.meaning,
      without: query.without,
    });
    const verdicts = judge(await fieldFor(inquiry), this.model);
    const linked = this.linkedFrom(note, query);
    const shown = verdicts.slice(0, query.limit ?? DEFAULT_LIMIT).map(async (verdict) => {
      const { path } = verdict.note;
      return explain(verdict, inquiry.wording, await sources.passagesOf(path), linked.has(path));
    });
    return Promise.all(shown);
  }

  mentions(query: RankingQuery): Mention[] {
    const note = this.noteFor(query);
    if (!note) return [];
    return new Inquiry(this.catalogue, note, { isWhole: isWhole(query) })
      .namings()
      .map(({ note: { path }, name, use }) => ({
        path,
        name: name.text,
        telling: isTelling(use),
      }));
  }

  /** For each word, from 0 if every note uses it to 1. */
  rarityOf(words: readonly string[]): number[] {
    const { keywords } = this.catalogue;
    return words.map((word) => keywords.rarityOf(keywords.idOf(termOf(word))) / keywords.rarity(1));
  }

  /** A few of a note's most telling words. */
  keywordsOf(path: string): string[] {
    const note = this.catalogue.notes.get(path);
    return note ? keywordsOf(this.catalogue.keywords, note) : [];
  }

  neighbourGraph(k: number): Promise<NeighbourGraph> {
    return keywordGraph(this.catalogue, k);
  }

  private noteFor(query: RankingQuery): Note | undefined {
    const { path = '' } = query;
    const facts = query.analysis?.facts ?? this.catalogue.notes.get(path)?.facts;
    if (!facts) return undefined;
    return isWhole(query) ? noteAt(path, facts) : { path, facts, names: [] };
  }

  private linkedFrom({ path, facts }: Note, { fragment }: RankingQuery): Set<string> {
    const elsewhere = fragment ? (this.catalogue.notes.get(path)?.facts.links ?? []) : [];
    return new Set(this.catalogue.links.targetsOf(path, [...facts.links, ...elsewhere]).map((note) => note.path));
  }
}

function isWhole({ path, fragment }: RankingQuery): boolean {
  return path !== undefined && !fragment;
}
