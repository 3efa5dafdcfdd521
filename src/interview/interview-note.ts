import { applyChanges } from '../markdown/changes';
import { hasProperty, readScalar, setProperty } from '../markdown/frontmatter';
import { withPlainLines } from '../markdown/lines';
import { titleOf } from '../markdown/paths';
import type { Usage } from '../models/chat';
import type { Draft } from '../synthesis/source';
import { answerBlock, withPartIds } from './answer-block';
import {
  type Brief,
  type DraftEntry,
  type Entry,
  type Interview,
  type QuestionEntry,
  type Status,
  STATUSES,
} from './interview';
import { type Block, blocksOf, calloutBlock, ZETTELS_HEADING } from './note-blocks';
import { readPlan, withThreads } from './plan-block';

const INTERVIEW_VERSION = 2;

/** People use a property named `interview` for other things too, so it takes more than that. */
export function isInterview(note: string): boolean {
  const isNumbered = /^\d+$/.test(readScalar(note, 'interview') ?? '');
  return isNumbered && (hasProperty(note, 'persona') || STATUSES.some((one) => one === readScalar(note, 'status')));
}

export function readInterview(note: string, path: string): Interview {
  if (!isInterview(note)) {
    throw new Error(
      `“${titleOf(path)}” has lost the properties of an interview. Put back “interview: ${INTERVIEW_VERSION}” and its status.`,
    );
  }
  if (Number(readScalar(note, 'interview')) > INTERVIEW_VERSION) {
    throw new Error(`“${titleOf(path)}” was written by a newer version of Zettel Interviewer. Update the plugin.`);
  }
  const blocks = blocksOf(note);
  const selection = blocks.find((block) => block.type === 'selection');
  return {
    topic: readScalar(note, 'topic') ?? (hasProperty(note, 'topic') ? '' : topicFromName(path)),
    persona: readScalar(note, 'persona') ?? 'socratic',
    about: readScalar(note, 'about') ?? undefined,
    selection: selection && 'text' in selection ? selection.text.trim() : undefined,
    minutes: Math.max(0, Number(readScalar(note, 'minutes'))) || undefined,
    plan: readPlan(note, blocks),
    status: STATUSES.find((status) => status === readScalar(note, 'status')) ?? 'active',
    requests: Number(readScalar(note, 'requests')) || 0,
    tokens: Number(readScalar(note, 'tokens')) || 0,
    entries: blocks.flatMap((block) => entryOf(block) ?? []),
    zettels: blocks.flatMap((block) => (block.type === 'zettels' ? block.lines.map(({ text }) => text) : [])),
  };
}

export function topicFromName(path: string): string {
  return titleOf(path).replace(/^\d{4}-\d\d-\d\d /, '');
}

function entryOf(block: Block): Entry | null {
  switch (block.type) {
    case 'answer':
      return block.text ? { kind: 'answer', text: block.text, id: block.id, parts: block.parts } : null;
    case 'question': {
      const { drewOn = [], closing = false, thread, move } = block.details;
      return { kind: 'question', text: block.text.trim(), drewOn, closing, thread, move };
    }
    case 'draft': {
      const [title = '', ...body] = block.text.split('\n');
      const { id, state = 'open', heldBack = false, tags = [], quotes = [] } = block.details;
      if (id === undefined) return null;
      return { kind: 'draft', id, state, heldBack, draft: { title, body: body.join('\n'), tags, quotes } };
    }
    default:
      return null;
  }
}

// Each edit here changes only its own lines, so that whatever the user has done to the note stays.

export function newInterviewNote(brief: Brief, created: string): string {
  const { topic, persona, about, selection, minutes, plan = [] } = brief;
  let note = `---\ninterview: ${INTERVIEW_VERSION}\nstatus: active\ncreated: ${created}\n---\n`;
  note = setProperty(setProperty(note, 'persona', persona), 'topic', topic);
  if (about) note = setProperty(note, 'about', about);
  if (minutes) note = setProperty(note, 'minutes', minutes);
  note = withThreads(note, plan);
  return selection ? append(note, calloutBlock({ type: 'selection', text: `\n${selection}`, details: {} })) : note;
}

/** What must be so before anything of this format is written into a note of an earlier one. */
export function inCurrentFormat(note: string): string {
  const isCurrent = readScalar(note, 'interview') === String(INTERVIEW_VERSION);
  return isCurrent ? note : setProperty(note, 'interview', INTERVIEW_VERSION);
}

