import moment from 'moment';
import { parse } from 'yaml';
import { ZettelLayouts } from '../../src/app/zettel-layouts';
import type { SynthesisParts } from '../../src/app/zettels';
import { freeNotePath, pathKey, titleOf } from '../../src/markdown/paths';
import type { Match, Mention } from '../../src/search/search';
import { DEFAULT_SETTINGS, type Settings } from '../../src/settings/settings';
import { Observable } from '../../src/state/observable';
import type { TemplateSyntax } from '../../src/synthesis/placeholders';
import type { Source } from '../../src/synthesis/source';

export const INTERVIEW = 'Interviews/Bread.md';

export const SYNTAX: TemplateSyntax = {
  parseYaml: parse,
  formatDate: (date, format) => moment(date).format(format),
  formats: { date: 'YYYY-MM-DD', time: 'HH:mm' },
};

export function interviewOf(topic: string, ...texts: string[]): Source {
  const answers = texts.map((text, index) => ({ text, subpath: `#^a${index + 1}`, question: 'Why?' }));
  return { path: INTERVIEW, topic, answers };
}

/** A vault in memory, with a search that answers what it is told to. */
export class MemoryParts implements SynthesisParts {
  readonly files: Map<string, string>;
  matches: (text: string) => Match[] = () => [];
  mentions: Mention[] = [];
  excluded: string[] = [];
  tags: string[] = [];
  /** Set these before the first run. */
  readonly settings: { -readonly [Key in keyof Settings]: Settings[Key] } = { ...DEFAULT_SETTINGS };
  readonly layouts = new ZettelLayouts(
    { read: (path) => this.vault.read(path), resolve: (name, from) => this.vault.resolve(name, from) },
    new Observable(this.settings),
    async () => SYNTAX,
  );
  /** Called before and after each write. */
  onWrite = () => {};
  private readonly renamed = new Map<string, string>();

  constructor(files: Record<string, string> = {}) {
    this.files = new Map(Object.entries({ [INTERVIEW]: '', ...files }));
  }

  readonly vault: SynthesisParts['vault'] = {
    exists: (path) => this.files.has(path),
    read: async (path) => this.files.get(path)!,
    resolve: (name) => this.paths().find((path) => path === name || pathKey(titleOf(path)) === pathKey(name)) ?? null,
    linkTo: (target, _from, { subpath = '', alias } = {}) =>
      `[[${titleOf(target)}${subpath}${alias ? `|${alias}` : ''}]]`,
    wikilinkTo: (target) => `[[${titleOf(target)}]]`,
    habits: this.settings,
    paths: () => this.paths(),
    layout: () => this.layouts.current(),
    freePath: (title, reserved, folders) =>
      freeNotePath(folders ? `Zettels/${folders}` : 'Zettels', title, (path) =>
        [...this.paths(), ...reserved].map(pathKey).includes(pathKey(path)),
      ),
    notesCiting: () => this.paths(),
    isExcluded: (path) => this.excluded.some((prefix) => path.startsWith(prefix)),
    tags: () => this.tags,
  };

  readonly search: SynthesisParts['search'] = {
    related: async ({ text = '' }) => this.matches(text),
    mentions: async () => this.mentions,
    rarityOf: async (words) => words.map(() => 0.7),
    whenSearchable: async () => {},
  };

  readonly writer: SynthesisParts['writer'] = {
    id: 'run',
    create: async (path, text) => {
      if (this.files.has(path)) throw new Error(`${path} exists.`);
      this.write(() => this.files.set(path, text));
    },
    insert: async (path, edit) => {
      this.write(() => this.files.set(path, edit(this.files.get(path)!)));
      return true;
    },
    remove: async (path) => this.write(() => this.files.delete(path)),
    pathOf: (path) => this.renamed.get(path) ?? path,
  };

  /** As another plugin would. */
  rename(from: string, to: string) {
    this.files.set(to, this.files.get(from)!).delete(from);
    this.renamed.set(from, to);
  }

  zettels() {
    return Object.fromEntries([...this.files].filter(([path]) => path.startsWith('Zettels/')));
  }

  private paths() {
    return [...this.files.keys()];
  }

  private write(change: () => unknown) {
    this.onWrite();
    change();
    this.onWrite();
  }
}
