import { type App, getLanguage, normalizePath, type Plugin } from 'obsidian';
import type { SettingsFile } from '../settings/settings-store';

const STORAGE_KEY = 'zettel-interviewer-id';

/** Names this vault on this device. IndexedDB is shared by all vaults, and two of them can have the same name. */
export function deviceId(app: App): string {
  const kept: unknown = app.loadLocalStorage(STORAGE_KEY);
  if (typeof kept === 'string' && kept !== '') return kept;
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  app.saveLocalStorage(STORAGE_KEY, id);
  return id;
}

/** The plugin's `data.json`. It is read as text, since `loadData` cannot tell a damaged file from a missing one. */
export function settingsFile(plugin: Plugin): SettingsFile {
  const { adapter, configDir } = plugin.app.vault;
  const folder = plugin.manifest.dir ?? `${configDir}/plugins/${plugin.manifest.id}`;
  const pathOf = (name: string): string => normalizePath(`${folder}/${name}`);
  const read = async (name: string): Promise<string | null> =>
    (await adapter.exists(pathOf(name))) ? adapter.read(pathOf(name)) : null;

  return {
    read: () => read('data.json'),
    write: (data) => plugin.saveData(data),
    async keepCopy(text): Promise<string> {
      for (let number = 1; ; number++) {
        const name = `data.damaged-${number}.json`;
        const kept = await read(name);
        if (kept === null) await adapter.write(pathOf(name), text);
        if (kept === null || kept === text) return pathOf(name);
      }
    },
  };
}

/** What this vault keeps on this device alone. */
export function deviceOf(app: App) {
  return {
    language: getLanguage(),
    load: (key: string): unknown => app.loadLocalStorage(key),
    save: (key: string, data: unknown): void => app.saveLocalStorage(key, data),
    secret: (id: string): string | null => app.secretStorage.getSecret(id),
  };
}
