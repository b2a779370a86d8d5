import { Box3, Group, HemisphereLight, MOUSE, type Object3D, OrthographicCamera, PerspectiveCamera, Plane, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Point } from "./data";

const fieldOfView = 35;

/** The canvas, its two cameras and the height above which everything is cut away. It draws only when something has changed. */
export class Stage {
  /** The game's axes are left-handed, so everything stands in a mirrored group and keeps the game's coordinates. */
  readonly world = new Group();

  private readonly scene = new Scene();
  private readonly renderer: WebGLRenderer;
  private readonly cut = new Plane(new Vector3(0, 0, -1), 1e9);
  private readonly tilted = new PerspectiveCamera(fieldOfView);
  private readonly above = new OrthographicCamera();
  private readonly orbit: OrbitControls;
  private readonly pan: OrbitControls;
  private bounds = new Box3(new Vector3(-500, -500, 0), new Vector3(500, 500, 0));
  private isStale = true;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.clippingPlanes = [this.cut];
    this.world.scale.y = -1;
    const light = new HemisphereLight(0xffffff, 0x505868, 3);
    light.position.set(0.4, -0.5, 1);
    this.scene.add(this.world, light);

    this.tilted.up.set(0, 0, 1);
    this.above.up.set(0, 0, 1);
    this.orbit = new OrbitControls(this.tilted, canvas);
    this.orbit.maxPolarAngle = Math.PI / 2;
    this.orbit.screenSpacePanning = false;
    this.pan = new OrbitControls(this.above, canvas);
    this.pan.enableRotate = this.pan.enabled = false;
    this.pan.mouseButtons.LEFT = MOUSE.PAN;
    for (const controls of [this.orbit, this.pan]) {
      controls.zoomToCursor = true;
      controls.addEventListener("change", () => this.invalidate());
    }
    new ResizeObserver(() => this.resize()).observe(canvas);
  }

  private get camera() {
    return this.pan.enabled ? this.above : this.tilted;
  }

  private get aspect() {
    return this.canvas.clientWidth / Math.max(1, this.canvas.clientHeight);
  }

  invalidate(): void {
    this.isStale = true;
  }

  /** True if it drew. */
  draw(): boolean {
    if (!this.isStale) return false;
    this.isStale = false;
    this.renderer.render(this.scene, this.camera);
    return true;
  }

  lookFromAbove(isAbove: boolean): void {
    [this.pan.enabled, this.orbit.enabled] = [isAbove, !isAbove];
    this.invalidate();
  }

  /** Cuts at a share of the level's height; 1 cuts nothing. */
  cutAt(share: number): void {
    this.cut.constant = share < 1 ? this.bounds.min.z + 60 + share * (this.bounds.max.z - this.bounds.min.z + 60) : 1e9;
    this.invalidate();
  }

  /** Puts a box of the game's coordinates in the middle of both views. */
  frame(box: Box3): void {
    this.bounds = box.clone().applyMatrix4(this.mirror());
    const centre = this.bounds.getCenter(new Vector3());
    const size = this.bounds.getSize(new Vector3());
    const reach = Math.max(size.length(), 800);
    const direction = (size.x >= size.y ? new Vector3(-0.2, -0.72, 0.9) : new Vector3(0.72, -0.2, 0.9)).normalize();
    this.orbit.target.copy(centre);
    this.pan.target.copy(centre);
    this.above.position.copy(centre).z += reach;
    this.above.zoom = 1;

    // The long side goes across. A nudge towards the bottom of the screen tells the controls which way round that is.
    this.above.position.add(size.x >= size.y ? new Vector3(0, -0.1, 0) : new Vector3(0.1, 0, 0));
    [this.tilted.near, this.tilted.far, this.above.far] = [reach / 200, reach * 20, reach * 3];
    this.resize();

    // Perspective has no closed form for this, so step back until every corner shows.
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => new Vector3(bits & 1, (bits >> 1) & 1, bits >> 2).multiply(size).add(this.bounds.min));
    const isShown = (corner: Vector3) => corner.clone().project(this.tilted).toArray().every((value) => Math.abs(value) <= 1);
    for (let distance = reach * 0.7; distance < reach * 8; distance *= 1.03) {
      this.tilted.position.copy(centre).addScaledVector(direction, distance);
      this.orbit.update();
      this.tilted.updateMatrixWorld();
      if (corners.every(isShown)) break;
    }
    this.pan.update();
  }

  centreOn(point: Vector3): void {
    for (const controls of [this.orbit, this.pan]) {
      const shift = point.clone().applyMatrix4(this.mirror()).sub(controls.target);
      controls.target.add(shift);
      controls.object.position.add(shift);
      controls.update();
    }
  }

  /** Where a point is on the canvas, in pixels; null if it is behind the camera or cut away. */
  toScreen(point: Vector3): Vector2 | null {
    const seen = point.clone().applyMatrix4(this.mirror()).project(this.camera);
    if (seen.z > 1 || point.z > this.cut.constant) return null;
    return new Vector2(((seen.x + 1) / 2) * this.canvas.clientWidth, ((1 - seen.y) / 2) * this.canvas.clientHeight);
  }

  /** The first point of some surfaces under a pixel, below the cut. */
  pick(pixel: Vector2, surfaces: Object3D[]): Point | null {
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2((pixel.x / this.canvas.clientWidth) * 2 - 1, 1 - (pixel.y / this.canvas.clientHeight) * 2), this.camera);
    const hit = caster.intersectObjects(surfaces, false).find(({ point }) => point.z <= this.cut.constant);
    return hit ? this.world.worldToLocal(hit.point).toArray() : null;
  }

  private mirror() {
    this.world.updateMatrix();
    return this.world.matrix;
  }

  private resize(): void {
    this.renderer.setPixelRatio(devicePixelRatio);
    this.renderer.setSize(this.canvas.clientWidth, this.canvas.clientHeight, false);
    const size = this.bounds.getSize(new Vector3());
    const half = 0.56 * Math.max(Math.min(size.x, size.y), Math.max(size.x, size.y) / this.aspect, 600);
    [this.above.left, this.above.right, this.above.top, this.above.bottom] = [-half * this.aspect, half * this.aspect, half, -half];
    this.tilted.aspect = this.aspect;
    this.tilted.updateProjectionMatrix();
    this.above.updateProjectionMatrix();
    this.invalidate();
  }
}
