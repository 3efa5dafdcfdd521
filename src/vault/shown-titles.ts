import { type App, parseFrontMatterAliases, type TFile } from 'obsidian';
import { isNamedById, shownTitle, statedTitle, titleAmong } from '../markdown/note-title';
import { titleOf } from '../markdown/paths';

/** Obsidian reads a new note a moment after it is linked and shown. */
const newTitles = new WeakMap<TFile, string>();

/** The file's name, or what the note calls itself where that name is an id. */
export function titleInVault({ vault, metadataCache }: App, path: string): string {
  const file = isNamedById(path) ? vault.getFileByPath(path) : null;
  if (!file) return titleOf(path);
  const cache = metadataCache.getFileCache(file);
  if (!cache) return shownTitle(path, newTitles.get(file) ?? '');
  const { frontmatter = {}, headings } = cache;
  const stated = [frontmatter.title, ...(parseFrontMatterAliases(frontmatter) ?? []), headings?.[0]?.heading];
  return shownTitle(path, titleAmong(stated));
}

export function rememberTitle(file: TFile, text: string): void {
  newTitles.set(file, statedTitle(text));
}
