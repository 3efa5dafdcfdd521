import { parseLinktext, type TAbstractFile, TFile, type TFolder } from 'obsidian-test-mocks/obsidian';
import { parse, stringify } from 'yaml';
import type { MetadataCache } from './metadata-cache';
import { frontmatterOf } from './parse-note';
import type { Vault } from './vault';

export class FileManager {
  private lastRename: Promise<void> = Promise.resolve();

  constructor(
    private readonly vault: Vault,
    private readonly metadata: MetadataCache,
  ) {}

  getNewFileParent = (): TFolder => this.vault.getRoot();
  trashFile = (file: TAbstractFile): Promise<void> => this.vault.trash(file);

  getAvailablePathForAttachment = async (name: string): Promise<string> => this.vault.adapter.freePath(name);

  generateMarkdownLink(file: TFile, sourcePath: string, subpath = '', alias = ''): string {
    const { useMarkdownLinks = false } = this.vault.config;
    const isWithinNote = file.path === sourcePath && subpath !== '';
    const target = (isWithinNote ? '' : this.metadata.fileToLinktext(file, sourcePath, !useMarkdownLinks)) + subpath;
    // The app escapes spaces and little else: brackets in a name or an alias go in as they are.
    if (useMarkdownLinks) return `[${alias || file.basename}](${target.replace(/[\\ ]/g, encodeURIComponent)})`;
    return alias && alias !== target ? `[[${target}|${alias}]]` : `[[${target}]]`;
  }

  /** As in the app, the whole block is written anew and its comments are lost. */
  async processFrontMatter(file: TFile, change: (properties: object) => void): Promise<void> {
    await this.vault.process(file, (text) => {
      const { yaml, length } = frontmatterOf(text);
      const properties = (parse(yaml) as object | null) ?? {};
      change(properties);
      const block = Object.keys(properties).length > 0 ? `---\n${stringify(properties, { lineWidth: 0 })}---\n` : '';
      return block + text.slice(length);
    });
  }

  /** Moves a file, and rewrites the links to it in the text of other notes. One at a time, as those notes may move too. */
  renameFile(file: TAbstractFile, path: string): Promise<void> {
    const renamed = this.lastRename.then(() => this.renameNow(file, path));
    this.lastRename = renamed.catch(() => undefined);
    return renamed;
  }

  private async renameNow(file: TAbstractFile, path: string): Promise<void> {
    await this.metadata.settled();
    const sources = this.metadata.backlinksOf(file.path).map((source) => ({
      source,
      links: (this.metadata.getCache(source)?.links ?? []).filter(
        ({ link }) => this.metadata.getFirstLinkpathDest(parseLinktext(link).path, source) === file,
      ),
    }));
    await this.vault.rename(file, path);
    if (!(file instanceof TFile)) return;
    for (const { source, links } of sources) {
      await this.vault.adapter.process(source, (text) =>
        links.reduce((updated, { link, original, displayText }) => {
          const alias = /\||\]\(/.test(original) ? displayText : '';
          const renamed = this.generateMarkdownLink(file, source, parseLinktext(link).subpath, alias);
          return updated.replace(original, () => renamed);
        }, text),
      );
    }
  }
}
