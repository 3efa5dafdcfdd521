import * as z from 'zod/mini';
import { inlineText } from '../markdown/inert';
import { type Link, RELATIONS } from '../markdown/related';
import { askForData } from '../models/ask-for-data';
import type { ChatModel, RequestWatch } from '../models/chat';
import { runsOf, wordsOf } from '../text/words';
import { type Comparison, comparisonsFor, LinkSubject, type NoteText } from './candidates';
import { LINKING_INSTRUCTIONS, type LinkRequest, linkRequests, messageFor, replyTokensFor } from './link-request';

export type { LinkSubject };

export interface LinkChoice extends RequestWatch {
  /** Without a large one, the confident matches are linked, and their reasons are left empty. */
  readonly model: ChatModel | null;
  /** Whether the subjects came from one source, and may link to each other. */
  readonly areSiblings: boolean;
}

/** A link that was chosen for the note at `from`. */
export interface ChosenLink extends Link {
  readonly from: string;
}

const LONGEST_REASON = 300;
const COPIED_WORDS = 5;

const replySchema = z.object({
  links: z.array(z.object({ from: z.number(), to: z.number(), relation: z.enum(RELATIONS), reason: z.string() })),
});

/** A small model links every note that it is shown, with any relation, and copies a sentence for the reason. */
export function canChooseLinks({ small }: ChatModel): boolean {
  return !small;
}

/** The links for each subject, in the order of the subjects. */
export async function chooseLinks(subjects: readonly LinkSubject[], choice: LinkChoice): Promise<Link[][]> {
  const { model, areSiblings, ...watch } = choice;
  const comparisons = comparisonsFor(subjects, areSiblings);
  if (!model || !canChooseLinks(model)) return comparisons.map(confidentLinks);
  const chosen: ChosenLink[] = [];
  for (const request of linkRequests(comparisons, model.contextTokens)) {
    chosen.push(...(await askForLinks(model, request, watch)));
  }
  return subjects.map(({ path }) =>
    chosen
      .filter(({ from }) => from === path)
      .map(({ target, title, relation, reason }) => ({ target, title, relation, reason })),
  );
}

/** Links to numbers that were not offered are dropped, so no target can be invented. */
export async function askForLinks(model: ChatModel, request: LinkRequest, watch: RequestWatch): Promise<ChosenLink[]> {
  const turns = [{ role: 'user', text: messageFor(request) } as const];
  const asked = { ...watch, system: LINKING_INSTRUCTIONS, turns, replyTokens: replyTokensFor(request) };
  const { links } = await askForData(model, asked, replySchema);
  return request.tasks.flatMap(({ note, candidates }) => {
    const subject = request.notes[note - 1];
    const names = new Set<string>();
    return candidates.flatMap((candidate) => {
      const link = links.find(({ from, to }) => from === note && to === candidate);
      const target = request.notes[candidate - 1];
      // Of two notes with one name, only the nearer is linked.
      if (!link || !subject || !target || names.has(target.title.toLowerCase())) return [];
      names.add(target.title.toLowerCase());
      const reason = copiesAnother(link.reason, [subject, target], request.notes)
        ? ''
        : inlineText(shortened(link.reason));
      return { from: subject.path, target: target.path, title: target.title, relation: link.relation, reason };
    });
  });
}

/** The model saw other notes too. Their words must not stand in a note that may be published. */
function copiesAnother(reason: string, pair: readonly NoteText[], all: readonly NoteText[]): boolean {
  const runs = runsOf(wordsOf(reason), COPIED_WORDS, COPIED_WORDS);
  const foreign = runs.filter((run) => !pair.some((note) => runningWordsOf(note).includes(run)));
  return all.some((note) => foreign.some((run) => runningWordsOf(note).includes(run)));
}

const runningWords = new WeakMap<NoteText, string>();

function runningWordsOf(note: NoteText): string {
  const words = runningWords.get(note) ?? wordsOf(`${note.title}\n${note.prose}`).join(' ');
  runningWords.set(note, words);
  return words;
}

function confidentLinks({ nearest, siblings }: Comparison): Link[] {
  return [...nearest, ...siblings]
    .filter(({ confident }) => confident)
    .map(({ path, title }) => ({ target: path, title, relation: 'related', reason: '' }));
}

function shortened(reason: string): string {
  const characters = [...reason];
  return characters.length > LONGEST_REASON ? `${characters.slice(0, LONGEST_REASON).join('').trimEnd()}…` : reason;
}
