import {
  type App,
  debounce,
  type Menu,
  Notice,
  type SettingDefinitionItem,
  type TAbstractFile,
  TFolder,
} from 'obsidian';
import type { Publishing } from '../../app/publishing';
import { isWithinTag } from '../../markdown/tags';
import { Ledger } from '../../publish/ledger';
import { shareLink } from '../../publish/share-link';
import { addressIn } from '../../publish/survey';
import type { Settings } from '../../settings/settings';
import { cachedTags } from '../../vault/vault-tags';
import { attempt, menuItem } from '../controls';
import { isNote, onOpenNote } from '../navigation';
import { Picker } from '../picker';
import type { Services } from '../services';
import { openPublicGalaxy, PUBLIC_GALAXY_VIEW, PublicGalaxyView } from './public-galaxy-view';
import { publishingSettings } from './settings';

const LEDGER_KEY = 'zettel-interviewer-published';
const ACTIONS = [
  { action: 'publish', verb: 'Publish', icon: 'globe' },
  { action: 'unpublish', verb: 'Unpublish', icon: 'globe-lock' },
] as const;

type Use = (work: (publishing: Publishing) => Promise<void>) => void;

export function registerPublishing(services: Services): SettingDefinitionItem[] {
  const { plugin, app, settings } = services;
  const ledger = ledgerOf(services);
  let loading: Promise<Publishing> | undefined;
  const load = (): Promise<Publishing> => (loading ??= publishingFor(services, ledger));
  const use: Use = (work) => attempt(async () => work(await load()));

  addNoteCommands(services, use);
  plugin.addCommand({ id: 'manage-published', name: 'Manage published notes', callback: () => use((p) => p.manage()) });
  plugin.addCommand({
    id: 'copy-galaxy-link',
    name: 'Copy link to my public galaxy',
    callback: () => attempt(() => copyGalaxyLink(settings.value)),
  });
  plugin.addCommand({
    id: 'open-public-galaxy',
    name: 'Open a public galaxy',
    callback: () => attempt(() => openPublicGalaxy(app, settings.value.atprotoHandle)),
  });
  plugin.registerView(PUBLIC_GALAXY_VIEW, (leaf) => new PublicGalaxyView(leaf, settings));
  plugin.registerEvent(
    app.workspace.on('file-menu', (menu, file) => {
      if (settings.value.atprotoHandle) addMenuItems(menu, file, use);
    }),
  );
  followPublishedNotes(services, ledger, (uris) => use((publishing) => publishing.offerToUnpublish(uris)));
  return publishingSettings(services, async () => (await load()).signIn());
}

/** Its code is loaded on first use. */
export async function publishingFor(services: Services, ledger = ledgerOf(services)): Promise<Publishing> {
  return (await import('./dialogs')).publishingWithDialogs(services, ledger);
}

function ledgerOf({ device }: Services): Ledger {
  return new Ledger({ read: () => device.load(LEDGER_KEY), write: (data) => device.save(LEDGER_KEY, data) });
}

function addNoteCommands({ plugin, app }: Services, use: Use): void {
  for (const { action, verb } of ACTIONS) {
    const run = (paths: readonly string[]): void => use((publishing) => publishing[action](paths));
    plugin.addCommand({
      id: `${action}-note`,
      name: `${verb} this note`,
      checkCallback: onOpenNote(app, ({ path }) => run([path])),
    });
    plugin.addCommand({
      id: `${action}-folder`,
      name: `${verb} a folder`,
      callback: () => chooseFolder(app, verb, run),
    });
    plugin.addCommand({ id: `${action}-tag`, name: `${verb} a tag`, callback: () => chooseTag(app, verb, run) });
  }
}

function addMenuItems(menu: Menu, file: TAbstractFile, use: Use): void {
  if (!(file instanceof TFolder || isNote(file))) return;
  for (const { action, verb, icon } of ACTIONS) {
    menuItem(menu, icon, `${verb} (AT Protocol)…`, () => use((publishing) => publishing[action](notesIn(file))));
  }
}

type OnChosen = (paths: readonly string[]) => void;

/** The note itself, or every note in the folder and below it. */
export function notesIn(file: TAbstractFile | null): string[] {
  if (file instanceof TFolder) return file.children.flatMap(notesIn);
  return isNote(file) ? [file.path] : [];
}

function chooseFolder(app: App, verb: string, onChosen: OnChosen): void {
  const folders = app.vault.getAllFolders().map(({ path }) => path);
  new Picker(app, {
    prompt: `${verb} which folder?`,
    items: folders.sort(),
    nameOf: String,
    onPick: (path) => onChosen(notesIn(app.vault.getFolderByPath(path))),
  }).open();
}

function chooseTag(app: App, verb: string, onChosen: OnChosen): void {
  const notes = app.vault.getMarkdownFiles().map(({ path }) => ({ path, tags: cachedTags(app, path) }));
  const names = new Set(notes.flatMap(({ tags }) => tags.map((tag) => tag.toLowerCase())));
  new Picker(app, {
    prompt: `${verb} which tag?`,
    items: [...names].sort(),
    nameOf: String,
    onPick: (chosen) =>
      onChosen(notes.filter(({ tags }) => tags.some((tag) => isWithinTag(tag, chosen))).map(({ path }) => path)),
  }).open();
}

async function copyGalaxyLink({ atprotoHandle, galaxyPageAddress }: Settings): Promise<void> {
  if (!atprotoHandle.trim()) throw new Error('Enter your handle in the settings first, under Publishing.');
  const link = shareLink(galaxyPageAddress, atprotoHandle);
  if (!link) throw new Error('Enter the web address of a galaxy page in the settings first, under Publishing.');
  await activeWindow.navigator.clipboard.writeText(link);
  new Notice(`Copied ${link}`);
}

/** Long enough to gather a folder's notes, and for a move that arrives as a deletion and a creation. */
const SETTLE_MS = 1500;

/** Keeps the ledger's paths true, and reports the addresses of published notes that are deleted. */
function followPublishedNotes(
  { plugin, app, settings, notes }: Services,
  ledger: Ledger,
  onDeleted: (uris: readonly string[]) => void,
): void {
  const deleted = new Set<string>();
  const reportSoon = debounce(
    () => {
      if (settings.value.atprotoHandle) onDeleted([...deleted]);
      deleted.clear();
    },
    SETTLE_MS,
    true,
  );
  const noteDeleted = (uri: string | undefined): void => {
    if (!uri) return;
    const path = ledger.entries.get(uri)?.path;
    if (path && notes.exists(path)) return;
    if (path) ledger.update(uri, { deleted: true });
    deleted.add(uri);
    reportSoon();
  };

  plugin.register(() => reportSoon.cancel());
  plugin.registerEvent(app.vault.on('delete', ({ path }) => noteDeleted(ledger.uriAt(path))));
  plugin.registerEvent(app.metadataCache.on('deleted', (_, cache) => noteDeleted(addressIn(cache?.frontmatter))));
  plugin.registerEvent(
    app.vault.on('rename', ({ path }, oldPath) => {
      const uri = ledger.uriAt(oldPath);
      if (uri) ledger.update(uri, { path });
    }),
  );
}
