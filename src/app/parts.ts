import type { LinkStyle } from '../markdown/link-style';
import type { Models } from '../models/models';
import type { Search } from '../search/search';
import type { Settings } from '../settings/settings';
import type { Readable } from '../state/observable';
import type { SpeechService } from '../voice/speech-service';
import type { Gate } from './gate';
import type { Runs } from './run';
import type { ZettelLayouts } from './zettel-layouts';

/** A file of the vault. Its path follows renames. */
export interface VaultFile {
  readonly path: string;
  readonly stat: { readonly ctime: number; readonly mtime: number; readonly size: number };
}

/** The vault's notes, as `vault/` reads and writes them. */
export interface NoteStore extends LinkStyle {
  /** Every Markdown note. */
  files(): VaultFile[];
  fileAt(path: string): VaultFile | null;
  exists(path: string): boolean;
  read(path: string): Promise<string>;
  readBinary(path: string): Promise<ArrayBuffer>;
  create(path: string, text: string): Promise<void>;
  change(path: string, edit: (text: string) => string): Promise<void>;
  /** Throws, with the reason, if `change` would refuse to make `after` of `before`. */
  checkChange(before: string, after: string): void;
  freePath(folder: string, title: string, reserved?: readonly string[]): string;
  /** The file's name, or what the note calls itself where that name is an id. */
  titleAt(path: string): string;
  wikilinkTo(target: string, from: string): string;
  /** These three tell what Obsidian last read, which can lag behind the file. */
  propertiesOf(path: string): Readonly<Record<string, unknown>>;
  aliasesOf(path: string): string[];
  linkpathsIn(path: string): string[];
  /** Every note that links to `source`, and any in `folder` that might. Oldest first. */
  citing(source: string, folder: string): string[];
}

/** Writes that can be undone together. */
export interface Writer {
  readonly id: string;
  create(path: string, text: string): Promise<void>;
  /** `edit` may only add to the text. True if it added anything. */
  insert(path: string, edit: (text: string) => string): Promise<boolean>;
  remove(path: string): Promise<void>;
  /** Where a note that was made at `path` is now. Some plugins rename each new note. */
  pathOf(path: string): string;
}

/** What is kept on this device alone. */
export interface Device {
  /** The language of Obsidian's interface. */
  readonly language: string;
  load(key: string): unknown;
  save(key: string, data: unknown): void;
  secret(id: string): string | null;
}

/** All that the plugin's work is done with. */
export interface AppParts {
  readonly settings: Readable<Settings>;
  readonly notes: NoteStore;
  /** The vault's tags, the most used first. */
  readonly tags: { list(): string[]; countAhead(): Promise<void> };
  readonly history: {
    begin(label: string): Writer;
    readonly lastUndone: Readable<{ readonly runId: string; readonly removed: readonly string[] } | null>;
  };
  readonly layouts: ZettelLayouts;
  readonly device: Device;
  readonly gate: Gate;
  readonly runs: Runs;
  readonly models: Models;
  readonly search: Search;
  /** Throws with what is needed if no speech service is set up. */
  readonly speech: () => SpeechService;
}
