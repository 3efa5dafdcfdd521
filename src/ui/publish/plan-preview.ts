import { changesIn, type Plan, type Publication, type Write } from '../../publish/plan';
import type { NoteRecord } from '../../publish/record';
import { piecesOf } from '../../publish/rich-text';
import { counted } from '../../text/messages';

/** More notes than this start folded, so that the list can be taken in. */
const MOST_UNFOLDED = 3;

export const STATE_LABELS = {
  new: 'New',
  update: 'Out of date',
  conflict: 'Changed elsewhere',
  unchanged: 'Up to date',
} as const;

/** Shows everything that a plan will send, as plain text. */
export function showPlan(parent: HTMLElement, plan: Plan): void {
  const changes = changesIn(plan);
  for (const note of changes) showPublication(parent, note, plan, changes.length <= MOST_UNFOLDED);
  if (plan.removals.length > 0) {
    const list = parent.createEl('ul');
    for (const { title } of plan.removals) list.createEl('li', { text: title });
  }

  const unchanged = plan.publications.length - changes.length;
  if (unchanged > 0)
    parent.createEl('p', { cls: 'zi-muted', text: `Already up to date: ${counted(unchanged, 'note')}.` });
  showList(
    parent,
    'Other published notes whose links change',
    plan.relinks.map((write) => `${write.record.title}: ${linkChange(write, plan)}.`),
  );
  showList(
    parent,
    'Left out',
    plan.skipped.map(({ title, reason }) => `${title}: ${reason}`),
  );
}

function showPublication(
  parent: HTMLElement,
  { record, state, replaces }: Publication,
  plan: Plan,
  open: boolean,
): void {
  const note = parent.createEl('details', { cls: 'zi-publication' });
  note.open = open || state === 'conflict';
  const summary = note.createEl('summary');
  summary.createSpan({ cls: 'zi-publication-title', text: record.title });
  summary.createSpan({ cls: ['zi-publish-state', `is-${state}`], text: STATE_LABELS[state] });
  showText(note, record);
  if (record.links?.length) note.createEl('p', { cls: 'zi-muted', text: `Links to ${named(record.links, plan)}.` });

  const current = replaces?.record;
  if (!replaces || (state !== 'conflict' && current?.title === record.title)) return;
  note.createEl('p', {
    cls: 'zi-publish-replaces',
    text: `This replaces “${current?.title ?? replaces.uri}”, as it is public now:`,
  });
  if (current) showText(note, current);
}

/** The address behind a link's label is public too, so it is shown. */
function showText(parent: HTMLElement, record: NoteRecord): void {
  const body = parent.createDiv({ cls: 'zi-public-text', attr: { dir: 'auto' } });
  for (const { text, features, mention } of piecesOf(record)) {
    const address = features?.[0]?.uri;
    if (mention || address) body.createSpan({ cls: 'zi-publish-link', text });
    else body.appendText(text);
    if (address && ![text, `${text}/`].includes(address)) body.createSpan({ cls: 'zi-muted', text: ` → ${address}` });
  }
}

function linkChange({ record, replaces }: Write, plan: Plan): string {
  const [before, after] = [new Set(replaces?.record?.links), new Set(record.links)];
  const gained = [...after].filter((uri) => !before.has(uri));
  const lost = [...before].filter((uri) => !after.has(uri));
  const parts = gained.length > 0 ? [`gains a link to ${named(gained, plan)}, and no text`] : [];
  if (lost.length > 0 || gained.length === 0) parts.push(`no longer names or links to ${named(lost, plan)}`);
  return parts.join('; ');
}

function named(uris: readonly string[], { titles }: Plan): string {
  return uris.flatMap((uri) => (titles.has(uri) ? `“${titles.get(uri)}”` : [])).join(', ') || 'an unpublished note';
}

function showList(parent: HTMLElement, heading: string, items: readonly string[]): void {
  if (items.length === 0) return;
  parent.createEl('h3', { text: heading });
  const list = parent.createEl('ul');
  for (const text of items) list.createEl('li', { text });
}
