import { Component } from 'obsidian';
import { draftByHand } from '../../app/finish';
import type { AnswerEntry, DraftEntry, Entry, QuestionEntry } from '../../interview/interview';
import { type InterviewFile, savedLinks } from '../../interview/interview-file';
import { withDraftChanged } from '../../interview/interview-note';
import { counted } from '../../text/messages';
import { iconButton } from '../controls';
import { noteLink } from '../navigation';
import type { Services } from '../services';
import { DraftCard } from './draft-card';
import { ReplyText } from './reply-text';

const MOST_SOURCES_UNFOLDED = 2;

interface Row {
  readonly key: string;
  readonly el: HTMLElement;
  readonly part?: Component;
}

export interface TranscriptEvents {
  readonly onDraftMade: () => void;
  readonly onDraftSettled: () => void;
}

/** The questions, answers and drafts so far. Only rows that changed are drawn again, so focus and edits stay. */
export class Transcript extends Component {
  private readonly rows: Row[] = [];

  constructor(
    private readonly el: HTMLElement,
    private readonly file: InterviewFile,
    private readonly services: Services,
    private readonly events: TranscriptEvents,
  ) {
    super();
  }

  override onload(): void {
    this.register(this.file.interview.subscribe(({ entries }) => this.show(entries)));
    this.show(this.file.interview.value.entries);
  }

  /** Resolves once what was typed into the cards is in the note. */
  async keepEdits(): Promise<void> {
    for (const { part } of this.rows) if (part instanceof DraftCard) await part.keepEdits();
  }

  private show(entries: readonly Entry[]): void {
    entries.forEach((entry, index) => {
      const isCard = entry.kind === 'draft' && entry.state === 'open';
      const key = isCard ? `card ${entry.id}` : JSON.stringify(entry);
      const old = this.rows[index];
      if (old?.key === key) {
        if (isCard && old.part instanceof DraftCard) old.part.update(entry);
        return;
      }
      const el = this.el.createDiv();
      old?.el.before(el);
      if (old) this.discard(old);
      const part = this.draw(el, entry);
      this.rows[index] = { key, el, part };
    });
    for (const row of this.rows.splice(entries.length)) this.discard(row);
  }

  private discard({ el, part }: Row): void {
    if (part) this.removeChild(part);
    el.remove();
  }

  private draw(el: HTMLElement, entry: Entry): Component | undefined {
    if (entry.kind === 'question') return this.drawQuestion(el, entry);
    if (entry.kind === 'answer') this.drawAnswer(el, entry);
    else if (entry.state !== 'open') this.drawSettled(el, entry);
    else {
      el.addClass('zi-draft');
      return this.addChild(new DraftCard(el, entry, this.file, this.services, this.events.onDraftSettled));
    }
    return undefined;
  }

  private drawQuestion(el: HTMLElement, { text, drewOn }: QuestionEntry): Component {
    const { app, notes } = this.services;
    const reply = this.addChild(new ReplyText(app, el.createDiv('zi-question markdown-rendered'), this.file.path));
    reply.show(text);
    const sources = drewOn.filter((path) => notes.exists(path));
    if (sources.length === 0) return reply;

    const details = el.createEl('details', { cls: 'zi-sources zi-muted' });
    details.open = sources.length <= MOST_SOURCES_UNFOLDED && !text.includes('[');
    details.createEl('summary', { text: `Drew on ${counted(sources.length, 'note')}` });
    for (const path of sources) noteLink(details.createDiv(), app, path);
    return reply;
  }

  private drawAnswer(el: HTMLElement, answer: AnswerEntry): void {
    el.addClass('zi-answer-row');
    el.createDiv({ cls: 'zi-answer', text: answer.text, attr: { dir: 'auto' } });
    iconButton(el, 'sticky-note', 'Make a draft from this answer', async () => {
      await draftByHand(this.file, answer);
      this.events.onDraftMade();
    });
  }

  private drawSettled(el: HTMLElement, { id, state, draft }: DraftEntry): void {
    el.addClass('zi-settled', 'zi-muted');
    const name = savedLinks(this.file.interview.value).get(id)?.label ?? draft.title;
    el.createSpan({ text: `${state === 'saved' ? 'Saved' : 'Dismissed'}: ${name}` });
    if (state === 'saved') return;
    iconButton(el, 'undo-2', 'Bring this draft back', () =>
      this.file.edit((note) => withDraftChanged(note, id, { state: 'open' })),
    );
  }
}
