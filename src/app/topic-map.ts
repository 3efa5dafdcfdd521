import { readInterview } from '../interview/interview-note';
import { MAP_KEY, MAP_VERSION, type MapAddition, newMapNote, withAddition } from '../interview/map-note';
import { isSameTopic } from '../interview/topics';
import { readScalar } from '../markdown/frontmatter';
import { writingLanguage } from '../markdown/note-words';
import { titleOf } from '../markdown/paths';
import type { AppParts, NoteStore } from './parts';
import type { Outcome } from './zettels';

type MapParts = Pick<AppParts, 'notes' | 'history' | 'settings'>;

export interface Mapping {
  readonly path: string;
  /** The run that Undo takes back. Null if the map had it all already. */
  readonly runId: string | null;
}

export function isMapNote(path: string, notes: Pick<NoteStore, 'propertiesOf'>): boolean {
  return Number.isInteger(notes.propertiesOf(path)[MAP_KEY]);
}

/** The map of an outcome's topic, wherever the user has moved it and whatever they have called it. */
export function findMap({ source }: Outcome, notes: MapParts['notes']): string | undefined {
  const isWanted = (path: string): boolean => {
    const { topic } = notes.propertiesOf(path);
    return (typeof topic === 'string' || typeof topic === 'number') && isSameTopic(String(topic), topicOf(source));
  };
  return notes.files().find(({ path }) => isMapNote(path, notes) && isWanted(path))?.path;
}

/** Adds an interview's Zettels and open threads to the map of its topic, which is made if there is none. */
export async function addToMap(
  outcome: Outcome,
  { notes, history, settings }: MapParts,
  known?: string,
): Promise<Mapping> {
  const addition = await additionOf(outcome, notes);
  const topic = topicOf(outcome.source);
  // Obsidian may not have read the properties of a map that was made a moment ago.
  const existing = known !== undefined && notes.exists(known) ? known : findMap(outcome, notes);
  const path = existing ?? notes.freePath(settings.value.zettelFolder, `${topic.replace(/[.?!。？]+$/, '')} (map)`);
  const writer = history.begin(`the ${existing ? 'addition to the ' : ''}map of “${topic}”`);
  if (!existing) {
    await writer.create(path, withAddition(newMapNote(topic), path, addition, notes));
    return { path, runId: writer.id };
  }
  const isAdded = await writer.insert(path, (text) => {
    if (Number(readScalar(text, MAP_KEY)) > MAP_VERSION)
      throw new Error(`“${titleOf(path)}” was written by a newer version of Zettel Interviewer. Update the plugin.`);
    return withAddition(text, path, addition, notes);
  });
  return { path, runId: isAdded ? writer.id : null };
}

function topicOf({ topic, path }: Outcome['source']): string {
  return topic || titleOf(path);
}

async function additionOf({ source, zettels }: Outcome, notes: MapParts['notes']): Promise<MapAddition> {
  const { plan = [] } = readInterview(await notes.read(source.path), source.path);
  const titles = (wanted: string): string[] => plan.flatMap(({ state, title }) => (state === wanted ? title : []));
  return {
    interview: source.path,
    language: writingLanguage(source.answers.map(({ text }) => text).join('\n'), notes.habits),
    zettels: zettels
      .filter(({ path }) => notes.exists(path))
      .map(({ path, links }) => ({ path, links: links.filter(({ target }) => notes.exists(target)) })),
    open: titles('open'),
    done: titles('done'),
  };
}
