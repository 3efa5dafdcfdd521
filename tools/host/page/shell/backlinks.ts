import type { TFile } from 'obsidian-test-mocks/obsidian';
import type { LeafApp } from '../workspace/leaf';
import { nameOf } from '../vault/paths';

const MOST_SHOWN = 100;

export function drawBacklinks(parent: HTMLElement, app: LeafApp, file: TFile): void {
  const sources = app.metadataCache.backlinksOf(file.path);
  parent.empty();
  parent.addClass('embedded-backlinks');
  parent.createDiv({ cls: 'backlinks-title', text: `Linked mentions (${sources.length})` });
  for (const path of sources.slice(0, MOST_SHOWN)) {
    parent.createEl('a', { text: nameOf(path).replace(/\.md$/, ''), href: '#', attr: { 'data-href': path } });
  }
}
