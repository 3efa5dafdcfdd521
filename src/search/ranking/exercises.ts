import { BREAK, hashOf } from '../../text/terms';
import type { NoteFacts } from './analyse-note';
import { Inquiry, type View } from './candidates';
import type { Catalogue } from './catalogue';
import { fieldFor } from './field';
import { DEFAULT_MODEL, learnFrom, type Lesson, lessonOf, type LinkModel } from './link-model';
import { type LinkSpot, linkSpotsIn } from './link-spots';
import type { Meaning } from './meaning';
import type { Note } from './note';

/** How a note is made into a query: as a new Zettel, or whole, without its links' words or with them. */
type Guise = 'fresh' | 'unnamed' | 'named';

/** The vectors with which a note is asked about, in the order of its passages. */
export type MeaningOf = (path: string) => Meaning | undefined;

const LEAST_TERMS = 30;
const ZETTEL_TERMS = 90;
/** A link to or from a note with more says little about either. */
const MOST_LINKS = 50;
/** An exercise hides the links of one note in so many, so that it meets other new notes too. */
const FOLDS = 8;
const EXERCISES: Readonly<Record<Guise, number>> = { fresh: 300, unnamed: 70, named: 70 };
const WHOLE_NOTE_WEIGHT = 0.5;
/** Fewer linked notes show no habit. */
const FEWEST_TEACHERS = 20;
/** Of those accepted, and of those dismissed. */
export const NEWEST_CHOICES = 60;
/** A link that is missing may have been overlooked. One that was dismissed was not. */
const DISMISSAL_WEIGHT = 3;
const TRUST = { order: 100, chance: 20 };

export type Pair = readonly [string, string];

/** What the user did with suggestions, the newest last. */
export interface Choices {
  readonly accepted?: readonly Pair[];
  readonly dismissed?: readonly Pair[];
}

export interface Schooling {
  readonly meaningOf: MeaningOf;
  /** Called often, so that other work can go on. */
  readonly pause?: () => Promise<void> | undefined;
  readonly defaults?: LinkModel;
}

/** The defaults, adapted to the links that the vault has and to its user's choices. */
export async function modelFor(catalogue: Catalogue, choices: Choices, schooling: Schooling): Promise<LinkModel> {
  const { pause, defaults = DEFAULT_MODEL } = schooling;
  const lessons = await lessonsFor(catalogue, choices, schooling);
  return lessons.length > 0 ? learnFrom(lessons, defaults, TRUST, pause) : defaults;
}

async function lessonsFor(
  catalogue: Catalogue,
  { accepted = [], dismissed = [] }: Choices,
  { meaningOf, pause }: Schooling,
): Promise<Lesson[]> {
  const teachers: Note[] = [];
  for (const note of inDrawnOrder(catalogue)) {
    if (canTeach(catalogue, note) && teachers.push(note) === EXERCISES.fresh) break;
    await pause?.();
  }
  const lessons: Lesson[] = [];
  for (const guise of teachers.length < FEWEST_TEACHERS ? [] : (['fresh', 'unnamed', 'named'] as const)) {
    for (const note of teachers.slice(0, Math.ceil((EXERCISES[guise] * teachers.length) / EXERCISES.fresh))) {
      await pause?.();
      if (catalogue.notes.get(note.path) === note) lessons.push(await exercise(catalogue, note, guise, meaningOf));
    }
  }
  for (const pair of accepted) {
    await pause?.();
    const [from, to] = pair.map((path) => catalogue.notes.get(path));
    // A link that was taken out again teaches nothing.
    if (from && to && catalogue.links.neighboursOf(from).includes(to))
      lessons.push(await acceptance(catalogue, from, to, meaningOf));
  }
  for (const pair of dismissed.slice(-NEWEST_CHOICES)) {
    await pause?.();
    const [from, to] = pair.map((path) => catalogue.notes.get(path));
    if (from && to) lessons.push(await dismissal(catalogue, from, to, meaningOf));
  }
  return lessons;
}

/** An arbitrary order that depends on the paths alone. */
function inDrawnOrder({ notes }: Catalogue): Note[] {
  const drawn = [...notes.values()].map((note) => ({ note, draw: hashOf(note.path) }));
  return drawn.sort((a, b) => a.draw - b.draw).map(({ note }) => note);
}

