import * as z from 'zod/mini';
import { inlineText } from '../markdown/inert';
import { type Link, RELATIONS } from '../markdown/related';
import { askForData } from '../models/ask-for-data';
import type { ChatModel, RequestWatch } from '../models/chat';
import { type Comparison, comparisonsFor, LinkSubject } from './candidates';
import { evidenceFor } from './evidence';
import { LINKING_INSTRUCTIONS, type LinkRequest, linkRequests, messageFor } from './link-request';

export type { LinkSubject };

export interface LinkChoice extends RequestWatch {
  /** Without one, the confident matches are linked, and the reasons state the evidence. */
  readonly model: ChatModel | null;
  /** Whether the subjects came from one source, and may link to each other. */
  readonly areSiblings: boolean;
}

/** A link that was chosen for the note at `from`. */
export interface ChosenLink extends Link {
  readonly from: string;
}

const LONGEST_REASON = 300;

const replySchema = z.object({
  links: z.array(z.object({ from: z.number(), to: z.number(), relation: z.enum(RELATIONS), reason: z.string() })),
});

/** The links for each subject, in the order of the subjects. */
export async function chooseLinks(subjects: readonly LinkSubject[], choice: LinkChoice): Promise<Link[][]> {
  const { model, areSiblings, ...watch } = choice;
  const comparisons = comparisonsFor(subjects, areSiblings);
  if (!model) return comparisons.map(confidentLinks);
  const chosen: ChosenLink[] = [];
  for (const request of linkRequests(comparisons, model.contextTokens)) {
    chosen.push(...(await askForLinks(model, request, watch)));
  }
  return subjects.map(({ path }) =>
    chosen.filter(({ from }) => from === path).map(({ target, relation, reason }) => ({ target, relation, reason })),
  );
}

/** Links to numbers that were not offered are dropped, so no target can be invented. */
export async function askForLinks(model: ChatModel, request: LinkRequest, watch: RequestWatch): Promise<ChosenLink[]> {
  const turns = [{ role: 'user', text: messageFor(request) } as const];
  const { links } = await askForData(model, { ...watch, system: LINKING_INSTRUCTIONS, turns }, replySchema);
  const pathOf = (number: number): string => request.notes[number - 1]?.path ?? '';
  return request.tasks.flatMap(({ note, candidates }) =>
    candidates.flatMap((candidate) => {
      const link = links.find(({ from, to }) => from === note && to === candidate);
      const reason = inlineText(shortened(link?.reason ?? ''));
      return link && reason ? { from: pathOf(note), target: pathOf(candidate), relation: link.relation, reason } : [];
    }),
  );
}

function confidentLinks({ nearest, siblings }: Comparison): Link[] {
  return [...nearest, ...siblings]
    .filter(({ confident }) => confident)
    .map((candidate) => ({ target: candidate.path, relation: 'related', reason: inlineText(evidenceFor(candidate)) }));
}

function shortened(reason: string): string {
  const characters = [...reason];
  return characters.length > LONGEST_REASON ? `${characters.slice(0, LONGEST_REASON).join('').trimEnd()}…` : reason;
}
