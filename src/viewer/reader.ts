import type { PublicGalaxy } from '../publish/public-galaxy';
import type { NoteRecord } from '../publish/record';
import { piecesOf, WEB_LINK, webAddress } from '../publish/rich-text';

/** The panel beside a public galaxy. It shows one note, or the list of all. */
export class Reader {
  private readonly panel: HTMLElement;
  private opener: HTMLElement | null = null;

  constructor(
    parent: HTMLElement,
    private readonly notes: PublicGalaxy['notes'],
  ) {
    this.panel = add(parent, 'section', { className: 'zi-reader', hidden: true, tabIndex: -1 });
    this.panel.addEventListener('keydown', ({ key }) => key === 'Escape' && this.close());
  }

  showList(): void {
    this.open('All notes');
    this.addList([...this.notes.keys()]);
  }

  showNote(uri: string): void {
    const note = this.notes.get(uri);
    if (!note) return;
    this.open(note.title);
    if (note.createdAt) {
      const date = new Date(note.createdAt).toLocaleDateString(undefined, { dateStyle: 'long' });
      add(this.panel, 'p', { className: 'zi-muted', textContent: `Published ${date}` });
    }
    this.addBody(note);
    const backlinks = [...this.notes].filter(([, { links }]) => links?.includes(uri)).map(([source]) => source);
    this.addList(note.links ?? [], 'Links to');
    this.addList(backlinks, 'Linked from');
  }

  private open(title: string): void {
    const { panel } = this;
    const focused = panel.ownerDocument.activeElement as HTMLElement | null;
    if (!panel.contains(focused)) this.opener = focused;
    panel.replaceChildren();
    Object.assign(panel, { hidden: false, ariaLabel: 'Reader', scrollTop: 0 });
    const header = add(panel, 'div', { className: 'zi-reader-header' });
    add(header, 'h2', { textContent: title, dir: 'auto' });
    add(header, 'button', { type: 'button', textContent: 'Close', onclick: () => this.close() });
    panel.focus();
  }

  private close(): void {
    this.panel.hidden = true;
    this.opener?.focus();
  }

  private addBody(note: NoteRecord): void {
    const body = add(this.panel, 'div', { className: 'zi-public-text', dir: 'auto' });
    for (const { text, features, mention } of piecesOf(note)) {
      const href = webAddress(features?.find(({ $type }) => $type === WEB_LINK)?.uri ?? '');
      if (mention && this.notes.has(mention.uri)) this.addNoteLink(body, mention.uri, text);
      else if (href) add(body, 'a', { textContent: text, href, title: href, target: '_blank', rel: 'noreferrer ugc' });
      else body.append(text);
    }
  }

  private addList(uris: readonly string[], heading?: string): void {
    if (uris.length === 0) return;
    if (heading) add(this.panel, 'h3', { textContent: heading });
    const list = add(this.panel, 'ul');
    const entries = uris.map((uri) => ({ uri, title: this.notes.get(uri)?.title ?? '' }));
    for (const { uri, title } of entries.sort((a, b) => a.title.localeCompare(b.title))) {
      this.addNoteLink(add(list, 'li'), uri, title);
    }
  }

  private addNoteLink(parent: HTMLElement, uri: string, text: string): void {
    add(parent, 'a', { href: '#', textContent: text }).addEventListener('click', (event) => {
      event.preventDefault();
      this.showNote(uri);
    });
  }
}

/** Adds an element. Text only ever goes in as text. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(parent.ownerDocument.createElement(tag), properties));
}