/** Gives an id to each paragraph that lacks one, as in format 1 or after an edit, so that a quote can link to it. */
export function withParagraphIds(note: string): string {
  const changes = blocksOf(note).flatMap((block) => {
    if (block.type !== 'answer' || block.id === null) return [];
    return { start: block.start, end: block.end, text: withPartIds(note.slice(block.start, block.end), block.id) };
  });
  const marked = applyChanges(note, changes);
  return marked === note ? note : inCurrentFormat(marked);
}

export function withStatus(note: string, status: Status): string {
  return readScalar(note, 'status') === status ? note : setProperty(note, 'status', status);
}

export function withUsage(note: string, { requests, inputTokens, outputTokens }: Usage): string {
  const add = (text: string, key: string, amount: number): string =>
    setProperty(text, key, (Number(readScalar(text, key)) || 0) + amount);
  return requests === 0 ? note : add(add(note, 'requests', requests), 'tokens', inputTokens + outputTokens);
}

export function withQuestion(note: string, question: Omit<QuestionEntry, 'kind'>): string {
  const { text, drewOn, closing, thread, move } = question;
  const details = { thread, move, ...(drewOn.length > 0 && { drewOn: [...drewOn] }), ...(closing && { closing }) };
  return append(note, calloutBlock({ type: 'question', text, details }));
}

export function withAnswer(note: string, text: string): string {
  const ids = blocksOf(note).map((block) => (block.type === 'answer' ? (block.id ?? 0) : 0));
  return append(note, answerBlock(withPlainLines(text).trim(), Math.max(0, ...ids) + 1));
}

export function withDraft(note: string, draft: Draft, heldBack = false): string {
  const ids = blocksOf(note).map((block) => (block.type === 'draft' ? (block.details.id ?? 0) : 0));
  return append(note, draftBlock({ kind: 'draft', id: Math.max(0, ...ids) + 1, draft, state: 'open', heldBack }));
}

export function withDraftChanged(
  note: string,
  id: number,
  change: Partial<Pick<DraftEntry, 'draft' | 'state'>>,
): string {
  const block = blocksOf(note).find((one) => one.type === 'draft' && one.details.id === id);
  const entry = block && entryOf(block);
  if (!block || entry?.kind !== 'draft') return note;
  return note.slice(0, block.start) + draftBlock({ ...entry, ...change }) + note.slice(block.end);
}

/** Adds links to the list at the note's end. */
export function withZettels(note: string, links: readonly string[]): string {
  if (links.length === 0) return note;
  const items = links.map((link) => `\n- ${link}`).join('');
  const list = blocksOf(note).find((block) => block.type === 'zettels');
  if (!list) return append(note, ZETTELS_HEADING + items);
  return note.slice(0, list.end) + items + note.slice(list.end);
}

/** Takes lines off that list, and the heading with the last of them. */
export function withoutZettels(note: string, isGone: (line: string) => boolean): string {
  const list = blocksOf(note).find((block) => block.type === 'zettels');
  if (list?.type !== 'zettels') return note;
  const kept = list.lines.map(({ text }) => text).filter((line) => !isGone(line));
  if (kept.length === list.lines.length) return note;
  const before = note.slice(0, list.start);
  const after = note.slice(list.end);
  return kept.length === 0 ? before.trimEnd() + after : before + [ZETTELS_HEADING, ...kept].join('\n') + after;
}

function draftBlock({ id, state, heldBack, draft }: DraftEntry): string {
  return calloutBlock({
    type: 'draft',
    text: `${draft.title.replace(/\s+/g, ' ')}\n${draft.body}`,
    details: { id, state, ...(heldBack && { heldBack }), tags: [...draft.tags], quotes: [...draft.quotes] },
  });
}

/** Adds a block to the conversation, which ends above the list of Zettels. */
function append(note: string, block: string): string {
  const last = blocksOf(note).at(-1);
  if (last?.type === 'zettels') return note.slice(0, last.start) + `${block}\n\n` + note.slice(last.start);
  const gap = (note.endsWith('\n') ? '' : '\n') + (last && !note.endsWith('\n\n') ? '\n' : '');
  return `${note}${gap}${block}\n`;
}
