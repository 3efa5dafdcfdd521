import { applyChanges, insertion } from '../markdown/changes';
import { splitFrontmatter } from '../markdown/frontmatter';
import { lineBreakOf } from '../markdown/lines';
import type { PlanThread } from './interview';
import { type Block, blocksOf } from './note-blocks';

const HEAD = '> [!plan] Plan';
const MARKS = { open: ' ', done: 'x', skipped: '-' } as const;
const THREAD_LINE = /^(> ?[ \t]*[-*+] )(?:\[(.)\] )?([^\r\n]*)/gm;
const LABEL = / ?%%thread (\d+)(?: ([a-z]+))?%%/;

/** A thread as it stands in the note. A line that the user typed has no label until the plan is next written. */
interface ThreadLine {
  readonly thread: PlanThread;
  readonly start: number;
  readonly end: number;
  readonly bullet: string;
}

/** Undefined for a note with no plan. */
export function readPlan(note: string, blocks: readonly Block[]): PlanThread[] | undefined {
  const block = blocks.find(({ type }) => type === 'plan');
  return block && linesIn(note, block, blocks).map(({ thread }) => thread);
}

/** Gives these threads their states, and adds those that are new. Other lines, and every title, stay as they are. */
export function withThreads(note: string, threads: readonly PlanThread[]): string {
  const blocks = blocksOf(note);
  const block = blocks.find(({ type }) => type === 'plan');
  if (!block) return threads.length === 0 ? note : withThreads(withEmptyPlan(note), threads);
  const lines = linesIn(note, block, blocks);
  const rewritten = lines.flatMap(({ thread, start, end, bullet }) => {
    const { state } = threads.find(({ id }) => id === thread.id) ?? thread;
    const isCurrent = state === thread.state && note.slice(start, end).includes(`%%thread ${thread.id}`);
    return isCurrent ? [] : { start, end, text: bullet + itemOf({ ...thread, state }) };
  });
  const added = threads
    .filter(({ id }) => !lines.some(({ thread }) => thread.id === id))
    .map((thread) => `${lineBreakOf(note)}> - ${itemOf(thread)}`);
  return applyChanges(note, [...rewritten, insertion(block.end, added.join(''))]);
}

function withEmptyPlan(note: string): string {
  const { bodyStart, body } = splitFrontmatter(note);
  const above = note.slice(0, bodyStart);
  const text = `${above.endsWith('\n') ? '' : '\n'}${HEAD}\n${body === '' ? '' : '\n'}`;
  return above + text.replaceAll('\n', lineBreakOf(note)) + body;
}

function itemOf({ id, title, state, angle }: PlanThread): string {
  return `[${MARKS[state]}] ${title.replace(/\s+/g, ' ')} %%thread ${id}${angle ? ` ${angle}` : ''}%%`;
}

function linesIn(note: string, block: Block, blocks: readonly Block[]): ThreadLine[] {
  const matches = [...note.slice(block.start, block.end).matchAll(THREAD_LINE)];
  const labels = matches.map(([line]) => LABEL.exec(line));
  const asked = blocks.map((other) => (other.type === 'question' ? (other.details.thread ?? 0) : 0));
  const ids = labels.map((label) => Number(label?.[1] ?? 0));
  let highest = Math.max(0, ...asked, ...ids);
  return matches.flatMap(({ 0: line, 1: bullet = '', 2: mark = ' ', 3: rest = '', index }, at) => {
    const title = rest.replace(LABEL, '').trim();
    if (!title || title === '[ ]') return [];
    // A line that the user has copied carries another's label.
    const label = ids.indexOf(ids[at] ?? 0) === at ? labels[at] : null;
    const state = mark === MARKS.open ? 'open' : mark === MARKS.skipped ? 'skipped' : 'done';
    const thread: PlanThread = { id: label ? Number(label[1]) : ++highest, title, state, angle: label?.[2] };
    return { thread, bullet, start: block.start + index, end: block.start + index + line.length };
  });
}
