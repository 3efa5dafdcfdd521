import { type App, type CachedMetadata, getAllTags, type Plugin } from 'obsidian';
import { hasProperty } from '../markdown/frontmatter';
import { pathKey, typedPathKey } from '../markdown/paths';
import { DRAWING_KEY } from '../markdown/prose';
import { isWithinTag, possibleTags } from '../markdown/tags';
import type { Settings } from '../settings/settings';
import type { SettingsStore } from '../settings/settings-store';
import { Observable } from '../state/observable';
import { excludesPath, type ExclusionRules, exclusionRules, placeKey } from './exclusion-rules';
import { EMPTY_CONFIG, readObsidianConfig } from './obsidian-config';
import { parsedTags } from './properties';

/** Obsidian raises no public event when its settings change. */
const CONFIG_CHECK_MS = 5000;
const RULE_SETTINGS: readonly (keyof Settings)[] = [
  'exclusions',
  'interviewFolder',
  'personaFolder',
  'zettelFolder',
  'zettelTemplate',
];
const UNSUGGESTED_KEYS = ['interview', DRAWING_KEY];

/** Worked out once, since every note is held against them at each start. */
interface FolderKeys {
  readonly barred: readonly string[];
  /** The Zettel template, wherever it lies. */
  readonly template: string;
  readonly interviews: string;
  /** The Zettel folder, where it lies in the interview folder. */
  readonly zettelsInside?: string;
}

/** Which notes stay private, and which are never suggested. A note's answer can change whenever its metadata does. */
export class Exclusions {
  /** Counts up whenever the rules change. */
  readonly revision = new Observable(0);
  private readonly app: App;
  private config = EMPTY_CONFIG;
  private rules: ExclusionRules;
  private folders?: FolderKeys;

  constructor(
    plugin: Plugin,
    private readonly settings: SettingsStore,
  ) {
    this.app = plugin.app;
    this.rules = exclusionRules(settings.value.exclusions, []);
    plugin.register(
      settings.subscribe((now, before) => {
        if (RULE_SETTINGS.some((key) => now[key] !== before[key])) this.revise();
      }),
    );
    plugin.registerEvent(this.app.vault.on('rename', ({ path }, oldPath) => this.followRename(oldPath, path)));
    plugin.registerEvent(this.app.workspace.on('active-leaf-change', () => this.load()));
    plugin.registerInterval(window.setInterval(() => void this.load(), CONFIG_CHECK_MS));
  }

  /** Resolves once Obsidian's own lists have been read anew. */
  async load(): Promise<void> {
    const config = await readObsidianConfig(this.app.vault, this.config);
    if (JSON.stringify(config) === JSON.stringify(this.config)) return;
    this.config = config;
    this.revise();
  }

  /**
   * Excluded by the user, here or in Obsidian. Such a note never leaves the device. Where tags are excluded, so is a
   * note whose tags are not known yet. Its `text` makes them known, even those unsaved or in broken YAML.
   */
  isExcluded(path: string, text?: string): boolean {
    return this.excludes(this.rules, path, text);
  }

  /** The notes that are excluded now, and would not be if the setting read so. */
  async liftedBy(setting: string): Promise<string[]> {
    const rules = exclusionRules(setting, this.config.ignoreFilters);
    const liftsTag = this.rules.tags.some((tag) => !rules.tags.some((kept) => isWithinTag(tag, kept)));
    const lifted: string[] = [];
    for (const file of this.app.vault.getMarkdownFiles()) {
      if (excludesPath(rules, file.path) || !(liftsTag || excludesPath(this.rules, file.path))) continue;
      const text = this.rules.tags.length + rules.tags.length > 0 ? await this.app.vault.cachedRead(file) : '';
      if (this.isExcluded(file.path, text) && !this.excludes(rules, file.path, text)) lifted.push(file.path);
    }
    return lifted;
  }

  /** A Markdown note that is not excluded and is no interview, template, persona or drawing. */
  isSuggestible(path: string, text?: string): boolean {
    if (!path.endsWith('.md') || path.endsWith('.excalidraw.md') || this.isInUnsuggestedFolder(path)) return false;
    const properties = this.metadata(path)?.frontmatter ?? {};
    if (UNSUGGESTED_KEYS.some((key) => key in properties || (text && hasProperty(text, key)))) return false;
    return !this.isExcluded(path, text);
  }

  private excludes(rules: ExclusionRules, path: string, text?: string): boolean {
    if (excludesPath(rules, path)) return true;
    if (rules.tags.length === 0) return false;
    const metadata = this.metadata(path);
    if (!metadata && text === undefined) return path.endsWith('.md');
    const isBarred = (tag: string): boolean => rules.tags.some((excluded) => isWithinTag(tag, excluded));
    if (getAllTags(metadata ?? {})?.some(isBarred)) return true;
    if (!text) return false;
    // Zero bytes mean another encoding, in which no tag would be seen.
    if (text.includes('\0')) return true;
    return mayName(text, rules.tags) && [...possibleTags(text), ...parsedTags(text)].some(isBarred);
  }

  private isInUnsuggestedFolder(path: string): boolean {
    const key = pathKey(path);
    const { barred, template, interviews, zettelsInside } = (this.folders ??= this.folderKeys());
    if (key === template || key === `${template}.md`) return true;
    if (barred.some((folder) => key.startsWith(folder))) return true;
    return key.startsWith(interviews) && !(zettelsInside && key.startsWith(zettelsInside));
  }

  private folderKeys(): FolderKeys {
    const { interviewFolder, personaFolder, zettelFolder, zettelTemplate } = this.settings.value;
    const keyOf = (folder: string): string => `${typedPathKey(folder)}/`;
    const [interviews, zettels] = [keyOf(interviewFolder), keyOf(zettelFolder)];
    const barred = [personaFolder, this.config.templateFolder, this.config.templaterFolder].map(keyOf);
    const template = typedPathKey(zettelTemplate);
    return { barred, template, interviews, zettelsInside: zettels.startsWith(interviews) ? zettels : undefined };
  }

  private metadata(path: string): CachedMetadata | null {
    const file = this.app.vault.getFileByPath(path);
    return file && this.app.metadataCache.getFileCache(file);
  }

  private revise(): void {
    this.folders = undefined;
    this.rules = exclusionRules(this.settings.value.exclusions, this.config.ignoreFilters);
    this.revision.set(this.revision.value + 1);
  }

  /** A folder or note that is excluded by name stays so under its new name. */
  private async followRename(from: string, to: string): Promise<void> {
    const old = placeKey(from);
    const moved = this.rules.places
      .filter((place) => place === old || place.startsWith(`${old}/`))
      .map((place) => (place === old ? to : to + place.slice(old.length)))
      .filter((path) => !excludesPath(this.rules, path.endsWith('.md') ? path : `${path}/`));
    if (moved.length === 0) return;
    await this.settings.update({ exclusions: [this.settings.value.exclusions.trimEnd(), ...moved].join('\n') });
  }
}

/** Spares most notes the full reading. YAML can spell a word with escapes. */
function mayName(text: string, tags: readonly string[]): boolean {
  const folded = text.normalize('NFC').toLowerCase();
  return /\\[ux/]/.test(folded) || tags.some((tag) => folded.includes(tag.slice(1).normalize('NFC').toLowerCase()));
}
