import { type Shader, TEXTURE_WIDTH } from './shaders';

/** Three numbers for each vertex. Without triangles, the vertices are points. */
export interface Geometry {
  readonly vertices: Float32Array;
  readonly triangles?: Uint32Array;
}

/** All that one frame shows. Geometries are uploaded when they are replaced, and textures when their version rises. */
export interface Picture {
  /** One for each shader. */
  readonly geometries: readonly Geometry[];
  readonly textures: Readonly<Record<string, { readonly texels: Float32Array; readonly version: number }>>;
  /** Floats, vectors of two or three, and 4 × 4 matrices. */
  readonly uniforms: Readonly<Record<string, number | readonly number[]>>;
  readonly background: readonly [number, number, number];
  /** Light adds up on a dark sky, and ink covers a pale one. */
  readonly addsLight: boolean;
}

interface Layer {
  readonly program: WebGLProgram;
  readonly vertices: WebGLBuffer;
  readonly triangles: WebGLBuffer;
  readonly locations: Map<string, WebGLUniformLocation | null>;
  uploaded?: Geometry;
}

const COMPILE_CHECK_MS = 10;

/**
 * Draws a few shaders one over another, and lasts as long as its context. three.js has a renderer for this, but its
 * half a megabyte would be parsed at every start of the app.
 */
export class Painter {
  private readonly layers: readonly Layer[];
  private readonly textures = new Map<string, { texture: WebGLTexture; version: number }>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    shaders: readonly Shader[],
  ) {
    this.layers = shaders.map((shader) => ({
      program: programOf(gl, shader),
      vertices: gl.createBuffer(),
      triangles: gl.createBuffer(),
      locations: new Map(),
    }));
    gl.enable(gl.BLEND);
    gl.enableVertexAttribArray(0);
  }

  /** Waits for the shaders, where the browser compiles them off the UI thread. */
  async whenCompiled(): Promise<void> {
    const { gl } = this;
    const status = gl.getExtension('KHR_parallel_shader_compile')?.COMPLETION_STATUS_KHR;
    while (status && this.layers.some(({ program }) => gl.getProgramParameter(program, status) === false)) {
      await new Promise((resolve) => setTimeout(resolve, COMPILE_CHECK_MS));
    }
  }

  paint({ geometries, textures, uniforms, background, addsLight }: Picture): void {
    const { gl } = this;
    if (gl.isContextLost()) return;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clearColor(...background, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.blendFunc(gl.ONE, addsLight ? gl.ONE_MINUS_SRC_COLOR : gl.ONE_MINUS_SRC_ALPHA);
    Object.entries(textures).forEach(([name, texture], unit) => this.bindTexture(name, unit, texture));
    this.layers.forEach((layer, index) => {
      gl.useProgram(layer.program);
      Object.keys(textures).forEach((name, unit) => gl.uniform1i(this.locate(layer, name), unit));
      for (const [name, value] of Object.entries(uniforms)) setUniform(gl, this.locate(layer, name), value);
      const geometry = geometries[index];
      if (geometry) this.draw(layer, geometry);
    });
  }

  private locate({ program, locations }: Layer, name: string): WebGLUniformLocation | null {
    if (!locations.has(name)) locations.set(name, this.gl.getUniformLocation(program, name));
    return locations.get(name) ?? null;
  }

  private bindTexture(name: string, unit: number, { texels, version }: Picture['textures'][string]): void {
    const { gl } = this;
    const held = this.textures.get(name);
    if (held?.version === version) return;
    const texture = held?.texture ?? gl.createTexture();
    this.textures.set(name, { texture, version });
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    const rows = texels.length / 4 / TEXTURE_WIDTH;
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TEXTURE_WIDTH, rows, 0, gl.RGBA, gl.FLOAT, texels);
  }

  private draw(layer: Layer, geometry: Geometry): void {
    const { gl } = this;
    const { vertices, triangles } = geometry;
    gl.bindBuffer(gl.ARRAY_BUFFER, layer.vertices);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, layer.triangles);
    if (layer.uploaded !== geometry) {
      layer.uploaded = geometry;
      gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
      if (triangles) gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, triangles, gl.STATIC_DRAW);
    }
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    if (triangles) gl.drawElements(gl.TRIANGLES, triangles.length, gl.UNSIGNED_INT, 0);
    else gl.drawArrays(gl.POINTS, 0, vertices.length / 3);
  }
}

function programOf(gl: WebGL2RenderingContext, { vertexShader, fragmentShader }: Shader): WebGLProgram {
  const program = gl.createProgram();
  const sources = [
    [gl.VERTEX_SHADER, vertexShader],
    [gl.FRAGMENT_SHADER, fragmentShader],
  ] as const;
  for (const [type, source] of sources) {
    const shader = gl.createShader(type);
    // There is none once the context is lost.
    if (!shader) return program;
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'position');
  gl.linkProgram(program);
  return program;
}

function setUniform(
  gl: WebGL2RenderingContext,
  at: WebGLUniformLocation | null,
  value: number | readonly number[],
): void {
  if (!at) return;
  if (typeof value === 'number') gl.uniform1f(at, value);
  else if (value.length === 2) gl.uniform2fv(at, value);
  else if (value.length === 3) gl.uniform3fv(at, value);
  else gl.uniformMatrix4fv(at, false, value);
}
