import { Notice, type SettingDefinitionItem } from 'obsidian';
import { pathAfterRename } from '../../markdown/paths';
import { attempt } from '../controls';
import type { Services } from '../services';
import { openBase } from './actions';
import { noteSettings } from './settings-section';

/** The user's say in how Zettels and links are written. */
export function registerNotes(services: Services): SettingDefinitionItem[] {
  const { plugin, app, settings } = services;
  plugin.addCommand({
    id: 'open-base',
    name: 'Open a base of Zettels',
    callback: () => attempt(() => openBase(services)),
  });
  plugin.registerEvent(
    app.vault.on('rename', ({ path }, from) => {
      const { zettelTemplate } = settings.value;
      const typed = `${zettelTemplate}.md` === from ? from : zettelTemplate;
      const moved = pathAfterRename(typed, from, path);
      if (moved !== typed) attempt(() => settings.update({ zettelTemplate: moved }));
    }),
  );
  showFaults(services);
  return [noteSettings(services)];
}

/** Each Zettel of a run meets the same fault, which is shown once until it is dismissed. */
function showFaults({ plugin, layouts }: Services): void {
  const shown = new Map<string, Notice>();
  const unsubscribe = layouts.faults.subscribe((faults) => {
    for (const [fault, notice] of shown) if (!faults.includes(fault)) notice.hide();
    for (const fault of faults) if (!shown.get(fault)?.containerEl.isConnected) shown.set(fault, new Notice(fault, 0));
  });
  plugin.register(unsubscribe);
}
