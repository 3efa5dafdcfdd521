import { Component, debounce, setIcon } from 'obsidian';
import { missingPart, saveCard } from '../../app/finish';
import type { DraftEntry } from '../../interview/interview';
import type { InterviewFile } from '../../interview/interview-file';
import { withDraftChanged } from '../../interview/interview-note';
import { sourceOf } from '../../interview/interview-source';
import { linkOnEvidence } from '../../linking/proposals';
import type { Link } from '../../markdown/related';
import { validTag } from '../../markdown/tags';
import { heldBackReason } from '../../synthesis/drafts';
import type { Draft } from '../../synthesis/source';
import { messageOf } from '../../text/messages';
import { attempt, textButton } from '../controls';
import { announceRun } from '../linking/undo';
import type { Services } from '../services';

const KEEP_EDITS_MS = 500;
const RELATED_SHOWN = 4;

type Field = 'title' | 'body' | 'tags';

/** An open draft, to edit and then save or dismiss. Edits go into the interview note as they are typed. */
export class DraftCard extends Component {
  private readonly fields: Record<Field, HTMLTextAreaElement>;
  private readonly problemEl: HTMLElement;
  private readonly ticked = new Set<Link>();
  private isEdited = false;
  private isSaving = false;
  private readonly keepSoon = debounce(() => attempt(() => this.keepEdits()), KEEP_EDITS_MS, true);

  constructor(
    el: HTMLElement,
    private entry: DraftEntry,
    private readonly file: InterviewFile,
    private readonly services: Services,
    private readonly onSettled: () => void,
  ) {
    super();
    el.setAttrs({ role: 'group', 'aria-labelledby': `zi-draft-${entry.id}` });
    const heading = el.createDiv({ cls: 'zi-draft-heading', attr: { id: `zi-draft-${entry.id}` } });
    setIcon(heading.createSpan(), 'sticky-note');
    heading.appendText('Draft Zettel');
    if (entry.heldBack) {
      const reason = heldBackReason(entry.draft, sourceOf(file.interview.value, file.path));
      el.createDiv({ cls: 'zi-muted', text: `Held back. ${reason}` });
    }

    this.fields = {
      title: this.field(el, 'title', 'Title', 2),
      body: this.field(el, 'body', 'Body', 5),
      tags: this.field(el, 'tags', 'Tags', 1),
    };
    this.update(entry);
    const relatedEl = el.createDiv('zi-draft-related');
    attempt(() => this.offerLinks(relatedEl));
    this.problemEl = el.createDiv({ cls: 'zi-problem', attr: { role: 'alert' } });
    const buttons = el.createDiv('zi-buttons');
    textButton(buttons, 'Save', () => this.save(), 'mod-cta');
    textButton(buttons, 'Dismiss', () => this.dismiss());
  }

  override onunload(): void {
    this.keepSoon.run();
  }

  /** Takes in a change made in the note, unless the user is typing here. */
  update(entry: DraftEntry): void {
    this.entry = entry;
    if (this.isEdited) return;
    const { title, body, tags } = entry.draft;
    for (const [name, value] of Object.entries({ title, body, tags: tags.join(', ') })) {
      const field = this.fields[name as Field];
      if (field !== field.doc.activeElement) field.value = value;
    }
  }

  async keepEdits(): Promise<void> {
    if (!this.isEdited) return;
    const draft = this.draft();
    this.keepSoon.cancel();
    await this.file.edit((note) => withDraftChanged(note, this.entry.id, { draft }));
    this.isEdited = JSON.stringify(draft) !== JSON.stringify(this.draft());
  }

  private field(parent: HTMLElement, name: Field, label: string, rows: number): HTMLTextAreaElement {
    const row = parent.createEl('label', { cls: 'zi-field' });
    row.createSpan({ cls: 'zi-muted', text: label });
    const field = row.createEl('textarea', { cls: `zi-draft-${name}`, attr: { rows, dir: 'auto' } });
    field.addEventListener('input', () => {
      this.isEdited = true;
      this.problemEl.empty();
      this.keepSoon();
    });
    return field;
  }

  private draft(): Draft {
    const { title, body, tags } = this.fields;
    return {
      title: title.value.replace(/\s+/g, ' ').trim(),
      body: body.value.trim(),
      tags: tags.value.split(/[,，#\n]/).flatMap((tag) => validTag(tag) ?? []),
      quotes: this.entry.draft.quotes,
    };
  }

  private async offerLinks(el: HTMLElement): Promise<void> {
    if ((await this.services.gate.barred(this.file.sources())).length > 0) return;
    const { title, body } = this.entry.draft;
    const matches = await this.services.search.related({
      text: `${title}\n\n${body}`,
      limit: RELATED_SHOWN,
    });
    if (matches.length > 0) el.createDiv({ cls: 'zi-muted', text: 'Link to' });
    for (const match of matches) {
      const link = linkOnEvidence(match);
      const row = el.createEl('label');
      const box = row.createEl('input', { type: 'checkbox' });
      const follow = (): unknown => (box.checked ? this.ticked.add(link) : this.ticked.delete(link));
      row.createSpan({ text: match.title });
      box.checked = match.confident;
      box.addEventListener('change', follow);
      follow();
    }
  }

  private async save(): Promise<void> {
    const draft = this.draft();
    const problem = missingPart(draft);
    this.problemEl.setText(problem ?? '');
    if (problem) return this.fields[draft.title ? 'body' : 'title'].focus();
    if (this.isSaving) return;
    this.isSaving = true;
    try {
      const { runId, zettels } = await saveCard(this.file, this.services.distiller, this.entry.id, draft, [
        ...this.ticked,
      ]);
      announceRun(
        this.services,
        runId,
        `Saved “${zettels[0] ? this.services.notes.titleAt(zettels[0].path) : draft.title}”.`,
      );
      this.onSettled();
    } catch (error) {
      this.problemEl.setText(messageOf(error));
    } finally {
      this.isSaving = false;
    }
  }

  private async dismiss(): Promise<void> {
    await this.keepEdits();
    await this.file.edit((note) => withDraftChanged(note, this.entry.id, { state: 'dismissed' }));
    this.onSettled();
  }
}
