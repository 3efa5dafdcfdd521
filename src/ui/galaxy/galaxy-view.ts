import { ItemView, type WorkspaceLeaf } from 'obsidian';
import { LayoutStore } from '../../galaxy/layout/layout-store';
import { deviceId } from '../../vault/device';
import { attempt } from '../controls';
import { onOpenNote, openView } from '../navigation';
import type { Services } from '../services';
import { VaultGalaxy } from './vault-galaxy';

const GALAXY_VIEW = 'zettel-interviewer-galaxy';

class GalaxyView extends ItemView {
  private mounted: Promise<VaultGalaxy | null> = Promise.resolve(null);
  private mounting = new AbortController();

  constructor(
    leaf: WorkspaceLeaf,
    private readonly services: Services,
    private readonly store: LayoutStore,
  ) {
    super(leaf);
  }

  override getViewType(): string {
    return GALAXY_VIEW;
  }

  override getDisplayText(): string {
    return 'Galaxy';
  }

  override getIcon(): string {
    return 'orbit';
  }

  override async onOpen(): Promise<void> {
    this.contentEl.addClass('zi-galaxy-view');
    this.register(() => this.mounting.abort());
    // A WebGL context and its frames belong to one window.
    this.register(this.contentEl.onWindowMigrated(() => this.remount()));
    this.remount();
  }

  override async onClose(): Promise<void> {
    this.mounting.abort();
  }

  /** Flies to a note, once it has a place. */
  async reveal(path: string): Promise<void> {
    await (await this.mounted)?.reveal(path);
  }

  private remount(): void {
    this.mounting.abort();
    this.mounting = new AbortController();
    this.mounted = this.mount(this.mounting.signal);
    attempt(() => this.mounted);
  }

  private async mount(closed: AbortSignal): Promise<VaultGalaxy | null> {
    // Until the layout is ready, the vault's files are not all known.
    await new Promise<void>((resolve) => this.app.workspace.onLayoutReady(resolve));
    const { VaultGalaxy } = await import('./vault-galaxy');
    return VaultGalaxy.mount(this.contentEl, this.services, this.store, closed);
  }
}

export function registerGalaxy(services: Services): void {
  const { plugin, app } = services;
  const store = new LayoutStore(() => `zettel-interviewer-galaxy-${deviceId(app)}`);
  const open = async (path?: string): Promise<void> => {
    const view = await openView(app, GALAXY_VIEW, 'tab');
    if (path !== undefined && view instanceof GalaxyView) await view.reveal(path);
  };

  plugin.registerView(GALAXY_VIEW, (leaf) => new GalaxyView(leaf, services, store));
  plugin.registerEvent(app.vault.on('rename', ({ path }, oldPath) => store.rename(oldPath, path)));
  plugin.addRibbonIcon('orbit', 'Open the galaxy', () => attempt(open));
  plugin.addCommand({ id: 'open-galaxy', name: 'Open the galaxy', callback: () => attempt(open) });
  plugin.addCommand({
    id: 'show-in-galaxy',
    name: 'Show this note in the galaxy',
    checkCallback: onOpenNote(app, ({ path }) => open(path)),
  });
}
