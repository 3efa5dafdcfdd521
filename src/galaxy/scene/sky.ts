import {
  BufferAttribute,
  BufferGeometry,
  type Camera,
  Color,
  CustomBlending,
  DataTexture,
  DoubleSide,
  FloatType,
  GLSL3,
  LinearSRGBColorSpace,
  Mesh,
  OneFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  Points,
  RawShaderMaterial,
  RGBAFormat,
  Scene,
  Uniform,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { type Chart, type Line, LINK_KINDS } from '../chart';
import { type Layout, NO_CLUSTER, usualGap } from '../layout/layout';
import type { Palette } from './palette';
import { HAZE, LINES, type Shader, STARS, TEXTURE_WIDTH } from './shaders';

const MOST_PIXEL_RATIO = 2;
const STAR_SIZE = { least: 0.72, perDoubling: 0.26, most: 2.3 };

/** Draws the galaxy in three calls: haze, lines and stars. */
export class Sky {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly uniforms = {
    places: new Uniform(starTexture(0)),
    looks: new Uniform(starTexture(0)),
    viewport: new Uniform(new Vector2()),
    pixelRatio: new Uniform(1),
    focus: new Uniform(-1),
    gap: new Uniform(1),
    hazeSize: new Uniform(1),
    linkAlpha: new Uniform(1),
    farLinkAlpha: new Uniform(1),
    dark: new Uniform(0),
    text: new Uniform(new Vector3()),
    contradiction: new Uniform(new Vector3()),
  };
  private readonly haze = new Points(starGeometry(0, []), this.materialOf(HAZE));
  private readonly lines = new Mesh(lineGeometry([]), this.materialOf(LINES));
  private readonly stars = new Points(starGeometry(0, []), this.materialOf(STARS));
  private readonly layers = [this.haze, this.lines, this.stars];

  /** Null where there is no WebGL 2. */
  static on(canvas: HTMLCanvasElement): Sky | null {
    const context = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
    return context && new Sky(canvas, context);
  }

  private constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = new WebGLRenderer({ canvas, context });
    // The palette's colours are already those of the screen.
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.sortObjects = false;
    this.renderer.debug.checkShaderErrors = false;
    for (const layer of this.layers) layer.frustumCulled = false;
    this.scene.add(...this.layers);
  }

  /** Compiles the shaders, off the UI thread where the browser can. */
  async prepare(camera: Camera): Promise<void> {
    if (this.renderer.extensions.has('KHR_parallel_shader_compile'))
      await this.renderer.compileAsync(this.scene, camera);
    else this.renderer.compile(this.scene, camera);
  }

  setChart({ ids, lines, degrees }: Chart, { clusterOf }: Layout): void {
    const { uniforms } = this;
    this.release();
    this.haze.geometry = hazeGeometry(clusterOf);
    this.lines.geometry = lineGeometry(lines);
    this.stars.geometry = starGeometry(ids.length, lines);
    uniforms.places.value = starTexture(ids.length);
    uniforms.looks.value = starTexture(ids.length);
    uniforms.gap.value = usualGap(ids.length);
    uniforms.hazeSize.value = Math.min(0.85, 0.4 + 2.5 * usualGap(ids.length));
    // The more lines there are, the fainter each must be. Long ones fade first, since they cross everything.
    uniforms.linkAlpha.value = Math.min(0.42, 2.4 / lines.length ** 0.28);
    uniforms.farLinkAlpha.value = Math.min(0.2, 2.6 / Math.sqrt(lines.length));
    const places = texelsOf(uniforms.places.value);
    degrees.forEach((degree, star) => {
      places[star * 4 + 3] = Math.min(STAR_SIZE.most, STAR_SIZE.least + STAR_SIZE.perDoubling * Math.log2(1 + degree));
    });
  }

  setPositions(positions: Float32Array): void {
    const places = texelsOf(this.uniforms.places.value);
    positions.forEach((coordinate, at) => (places[at + Math.floor(at / 3)] = coordinate));
  }

  setLooks({ clusterOf, clusters }: Layout, lights: Float32Array, palette: Palette): void {
    const { uniforms } = this;
    const looks = texelsOf(uniforms.looks.value);
    lights.forEach((light, star) => {
      looks.set(palette.star(clusters[clusterOf[star] ?? NO_CLUSTER]?.hue), star * 4);
      looks[star * 4 + 3] = light;
    });
    uniforms.dark.value = Number(palette.dark);
    uniforms.text.value.set(...palette.text);
    uniforms.contradiction.value.set(...palette.contradiction);
    this.scene.background = new Color(...palette.sky);
    // Light adds up on a dark sky, and ink covers a pale one.
    for (const { material } of this.layers) {
      material.blendDst = palette.dark ? OneMinusSrcColorFactor : OneMinusSrcAlphaFactor;
    }
  }

  resize(width: number, height: number, pixelRatio: number): void {
    this.uniforms.viewport.value.set(width, height);
    this.uniforms.pixelRatio.value = Math.min(pixelRatio, MOST_PIXEL_RATIO);
    this.renderer.setDrawingBufferSize(width, height, this.uniforms.pixelRatio.value);
  }

  draw(camera: Camera, focus: number | undefined): void {
    this.uniforms.focus.value = focus ?? -1;
    this.renderer.render(this.scene, camera);
  }

  /** Gives up the context too. A browser has few, and would keep this one until the canvas is collected. */
  dispose(): void {
    this.release();
    for (const { material } of this.layers) material.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private release(): void {
    for (const { geometry } of this.layers) geometry.dispose();
    this.uniforms.places.value.dispose();
    this.uniforms.looks.value.dispose();
  }

  private materialOf(shader: Shader): RawShaderMaterial {
    return new RawShaderMaterial({
      ...shader,
      uniforms: this.uniforms,
      glslVersion: GLSL3,
      blending: CustomBlending,
      blendSrc: OneFactor,
      depthTest: false,
      side: DoubleSide,
    });
  }
}

function starTexture(count: number): DataTexture {
  const rows = Math.max(1, Math.ceil(count / TEXTURE_WIDTH));
  return new DataTexture(new Float32Array(TEXTURE_WIDTH * rows * 4), TEXTURE_WIDTH, rows, RGBAFormat, FloatType);
}

/** A texture's numbers, to be changed. The next frame uploads them. */
function texelsOf(texture: DataTexture): Float32Array {
  texture.needsUpdate = true;
  return texture.image.data as Float32Array;
}

/** Clouds are large and so costly to draw. A sample of the stars is enough. */
const MOST_CLOUDS = 320;
const CLOUD_ALPHA = { few: 0.12, many: 0.055 };
const RIBBON_CORNERS = [0, 1, 2, 2, 1, 3];

/** Stars take their places from a texture. A star's position says whether it has a contradiction, and a suggestion. */
function starGeometry(count: number, lines: readonly Line[]): BufferGeometry {
  const marks = new Float32Array(count * 3);
  for (const { a, b, kind } of lines) {
    const mark = kind === 'contradiction' ? 0 : 1;
    if (kind !== 'link') marks[a * 3 + mark] = marks[b * 3 + mark] = 1;
  }
  return geometryOf(marks);
}

function hazeGeometry(clusterOf: Int32Array): BufferGeometry {
  const stride = Math.ceil(clusterOf.length / MOST_CLOUDS);
  const stars = [...clusterOf.keys()].filter((star) => star % stride === 0 && clusterOf[star] !== NO_CLUSTER);
  const alpha = Math.max(CLOUD_ALPHA.many, Math.min(CLOUD_ALPHA.few, 0.7 / Math.sqrt(stars.length)));
  return geometryOf(new Float32Array(stars.flatMap((star) => [star, alpha, 0])));
}

function lineGeometry(lines: readonly Line[]): BufferGeometry {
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
  return geometryOf(corners).setIndex(new BufferAttribute(triangles, 1));
}

function geometryOf(vertices: Float32Array): BufferGeometry {
  return new BufferGeometry().setAttribute('position', new BufferAttribute(vertices, 3));
}
