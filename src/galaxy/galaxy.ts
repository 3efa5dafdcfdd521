import { chartOf, type GalaxyLink } from './chart';
import { Finder } from './finder';
import { type Pointing, watchKeys, watchPointer } from './input';
import type { Forming } from './layout/arrange';
import { EMPTY_LAYOUT, type Layout, membersOf } from './layout/layout';
import { brightestStars, type Emphasis, lightsOf, summaryOf } from './lighting';
import { Card, type CardSource, type OpenEvent } from './overlay/card';
import type { Frame } from './overlay/frame';
import { type Label, Labels, type Scenery } from './overlay/labels';
import { Palette, watchTheme } from './scene/palette';
import type { Screen } from './scene/screen';
import { Sky } from './scene/sky';
import { Stage } from './scene/stage';

export interface GalaxyNotes extends CardSource {
  /** Notes that are about the query, whatever their titles. */
  readonly findRelated?: (query: string) => Promise<readonly string[]>;
}

const NO_WEBGL =
  'The galaxy needs WebGL 2, which is switched off or missing here. Turn on hardware acceleration in the ' +
  'settings of this app, or update the graphics driver, and open the galaxy again.';
const REACH = { pointer: 12, touch: 24 };

/** Notes as stars: what is on show, what is lit or chosen, and what pointing and typing do. */
export class Galaxy {
  private readonly closed = new AbortController();
  private readonly stage: Stage;
  private readonly labels: Labels;
  private readonly card: Card;
  private readonly finder: Finder;
  private palette: Palette;
  private scenery: Scenery = { chart: chartOf([], [], String), layout: EMPTY_LAYOUT, lights: new Float32Array() };
  private links: readonly GalaxyLink[] = [];
  private emphasis: Emphasis = {};
  private hovered: string | undefined;

  /** Null where there is no WebGL, and then the frame says so. */
  static in(frame: Frame, notes: GalaxyNotes): Galaxy | null {
    const sky = Sky.on(frame.canvas);
    if (sky) return new Galaxy(frame, notes, sky);
    frame.canvas.hidden = true;
    frame.say(NO_WEBGL);
    frame.setProgress(1);
    return null;
  }

  private constructor(
    private readonly frame: Frame,
    private readonly notes: GalaxyNotes,
    sky: Sky,
  ) {
    this.palette = new Palette(frame.root);
    frame.paint(this.palette);
    this.stage = new Stage(frame.canvas, sky, (screen) => this.annotate(screen));
    this.labels = new Labels(frame.root);
    this.card = new Card(frame.root, notes, () => this.annotate(this.stage.screen));
    this.finder = new Finder(frame.toolbar, {
      scenery: () => this.scenery,
      passesFilter: (id) => this.emphasis.filter?.(id) ?? true,
      findRelated: notes.findRelated,
      light: (ids) => this.emphasise({ lit: ids && new Set(ids), selected: undefined }),
      select: (id) => this.select(id),
      visitCluster: (cluster) => this.visitCluster(cluster),
      openSelected: (event) => this.openSelected(event),
    });
    watchTheme(frame.root, () => this.refreshTheme(), this.closed.signal);
    watchPointer(frame.canvas, { hover: (at) => this.hover(at), click: (at, event) => this.click(at, event) });
    watchKeys(frame.canvas, this.stage.viewpoint, {
      step: (by) => this.step(by),
      open: (event) => this.openSelected(event),
      search: () => this.finder.focus(),
      overview: () => this.showAll(),
    });
    this.show(EMPTY_LAYOUT);
  }

  get ids(): readonly string[] {
    return this.scenery.chart.ids;
  }

  has(id: string): boolean {
    return this.scenery.chart.starOf.has(id);
  }

  show(layout: Layout, links = this.links): void {
    const { chart: before } = this.scenery;
    const sameNotes = layout.ids.length === before.ids.length && layout.ids.every((id, at) => id === before.ids[at]);
    const chart =
      sameNotes && links === this.links ? before : chartOf(layout.ids, links, (id) => this.notes.titleOf(id));
    this.links = links;
    this.scenery = { ...this.scenery, chart, layout };
    this.stage.show(chart, layout);
    this.emphasise({});
  }

  /** With reduced motion, only the progress shows. */
  showForming({ layout, progress }: Forming): void {
    this.frame.setProgress(progress);
    if (!this.stage.keepsStill) this.show(layout);
  }

  setLinks(links: readonly GalaxyLink[]): void {
    this.show(this.scenery.layout, links);
  }

