import { applyChanges } from '../markdown/changes';
import { splitFrontmatter, writtenProperties } from '../markdown/frontmatter';
import { titleOf } from '../markdown/paths';
import { rewriteRegions } from '../markdown/regions';
import type { Notes } from './notes';
import type { Step } from './step-log';

/** Plugins act on a write within this time, and a person has hardly opened the note by then. */
const PROMPT_MS = 8000;
const TIMESTAMP = /^\s*["']?\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.Z+-]*["']?\s*$/;
const TOP_HEADING = /^\s*# (.*)/;

/** What became of a note between one of our writes and the next, or now. */
interface Drift {
  readonly from: string;
  readonly to: string;
  readonly isPrompt: boolean;
}

/**
 * Those of a run's new notes that hold nothing of the user's, whatever plugins such as Templater and Linter have done to
 * them. Added words pass for a plugin's only if another new note got the very same. When in doubt, it was the user.
 */
export async function unedited(stepsByPath: ReadonlyMap<string, readonly Step[]>, notes: Notes): Promise<Set<string>> {
  const additions: { path: string; isEmpty: boolean; pattern: string }[] = [];
  for (const [path, steps] of stepsByPath) {
    const added = (await driftsOf(path, steps, notes).catch(() => null))?.map((drift) =>
      addedWords(drift, titleOf(path)),
    );
    if (!added?.every((words) => words !== null)) continue;
    // A template's title and time differ from note to note.
    const named = new Set(wordsIn(titleOf(path)));
    const pattern = added
      .flat()
      .filter((word) => !named.has(word) && /\D/.test(word))
      .join(' ');
    additions.push({ path, isEmpty: added.flat().length === 0, pattern });
  }
  const isShared = (pattern: string): boolean =>
    additions.filter((one) => !one.isEmpty && one.pattern === pattern).length > 1;
  return new Set(additions.filter(({ isEmpty, pattern }) => isEmpty || isShared(pattern)).map(({ path }) => path));
}

/** Null unless the run made the note, and recorded what it wrote. */
async function driftsOf(path: string, steps: readonly Step[], notes: Notes): Promise<Drift[] | null> {
  const written = steps.flatMap(({ written, inserted }) => (written ? { ...written, inserted } : []));
  if (steps[0]?.before !== null || written.length < steps.length) return null;
  const now = { text: await notes.read(path), inserted: [], lastChanged: await notes.changedAt(path) };
  return written.map(({ text, at }, index) => {
    const next = written[index + 1] ?? now;
    const to = applyChanges(
      next.text,
      next.inserted.map((range) => ({ ...range, text: '' })),
    );
    return { from: text, to, isPrompt: next.lastChanged - at < PROMPT_MS };
  });
}

/** The words that were added, or null if the change is one that only a person makes. */
function addedWords({ from, to, isPrompt }: Drift, title: string): string[] | null {
  if (!isPrompt) return essenceOf(from) === essenceOf(to) ? [] : null;
  const own = wordsIn(splitFrontmatter(from).body);
  const added: string[] = [];
  let found = 0;
  for (const word of wordsIn(withoutAddedHeading(from, to, title))) {
    if (word === own[found]) found++;
    else added.push(word);
  }
  return found === own.length ? added : null;
}

function withoutAddedHeading(from: string, to: string, title: string): string {
  const { body } = splitFrontmatter(to);
  const known = new Set(wordsIn(`${from}\n${title}`));
  const isEcho = wordsIn(TOP_HEADING.exec(body)?.[1] ?? '').every((word) => known.has(word));
  return isEcho && !TOP_HEADING.test(splitFrontmatter(from).body) ? body.replace(TOP_HEADING, '') : body;
}

function wordsIn(text: string): string[] {
  return (
    withLinksAlike(text)
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+|\p{Extended_Pictographic}/gu) ?? []
  );
}

/** A note without its spacing and timestamps, which plugins keep up for as long as it lives. */
function essenceOf(text: string): string {
  const properties = [...writtenProperties(text)].filter(([, value]) => !TIMESTAMP.test(value)).sort();
  return withLinksAlike(`${properties.join()}\n${splitFrontmatter(text).body}`).replace(/\s+/g, '');
}

/** Obsidian rewrites links when a note is renamed. */
function withLinksAlike(text: string): string {
  return rewriteRegions(text, (source, { kind }) => (kind === 'link' && !source.includes('://') ? ' link ' : source));
}