function canTeach({ links }: Catalogue, note: Note): boolean {
  const count = links.neighboursOf(note).length;
  return count > 0 && count <= MOST_LINKS && !note.facts.isZettel && note.facts.terms.length >= LEAST_TERMS;
}

/** Hides a note's links, and asks which notes it should have been linked with. */
async function exercise(catalogue: Catalogue, note: Note, guise: Guise, meaningOf: MeaningOf): Promise<Lesson> {
  const { links } = catalogue;
  const answers = new Set(links.neighboursOf(note));
  const { query, passage } = disguised(note, guise);
  const whole = meaningOf(note.path);
  const own = passage === undefined ? undefined : whole?.query[passage];
  const meaning = whole && own ? { ...whole, query: [own] } : whole;
  const inquiry = new Inquiry(catalogue, query, { isWhole: true, meaning, view: viewWithout(catalogue, note, guise) });
  return lessonOf(
    await fieldFor(inquiry),
    ({ note: other, named, naming }) => {
      const count = links.neighboursOf(other).length;
      // A Zettel's links may be our own. And a name in a note that was never linked at all may just be overlooked.
      if (other.facts.isZettel || (count === 0 && (named ?? naming))) return undefined;
      return answers.has(other) && count <= MOST_LINKS;
    },
    guise === 'fresh' ? 1 : WHOLE_NOTE_WEIGHT,
  );
}

/** The user chose this link, which a Zettel's other links cannot be known to be. */
async function acceptance(catalogue: Catalogue, from: Note, to: Note, meaningOf: MeaningOf): Promise<Lesson> {
  const options = { isWhole: true, meaning: meaningOf(from.path), view: viewWithout(catalogue, from, 'named') };
  const field = await fieldFor(new Inquiry(catalogue, disguised(from, 'named').query, options));
  const linked = new Set(catalogue.links.neighboursOf(from));
  return lessonOf(field, ({ note }) => note === to || (linked.has(note) ? undefined : false));
}

/** The user said that the two notes do not belong together. */
async function dismissal(catalogue: Catalogue, from: Note, to: Note, meaningOf: MeaningOf): Promise<Lesson> {
  const field = await fieldFor(new Inquiry(catalogue, from, { isWhole: true, meaning: meaningOf(from.path) }));
  return lessonOf(field, ({ note }) => (note === to ? false : undefined), DISMISSAL_WEIGHT);
}

function disguised(note: Note, guise: Guise): { query: Note; passage?: number } {
  const { path, names, facts } = note;
  const spots = linkSpotsIn(facts.linkSpots);
  const asQuery = (changes: Partial<NoteFacts>): Note => ({
    path,
    names,
    facts: { ...facts, ...changes, links: [], linkSpots: [] },
  });
  if (guise !== 'fresh') return { query: asQuery(guise === 'named' ? {} : { terms: blanked(facts.terms, spots) }) };
  const at = spots[0]?.start ?? 0;
  const before = facts.terms.subarray(0, at);
  const start = Math.max(before.lastIndexOf(BREAK) + 1, at - ZETTEL_TERMS / 2);
  const terms = blanked(facts.terms, spots).slice(start, start + ZETTEL_TERMS);
  const passage = before.filter((term) => term === BREAK).length;
  return { query: asQuery({ terms, isZettel: true, tags: [], day: null }), passage };
}

function viewWithout({ links }: Catalogue, hidden: Note, guise: Guise): View {
  const foldOf = ({ path }: Note): number => (hashOf(path) >>> 0) % FOLDS;
  const fold = foldOf(hidden);
  const sources = new Set(guise === 'named' ? [] : links.sourcesOf(hidden));
  return {
    neighboursOf: (note) => (foldOf(note) === fold ? [] : links.neighboursOf(note).filter((to) => foldOf(to) !== fold)),
    textOf(note) {
      if (!sources.has(note)) return note;
      const { path, names, facts } = note;
      const isToHidden = ({ link }: LinkSpot): boolean =>
        links.targetsOf(path, facts.links.slice(link, link + 1))[0] === hidden;
      const terms = blanked(facts.terms, linkSpotsIn(facts.linkSpots).filter(isToHidden));
      return { path, names, facts: { ...facts, terms } };
    },
  };
}

function blanked(terms: Uint32Array, spots: readonly LinkSpot[]): Uint32Array {
  const copy = terms.slice();
  for (const { start, end } of spots) copy.fill(BREAK, start, end);
  return copy;
}
