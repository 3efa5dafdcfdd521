import type { Screen, Spot } from '../scene/screen';
import { addElement } from './element';

export type OpenEvent = MouseEvent | KeyboardEvent;

/** What the galaxy needs to know about the notes behind its ids. */
export interface CardSource {
  titleOf(id: string): string;
  excerptOf(id: string): Promise<string>;
  open(id: string, event: OpenEvent): void;
}

/** More than the card's lines hold, so the cut never shows. */
const EXCERPT_LENGTH = 400;
const OFFSET = 18;
const MARGIN = 8;

/** A note's title and excerpt, beside its star. A pinned card stays, and has a button that opens the note. */
export class Card {
  private readonly element: HTMLElement;
  private readonly title: HTMLElement;
  private readonly excerpt: HTMLElement;
  private readonly button: HTMLButtonElement;
  private id: string | undefined;

  constructor(
    parent: HTMLElement,
    private readonly notes: CardSource,
    private readonly onResize: () => void,
  ) {
    const announcer = addElement(parent, 'div', '', { 'aria-live': 'polite' });
    this.element = addElement(announcer, 'div', 'zi-galaxy-card', { hidden: '' });
    this.title = addElement(this.element, 'div', 'zi-galaxy-card-title', { dir: 'auto' });
    this.excerpt = addElement(this.element, 'div', 'zi-galaxy-card-excerpt', { dir: 'auto' });
    this.button = addElement(this.element, 'button', '', { type: 'button' });
    this.button.textContent = 'Open note';
    this.button.addEventListener('click', (event) => this.id !== undefined && notes.open(this.id, event));
  }

  show(id: string | undefined, pinned: boolean): void {
    // Labels make way only for a pinned card, or one would slip from under the pointer that is on it.
    this.element.classList.toggle('zi-galaxy-cover', pinned);
    this.button.hidden = !pinned;
    if (id === this.id) return;
    this.id = id;
    this.element.hidden = true;
    this.title.textContent = id === undefined ? '' : this.notes.titleOf(id);
    this.excerpt.textContent = '';
    if (id !== undefined) void this.fillExcerpt(id);
  }

  /** Hidden while its star is out of view. */
  moveTo(spot: Spot | undefined, { width, height }: Screen): void {
    this.element.hidden = !spot;
    if (!spot) return;
    const { offsetWidth, offsetHeight } = this.element;
    const left = Math.max(MARGIN, Math.min(spot.x + OFFSET, width - offsetWidth - MARGIN));
    const fitsBelow = spot.y + OFFSET + offsetHeight + MARGIN < height;
    const top = fitsBelow ? spot.y + OFFSET : Math.max(MARGIN, spot.y - OFFSET - offsetHeight);
    this.element.style.transform = `translate(${Math.round(left)}px, ${Math.round(top)}px)`;
  }

  private async fillExcerpt(id: string): Promise<void> {
    // The title is still of use without one.
    const excerpt = await this.notes.excerptOf(id).catch(() => '');
    if (id !== this.id) return;
    this.excerpt.textContent = excerpt.slice(0, EXCERPT_LENGTH);
    this.onResize();
  }
}
