import { type App, Notice, setIcon, type TFile } from 'obsidian';
import type { Galaxy } from '../../galaxy/galaxy';
import { linksIn } from '../../markdown/links';
import { isWithinTag } from '../../markdown/tags';
import { cachedTags } from '../../vault/vault-tags';
import { iconButton, textButton } from '../controls';
import { Picker } from '../picker';
import type { Services } from '../services';

export interface ToolActions {
  reveal(path: string): Promise<void>;
  /** Resolves once every note has a place. */
  whenPlaced(): Promise<void>;
  filter(filter: NoteFilter | undefined): void;
  suggest(on: boolean): Promise<void>;
  layOutAgain(): Promise<void>;
}

/** The buttons that only a vault's galaxy has. */
export function addTools(toolbar: HTMLElement, services: Services, galaxy: Galaxy, actions: ToolActions): void {
  const tools = toolbar.createDiv('zi-galaxy-tools');
  const filterButton = iconButton(tools, 'filter', 'Filter by tag or folder', () => {
    chooseFilter(services, galaxy.ids, (filter) => {
      actions.filter(filter);
      showFilter(toolbar, filter, () => {
        actions.filter(undefined);
        filterButton.focus();
      });
    });
  });
  iconButton(tools, 'locate-fixed', 'Fly to the open note', async () => {
    const file = services.app.workspace.getActiveFile();
    if (file) await actions.reveal(file.path);
    else new Notice('Open a note first, and the galaxy can fly to it.');
  });
  iconButton(tools, 'sparkles', 'Light up the Zettels of the last interview', async () => {
    await actions.whenPlaced();
    const zettels = lastZettels(services).filter((path) => galaxy.has(path));
    if (zettels.length > 0) galaxy.visit(zettels);
    else new Notice('No interview has made Zettels yet. Finish one, and they will light up here.');
  });
  const suggestButton = iconButton(tools, 'link', 'Show suggested links', () => {
    const on = !suggestButton.hasClass('is-active');
    suggestButton.toggleClass('is-active', on);
    suggestButton.setAttribute('aria-pressed', String(on));
    return actions.suggest(on);
  });
  suggestButton.setAttribute('aria-pressed', 'false');
  iconButton(tools, 'maximize', 'Show the whole galaxy', () => galaxy.showAll());
  iconButton(tools, 'refresh-cw', 'Lay out again', () => actions.layOutAgain());
}

function showFilter(toolbar: HTMLElement, { name }: NoteFilter, onClear: () => void): void {
  toolbar.querySelector('.zi-galaxy-filter')?.remove();
  const clear = (): void => {
    chip.remove();
    onClear();
  };
  const chip = textButton(toolbar, name, clear, 'zi-galaxy-filter');
  chip.setAttribute('aria-label', `Clear the filter ${name}`);
  setIcon(chip.createSpan(), 'x');
}

export interface NoteFilter {
  readonly name: string;
  readonly passes: (path: string) => boolean;
}

/** Asks for a tag or a folder. Either includes what is nested under it. */
function chooseFilter({ app, tags }: Services, paths: readonly string[], onPick: (filter: NoteFilter) => void): void {
  const items = [...tags.list().map((tag) => tagFilter(app, tag)), ...foldersOf(paths).map(folderFilter)];
  const picker = new Picker(app, { prompt: 'Show only a tag or folder', items, nameOf: ({ name }) => name, onPick });
  picker.emptyStateText = 'No tag or folder matches.';
  picker.open();
}

function tagFilter(app: App, tag: string): NoteFilter {
  return { name: `#${tag}`, passes: (path) => cachedTags(app, path).some((own) => isWithinTag(own, tag)) };
}

function folderFilter(folder: string): NoteFilter {
  return { name: folder, passes: (path) => path.startsWith(folder) };
}

/** Every folder that holds one of the paths, with a closing slash. */
function foldersOf(paths: readonly string[]): string[] {
  const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)));
  return [...new Set(folders)].sort();
}

/** The Zettels that the last synthesis wrote. After a restart, those of the newest interview that has any. */
function lastZettels(services: Pick<Services, 'app' | 'notes' | 'distiller'>): readonly string[] {
  const { app, notes, distiller } = services;
  const latest = distiller.latest.value.filter((path) => notes.exists(path));
  if (latest.length > 0) return latest;

  const propertyOf = (file: TFile, key: string): unknown => app.metadataCache.getFileCache(file)?.frontmatter?.[key];
  const zettels = app.vault.getMarkdownFiles().flatMap((file) => {
    const source = propertyOf(file, 'source');
    const [link] = typeof source === 'string' ? linksIn(source) : [];
    const interview = link && app.metadataCache.getFirstLinkpathDest(link.linkpath, file.path);
    if (!interview || propertyOf(interview, 'interview') === undefined) return [];
    // Sync resets a file's own times.
    return {
      path: file.path,
      interview,
      time: Date.parse(String(propertyOf(interview, 'created'))) || interview.stat.ctime,
    };
  });
  const [newest] = zettels.sort((a, b) => b.time - a.time);
  return zettels.filter(({ interview }) => interview === newest?.interview).map(({ path }) => path);
}
