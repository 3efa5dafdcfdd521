import DOMPurify from 'dompurify';
import markdownIt from 'markdown-it';
import { getLinkpath, type TFile } from 'obsidian-test-mocks/obsidian';
import type { LeafApp } from './leaf';
import { decoded, frontmatterOf } from '../vault/parse-note';
import { setIcon } from '../widgets/icons';

const WIKILINK = /(!?)\[\[([^[\]|\n]+)(?:\|([^[\]\n]*))?\]\]/y;
const CALLOUT = /^\[!([\w-]+)\]([+-]?) */;
const CALLOUT_ICONS: Readonly<Record<string, string>> = { quote: 'quote', question: 'circle-help', tip: 'flame' };
const BLOCK_ID = / \^[a-z\d-]+$/gim;

const parser = markdownIt({ html: true, breaks: true, linkify: true });
parser.linkify.set({ fuzzyLink: false });
parser.inline.ruler.before('link', 'wikilink', (state, isDryRun) => {
  WIKILINK.lastIndex = state.pos;
  const [whole, embed, target = '', alias] = WIKILINK.exec(state.src) ?? [];
  if (!whole) return false;
  const text = alias ?? target.replaceAll('#', ' > ');
  const link = createEl('a', { text, href: '#', cls: embed && 'internal-embed', attr: { 'data-href': target } });
  if (!isDryRun) state.push('html_inline', '', 0).content = link.outerHTML;
  state.pos += whole.length;
  return true;
});

/** Like the app's renderer, this removes scripts but loads remote images and frames. */
export function renderMarkdown(app: LeafApp, markdown: string, parent: HTMLElement, sourcePath: string): void {
  const html = parser.render(markdown.slice(frontmatterOf(markdown).length).replace(BLOCK_ID, ''));
  const content = DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true, ADD_TAGS: ['iframe'], FORBID_TAGS: ['style'] });
  if (!content) return;
  document.adoptNode(content);
  for (const link of content.querySelectorAll('a')) markLink(link, app, sourcePath);
  for (const quote of content.querySelectorAll('blockquote')) makeCallout(quote);
  parent.append(content);
}

export const MarkdownRenderer = {
  render: async (...given: Parameters<typeof renderMarkdown>): Promise<void> => renderMarkdown(...given),
};

export function drawProperties(parent: HTMLElement, app: LeafApp, file: TFile): void {
  const properties = Object.entries(app.metadataCache.getFileCache(file)?.frontmatter ?? {});
  if (properties.length === 0) return;
  const table = parent.createDiv('metadata-container');
  for (const [key, value] of properties) {
    table.createDiv({ cls: 'metadata-property-key', text: key });
    const cell = table.createDiv('metadata-property-value');
    for (const item of [value ?? []].flat()) {
      const text = typeof item === 'string' ? item : JSON.stringify(item);
      if (text.startsWith('[[')) renderMarkdown(app, text, cell, file.path);
      else cell.createSpan({ cls: key === 'tags' ? 'tag' : '', text });
    }
  }
}

function markLink(link: HTMLAnchorElement, app: LeafApp, sourcePath: string): void {
  const href = link.getAttribute('href') ?? '';
  link.setAttrs({ target: '_blank', rel: 'noopener nofollow' });
  if (/^[a-z][\w+.-]*:/i.test(href)) return link.addClass('external-link');
  const target = (link.dataset.href ??= decoded(href));
  link.setAttr('href', target);
  link.addClass('internal-link');
  link.toggleClass('is-unresolved', !app.metadataCache.getFirstLinkpathDest(getLinkpath(target), sourcePath));
}

function makeCallout(quote: HTMLElement): void {
  const first = quote.firstElementChild;
  const opening = first?.firstChild;
  const [marker, kind = '', fold] = CALLOUT.exec(opening?.nodeValue ?? '') ?? [];
  if (!first || !(opening instanceof Text) || !marker) return;
  opening.deleteData(0, marker.length);

  const callout = createEl(fold ? 'details' : 'div', { cls: 'callout', attr: { 'data-callout': kind } });
  callout.toggleAttribute('open', fold === '+');
  const title = callout.createEl(fold ? 'summary' : 'div', 'callout-title');
  setIcon(title.createDiv('callout-icon'), CALLOUT_ICONS[kind] ?? 'pencil');
  const words = title.createDiv('callout-title-inner');
  while (first.firstChild && first.firstChild.nodeName !== 'BR') words.append(first.firstChild);
  if (!words.textContent) words.setText(kind);
  (first.firstChild ?? first).remove();
  callout.createDiv('callout-content').append(...quote.children);
  quote.replaceWith(callout);
}