  setFilter(filter: Emphasis['filter']): void {
    this.emphasise({ filter });
  }

  /** Flies to a note and pins its card. */
  select(id: string): void {
    this.emphasise({ selected: id });
    this.stage.flyTo(this.starsOf([id]));
  }

  /** Lights these notes up and flies to them. */
  visit(ids: readonly string[]): void {
    this.finder.clear();
    this.emphasise({ lit: new Set(ids), selected: undefined });
    this.stage.flyTo(this.starsOf(ids));
  }

  showAll(): void {
    this.finder.clear();
    this.emphasise({ lit: undefined, selected: undefined });
    this.stage.showOverview();
  }

  refreshTheme(): void {
    const palette = new Palette(this.frame.root);
    if (palette.equals(this.palette)) return;
    this.palette = palette;
    this.frame.paint(palette);
    this.stage.light(this.scenery.lights, palette);
  }

  dispose(): void {
    this.closed.abort();
    this.finder.clear();
    this.stage.dispose();
  }

  private starsOf(ids: Iterable<string | undefined>): number[] {
    return [...ids].flatMap((id) => (id === undefined ? undefined : this.scenery.chart.starOf.get(id)) ?? []);
  }

  private emphasise(change: Emphasis): void {
    this.emphasis = { ...this.emphasis, ...change };
    const { chart } = this.scenery;
    const { lit } = this.emphasis;
    const lights = lightsOf(chart, this.emphasis);
    this.scenery = { ...this.scenery, lights };
    this.stage.light(lights, this.palette);
    this.frame.summarise(chart.ids.length > 0 ? summaryOf(chart, lights, lit && this.starsOf(lit).length) : []);
    this.refocus();
  }

  /** The star under the pointer, or else the chosen one. */
  private get focus(): number | undefined {
    return this.starsOf([this.hovered, this.emphasis.selected])[0];
  }

  private refocus(): void {
    const id = this.ids[this.focus ?? -1];
    this.card.show(id, id !== undefined && id === this.emphasis.selected);
    this.stage.focusOn(this.focus);
  }

  private annotate(screen: Screen): void {
    this.card.moveTo(this.focus === undefined ? undefined : screen.spotOf(this.focus), screen);
    this.labels.update(
      { ...this.scenery, focus: this.starsOf([this.emphasis.selected])[0] },
      screen,
      this.palette.font,
      this.frame.covered(),
    );
  }

  private targetAt({ x, y, byTouch }: Pointing): Pick<Label, 'kind' | 'index'> | undefined {
    const star = this.stage.screen.starNear(x, y, byTouch ? REACH.touch : REACH.pointer, this.scenery.lights);
    const label = this.labels.at(x, y);
    return label?.kind === 'cluster' || star === undefined ? label : { kind: 'note', index: star };
  }

  private hover(at: Pointing | undefined): void {
    const target = at && this.targetAt(at);
    this.frame.canvas.classList.toggle('is-pointing', target !== undefined);
    this.hovered = target?.kind === 'note' ? this.ids[target.index] : undefined;
    this.refocus();
  }

  /** A finger cannot hover, so its first tap shows the card and its second opens the note. */
  private click(at: Pointing, event: MouseEvent): void {
    const target = this.targetAt(at);
    const id = target?.kind === 'note' ? this.ids[target.index] : undefined;
    if (target?.kind === 'cluster') this.visitCluster(target.index);
    else if (id === undefined) {
      this.finder.clear();
      this.emphasise({ lit: undefined, selected: undefined });
    } else if (at.byTouch && id !== this.emphasis.selected) this.emphasise({ selected: id });
    else this.notes.open(id, event);
  }

  private visitCluster(cluster: number): void {
    this.finder.clear();
    this.emphasise({ lit: undefined, selected: undefined });
    this.stage.flyTo(membersOf(this.scenery.layout.clusterOf)[cluster] ?? []);
  }

  private step(by: number): void {
    const { chart } = this.scenery;
    const stars = brightestStars(chart, lightsOf(chart, { ...this.emphasis, selected: undefined }));
    const at = stars.indexOf(this.starsOf([this.emphasis.selected])[0] ?? -1);
    const id = this.ids[stars.at(at < 0 ? Math.min(by, 0) : (at + by) % stars.length) ?? -1];
    if (id !== undefined) this.select(id);
  }

  private openSelected(event: OpenEvent): void {
    const { selected } = this.emphasis;
    if (selected !== undefined && this.has(selected)) this.notes.open(selected, event);
  }
}
