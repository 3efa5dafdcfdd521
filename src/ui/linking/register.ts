import { type App, type SettingDefinitionItem, TFolder } from 'obsidian';
import { pairsAfterRename } from '../../linking/dismissals';
import { attempt, menuItem } from '../controls';
import { isNote, onOpenNote, openView } from '../navigation';
import { Picker } from '../picker';
import type { Services } from '../services';
import { linkNewNotes } from './auto-link';
import { findRelated } from './find-related';
import { LinkingModal } from './linking-modal';
import { HOVER_SOURCE } from './related-row';
import { RELATED_VIEW, RelatedView } from './related-view';
import { undoRun } from './undo';

export function registerLinking(services: Services): SettingDefinitionItem[] {
  const { plugin } = services;
  plugin.registerView(RELATED_VIEW, (leaf) => new RelatedView(leaf, services));
  plugin.registerHoverLinkSource(HOVER_SOURCE, { display: 'Related notes', defaultMod: false });
  addCommands(services);
  addMenuItems(services);
  keepDismissalsThroughRenames(services);
  linkNewNotes(services);
  return linkingSettings(services);
}

function addCommands(services: Services): void {
  const { plugin, app } = services;
  plugin.addCommand({
    id: 'find-related',
    name: 'Find related notes',
    icon: 'search',
    checkCallback: onOpenNote(app, (file, editor) => findRelated(services, file, editor)),
  });
  plugin.addCommand({
    id: 'open-related',
    name: 'Open related notes',
    icon: 'waypoints',
    callback: () => attempt(() => openView(app, RELATED_VIEW, 'sidebar')),
  });
  plugin.addCommand({
    id: 'link-note',
    name: 'Link this note',
    icon: 'link',
    checkCallback: onOpenNote(app, ({ path, basename }) =>
      new LinkingModal(services, { name: `“${basename}”`, paths: [path] }).open(),
    ),
  });
  plugin.addCommand({
    id: 'link-vault',
    name: 'Link a folder or the vault',
    icon: 'network',
    callback: () => chooseFolderToLink(services),
  });
  plugin.addCommand({
    id: 'undo-last',
    name: 'Undo the last synthesis or linking',
    icon: 'undo-2',
    callback: () => attempt(() => undoRun(services)),
  });
}

function addMenuItems(services: Services): void {
  const { plugin, app } = services;
  plugin.registerEvent(
    app.workspace.on('editor-menu', (menu, editor, { file }) => {
      if (isNote(file)) menuItem(menu, 'search', 'Find related notes', () => findRelated(services, file, editor));
    }),
  );
  plugin.registerEvent(
    app.workspace.on('file-menu', (menu, file) => {
      if (file instanceof TFolder) menuItem(menu, 'network', 'Link these notes', () => linkFolder(services, file));
    }),
  );
}

function keepDismissalsThroughRenames({ plugin, app, settings }: Services): void {
  plugin.registerEvent(
    app.vault.on('rename', ({ path }, from) => {
      const dismissedPairs = pairsAfterRename(settings.value.dismissedPairs, from, path);
      if (dismissedPairs !== settings.value.dismissedPairs) attempt(() => settings.update({ dismissedPairs }));
    }),
  );
}

/** Asks which folder to link. The whole vault comes first. */
function chooseFolderToLink(services: Services): void {
  const { vault } = services.app;
  new Picker(services.app, {
    prompt: 'Choose the notes to link',
    items: [vault.getRoot(), ...vault.getAllFolders(false).sort((a, b) => a.path.localeCompare(b.path))],
    nameOf: (folder) => (folder.isRoot() ? 'The whole vault' : folder.path),
    onPick: (folder) => linkFolder(services, folder),
  }).open();
}

/** Proposes links for the notes in a folder and below it, orphans first. */
export function linkFolder(services: Services, folder: TFolder): void {
  const { app, exclusions } = services;
  const connected = connectedNotes(app);
  const paths = app.vault
    .getMarkdownFiles()
    .map(({ path }) => path)
    .filter((path) => (folder.isRoot() || path.startsWith(`${folder.path}/`)) && exclusions.isSuggestible(path))
    .sort();
  const orphans = new Set(paths.filter((path) => !connected.has(path)));
  const name = folder.isRoot() ? 'the vault' : `“${folder.name}”`;
  new LinkingModal(services, { name, paths: [...new Set([...orphans, ...paths])], orphans }).open();
}

/** The notes that link to another note, or that another links to. */
function connectedNotes({ metadataCache }: App): Set<string> {
  const connected = new Set<string>();
  for (const [from, targets] of Object.entries(metadataCache.resolvedLinks)) {
    for (const target of Object.keys(targets)) {
      if (target !== from && target.endsWith('.md')) connected.add(from).add(target);
    }
  }
  return connected;
}

function linkingSettings({ settings }: Services): SettingDefinitionItem[] {
  return [
    {
      type: 'group',
      heading: 'Linking',
      items: [
        {
          name: 'Link new notes automatically',
          desc: 'When you leave a new note in one of the chosen folders, its surest links are added. No language model is asked, and you can undo it.',
          control: { type: 'toggle', key: 'autoLink' },
        },
        {
          name: 'Folders to link automatically',
          desc: 'One on each line. A slash alone means the whole vault.',
          visible: () => settings.value.autoLink,
          control: { type: 'textarea', key: 'autoLinkFolders', placeholder: 'Inbox', rows: 3 },
        },
        {
          name: 'Bring back dismissed suggestions',
          desc: 'Notes that you dismissed from the related notes can then be suggested again.',
          disabled: () => settings.value.dismissedPairs.length === 0,
          action: () => attempt(() => settings.update({ dismissedPairs: [] })),
        },
      ],
    },
  ];
}
