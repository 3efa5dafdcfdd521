import type { Figure } from '../lighting';
import type { Palette } from '../scene/palette';
import { addElement, idOf } from './element';
import type { Box } from './place-labels';

const KEYS =
  'Arrow keys turn, and with Shift move. + and − zoom. N and P step through the notes, Enter opens one, ' +
  '/ searches and Home shows all.';

/** The elements of a galaxy: its canvas, and the bars and messages that lie over it. */
export class Frame {
  readonly root: HTMLElement;
  readonly toolbar: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  private readonly status: HTMLElement;
  private readonly progress: HTMLProgressElement;
  private readonly message: HTMLElement;

  constructor(parent: HTMLElement) {
    this.root = addElement(parent, 'div', 'zi-galaxy', { 'aria-busy': 'true' });
    this.toolbar = addElement(this.root, 'div', 'zi-galaxy-toolbar');
    this.canvas = addElement(this.root, 'canvas', 'zi-galaxy-canvas', { role: 'application', tabindex: '0' });
    const keys = addElement(this.root, 'div', 'zi-galaxy-keys');
    keys.textContent = KEYS;
    // Obsidian would show an `aria-label` as a tooltip, over the stars.
    const name = addElement(this.root, 'span', '', { hidden: '' });
    name.textContent = 'Galaxy of notes';
    this.canvas.setAttribute('aria-labelledby', idOf(name));
    this.canvas.setAttribute('aria-describedby', idOf(keys));
    this.status = addElement(this.root, 'div', 'zi-galaxy-status zi-galaxy-cover', { role: 'status' });
    this.progress = addElement(this.root, 'progress', 'zi-galaxy-progress', { 'aria-label': 'Laying out the galaxy' });
    this.message = addElement(this.root, 'div', 'zi-galaxy-message zi-galaxy-cover', { role: 'status' });
  }

  /** From 0 to 1, where 1 ends the wait. */
  setProgress(progress: number): void {
    this.root.setAttribute('aria-busy', String(progress < 1));
    this.progress.hidden = progress >= 1;
    this.progress.value = progress;
  }

  say(message: string): void {
    if (this.message.textContent !== message) this.message.textContent = message;
  }

  summarise(figures: readonly Figure[]): void {
    if (this.status.textContent === figures.map(({ text }) => text).join(' · ')) return;
    this.status.replaceChildren();
    figures.forEach(({ text, kind }, at) => {
      if (at > 0) this.status.append(' · ');
      addElement(this.status, 'span', kind ? `zi-galaxy-legend mod-${kind}` : '').textContent = text;
    });
  }

  paint({ dark, sky }: Palette): void {
    this.root.classList.toggle('is-dark', dark);
    this.root.style.setProperty('--zi-sky', `rgb(${sky.map((channel) => Math.round(channel * 255)).join(' ')})`);
  }

  /** The parts of the canvas that something lies over. */
  covered(): Box[] {
    const origin = this.canvas.getBoundingClientRect();
    return [...this.root.querySelectorAll('.zi-galaxy-cover, .zi-galaxy-toolbar > *')]
      .map((element) => element.getBoundingClientRect())
      .map(({ left, top, width, height }) => ({ left: left - origin.left, top: top - origin.top, width, height }));
  }
}
