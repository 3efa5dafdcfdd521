import { titleOf } from '../markdown/paths';

export interface ExclusionCheck {
  /** Reads anew the rules that change with no event. */
  load(): Promise<void>;
  isExcluded(path: string, text?: string): boolean;
  isSuggestible(path: string, text?: string): boolean;
}

/** Every text that is to leave the device is cleared here first, by the note that it comes from. */
export class Gate {
  constructor(
    private readonly exclusions: ExclusionCheck,
    /** A file's text as the user sees it, or null if it cannot be had. */
    private readonly textOf: (path: string) => Promise<string | null>,
  ) {}

  /** The quick answer, for sifting lists. Without `text` it goes by what Obsidian last read. */
  holdsBack(path: string, text?: string): boolean {
    return this.exclusions.isExcluded(path, text);
  }

  /** Whether a note may be suggested or published: it is not excluded, and is no interview, template or the like. */
  isSuggestible(path: string, text?: string): boolean {
    return this.exclusions.isSuggestible(path, text);
  }

  /** Obsidian's record of a note's tags lags behind, so its text decides, and so does an `unsaved` version. */
  async clears(path: string, unsaved?: string): Promise<boolean> {
    const versions = [await this.textOf(path), unsaved].filter((version) => typeof version === 'string');
    return versions.length > 0 && !versions.some((version) => this.holdsBack(path, version));
  }

  /** Call it before a batch of quick answers. */
  refresh(): Promise<void> {
    return this.exclusions.load();
  }

  /** Those of `paths` that may not leave, by the rules as they are now. */
  async barred(paths: readonly string[]): Promise<string[]> {
    await this.refresh();
    const verdicts = await Promise.all(paths.map((path) => this.clears(path)));
    return paths.filter((_, index) => !verdicts[index]);
  }

  /** Throws unless all of `paths` may leave. `consequence` follows "is excluded, so". */
  async insist(paths: readonly string[], consequence: string): Promise<void> {
    const [barred] = await this.barred(paths);
    if (barred !== undefined) throw new Error(`“${titleOf(barred)}” is excluded, so ${consequence}`);
  }
}
