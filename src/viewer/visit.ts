import type { GalaxyLink } from '../galaxy/chart';
import { mountGalaxy } from '../galaxy/mount-galaxy';
import type { Directories } from '../publish/identity';
import { loadPublicGalaxy, type PublicGalaxy } from '../publish/public-galaxy';
import type { NoteRecord } from '../publish/record';
import { piecesOf } from '../publish/rich-text';
import { counted, messageOf } from '../text/messages';
import { add, Reader } from './reader';

export interface VisitOptions {
  /** A handle or DID. Empty asks for one. */
  readonly user: string;
  readonly directories: Directories;
  /** The visitor asks for someone else's galaxy. */
  readonly onChoose: (user: string) => void;
}

/** A longer text would not place a note any better, and a stranger's may be huge. */
const PLACING_CHARACTERS = 4000;

/** A look at one person's public galaxy, on the public page or in Obsidian. */
export class Visit {
  private readonly root: HTMLElement;
  private readonly banner: HTMLElement;
  private readonly heading: HTMLElement;
  private readonly summary: HTMLElement;
  private readonly stage: HTMLElement;
  private galaxy: { dispose(): void } | null = null;
  private disposed = false;

  constructor(
    parent: HTMLElement,
    private readonly options: VisitOptions,
  ) {
    this.root = add(parent, 'div', { className: 'zi-visit' });
    this.banner = add(this.root, 'div', { className: 'zi-visit-banner' });
    const owner = add(this.banner, 'div', { className: 'zi-visit-owner' });
    this.heading = add(owner, 'h1', { textContent: 'Thought galaxy' });
    this.summary = add(owner, 'p', { className: 'zi-muted', role: 'status' });
    this.addChooser();
    this.stage = add(this.root, 'div', { className: 'zi-visit-stage' });
    if (options.user) void this.load();
    else this.say('Enter a handle or DID to see the notes that its owner has published.');
  }

  dispose(): void {
    this.disposed = true;
    this.galaxy?.dispose();
    this.root.remove();
  }

  private addChooser(): void {
    const form = add(this.banner, 'form');
    const label = 'Handle or DID';
    const input = add(form, 'input', { type: 'text', ariaLabel: label, placeholder: label, required: true });
    Object.assign(input, { autocapitalize: 'none', spellcheck: false });
    add(form, 'button', { type: 'submit', textContent: 'Visit' });
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.options.onChoose(input.value.trim());
    });
  }

  private async load(): Promise<void> {
    this.say('Loading…');
    try {
      const galaxy = await loadPublicGalaxy(this.options.user, this.options.directories);
      if (!this.disposed) this.show(galaxy);
    } catch (failure) {
      const message = this.say(messageOf(failure), 'alert');
      add(message, 'button', { type: 'button', textContent: 'Try again', onclick: () => void this.load() });
    }
  }

  private say(text: string, role = 'status'): HTMLElement {
    this.stage.replaceChildren();
    const message = add(this.stage, 'div', { className: 'zi-visit-message' });
    add(message, 'p', { textContent: text, role });
    return message;
  }

  private show(galaxy: PublicGalaxy): void {
    const { owner, notes } = galaxy;
    const name = owner.name === owner.did ? owner.did : `@${owner.name}`;
    this.heading.textContent = name;
    this.summary.textContent = summaryOf(galaxy);
    if (notes.size === 0) {
      this.say(`${name} has not published any ${galaxy.malformed > 0 ? 'readable ' : ''}notes yet.`);
      return;
    }

    this.stage.replaceChildren();
    const sky = add(this.stage, 'div', { className: 'zi-visit-sky' });
    const reader = new Reader(this.stage, notes);
    const list = add(this.banner, 'button', { type: 'button', textContent: 'All notes' });
    list.addEventListener('click', () => reader.showList());
    this.galaxy = mountGalaxy(sky, {
      notes: [...notes].map(([id, { title, body }]) => ({ id, title, text: body.slice(0, PLACING_CHARACTERS) })),
      links: [...notes].flatMap(([uri, note]) => linksOf(uri, note)),
      onOpen: (id) => reader.showNote(id),
    });
  }
}

function linksOf(from: string, note: NoteRecord): GalaxyLink[] {
  const pieces = piecesOf(note);
  const contradicted = new Set(
    pieces.filter((_, at) => pieces[at + 1]?.text.startsWith(' (contradicts)')).map(({ mention }) => mention?.uri),
  );
  return (note.links ?? []).map((to) => ({ from, to, kind: contradicted.has(to) ? 'contradiction' : 'link' }));
}

function summaryOf({ notes, malformed, complete }: PublicGalaxy): string {
  const parts = [counted(notes.size, 'published note')];
  if (malformed > 0) parts.push(`${counted(malformed, 'malformed record')} skipped`);
  if (!complete) parts.push('more exist than can be shown');
  return parts.join(' · ');
}
