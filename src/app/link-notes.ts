import { comparisonsFor, NEAREST_COMPARED } from '../linking/candidates';
import { askForLinks, canChooseLinks } from '../linking/choose-links';
import { dismissedFor } from '../linking/dismissals';
import { type LinkRequest, linkRequests } from '../linking/link-request';
import { type Proposal, proposalsFor, type Survey, surveyOf, withProposals } from '../linking/proposals';
import { linkedPaths } from '../markdown/link-style';
import { linksIn } from '../markdown/links';
import { titleOf } from '../markdown/paths';
import { proseOf } from '../markdown/prose';
import { type Link, relatedSection } from '../markdown/related';
import type { ChatModel } from '../models/chat';
import type { Match, Query } from '../search/search';
import { counted, messageOf } from '../text/messages';
import { titledText, withReasons } from './link-reasons';
import type { AppParts, Writer } from './parts';
import { type Run, unlessCancelled } from './run';

export interface NoteProposals {
  readonly path: string;
  readonly proposals: readonly Proposal[];
}

export interface Added {
  readonly links: number;
  readonly notes: number;
  /** The notes that were not reached, because the work was stopped. */
  readonly left: number;
}

/** Finds, explains and adds the links that some notes lack. One note's failure does not stop the others. */
export class LinkingJob {
  /** Sentences for the user: a note that was passed over, or a model that stood in. */
  readonly remarks = new Set<string>();
  private readonly surveys: Survey[] = [];
  private readonly chosen = new Map<string, Link[]>();
  /** What is proposed for each note where no model has chosen. */
  private readonly unasked = new Map<string, Proposal[]>();
  private readonly excluded = new Set<string>();

  constructor(private readonly parts: AppParts) {}

  /** A single note is surveyed whatever it is, since the user asked for that very one. */
  async survey(paths: readonly string[], { signal, onProgress }: Run): Promise<void> {
    const { search, notes, gate } = this.parts;
    await unlessCancelled(search.whenSearchable(), signal);
    for (const [done, path] of paths.entries()) {
      if (signal.aborted) {
        this.remarks.add(`Stopped early: ${counted(paths.length - done, 'note')} of ${paths.length} not looked at.`);
        return;
      }
      onProgress(done, paths.length);
      await this.noting(path, async () => {
        const text = await notes.read(path);
        if (paths.length > 1 && !gate.isSuggestible(path, text)) return;
        if (gate.holdsBack(path, text)) this.excluded.add(path);
        const survey = await surveyNote(this.parts, path, text);
        this.unasked.set(path, await explained(this.parts, survey, proposalsFor(survey)));
        this.surveys.push(survey);
      });
    }
  }

  /** The requests that are still to be made. */
  requestsFor(model: ChatModel): LinkRequest[] {
    if (!canChooseLinks(model)) return [];
    const open = this.surveys
      .filter(({ path }) => !this.chosen.has(path) && this.maySend(path))
      .map((survey) => ({ ...survey, matches: survey.matches.filter(({ path }) => this.maySend(path)) }));
    return linkRequests(comparisonsFor(open, false), model.contextTokens);
  }

  /** After a failure it can be called again, and goes on from there. */
  async ask(model: ChatModel, run: Run): Promise<void> {
    const { signal, onProgress } = run;
    const requests = this.requestsFor(model);
    for (const [done, request] of requests.entries()) {
      const barred = await this.parts.gate.barred(request.notes.map(({ path }) => path));
      for (const path of barred) this.excluded.add(path);
      if (barred.length > 0) return this.ask(model, run);
      onProgress(done, requests.length);
      const links = await askForLinks(model, request, { signal, onRemark: (line) => this.remarks.add(line) });
      for (const { note } of request.tasks) {
        const path = request.notes[note - 1]?.path ?? '';
        this.chosen.set(
          path,
          links.filter(({ from }) => from === path),
        );
      }
    }
  }

  proposals(): NoteProposals[] {
    return this.surveys.map((survey) => {
      const chosen = this.chosen.get(survey.path);
      return {
        path: survey.path,
        proposals: chosen ? proposalsFor(survey, chosen) : (this.unasked.get(survey.path) ?? []),
      };
    });
  }

