import { type App, ItemView, type ViewStateResult, type WorkspaceLeaf } from 'obsidian';
import * as z from 'zod/mini';
import type { Settings } from '../../settings/settings';
import type { Readable } from '../../state/observable';
import { Visit } from '../../viewer/visit';
import { attempt } from '../controls';
import { openView } from '../navigation';

export const PUBLIC_GALAXY_VIEW = 'zettel-interviewer-public-galaxy';

const stateSchema = z.object({ user: z.string() });

/** Shows the user's own public galaxy at first, where they have an account. */
export async function openPublicGalaxy(app: App, ownHandle: string): Promise<void> {
  const view = await openView(app, PUBLIC_GALAXY_VIEW, 'tab');
  if (view instanceof PublicGalaxyView && !view.getState().user) await view.show(ownHandle.trim());
}

export class PublicGalaxyView extends ItemView {
  private user = '';
  private visit: Visit | null = null;
  private isOpen = false;

  constructor(
    leaf: WorkspaceLeaf,
    private readonly settings: Readable<Settings>,
  ) {
    super(leaf);
  }

  override getViewType(): string {
    return PUBLIC_GALAXY_VIEW;
  }

  override getDisplayText(): string {
    return 'Public galaxy';
  }

  override getIcon(): string {
    return 'globe';
  }

  override getState(): { user: string } {
    return { user: this.user };
  }

  override async setState(state: unknown, result: ViewStateResult): Promise<void> {
    const user = stateSchema.safeParse(state).data?.user;
    if (user) await this.show(user);
    await super.setState(state, result);
  }

  async show(user: string): Promise<void> {
    this.user = user;
    const { Visit } = await import('../../viewer/visit');
    if (!this.isOpen) return;
    const { atprotoHandleResolver: handleResolver, atprotoDirectory: directory } = this.settings.value;
    this.visit?.dispose();
    this.visit = new Visit(this.contentEl, {
      user: this.user,
      directories: { handleResolver, directory },
      onChoose: (chosen) => attempt(() => this.show(chosen)),
    });
    this.app.workspace.requestSaveLayout();
  }

  protected override async onOpen(): Promise<void> {
    this.isOpen = true;
    this.contentEl.addClass('zi-visit-host');
    this.register(this.contentEl.onWindowMigrated(() => attempt(() => this.show(this.user))));
    await this.show(this.user);
  }

  protected override async onClose(): Promise<void> {
    this.isOpen = false;
    this.visit?.dispose();
  }
}
