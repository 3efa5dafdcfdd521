import { splitFrontmatter } from '../markdown/frontmatter';
import { inert } from '../markdown/inert';
import { parseLink } from '../markdown/links';
import { titleOf } from '../markdown/paths';
import { proseOf } from '../markdown/prose';
import { rewriteRegions } from '../markdown/regions';
import type { Match, Search } from '../search/search';
import type { Draft } from '../synthesis/source';
import { entriesOf, type Interview } from './interview';
import type { InterviewFile, InterviewVault } from './interview-file';
import { builtInPersona, ownPersona, type Persona, PERSONAS } from './personas';

export type RelatedPassage = Pick<Match, 'path' | 'title' | 'passage' | 'strength'> & Partial<Pick<Match, 'evidence'>>;

/** All that an interviewer knows when it is its turn. */
export interface TurnContext {
  readonly interview: Interview;
  readonly persona: Persona;
  /** The vault's passages nearest to the last answer. */
  readonly passages: readonly RelatedPassage[];
  /** The note or selection that the interview is about. */
  readonly subject?: Omit<RelatedPassage, 'strength'>;
  /** The vault's tags, commonest first. */
  readonly tags: readonly string[];
}

export interface InterviewerTurn {
  /** Untrusted Markdown, in which `[[Title]]` may or may not be a note. */
  readonly text: string;
  readonly drewOn: readonly string[];
  readonly closing: boolean;
  readonly draft?: Draft;
}

const PASSAGES_PER_TURN = 5;
const LONGEST_WAIT_FOR_INDEX_MS = 3000;

export type PassageSearch = Pick<Search, 'related' | 'whenSearchable'>;

/** Gathers what the interviewer should know from the vault. Without `search`, it draws on no other notes. */
export async function turnContext(
  file: InterviewFile,
  search: PassageSearch | null,
  onRemark: (line: string) => void,
): Promise<Omit<TurnContext, 'tags'>> {
  const interview = file.interview.value;
  const persona = await personaOf(interview.persona, file.vault);
  if (!persona)
    onRemark(`The persona “${titleOf(interview.persona)}” is missing or excluded, so the Socratic one asks.`);
  const passages = await passagesFor(file, search).catch(() => {
    onRemark('The index did not answer, so this question draws on no notes.');
    return [];
  });
  return { interview, passages, persona: persona ?? PERSONAS.socratic, subject: await subjectOf(file) };
}

async function passagesFor(file: InterviewFile, search: PassageSearch | null): Promise<RelatedPassage[]> {
  const interview = file.interview.value;
  const text = entriesOf(interview, 'answer').at(-1)?.text ?? interview.topic;
  if (text === '' || !search) return [];
  await briefly(search.whenSearchable());
  const matches = await search.related({ text, limit: PASSAGES_PER_TURN + 1 });
  const about = file.aboutPath();
  return matches.filter(({ path }) => path !== about && !file.vault.isExcluded(path)).slice(0, PASSAGES_PER_TURN);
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