  async add(accepted: readonly NoteProposals[], writer: Writer, { signal, onProgress }: Run): Promise<Added> {
    const added = { links: 0, notes: 0, left: accepted.length };
    for (const [done, note] of accepted.entries()) {
      if (signal.aborted) break;
      onProgress(done, accepted.length);
      added.left--;
      await this.noting(note.path, async () => {
        const links = await addProposals(this.parts, writer, note);
        this.parts.search.accept(
          note.path,
          note.proposals.map(({ target }) => target),
        );
        added.links += links;
        added.notes += Math.sign(links);
      });
    }
    return added;
  }

  private maySend(path: string): boolean {
    return !this.excluded.has(path) && !this.parts.gate.holdsBack(path);
  }

  private async noting(path: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const message = messageOf(error);
      this.remarks.add(message.includes(path) ? message : `“${titleOf(path)}” was passed over: ${message}`);
    }
  }
}

async function explained(
  parts: AppParts,
  { path, title, text }: Survey,
  proposals: readonly Proposal[],
): Promise<Proposal[]> {
  const links = proposals.filter((proposal) => proposal.kind === 'under-related');
  const from = { title: title ?? titleOf(path), markdown: text };
  return [...proposals.filter(({ kind }) => kind === 'in-place'), ...(await withReasons(links, from, parts))];
}

/** A link from the note at `path`, with the other note's own sentence as its reason unless it has one. */
export async function reasoned(parts: AppParts, path: string, link: Link): Promise<Link> {
  const [made = link] = await withReasons([link], titledText(path, await parts.notes.read(path)), parts);
  return made;
}

/** Gives the number of links that were added. */
async function addProposals({ notes }: AppParts, writer: Writer, { path, proposals }: NoteProposals): Promise<number> {
  let count = 0;
  await writer.insert(path, (text) => {
    const linked = withProposals(
      text,
      path,
      proposals.filter(({ target }) => notes.exists(target)),
      notes,
    );
    count = linksIn(linked).length - linksIn(text).length;
    return linked;
  });
  return count;
}

const MATCHES_SHOWN = 10;

/**
 * The matches to show, without those that were dismissed. `noteText` is all of the note at `query.path` as it is now,
 * so that a link counts from the moment it is typed.
 */
export async function suggestions(
  parts: AppParts,
  query: Query,
  noteText: string,
  limit = MATCHES_SHOWN,
): Promise<Match[]> {
  const { search, notes } = parts;
  const without = [...dismissedFor(parts.settings.value.dismissedPairs, query.path)];
  const matches = await search.related({ ...query, without, limit });
  const linked = linkedPaths(noteText, query.path ?? '', notes);
  return wanted(parts, query.path, matches).map((match) => ({ ...match, linked: linked.has(match.path) }));
}

async function surveyNote(parts: AppParts, path: string, text: string): Promise<Survey> {
  const query = { path, text };
  const [matches, mentions] = await Promise.all([
    suggestions(parts, query, text, NEAREST_COMPARED),
    parts.search.mentions(query),
  ]);
  return surveyOf(path, text, { matches, mentions: wanted(parts, path, mentions) }, parts.notes);
}

/** A note can be dismissed, excluded or deleted while the index is answering. */
function wanted<T extends { readonly path: string }>(
  { settings, gate, notes }: AppParts,
  from: string | undefined,
  found: readonly T[],
): T[] {
  const dismissed = dismissedFor(settings.value.dismissedPairs, from);
  return found.filter(({ path }) => !dismissed.has(path) && notes.exists(path) && gate.isSuggestible(path));
}

/** Gives a new note its confident links, with no model. Null when it got none. */
export async function linkNewNote(
  parts: AppParts,
  path: string,
): Promise<{ runId: string; links: number } | 'empty' | null> {
  const { notes, gate, search, history } = parts;
  const text = await notes.read(path);
  if (proseOf(text) === '') return 'empty';
  if (!gate.isSuggestible(path, text) || relatedSection(text, notes.habits)) return null;

  await search.whenSearchable();
  const matches = (await suggestions(parts, { path, text }, text)).filter(({ confident }) => confident);
  const named = await search.mentions({ path, text });
  const mentions = named.filter((mention) => matches.some((match) => match.path === mention.path));
  const survey = surveyOf(path, text, { matches, mentions }, notes);
  const proposals = await explained(
    parts,
    survey,
    proposalsFor(survey).filter(({ recommended }) => recommended),
  );
  const writer = history.begin(`the automatic linking of “${titleOf(path)}”`);
  const links = await addProposals(parts, writer, { path, proposals });
  return links > 0 ? { runId: writer.id, links } : null;
}
