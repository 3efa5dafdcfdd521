import type { Camera } from 'three';
import { type Chart, type Line, LINK_KINDS } from '../chart';
import { type Layout, NO_CLUSTER, usualGap } from '../layout/layout';
import { type Geometry, Painter, type Picture } from './painter';
import type { Palette } from './palette';
import { HAZE, LINES, STARS, TEXTURE_WIDTH } from './shaders';

const LAYERS = [HAZE, LINES, STARS];
const MOST_PIXEL_RATIO = 2;
const STAR_SIZE = { least: 0.72, perDoubling: 0.26, most: 2.3 };

/** Draws the galaxy in three calls: haze, lines and stars. */
export class Sky {
  private painter: Painter;
  private geometries: readonly Geometry[] = [];
  private readonly textures = { places: new StarTexture(), looks: new StarTexture() };
  private readonly uniforms: Record<string, number | readonly number[]> = {};
  private backdrop: Pick<Picture, 'background' | 'addsLight'> = { background: [0, 0, 0], addsLight: false };
  private readonly disposed = new AbortController();

  /** Null where there is no WebGL 2. */
  static on(canvas: HTMLCanvasElement): Sky | null {
    const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
    return context && new Sky(canvas, context);
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly context: WebGL2RenderingContext,
  ) {
    this.painter = new Painter(context, LAYERS);
    const { signal } = this.disposed;
    // Only then does the browser give a lost context back.
    canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { signal });
    canvas.addEventListener('webglcontextrestored', () => (this.painter = new Painter(context, LAYERS)), { signal });
  }

  prepare(): Promise<void> {
    return this.painter.whenCompiled();
  }

  setChart({ ids, lines, degrees }: Chart, { clusterOf }: Layout): void {
    const { uniforms, textures } = this;
    this.geometries = [hazeGeometry(clusterOf), lineGeometry(lines), starGeometry(ids.length, lines)];
    textures.places.reset(ids.length);
    textures.looks.reset(ids.length);
    uniforms.gap = usualGap(ids.length);
    uniforms.hazeSize = Math.min(0.85, 0.4 + 2.5 * usualGap(ids.length));
    // The more lines there are, the fainter each must be. Long ones fade first, since they cross everything.
    uniforms.linkAlpha = Math.min(0.42, 2.4 / lines.length ** 0.28);
    uniforms.farLinkAlpha = Math.min(0.2, 2.6 / Math.sqrt(lines.length));
    const places = textures.places.change();
    degrees.forEach((degree, star) => {
      places[star * 4 + 3] = Math.min(STAR_SIZE.most, STAR_SIZE.least + STAR_SIZE.perDoubling * Math.log2(1 + degree));
    });
  }

  setPositions(positions: Float32Array): void {
    const places = this.textures.places.change();
    positions.forEach((coordinate, at) => (places[at + Math.floor(at / 3)] = coordinate));
  }

  setLooks({ clusterOf, clusters }: Layout, lights: Float32Array, palette: Palette): void {
    const { uniforms } = this;
    const looks = this.textures.looks.change();
    lights.forEach((light, star) => {
      looks.set(palette.star(clusters[clusterOf[star] ?? NO_CLUSTER]?.hue), star * 4);
      looks[star * 4 + 3] = light;
    });
    uniforms.dark = Number(palette.dark);
    uniforms.text = palette.text;
    uniforms.contradiction = palette.contradiction;
    this.backdrop = { background: palette.sky, addsLight: palette.dark };
  }

  resize(width: number, height: number, pixelRatio: number): void {
    const ratio = Math.min(pixelRatio, MOST_PIXEL_RATIO);
    this.uniforms.viewport = [width, height];
    this.uniforms.pixelRatio = ratio;
    this.canvas.width = Math.floor(width * ratio);
    this.canvas.height = Math.floor(height * ratio);
  }

  draw(camera: Camera, focus: number | undefined): void {
    const { geometries, textures, uniforms } = this;
    camera.updateMatrixWorld();
    uniforms.focus = focus ?? -1;
    uniforms.modelViewMatrix = camera.matrixWorldInverse.elements;
    uniforms.projectionMatrix = camera.projectionMatrix.elements;
    this.painter.paint({ geometries, textures, uniforms, ...this.backdrop });
  }

  /** Gives up the context. A browser has few, and would keep this one until the canvas is collected. */
  dispose(): void {
    this.disposed.abort();
    this.context.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** Four numbers for each star. */
class StarTexture {
  texels = new Float32Array(TEXTURE_WIDTH * 4);
  version = 0;

  reset(stars: number): void {
    this.texels = new Float32Array(TEXTURE_WIDTH * Math.max(1, Math.ceil(stars / TEXTURE_WIDTH)) * 4);
    this.version++;
  }

  /** The numbers, to be changed. The next frame uploads them. */
  change(): Float32Array {
    this.version++;
    return this.texels;
  }
}

/** Clouds are large and so costly to draw. A sample of the stars is enough. */
const MOST_CLOUDS = 320;
const CLOUD_ALPHA = { few: 0.12, many: 0.055 };
const RIBBON_CORNERS = [0, 1, 2, 2, 1, 3];

/** Stars take their places from a texture. A star's position says whether it has a contradiction, and a suggestion. */
function starGeometry(count: number, lines: readonly Line[]): Geometry {
  const marks = new Float32Array(count * 3);
  for (const { a, b, kind } of lines) {
    const mark = kind === 'contradiction' ? 0 : 1;
    if (kind !== 'link') marks[a * 3 + mark] = marks[b * 3 + mark] = 1;
  }
  return { vertices: marks };
}

function hazeGeometry(clusterOf: Int32Array): Geometry {
  const stride = Math.ceil(clusterOf.length / MOST_CLOUDS);
  const stars = [...clusterOf.keys()].filter((star) => star % stride === 0 && clusterOf[star] !== NO_CLUSTER);
  const alpha = Math.max(CLOUD_ALPHA.many, Math.min(CLOUD_ALPHA.few, 0.7 / Math.sqrt(stars.length)));
  return { vertices: new Float32Array(stars.flatMap((star) => [star, alpha, 0])) };
}

function lineGeometry(lines: readonly Line[]): Geometry {
  const corners = new Float32Array(lines.length * 12);
  const triangles = new Uint32Array(lines.length * RIBBON_CORNERS.length);
  lines.forEach(({ a, b, kind }, line) => {
    for (let at = line * 12; at < (line + 1) * 12; at += 3) {
      corners[at] = a;
      corners[at + 1] = b;
      corners[at + 2] = LINK_KINDS.indexOf(kind);
    }
    RIBBON_CORNERS.forEach((corner, at) => (triangles[line * RIBBON_CORNERS.length + at] = line * 4 + corner));
  });
  return { vertices: corners, triangles };
}
