import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { splitFrontmatter } from '../../src/markdown/frontmatter';
import { parseLink } from '../../src/markdown/links';
import { titleOf } from '../../src/markdown/paths';
import { normalised } from '../../src/search/engine/note-index';
import { analyseNote } from '../../src/search/ranking/analyse-note';
import { LinkGraph } from '../../src/search/ranking/link-graph';
import { type Note, noteAt } from '../../src/search/ranking/note';
import { wordsOf } from '../../src/text/words';

export const MODES = ['fresh', 'unnamed', 'named'] as const;
export type Mode = (typeof MODES)[number];

/** A vault in which the links to and from some notes are hidden. */
export interface Case {
  readonly notes: ReadonlyMap<string, string>;
  /** For each of those notes, the ones that it was linked with. */
  readonly answers: ReadonlyMap<string, readonly string[]>;
}

export const FRESH_FOLDER = 'Zettels/';
const MOST_LINKS = 50;
const ASKED = { share: 0.2, most: 200, leastWords: 40 };
const PARAGRAPH = { leastWords: 25, mostCharacters: 600 };
/** Links in properties count too, so they are found by their shape alone. */
const LINK = /!?\[\[[^[\]\n]+\]\]|!?\[[^[\]\n]*\]\([^()\n]+\)/g;
const ADDRESS = /https?:\/\/\S+/g;
const NO_PARAGRAPH = /^```[^]*?^```|^#+ .*|^\|.*/gm;

/** The Markdown files of a folder, by path. Hidden folders are no part of a vault. */
export function notesIn(folder: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) =>
    join(parentPath, name)
      .slice(folder.length + 1)
      .replaceAll(sep, '/'),
  );
  const notes = paths.filter((path) => path.endsWith('.md') && !`/${path}`.includes('/.')).sort();
  return new Map(notes.map((path) => [path, normalised(readFileSync(join(folder, path), 'utf8'))]));
}

/** A vault with its author's links, from which cases are made. */
export class LinkedVault {
  private readonly graph = new LinkGraph();
  private readonly neighbours = new Map<string, Set<string>>();

  constructor(private readonly notes: ReadonlyMap<string, string>) {
    const { facts } = analyseNote('');
    for (const path of notes.keys()) {
      this.graph.add(noteAt(path, facts));
      this.neighbours.set(path, new Set());
    }
    for (const [path, text] of notes) {
      for (const [link] of text.matchAll(LINK)) {
        const target = this.targetOf(link, path)?.path ?? path;
        if (target === path) continue;
        this.neighbours.get(path)?.add(target);
        this.neighbours.get(target)?.add(path);
      }
    }
  }

  /** Each `draw` asks about other notes. */
  caseFor(mode: Mode, draw = 0): Case {
    const lots = new Map(
      [...this.notes.keys()].map((path) => [
        path,
        createHash('sha256')
          .update(`${path}${draw || ''}`)
          .digest('hex'),
      ]),
    );
    const fit = [...this.notes.keys()].filter((path) => this.canBeAsked(path, mode));
    fit.sort((a, b) => ((lots.get(a) ?? '') < (lots.get(b) ?? '') ? -1 : 1));
    const asked = new Set(fit.slice(0, Math.min(ASKED.most, Math.ceil(fit.length * ASKED.share))));
    const isMoved = (path: string): boolean => mode === 'fresh' && asked.has(path);
    const placeOf = (path: string): string => (isMoved(path) ? `${FRESH_FOLDER}${titleOf(path)}.md` : path);
    const hide = (path: string, text: string): string =>
      text.replace(LINK, (link) => {
        const isHidden = isInternal(link) && (asked.has(path) || asked.has(this.targetOf(link, path)?.path ?? ''));
        return isHidden ? (mode === 'named' ? parseLink(link).label : '') : link;
      });
    return {
      notes: new Map(
        [...this.notes].map(([path, text]) => [
          placeOf(path),
          isMoved(path) ? `${paragraphOf(text)}\n` : hide(path, text),
        ]),
      ),
      answers: new Map([...asked].map((path) => [placeOf(path), this.answersFor(path).map(placeOf)])),
    };
  }

  private canBeAsked(path: string, mode: Mode): boolean {
    const text = this.notes.get(path) ?? '';
    if (this.isHub(path) || this.answersFor(path).length === 0) return false;
    if (wordsOf(unlinked(splitFrontmatter(text).body)).length < ASKED.leastWords) return false;
    // Of namesakes only one can move to the folder of Zettels.
    return (
      mode !== 'fresh' || (paragraphOf(text) !== '' && this.graph.targetsOf('', [titleOf(path)])[0]?.path === path)
    );
  }

  private answersFor(path: string): string[] {
    return [...(this.neighbours.get(path) ?? [])].filter((other) => !this.isHub(other));
  }

  private isHub(path: string): boolean {
    return (this.neighbours.get(path)?.size ?? 0) > MOST_LINKS;
  }

  private targetOf(link: string, from: string): Note | undefined {
    return isInternal(link) ? this.graph.targetsOf(from, [parseLink(link).linkpath])[0] : undefined;
  }
}

function isInternal(link: string): boolean {
  const { external, linkpath } = parseLink(link);
  return !external && (link.endsWith(']]') || linkpath.endsWith('.md'));
}

/** Without the words of links to notes. A link to the web leaves its words. */
function unlinked(text: string): string {
  return text.replace(LINK, (link) => (isInternal(link) ? '' : parseLink(link).label)).replace(ADDRESS, '');
}

/** What the note would say as a new Zettel: its first paragraph with a link, or else its first. */
function paragraphOf(text: string): string {
  const paragraphs = splitFrontmatter(text)
    .body.replace(NO_PARAGRAPH, '')
    .split(/\n\s*\n/);
  const full = paragraphs.filter((paragraph) => wordsOf(unlinked(paragraph)).length >= PARAGRAPH.leastWords);
  const chosen = full.find((paragraph) => paragraph.match(LINK)?.some(isInternal)) ?? full[0] ?? '';
  return [...unlinked(chosen).trim()].slice(0, PARAGRAPH.mostCharacters).join('');
}
