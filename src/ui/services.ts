import { type App, Component, type Modal, type Plugin } from 'obsidian';
import type { Distiller } from '../app/distiller';
import type { Interviews } from '../app/interviews';
import type { AppParts } from '../app/parts';
import type { SettingsStore } from '../settings/settings-store';
import type { Exclusions } from '../vault/exclusions';
import type { History } from '../vault/history';
import type { KeptAudio } from '../voice/kept-audio';
import type { DeviceSpeech } from '../voice/whisper/device-speech';

/** The parts that every feature's interface is built on. */
export interface Services extends AppParts {
  readonly plugin: Plugin;
  readonly app: App;
  readonly settings: SettingsStore;
  readonly exclusions: Exclusions;
  readonly history: History;
  readonly distiller: Distiller;
  readonly interviews: Interviews;
  readonly whisper: DeviceSpeech;
  readonly keptAudio: KeptAudio;
}

/** Obsidian would still call back a plugin that was switched off while the vault was loading. */
export function whenLayoutReady(plugin: Plugin, work: () => void): void {
  let isLoaded = true;
  plugin.register(() => (isLoaded = false));
  plugin.app.workspace.onLayoutReady(() => isLoaded && work());
}

/** Obsidian leaves a plugin's modals open when it switches the plugin off. */
export function closingOnUnload<T extends Modal>(plugin: Plugin, modal: T): T {
  const lifetime = plugin.addChild(new Component());
  let isClosed = false;
  lifetime.register(() => isClosed || modal.close());
  return modal.setCloseCallback(() => {
    isClosed = true;
    plugin.removeChild(lifetime);
  });
}
