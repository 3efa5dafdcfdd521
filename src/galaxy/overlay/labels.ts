import type { Chart } from '../chart';
import { type Layout, membersOf, usualGap } from '../layout/layout';
import { LIGHT } from '../lighting';
import type { Screen, Spot } from '../scene/screen';
import { addElement } from './element';
import { type Box, overlaps, type Placed, placeLabels, type Wish } from './place-labels';

const STYLES = {
  cluster: { weight: 600, size: 12.5, height: 21, padding: 16, widest: 260 },
  note: { weight: 400, size: 11.5, height: 17, padding: 8, widest: 230 },
};
const MOST_LABELS = 44;
/** In a small view, labels that merely fit would hide the stars. */
const AREA_PER_LABEL = 16_000;
/** Up to this many, stars are large and few enough for labels to keep off them. */
const FEW_STARS = 120;
const STAR_BOX = 12;

/** The names of clusters and the titles of notes, laid over the canvas so that none touches another. */
export class Labels {
  private readonly layer: HTMLElement;
  private readonly ruler: CanvasRenderingContext2D | null;
  private placed: Placed<Label>[] = [];

  constructor(parent: HTMLElement) {
    this.layer = addElement(parent, 'div', 'zi-galaxy-labels', { 'aria-hidden': 'true' });
    this.ruler = parent.ownerDocument.createElement('canvas').getContext('2d', { willReadFrequently: true });
  }

  /** `covered` is where other things lie over the canvas. */
  update(scenery: Scenery, screen: Screen, fontFamily: string, covered: readonly Box[]): void {
    const wishes = labelWishes(scenery, screen, (label) => this.measure(label, fontFamily));
    const most = Math.min(MOST_LABELS, Math.ceil((screen.width * screen.height) / AREA_PER_LABEL));
    this.placed = placeLabels(wishes, screen, [...covered, ...starBoxes(scenery, screen)], most);
    while (this.layer.children.length > this.placed.length) this.layer.lastElementChild?.remove();
    this.placed.forEach((placed, at) => {
      show((this.layer.children[at] as HTMLElement | undefined) ?? addElement(this.layer, 'span', ''), placed);
    });
  }

  at(x: number, y: number): Label | undefined {
    return this.placed.find(({ box }) => overlaps(box, { left: x, top: y, width: 0, height: 0 }))?.label;
  }

  private measure({ kind, text }: Label, fontFamily: string): Pick<Box, 'width' | 'height'> {
    const { weight, size, height, padding, widest } = STYLES[kind];
    if (this.ruler) this.ruler.font = `${weight} ${size}px ${fontFamily}`;
    return { width: Math.min(widest, Math.ceil(this.ruler?.measureText(text).width ?? widest) + padding), height };
  }
}

function starBoxes({ chart }: Scenery, screen: Screen): Box[] {
  if (chart.ids.length > FEW_STARS) return [];
  return chart.byDegree
    .flatMap((star) => screen.spotOf(star) ?? [])
    .map(({ x, y }) => ({ left: x - STAR_BOX / 2, top: y - STAR_BOX / 2, width: STAR_BOX, height: STAR_BOX }));
}

function show(element: HTMLElement, { label, box }: Placed<Label>): void {
  const { weight, size } = STYLES[label.kind];
  element.className = `zi-galaxy-label mod-${label.kind}`;
  if (element.textContent !== label.text) element.textContent = label.text;
  element.style.setProperty('--zi-hue', String(label.hue ?? 0));
  Object.assign(element.style, {
    transform: `translate(${Math.round(box.left)}px, ${Math.round(box.top)}px)`,
    width: `${box.width}px`,
    lineHeight: `${box.height}px`,
    fontSize: `${size}px`,
    fontWeight: weight,
  });
}

export interface Label {
  readonly kind: 'cluster' | 'note';
  /** Of the cluster or the star. */
  readonly index: number;
  readonly text: string;
  readonly hue?: number;
}

