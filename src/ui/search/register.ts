import { deleteDB } from 'idb';
import { Notice, Platform, type SettingDefinitionItem } from 'obsidian';
import searchWorker from 'worker:../../search/engine/search-worker';
import { DeviceModel, workerCount } from '../../search/device/device-model';
import type { EngineHost } from '../../search/indexing/engine-link';
import { type EmbeddingModel, remoteModel } from '../../search/indexing/sources';
import { LiveSearch } from '../../search/live-search';
import type { Search } from '../../search/search';
import { startThread } from '../../search/threads/thread';
import type { Settings } from '../../settings/settings';
import { deviceId } from '../../vault/device';
import { NoteFeed } from '../../vault/note-feed';
import { showFailure } from '../controls';
import { startModelWorker } from '../model-thread';
import { type Services, whenLayoutReady } from '../services';
import { registerSearchCli } from './cli';
import { indexActions } from './index-actions';
import { searchSettings } from './settings-section';
import { addStatusBar, announceModelReady } from './status-bar';

export function registerSearch(services: SearchServices): {
  search: Search;
  settings: SettingDefinitionItem[];
} {
  const { plugin, app, settings } = services;
  const search = createSearch(services);
  const actions = indexActions(app, search);
  const toggle = (): void => {
    const { isPaused } = search;
    actions[isPaused ? 'resume' : 'pause']();
    new Notice(
      isPaused ? 'Embedding is resumed.' : 'Embedding is paused. New text is found by keywords until you resume.',
    );
  };

  plugin.addCommand({
    id: 'toggle-indexing',
    name: 'Pause or resume embedding',
    checkCallback: (checking) => {
      if (settings.value.embeddingProvider === 'none') return false;
      if (!checking) toggle();
      return true;
    },
  });
  plugin.addCommand({ id: 'rebuild-index', name: 'Rebuild search index', callback: actions.rebuild });
  if (Platform.isDesktopApp) registerSearchCli(plugin, search);
  addStatusBar(plugin, search, actions);
  announceModelReady(plugin, search);
  return { search, settings: [searchSettings({ ...services, search }, actions)] };
}

type SearchServices = Omit<Services, 'search' | 'distiller' | 'interviews'>;

const MODEL_SETTINGS: Record<Settings['embeddingProvider'], readonly (keyof Settings)[]> = {
  none: [],
  device: ['modelDownloadAddress'],
  gemini: ['geminiKeyId', 'geminiAddress', 'geminiEmbeddingModel'],
  openai: ['openaiKeyId', 'openaiAddress', 'openaiEmbeddingModel'],
};

/** Search that starts once the layout is ready, and follows the vault and the settings until the plugin unloads. */
function createSearch(services: SearchServices): LiveSearch {
  const { plugin, app, settings, exclusions } = services;
  const database = `zettel-interviewer-index-${deviceId(app)}`;
  const host: EngineHost = {
    start: (onDeath) => startThread(searchWorker(), database, onDeath),
    erase: () => deleteDB(database),
  };
  const feed = new NoteFeed(plugin, exclusions, (path, text) => services.gate.clears(path, text));
  const search = new LiveSearch(feed, host, showFailure);

  plugin.register(() => search.close());
  whenLayoutReady(plugin, () => {
    feed.follow(search);
    search.useHabits(settings.value);
    search.useModel(chosenModel(services, false));
    search.useDismissals(settings.value.dismissedPairs);
    search.start();
    plugin.register(
      settings.subscribe((now, before) => {
        if (now.noteWords !== before.noteWords) search.useHabits(now);
        if (now.dismissedPairs !== before.dismissedPairs) search.useDismissals(now.dismissedPairs);
        const keys = ['embeddingProvider', ...MODEL_SETTINGS[now.embeddingProvider]] as const;
        if (keys.some((key) => now[key] !== before[key])) search.useModel(chosenModel(services, true));
      }),
    );
  });
  return search;
}

function chosenModel({ settings, models }: SearchServices, justChanged: boolean): EmbeddingModel | null {
  const { embeddingProvider, modelDownloadAddress } = settings.value;
  if (embeddingProvider === 'device') {
    const workers = workerCount(navigator.hardwareConcurrency, Platform.isMobile);
    return new DeviceModel(modelDownloadAddress, startModelWorker, workers);
  }
  const embedder = models.remoteEmbedder();
  return embedder && remoteModel(embedder, justChanged);
}
