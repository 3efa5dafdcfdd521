import { Notice } from 'obsidian';
import type { GalaxyLink } from '../../galaxy/chart';
import { Galaxy } from '../../galaxy/galaxy';
import { layOut } from '../../galaxy/layout/lay-out';
import { EMPTY_LAYOUT, type Layout, restrictedTo } from '../../galaxy/layout/layout';
import type { LayoutStore } from '../../galaxy/layout/layout-store';
import { type NoteTimes, Placer } from '../../galaxy/layout/placer';
import { Frame } from '../../galaxy/overlay/frame';
import { titleOf } from '../../markdown/paths';
import type { NeighbourGraph } from '../../search/search';
import { messageOf } from '../../text/messages';
import type { Services } from '../services';
import { addTools, type NoteFilter } from './galaxy-tools';
import { SuggestionList } from './suggestion-list';
import {
  galaxyNotes,
  headingOf,
  notesToPlace,
  sameLinks,
  vaultContradictions,
  vaultLinks,
  watchVault,
} from './vault-notes';

const FEWEST_FOR_A_SHAPE = 3;

/** Keeps a galaxy in step with the vault, until `closed` aborts. */
export class VaultGalaxy {
  private readonly placer: Placer;
  private readonly basis: HTMLElement;
  private updates: Promise<void> = Promise.resolve();
  private isUpdateWaiting = false;
  private wantsNewLayout = false;
  /** The stored layout that the galaxy shows a part of. */
  private kept: Layout | undefined;
  private links: readonly GalaxyLink[] = [];
  private contradictions: readonly GalaxyLink[] = [];
  private suggestions: SuggestionList | undefined;
  private filter: NoteFilter | undefined;

  /** Null when it was closed meanwhile, or there is no WebGL. */
  static async mount(
    parent: HTMLElement,
    services: Services,
    store: LayoutStore,
    closed: AbortSignal,
  ): Promise<VaultGalaxy | null> {
    await Promise.all([store.read(), sleep(0)]);
    if (closed.aborted) return null;
    const frame = new Frame(parent.createDiv('zi-galaxy-split'));
    const galaxy = Galaxy.in(frame, galaxyNotes(services));
    closed.addEventListener('abort', () => {
      galaxy?.dispose();
      parent.empty();
    });
    return galaxy && new VaultGalaxy(frame, galaxy, services, store, closed);
  }

  private constructor(
    private readonly frame: Frame,
    private readonly galaxy: Galaxy,
    private readonly services: Services,
    private readonly store: LayoutStore,
    private readonly closed: AbortSignal,
  ) {
    const { workspace } = services.app;
    this.placer = new Placer({ search: services.search, layOut: (graph) => this.layOut(graph) });
    this.basis = frame.root.createDiv('zi-galaxy-basis zi-galaxy-cover');
    addTools(frame.toolbar, services, galaxy, {
      reveal: (path) => this.reveal(path),
      whenPlaced: () => this.update(),
      filter: (filter) => this.setFilter(filter),
      suggest: (on) => this.suggest(on),
      layOutAgain: () => {
        this.wantsNewLayout = true;
        return this.update();
      },
    });
    const restyled = workspace.on('css-change', () => galaxy.refreshTheme());
    closed.addEventListener('abort', () => workspace.offref(restyled));
    watchVault(services, frame.root, () => void this.update(), closed);
    void this.update();
  }

  async reveal(path: string): Promise<void> {
    if (!this.galaxy.has(path)) await this.update();
    if (this.galaxy.has(path)) this.galaxy.select(path);
    else if (!this.closed.aborted)
      new Notice(`“${titleOf(path)}” is not in the galaxy. Interviews, templates and excluded notes are left out.`);
  }

  /** One update runs at a time, and all that are asked for meanwhile become one. */
  private update(): Promise<void> {
    if (this.isUpdateWaiting) return this.updates;
    this.isUpdateWaiting = true;
    return (this.updates = this.updates.then(async () => {
      this.isUpdateWaiting = false;
      await this.catchUp().catch((error: unknown) => {
        this.frame.say(`The galaxy could not be laid out. ${messageOf(error)} Choose “Lay out again” to retry.`);
        this.frame.setProgress(1);
      });
    }));
  }

  private async catchUp(): Promise<void> {
    const anew = this.wantsNewLayout;
    this.wantsNewLayout = false;
    if (anew) this.frame.setProgress(0);
    await this.breathe();
    const notes = await notesToPlace(this.services);
    await this.showKept(notes);
    await this.store.update((kept) => this.placer.bringUpToDate(anew ? undefined : kept, notes));
    await this.showKept(notes);
    this.frame.setProgress(1);
    this.contradictions = await vaultContradictions(this.services, this.closed);
    await this.breathe();
    this.showLinks();
  }

  private async showKept(notes: NoteTimes): Promise<void> {
    await this.breathe();
    const kept = (await this.store.read())?.layout;
    const layout = restrictedTo(kept ?? EMPTY_LAYOUT, (path) => notes.has(path));
    this.frame.say(messageFor(notes.size, layout.ids.length));
    const { ids } = this.galaxy;
    if (!kept || (kept === this.kept && ids.length === layout.ids.length && ids.every((id) => notes.has(id)))) return;
    this.kept = kept;
    this.gatherLinks();
    await this.breathe();
    this.galaxy.show(layout, this.links);
    this.basis.setText(layout.byMeaning ? 'Placed by meaning' : 'Placed by keywords');
    await this.breathe();
  }

  private async layOut(graph: NeighbourGraph): Promise<Layout> {
    await this.breathe();
    const headings = graph.paths.map((path) => headingOf(this.services, path));
    await this.breathe();
    this.showLinks();
    await this.breathe();
    this.kept = undefined;
    return layOut(
      { graph, headings },
      (stage) => {
        this.frame.say('');
        this.galaxy.showForming(stage);
      },
      this.closed,
    );
  }

  /** Lets the UI thread draw and answer between two steps over the whole vault, and stops if the view has closed. */
  private async breathe(): Promise<void> {
    await sleep(0);
    this.closed.throwIfAborted();
  }

  /** Says whether they differ from those on show. */
  private gatherLinks(): boolean {
    const links = vaultLinks(this.services).concat(this.contradictions, this.suggestions?.links ?? []);
    if (sameLinks(links, this.links)) return false;
    this.links = links;
    return true;
  }

  private showLinks(): void {
    if (this.closed.aborted) return;
    this.suggestions?.refresh();
    if (this.gatherLinks()) this.galaxy.setLinks(this.links);
  }

  private setFilter(filter: NoteFilter | undefined): void {
    this.filter = filter;
    this.galaxy.setFilter(filter?.passes);
    this.showLinks();
  }

  private async suggest(on: boolean): Promise<void> {
    this.suggestions?.remove();
    this.suggestions = on
      ? new SuggestionList(this.frame.root.parentElement ?? this.frame.root, this.services, {
          shows: (path) => this.galaxy.has(path) && (this.filter?.passes(path) ?? true),
          visit: (paths) => this.galaxy.visit(paths),
          onChange: () => this.showLinks(),
        })
      : undefined;
    this.showLinks();
    await this.suggestions?.load();
  }
}

function messageFor(notes: number, placed: number): string {
  if (notes === 0) return 'There are no notes to show yet. Start an interview or write a note, and it appears here.';
  if (notes < FEWEST_FOR_A_SHAPE)
    return 'A galaxy takes shape from three notes on. Start an interview or write a few more.';
  return placed === 0 ? 'Comparing your notes. The galaxy forms in a moment.' : '';
}
