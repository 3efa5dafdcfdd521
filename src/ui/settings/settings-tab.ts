import {
  PluginSettingTab,
  type SettingControl,
  type SettingDefinitionGroup,
  type SettingDefinitionItem,
  type SettingGroupItem,
} from 'obsidian';
import type { Settings } from '../../settings/settings';
import { showFailure } from '../controls';
import type { Services } from '../services';
import { choiceRow } from './rows';
import { type TextKey, textRow } from './text-rows';

/** What most people set. These rows leave their sections and come first. */
const FIRST: readonly (keyof Settings)[] = [
  'chatProvider',
  'embeddingProvider',
  'voiceProvider',
  'zettelFolder',
  'exclusions',
];
/** What few people need. These leave their sections and come last. */
const ADVANCED: readonly (keyof Settings)[] = [
  'contextTokens',
  'modelSize',
  'localServers',
  'geminiAddress',
  'openRouterAddress',
  'modelDownloadAddress',
  'deepgramAddress',
  'atprotoHandleResolver',
  'atprotoDirectory',
];

/** Shows the sections that the features define. A control's key is the name of a setting. */
export class SettingsTab extends PluginSettingTab {
  private readonly definitions: SettingDefinitionItem[];

  constructor(
    private readonly services: Services,
    sections: readonly SettingDefinitionItem[],
  ) {
    super(services.app, services.plugin);
    const groups = sections.map((item): SettingDefinitionGroup =>
      isGroup(item) ? item : { type: 'group', items: [item] },
    );
    this.definitions = arranged(
      groups.map((group) => ({ ...group, items: group.items?.map((row) => committing(services, row)) })),
    );
    services.plugin.register(services.settings.subscribe(() => this.refreshDomState()));
  }

  override getSettingDefinitions(): SettingDefinitionItem[] {
    return this.definitions;
  }

  override getControlValue(key: string): unknown {
    return this.services.settings.value[key as keyof Settings];
  }

  override setControlValue(key: string, value: unknown): Promise<void> {
    return this.services.settings.update({ [key]: value }).catch(showFailure);
  }
}

/** Obsidian's own controls save at each key. These are swapped for ones that wait until the edit is committed. */
function committing(services: Services, item: SettingGroupItem): SettingGroupItem {
  if ('type' in item) return item;
  const { control, ...row } = item;
  if (control?.type === 'dropdown' && /Provider$/.test(control.key)) {
    return choiceRow(services, control.key as keyof Settings, { ...row, options: control.options });
  }
  if (control?.type !== 'text' && control?.type !== 'textarea' && control?.type !== 'folder') return item;
  const { key, placeholder, validate } = control;
  const rows = control.type === 'textarea' ? (control.rows ?? 2) : undefined;
  return textRow(services, key as TextKey, {
    ...row,
    placeholder,
    validate,
    rows,
    suggest: folders(services, control),
  });
}

function folders({ app }: Services, control: SettingControl): (() => string[]) | undefined {
  if (control.type !== 'folder') return undefined;
  const { filter = () => true, includeRoot } = control;
  return () =>
    app.vault
      .getAllFolders(includeRoot)
      .filter(filter)
      .map(({ path }) => path);
}

function arranged(groups: readonly SettingDefinitionGroup[]): SettingDefinitionGroup[] {
  const rowsOf = (key: string): SettingGroupItem[] =>
    groups.flatMap((group) =>
      (group.items ?? [])
        .filter((row) => keyOf(row) === key)
        .map((row) => ({ ...row, visible: () => isVisible(group) && isVisible(row) })),
    );
  const moved = new Set<unknown>([...FIRST, ...ADVANCED]);
  const rest = groups.map((group) => {
    const items = group.items?.filter((row) => !moved.has(keyOf(row))) ?? [];
    // A heading with nothing under it would be left behind.
    return { ...group, items, visible: () => isVisible(group) && items.some(isVisible) };
  });
  return [
    { type: 'group', items: FIRST.flatMap(rowsOf) },
    ...rest,
    { type: 'group', heading: 'Advanced', items: ADVANCED.flatMap(rowsOf) },
  ];
}

function isGroup(item: SettingDefinitionItem): item is SettingDefinitionGroup {
  return 'type' in item && item.type !== 'page';
}

function keyOf(row: SettingGroupItem): unknown {
  if ('key' in row) return row.key;
  return 'control' in row ? row.control?.key : undefined;
}

function isVisible({ visible = true }: Pick<SettingGroupItem, 'visible'>): boolean {
  return typeof visible === 'function' ? visible() : visible;
}
