import { type App, getAllTags, type Plugin, type TFile } from 'obsidian';
import { tagsByFrequency } from '../markdown/tags';
import { pacer } from '../state/scheduling';
import type { Exclusions } from './exclusions';

/** A note's tags, with `#`, as Obsidian last read them. */
export function cachedTags({ metadataCache }: App, path: string): string[] {
  return getAllTags(metadataCache.getCache(path) ?? {}) ?? [];
}

/** A count, which may be under way. */
interface Count {
  readonly unvisited: Iterator<TFile, undefined>;
  readonly tagged: Map<string, string[]>;
  tags?: string[];
}

/** The tags in use. Counting visits every note, so a count is kept until a change could affect it. */
export class VaultTags {
  private readonly app: App;
  private count: Count | undefined;

  constructor(
    plugin: Plugin,
    private readonly exclusions: Pick<Exclusions, 'isExcluded' | 'revision'>,
  ) {
    const { vault, metadataCache } = (this.app = plugin.app);
    const forget = (): void => (this.count = undefined);
    plugin.register(exclusions.revision.subscribe(forget));
    plugin.registerEvent(vault.on('rename', forget));
    plugin.registerEvent(vault.on('delete', forget));
    plugin.registerEvent(
      metadataCache.on('changed', ({ path }, _, cache) => {
        if (this.count?.tagged.has(path) || getAllTags(cache)?.length) forget();
      }),
    );
  }

  /** The tags of the notes that are not excluded, without `#`, the most used first. */
  list(): string[] {
    const count = this.begun();
    while (this.visitNext(count));
    return (count.tags ??= tagsByFrequency([...count.tagged.values()]));
  }

  /** Does the work of the next `list` without holding up the window. It gives up when a change spoils the count. */
  async countAhead(): Promise<void> {
    const count = this.begun();
    const pace = pacer();
    while (this.count === count && this.visitNext(count)) await pace();
  }

  private begun(): Count {
    return (this.count ??= { unvisited: this.app.vault.getMarkdownFiles().values(), tagged: new Map() });
  }

  /** False when no note is left. */
  private visitNext({ unvisited, tagged }: Count): boolean {
    const path = unvisited.next().value?.path;
    if (path === undefined) return false;
    const own = cachedTags(this.app, path);
    if (own.length > 0 && !this.exclusions.isExcluded(path)) tagged.set(path, own);
    return true;
  }
}
