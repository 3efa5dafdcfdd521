import { type App, Menu, Modal, Platform } from 'obsidian';
import { missingPart } from '../../app/finish';
import type { Proposed, Review } from '../../app/review';
import { titleOf } from '../../markdown/paths';
import { validTag } from '../../markdown/tags';
import { heldBackReason } from '../../synthesis/drafts';
import { verifiedQuotes } from '../../synthesis/quotes';
import type { Draft } from '../../synthesis/source';
import { counted } from '../../text/messages';
import { menuItem, textButton } from '../controls';

const FIELDS = [
  { name: 'title', label: 'Title', read: (text: string) => ({ title: text.replace(/\s+/g, ' ').trim() }) },
  { name: 'body', label: 'Body', read: (text: string) => ({ body: text.trim() }) },
  {
    name: 'tags',
    label: 'Tags',
    read: (text: string) => ({ tags: text.split(/[,，#\n]/).flatMap((tag) => validTag(tag) ?? []) }),
  },
] as const;

/** The proposed Zettels, to edit, untick and merge before any is written. */
export class ReviewModal extends Modal {
  private listEl?: HTMLElement;
  private saveButton?: HTMLButtonElement;
  private readonly cards = new Map<string, HTMLElement>();

  constructor(
    app: App,
    private readonly review: Review,
  ) {
    super(app);
  }

  override onOpen(): void {
    const { contentEl, review } = this;
    const shortcut = `${Platform.isMacOS ? 'Cmd' : 'Ctrl'}+Enter saves. `;
    this.modalEl.addClass('zi-review-modal');
    this.setTitle(`Zettels from “${titleOf(review.source.path)}”`);
    contentEl.createEl('p', {
      cls: 'zi-muted',
      text: `Nothing is written yet. ${Platform.isMobile ? '' : shortcut}If you close this, your changes are kept.`,
    });
    if (review.linkFailure)
      contentEl.createEl('p', { cls: 'zi-problem', text: `No links could be chosen. ${review.linkFailure}` });
    this.listEl = contentEl.createDiv('zi-review-list');
    const buttons = contentEl.createDiv('modal-button-container');
    this.saveButton = textButton(buttons, '', () => this.save(), 'mod-cta');
    textButton(buttons, 'Later', () => this.close());
    textButton(buttons, 'Discard', () => review.discard());
    this.scope.register(['Mod'], 'Enter', () => (this.save(), false));
    void review.verdict.then(() => this.close());
    this.draw(review.proposals[0]?.id);
  }

  override onClose(): void {
    this.review.close();
    this.contentEl.empty();
  }

  private draw(focused?: string): void {
    this.listEl?.empty();
    for (const proposed of this.review.proposals) {
      const card = this.listEl?.createDiv({
        cls: 'zi-review-item',
        attr: { role: 'group', 'aria-label': proposed.draft.title },
      });
      if (card) this.cards.set(proposed.id, this.drawCard(card, proposed));
    }
    this.count();
    this.cards
      .get(focused ?? '')
      ?.querySelector('input')
      ?.focus();
  }

  private drawCard(card: HTMLElement, { id, draft, links, isTicked, isHeldBack }: Proposed): HTMLElement {
    const { review } = this;
    const head = card.createDiv('zi-buttons');
    const [quote] = verifiedQuotes(draft, review.source.answers);
    const speaker = quote?.speaker;
    const keepBox = this.tickBox(head, speaker ? `Save, credited to ${speaker}` : 'Save', isTicked, (isTicked) =>
      review.change(id, () => ({ isTicked })),
    );
    if (review.proposals.length > 1) {
      const merge = textButton(head, 'Merge into…', () => this.offerMerge(id, merge));
    }
    if (isHeldBack) card.createDiv({ cls: 'zi-muted', text: `Held back. ${heldBackReason(draft, review.source)}` });
    for (const { name, label, read } of FIELDS) {
      const row = card.createEl('label', 'zi-field');
      row.createSpan({ cls: 'zi-muted', text: label });
      const field = row.createEl('textarea', {
        cls: `zi-draft-${name}`,
        attr: { rows: name === 'body' ? 4 : 1, dir: 'auto' },
      });
      field.value = name === 'tags' ? draft.tags.join(', ') : draft[name];
      field.addEventListener('input', () => {
        // Whoever gives an offer its title means to keep it.
        keepBox.checked ||= isHeldBack && name === 'title';
        review.change(id, (now) => ({
          isTicked: keepBox.checked,
          draft: { ...now.draft, ...read(field.value) } satisfies Draft,
        }));
        card.querySelector('.zi-problem')?.empty();
        this.count();
      });
    }
    if (quote) card.createDiv({ cls: 'zi-muted', text: `It quotes “${quote.text}”`, attr: { dir: 'auto' } });
    if (links.length > 0) card.createDiv({ cls: 'zi-muted', text: 'Links' });
    for (const { target, title, relation, reason, isTicked } of links) {
      const name = review.proposals.find((other) => other.id === target)?.draft.title ?? title ?? titleOf(target);
      const tick = (isTicked: boolean): void =>
        review.change(id, (now) => ({
          links: now.links.map((link) => (link.target === target ? { ...link, isTicked } : link)),
        }));
      this.tickBox(card, name, isTicked, tick, ` (${relation})${reason && `: ${reason}`}`);
    }
    card.createDiv({ cls: 'zi-problem', attr: { role: 'alert' } });
    return card;
  }

  private tickBox(
    parent: HTMLElement,
    text: string,
    isTicked: boolean,
    onChange: (isTicked: boolean) => void,
    detail = '',
  ): HTMLInputElement {
    const row = parent.createEl('label', 'zi-review-tick');
    const box = row.createEl('input', { type: 'checkbox' });
    row.createSpan({ text }).createSpan({ cls: 'zi-muted', text: detail });
    box.checked = isTicked;
    box.addEventListener('change', () => {
      onChange(box.checked);
      this.count();
    });
    return box;
  }

  private offerMerge(id: string, button: HTMLElement): void {
    const menu = new Menu();
    for (const other of this.review.proposals.filter((proposed) => proposed.id !== id)) {
      menuItem(menu, 'merge', other.draft.title, () => {
        this.review.merge(id, other.id);
        this.draw(other.id);
      });
    }
    const { left, bottom } = button.getBoundingClientRect();
    menu.showAtPosition({ x: left, y: bottom }, button.doc);
  }

  private count(): void {
    const ticked = this.review.proposals.filter(({ isTicked }) => isTicked).length;
    this.saveButton?.setText(ticked > 0 ? `Save ${counted(ticked, 'Zettel')}` : 'Save none');
  }

  private save(): void {
    const lacking = this.review.proposals.find(({ isTicked, draft }) => isTicked && missingPart(draft));
    if (!lacking) return this.review.save();
    const card = this.cards.get(lacking.id);
    card?.querySelector('.zi-problem')?.setText(missingPart(lacking.draft) ?? '');
    card?.querySelector<HTMLElement>(lacking.draft.title ? '.zi-draft-body' : '.zi-draft-title')?.focus();
  }
}
