import { splitFrontmatter } from '../markdown/frontmatter';
import { inert } from '../markdown/inert';
import { linksIn, parseLink, withoutLinks } from '../markdown/links';
import { titleOf } from '../markdown/paths';
import { proseOf } from '../markdown/prose';
import { rewriteRegions } from '../markdown/regions';
import type { Match, Search } from '../search/search';
import type { Draft } from '../synthesis/source';
import type { Interview, QuestionEntry, PlanThread } from './interview';
import type { InterviewFile, InterviewVault } from './interview-file';
import { builtInPersona, ownPersona, type Persona, PERSONAS } from './personas';
import { hear, textSaid } from './replies';

export type RelatedPassage = Pick<Match, 'path' | 'title' | 'passage' | 'strength'> & Partial<Pick<Match, 'evidence'>>;

export type NoteInMind = Pick<Match, 'path' | 'title' | 'passage'>;

/** All that an interviewer knows when it is its turn. */
export interface TurnContext {
  readonly interview: Interview;
  readonly persona: Persona;
  /** The vault's passages nearest to the thread in hand. */
  readonly passages: readonly RelatedPassage[];
  /** The note or selection that the interview is about. */
  readonly subject?: NoteInMind;
  /** The notes that threads start from, by the thread's id. */
  readonly startingPoints: ReadonlyMap<number, NoteInMind>;
  /** The other interviews on this topic. */
  readonly earlier: readonly Interview[];
  /** The vault's tags, commonest first. */
  readonly tags: readonly string[];
  readonly appLanguage: string;
}

export interface InterviewerTurn extends Omit<QuestionEntry, 'kind'> {
  /** Untrusted Markdown, in which `[[Title]]` may or may not be a note. */
  readonly text: string;
  /** The threads that are new to the plan or have changed. Their titles are untrusted too. */
  readonly threads: readonly PlanThread[];
  readonly draft?: Draft;
}

const PASSAGES_PER_TURN = 5;
const LONGEST_WAIT_FOR_INDEX_MS = 3000;
const LONGEST_QUERY = 4000;

export type PassageSearch = Pick<Search, 'related' | 'whenSearchable'>;

/** What an interviewer remembers by. */
export interface Recollection extends Pick<TurnContext, 'earlier' | 'appLanguage'> {
  readonly file: InterviewFile;
  /** Without it, the interviewer draws on no other notes. */
  readonly search: PassageSearch | null;
  readonly onRemark: (line: string) => void;
}

/** Gathers what the interviewer should know from the vault. */
export async function turnContext(from: Recollection): Promise<TurnContext> {
  const { file, onRemark, earlier, appLanguage } = from;
  const interview = file.interview.value;
  const persona = await personaOf(interview.persona, file.vault);
  if (!persona)
    onRemark(`The persona “${titleOf(interview.persona)}” is missing or excluded, so the Socratic one asks.`);
  const [passages] = await Promise.all([
    passagesNear(threadInHand(interview) || interview.topic, from),
    file.vault.countTagsAhead?.(),
  ]);
  return {
    interview,
    earlier,
    appLanguage,
    persona: persona ?? PERSONAS.socratic,
    passages,
    subject: await subjectOf(file),
    startingPoints: new Map(),
    tags: file.vault.tags(),
  };
}

/** "Because it is cheaper" finds nothing by itself, so the query is all that its thread has said. */
function threadInHand(interview: Interview): string {
  const { replies } = hear(interview);
  const last = replies.at(-1);
  const own = replies.filter(
    (reply) => reply === last || (reply.thread !== undefined && reply.thread === last?.thread),
  );
  const thread = interview.plan?.find(({ id }) => id === last?.thread);
  const title = thread && (!thread.angle || thread.angle === 'aside') ? withoutLinks(thread.title) : '';
  return `${title}\n${textSaid(own).slice(-LONGEST_QUERY)}`.trim();
}

export async function passagesNear(text: string, { file, search, onRemark }: Recollection): Promise<RelatedPassage[]> {
  if (text === '' || !search) return [];
  try {
    await briefly(search.whenSearchable());
    const matches = await search.related({ text, limit: PASSAGES_PER_TURN + 2 });
    // A map lists what the person thinks, and is not itself a thought of theirs.
    const isWanted = ({ path }: Match): boolean =>
      path !== file.aboutPath() && !file.vault.isExcluded(path) && !file.vault.isMap(path);
    // A note is named as a link would name it.
    const named = (match: Match): RelatedPassage => ({ ...match, title: titleOf(match.path) });
    return matches.filter(isWanted).slice(0, PASSAGES_PER_TURN).map(named);
  } catch {
    onRemark('The index did not answer, so this question draws on no notes.');
    return [];
  }
}

/** The notes that the plan's open threads link. */
export async function linkedNotes(
  { interview, subject, passages }: TurnContext,
  { vault, path: from }: InterviewFile,
): Promise<Map<number, NoteInMind>> {
  const notes = new Map<number, NoteInMind>();
  for (const { id, title } of interview.plan?.filter(({ state }) => state === 'open') ?? []) {
    const linkpath = linksIn(title)[0]?.linkpath;
    if (!linkpath) continue;
    const path = [subject, ...passages].find((note) => note?.title === linkpath)?.path ?? vault.resolve(linkpath, from);
    if (subject && path === subject.path) notes.set(id, subject);
    else if (path?.endsWith('.md')) {
      const text = await vault.read(path).catch(() => null);
      if (text === null || vault.isExcluded(path, text)) continue;
      notes.set(id, { path, title: titleOf(path), passage: proseOf(text) });
    }
  }
  return notes;
}

/** Just after a start the index is nearly there, and worth a short wait. A first indexing is not. */
function briefly(ready: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_FOR_INDEX_MS);
    void ready.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function subjectOf(file: InterviewFile): Promise<TurnContext['subject']> {
  const path = file.aboutPath();
  if (path === null) return undefined;
  const text = file.interview.value.selection ?? (await file.vault.read(path));
  return { path, title: titleOf(path), passage: proseOf(text) };
}

async function personaOf(id: string, vault: InterviewVault): Promise<Persona | undefined> {
  if (!vault.exists(id) || vault.isExcluded(id)) return builtInPersona(id);
  return ownPersona(titleOf(id), splitFrontmatter(await vault.read(id)).body);
}

/**
 * A reply that is safe to show and save at `from`. Its links to notes are in the user's style, or are plain text
 * where no such note exists. `offered` are the notes that the interviewer was shown, which win over namesakes.
 */
export function safeReply(text: string, from: string, offered: readonly string[], vault: InterviewVault): string {
  const linked = rewriteRegions(text, (source, { kind }) => {
    const link = kind === 'link' ? parseLink(source) : null;
    if (!link || link.external) return source;
    const target = offered.find((path) => titleOf(path) === link.linkpath) ?? vault.resolve(link.linkpath, from);
    if (!link.linkpath || !target || !vault.exists(target) || vault.isExcluded(target)) return link.label;
    return vault.linkTo(target, from, link.label === titleOf(target) ? {} : { alias: link.label });
  });
  return inert(linked).trim();
}
