import type { Chart } from '../chart';
import { EMPTY_LAYOUT, type Layout, type Point, pointAt, usualGap } from '../layout/layout';
import { type Palette, windowOf } from './palette';
import { Screen } from './screen';
import type { Sky } from './sky';
import { type Transition, transition, Viewpoint } from './viewpoint';

const GLIDE_MS = 700;
/** A flight stops when the view is about this many stars high. */
const ROOM_IN_GAPS = 20;
const MOST_ROOM = 1.4;

/** Keeps the canvas up to date. It draws a frame only after a change, and none while it is hidden. */
export class Stage {
  readonly viewpoint: Viewpoint;
  private readonly view: typeof window;
  private readonly stillness: MediaQueryList;
  private readonly resizes: ResizeObserver;
  private chart: Chart | undefined;
  private layout = EMPTY_LAYOUT;
  private positions = new Float32Array();
  private glide: Transition | undefined;
  private focus: number | undefined;
  private size = { width: 0, height: 0 };
  private state: 'preparing' | 'ready' | 'disposed' = 'preparing';
  private frame: number | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly sky: Sky,
    private readonly onDrawn: (screen: Screen) => void,
  ) {
    this.view = windowOf(canvas);
    this.stillness = this.view.matchMedia('(prefers-reduced-motion: reduce)');
    this.viewpoint = new Viewpoint(
      canvas,
      () => this.redraw(),
      () => this.keepsStill,
    );
    this.resizes = new this.view.ResizeObserver(() => this.resize());
    this.resizes.observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    void sky.prepare().then(() => {
      if (this.state === 'preparing') this.state = 'ready';
      this.redraw();
    });
  }

  get keepsStill(): boolean {
    return this.stillness.matches;
  }

  get screen(): Screen {
    return new Screen(this.viewpoint.camera, this.positions, this.size.width, this.size.height);
  }

  /** Stars that were already on show glide to their new places. */
  show(chart: Chart, layout: Layout): void {
    const moved = layout.positions !== this.layout.positions;
    const first = this.positions.length === 0;
    if (chart !== this.chart) this.sky.setChart(chart, layout);
    if (moved) this.glideTo(layout, first || this.keepsStill ? 0 : GLIDE_MS);
    this.sky.setPositions(this.positions);
    [this.chart, this.layout] = [chart, layout];
    if (moved && this.viewpoint.inOverview) this.showOverview(!first);
    this.redraw();
  }

  light(lights: Float32Array, palette: Palette): void {
    this.sky.setLooks(this.layout, lights, palette);
    this.redraw();
  }

  focusOn(star: number | undefined): void {
    if (star !== this.focus) this.redraw();
    this.focus = star;
  }

  showOverview(flying = true): void {
    this.viewpoint.showOverview(this.pointsOf([...this.layout.ids.keys()]), flying);
  }

  flyTo(stars: readonly number[]): void {
    const room = Math.min(MOST_ROOM, ROOM_IN_GAPS * usualGap(this.layout.ids.length));
    if (stars.length > 0) this.viewpoint.flyTo(this.pointsOf(stars), room);
  }

  redraw(): void {
    if (this.state !== 'ready' || this.size.width === 0 || this.size.height === 0) return;
    this.frame ??= this.view.requestAnimationFrame(() => this.draw());
  }

  dispose(): void {
    this.state = 'disposed';
    if (this.frame !== undefined) this.view.cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.viewpoint.dispose();
    this.sky.dispose();
  }

  private pointsOf(stars: readonly number[]): Point[] {
    return stars.map((star) => pointAt(this.layout.positions, star));
  }

  private glideTo({ ids, positions: goal }: Layout, milliseconds: number): void {
    const start = goal.slice();
    ids.forEach((id, star) => {
      const before = this.chart?.starOf.get(id);
      if (before !== undefined) start.set(pointAt(this.positions, before), star * 3);
    });
    this.positions = start.slice();
    this.glide = transition(milliseconds, (share) => {
      start.forEach((from, at) => (this.positions[at] = from + ((goal[at] ?? from) - from) * share));
      this.sky.setPositions(this.positions);
    });
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    this.size = { width, height };
    if (width === 0 || height === 0) return;
    this.sky.resize(width, height, this.view.devicePixelRatio);
    this.viewpoint.resize(width, height);
    if (this.viewpoint.inOverview) this.showOverview(false);
    this.redraw();
  }

  private draw(): void {
    this.frame = undefined;
    if (this.glide?.()) this.redraw();
    else this.glide = undefined;
    this.viewpoint.advance();
    if (!this.chart) return;
    this.sky.draw(this.viewpoint.camera, this.focus);
    this.onDrawn(this.screen);
  }
}
