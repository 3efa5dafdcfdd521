import { type LinkParts, linksIn } from '../markdown/links';
import { fileNameFor, titleOf } from '../markdown/paths';
import { Observable } from '../state/observable';
import { Queue } from '../state/scheduling';
import { entriesOf, type Interview } from './interview';
import { readInterview, withDraftChanged, withoutZettels, withZettels } from './interview-note';

/** What an interview needs of the vault. */
export interface InterviewVault {
  exists(path: string): boolean;
  read(path: string): Promise<string>;
  change(path: string, edit: (text: string) => string): Promise<void>;
  resolve(linkpath: string, from: string): string | null;
  linkTo(target: string, from: string, options?: { alias?: string }): string;
  /** Given the note's text, it sees tags that Obsidian has not read yet. */
  isExcluded(path: string, text?: string): boolean;
  isMap(path: string): boolean;
  /** Commonest first. */
  tags(): readonly string[];
  /** Makes `tags` quick, where it has a whole vault to visit. */
  countTagsAhead?(): Promise<void>;
}

/** An interview's note, which is all the state that the conversation has. */
export class InterviewFile {
  /** A reload that overtook an edit would show the older text. */
  private readonly edits = new Queue();

  private constructor(
    /** Its path follows renames. */
    private readonly note: { readonly path: string },
    readonly vault: InterviewVault,
    readonly interview: Observable<Interview>,
  ) {}

  static async open(note: { readonly path: string }, vault: InterviewVault): Promise<InterviewFile> {
    return new InterviewFile(note, vault, new Observable(readInterview(await vault.read(note.path), note.path)));
  }

  get path(): string {
    return this.note.path;
  }

  reload(): Promise<void> {
    return this.edits.add(async () => this.interview.set(readInterview(await this.vault.read(this.path), this.path)));
  }

  /** Resolves once the edit is on disk. A note that is no interview of this version any more is left alone. */
  edit(change: (note: string) => string): Promise<void> {
    return this.edits.add(async () => {
      let edited = '';
      await this.vault.change(this.path, (note) => {
        readInterview(note, this.path);
        return (edited = change(note));
      });
      this.interview.set(readInterview(edited, this.path));
    });
  }

  aboutPath(): string | null {
    return this.targetOf(this.interview.value.about ?? '');
  }

  zettelPaths(): string[] {
    return this.interview.value.zettels.flatMap((line) => this.targetOf(line) ?? []);
  }

  /** The notes whose words this interview holds: its own, and the one that it is about. */
  sources(): string[] {
    return [this.path, this.aboutPath()].filter((path) => path !== null);
  }

  /** The note with these Zettels in its list, each once. */
  listing(note: string, paths: readonly string[]): string {
    const listed = new Set(readInterview(note, this.path).zettels.map((line) => this.targetOf(line)));
    const missing = paths.filter((path) => !listed.has(path));
    return withZettels(
      note,
      missing.map((path) => this.vault.linkTo(path, this.path)),
    );
  }

  /** Takes removed Zettels off the list, and opens again the drafts that they were saved from. */
  async forget(removed: readonly string[]): Promise<void> {
    const names = new Set(removed.map(titleOf));
    const isGone = (line: string): boolean =>
      this.targetOf(line) === null && linksIn(line).some(({ linkpath }) => names.has(titleOf(linkpath)));
    if (!this.interview.value.zettels.some(isGone)) return;
    const undone = [...savedLinks(this.interview.value)].filter(([, { linkpath }]) => names.has(titleOf(linkpath)));
    await this.edit((note) =>
      undone.reduce((text, [id]) => withDraftChanged(text, id, { state: 'open' }), withoutZettels(note, isGone)),
    );
  }

  private targetOf(text: string): string | null {
    const [link] = linksIn(text);
    return link ? this.vault.resolve(link.linkpath, this.path) : null;
  }
}

/** What a Zettel's name may have beside its title: an id, a date, or the number that a taken name gains. */
const BESIDE_TITLE = /^[^\p{L}]*(?:\p{L}{1,6}\d[^\p{L}]*)?$/u;

/** The link to the Zettel that each saved draft became, by the draft's id. */
export function savedLinks(interview: Interview): Map<number, LinkParts> {
  const unclaimed = interview.zettels.flatMap((line) => linksIn(line).slice(0, 1));
  const links = new Map<number, LinkParts>();
  for (const { id, state, draft } of entriesOf(interview, 'draft')) {
    if (state !== 'saved') continue;
    const wanted = fileNameFor(draft.title);
    const bearsTitle = (name: string): boolean => name.includes(wanted) && BESIDE_TITLE.test(name.replace(wanted, ''));
    const at = unclaimed.findIndex(({ linkpath, label }) => [titleOf(linkpath), fileNameFor(label)].some(bearsTitle));
    const [link] = at < 0 ? [] : unclaimed.splice(at, 1);
    if (link) links.set(id, link);
  }
  return links;
}