/** What is on show. */
export interface Scenery {
  readonly chart: Chart;
  readonly layout: Layout;
  readonly lights: Float32Array;
  /** The chosen star, whose card has its title. */
  readonly focus?: number;
}

export type Measure = (label: Label) => Pick<Box, 'width' | 'height'>;

/** Titles appear once stars are about this many pixels apart. */
const ROOMY_GAP = 30;
const MOST_TITLES_TRIED = 150;
const CLUSTER_SAMPLE = 60;
/** A name goes beside a cluster of so few stars, which it would otherwise hide. */
const SMALL_CLUSTER = 40;
const TRAILING_SHARE = 0.08;
const STAR_MARGIN = 9;

/** The labels worth showing, the most wanted first: lit notes, then clusters, then notes with room around them. */
function* labelWishes(scenery: Scenery, screen: Screen, measure: Measure): Generator<Wish<Label>> {
  const gap = usualGap(scenery.chart.ids.length);
  yield* titleWishes(scenery, screen, measure, LIGHT.lit, 0);
  yield* clusterWishes(scenery, screen, measure);
  yield* titleWishes(scenery, screen, measure, LIGHT.plain, ROOMY_GAP / gap);
}

function* titleWishes(
  { chart, lights, focus }: Scenery,
  screen: Screen,
  measure: Measure,
  light: number,
  leastScale: number,
): Generator<Wish<Label>> {
  let tried = 0;
  for (const star of chart.byDegree) {
    const spot = lights[star] === light && star !== focus ? screen.spotOf(star) : undefined;
    if (!spot || spot.scale < leastScale) continue;
    const label: Label = { kind: 'note', index: star, text: chart.titles[star] ?? '' };
    const size = measure(label);
    const [middle, centre] = [spot.y - size.height / 2, spot.x - size.width / 2];
    const boxes = [
      { ...size, left: centre, top: spot.y + STAR_MARGIN },
      { ...size, left: spot.x + STAR_MARGIN, top: middle },
      { ...size, left: spot.x - STAR_MARGIN - size.width, top: middle },
      { ...size, left: centre, top: spot.y - STAR_MARGIN - size.height },
    ];
    yield { label, boxes };
    if (++tried === MOST_TITLES_TRIED) return;
  }
}

function* clusterWishes({ layout, lights }: Scenery, screen: Screen, measure: Measure): Generator<Wish<Label>> {
  for (const [index, members] of membersOf(layout.clusterOf).entries()) {
    const { name = '', hue } = layout.clusters[index] ?? {};
    const shown = members.filter((star) => lights[star] !== LIGHT.filteredOut);
    const sample = shown.filter((_, at) => at % Math.ceil(shown.length / CLUSTER_SAMPLE) === 0);
    const spots = sample.flatMap((star) => screen.spotOf(star) ?? []);
    if (!name || spots.length <= sample.length / 3) continue;

    const label: Label = { kind: 'cluster', index, text: name, hue };
    const size = measure(label);
    const left = Math.max(0, Math.min(quantile(spots, 'x', 0.5) - size.width / 2, screen.width - size.width));
    const middle = quantile(spots, 'y', 0.5) - size.height / 2;
    const above = quantile(spots, 'y', TRAILING_SHARE) - size.height - STAR_MARGIN;
    const below = quantile(spots, 'y', 1 - TRAILING_SHARE) + STAR_MARGIN;
    const small = shown.length < SMALL_CLUSTER || below - above < size.height * 4;
    const tops = small ? [above, below, middle, above - size.height] : [middle, above, below];
    yield { label, boxes: tops.map((top) => ({ ...size, left, top })) };
  }
}

function quantile(spots: readonly Spot[], axis: 'x' | 'y', share: number): number {
  return spots.map((spot) => spot[axis]).sort((a, b) => a - b)[Math.round(share * (spots.length - 1))] ?? 0;
}
