import { MathUtils, Matrix4, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js';
import { clusterCentre, type Point } from '../layout/layout';

/** A change that takes time. Called each frame, it says whether it needs another. */
export type Transition = () => boolean;

/** Calls `apply` with a share that eases from 0 to 1. With no duration, the first call is the last. */
export function transition(milliseconds: number, apply: (share: number) => void): Transition {
  const start = performance.now();
  return () => {
    const elapsed = milliseconds > 0 ? Math.min(1, (performance.now() - start) / milliseconds) : 1;
    apply(1 - (1 - elapsed) ** 3);
    return elapsed < 1;
  };
}

const FIELD_OF_VIEW = 40;
/** The overview looks down on the disc from this many radians off its axis. */
const OVERVIEW_TILT = 0.66;
const DISTANCE = { least: 0.08, most: 14 };
/** The share of the view's width and height that framed stars may fill. */
const FILL = { width: 0.88, height: 0.84 };
const FLIGHT_MS = 900;
const STEP = { turn: 0.12, pan: 40, zoom: 0.8 };

/** The camera, and the ways to move it. */
export class Viewpoint {
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.02, 60);
  /** True until something else moves the camera. The overview follows the layout and the size of the view. */
  inOverview = true;
  private readonly controls: OrbitControls;
  private flight: Transition | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onMove: () => void,
    private readonly keepsStill: () => boolean,
  ) {
    this.camera.position.copy(this.overviewDirection()).multiplyScalar(3);
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, {
      minDistance: DISTANCE.least,
      maxDistance: DISTANCE.most,
      dampingFactor: 0.25,
      rotateSpeed: 0.6,
      zoomSpeed: 1.6,
      zoomToCursor: true,
    });
    this.controls.addEventListener('change', onMove);
    this.controls.addEventListener('start', () => this.takeOver());
  }

  resize(width: number, height: number): void {
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
  }

  showOverview(points: readonly Point[], flying: boolean): void {
    this.frame(points, this.overviewDirection(), 1, flying);
    this.inOverview = true;
  }

  /** Flies to where these points fill the view, which stays at least `room` high. */
  flyTo(points: readonly Point[], room: number): void {
    this.frame(points, this.camera.getWorldDirection(new Vector3()).negate(), room, true);
    this.inOverview = false;
  }

  turn(right: number, down: number): void {
    this.takeOver();
    this.controls.rotateLeft(-right * STEP.turn);
    this.controls.rotateUp(-down * STEP.turn);
  }

  pan(right: number, down: number): void {
    this.takeOver();
    this.controls.pan(-right * STEP.pan, -down * STEP.pan);
  }

  zoom(steps: number): void {
    this.takeOver();
    this.controls.dollyIn(STEP.zoom ** steps);
  }

  /** Moves on by one frame. While there is further to go, that counts as a move and so asks for the next. */
  advance(): void {
    if (this.flight?.()) this.onMove();
    else this.flight = undefined;
    this.controls.enableDamping = !this.keepsStill();
    this.controls.update();
    this.camera.updateMatrixWorld();
  }

  dispose(): void {
    this.controls.dispose();
  }

  private takeOver(): void {
    this.flight = undefined;
    this.inOverview = false;
  }

  /** In a tall view, the disc's long axis stands upright. */
  private overviewDirection(): Vector3 {
    return new Vector3().setFromSphericalCoords(1, OVERVIEW_TILT, this.camera.aspect < 1 ? Math.PI / 2 : 0);
  }

  private frame(points: readonly Point[], direction: Vector3, room: number, flying: boolean): void {
    const [eye, target] = [this.camera.position.clone(), this.controls.target.clone()];
    const fit = fitted(points, direction, this.camera.aspect, room);
    const destination = direction.clone().multiplyScalar(fit.distance).add(fit.centre);
    this.flight = transition(flying && !this.keepsStill() ? FLIGHT_MS : 0, (share) => {
      this.camera.position.lerpVectors(eye, destination, share);
      this.controls.target.lerpVectors(target, fit.centre, share);
    });
    this.onMove();
  }
}

/** Where to look, and from how far along `direction`, to have every point in view and as much space on each side. */
function fitted(
  points: readonly Point[],
  direction: Vector3,
  aspect: number,
  room: number,
): { centre: Vector3; distance: number } {
  const slope = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
  const toWorld = new Matrix4().lookAt(direction, new Vector3(), new Vector3(0, 1, 0));
  const toView = toWorld.clone().invert();
  const mean = new Vector3(...clusterCentre(points));
  const seen = points.map((point) => new Vector3(...point).sub(mean).applyMatrix4(toView));
  const fill = { x: slope * aspect * FILL.width, y: slope * FILL.height };
  const furthest = (measure: (point: Vector3) => number): number =>
    seen.reduce((most, point) => Math.max(most, measure(point)), 0);
  const needed = (axis: 'x' | 'y'): number =>
    (furthest((point) => point.z + point[axis] / fill[axis]) +
      furthest((point) => point.z - point[axis] / fill[axis])) /
    2;
  const distance = Math.min(DISTANCE.most, Math.max(needed('x'), needed('y'), room / slope / 2));
  const shift = (axis: 'x' | 'y'): number =>
    (furthest((point) => point[axis] / (1 - point.z / distance)) -
      furthest((point) => -point[axis] / (1 - point.z / distance))) /
    2;
  return { centre: new Vector3(shift('x'), shift('y'), 0).applyMatrix4(toWorld).add(mean), distance };
}
