import { type Box3, DataTexture, DoubleSide, FloatType, Mesh, Ray, RedFormat, ShaderMaterial, Triangle, Vector2, Vector3 } from "three";
import type { Point } from "./data";
import { geometryOf } from "./shapes";

// A level is a closed box. To look in, ceilings are dropped, and the rest ends just above the highest floor that is near.
const headroom = 120;
const margin = 400;
const besideFloor = 110;

/** The level's triangles, opened up from above. `floors` are the polygons, or the single points, where a player can stand. */
export function makeWalls(triangles: Float32Array, floors: Point[][], bounds: Box3): Mesh {
  const size = bounds.getSize(new Vector3()).addScalar(2 * margin);
  const corner = new Vector2(bounds.min.x - margin, bounds.min.y - margin);
  const cell = Math.max(32, size.x / 400, size.y / 400);
  const [columns, rows] = [Math.ceil(size.x / cell), Math.ceil(size.y / cell)];
  const heights = new DataTexture(floorHeights(floors, corner, cell, columns, rows), columns, rows, RedFormat, FloatType);
  heights.needsUpdate = true;

  const material = new ShaderMaterial({
    side: DoubleSide,
    clipping: true,
    uniforms: {
      heights: { value: heights },
      corner: { value: corner },
      span: { value: new Vector2(columns * cell, rows * cell) },
      range: { value: new Vector2(bounds.min.z - 100, bounds.max.z + 100) },
    },
    vertexShader: `
      #include <clipping_planes_pars_vertex>
      varying vec3 place;
      void main() {
        place = position;
        vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
        #include <clipping_planes_vertex>
        gl_Position = projectionMatrix * mvPosition;
      }`,
    fragmentShader: `
      #include <clipping_planes_pars_fragment>
      uniform sampler2D heights;
      uniform vec2 corner, span, range;
      varying vec3 place;
      void main() {
        vec3 facing = normalize(cross(dFdx(place), dFdy(place)));
        vec2 at = (place.xy - corner) / span;
        if (at != clamp(at, 0.0, 1.0) || place.z > texture2D(heights, at).r + ${headroom}.0 || place.z < range.x - 600.0) discard;
        #include <clipping_planes_fragment>
        float height = clamp((place.z - range.x) / (range.y - range.x), -0.4, 1.0);
        vec3 ground = mix(vec3(0.17, 0.20, 0.26), vec3(0.40, 0.44, 0.53), height) * abs(facing.z);
        vec3 wall = mix(vec3(0.16, 0.18, 0.24), vec3(0.30, 0.33, 0.42), height) * (0.7 + 0.55 * abs(dot(facing.xy, vec2(0.92, 0.39))));
        gl_FragColor = vec4(abs(facing.z) > 0.65 ? ground : wall, 1.0);
      }`,
  });
  material.addEventListener("dispose", () => heights.dispose());
  return new Mesh(geometryOf(withoutCeilings(triangles, floors)), material);
}

/** For each cell, the highest floor beside it; further out, that of the nearest floor. */
function floorHeights(floors: Point[][], corner: Vector2, cell: number, columns: number, rows: number): Float32Array {
  const none = -1e9;
  let heights = new Float32Array(columns * rows).fill(none);
  const mark = ({ x, y, z }: Vector3) => {
    const index = Math.floor((y - corner.y) / cell) * columns + Math.floor((x - corner.x) / cell);
    heights[index] = Math.max(heights[index] ?? none, z);
  };
  for (const polygon of floors) {
    const corners = polygon.map((point) => new Vector3(...point));
    const centre = corners.reduce((sum, point) => sum.add(point), new Vector3()).divideScalar(corners.length);
    corners.forEach((point, i) => alongLine(point, corners.at(i - 1) ?? point, cell, (rim) => alongLine(rim, centre, cell, mark)));
  }

  for (let ring = 0; ring * cell < margin; ring++) {
    const before = heights;
    heights = before.map((height, index) => {
      if (height > none && ring * cell > besideFloor) return height;
      const column = index % columns;
      const around = (row: number) => Math.max(before[row] ?? none, before[column > 0 ? row - 1 : row] ?? none, before[column + 1 < columns ? row + 1 : row] ?? none);
      return Math.max(around(index - columns), around(index), around(index + columns));
    });
  }
  return heights;
}

function alongLine(from: Vector3, to: Vector3, spacing: number, visit: (point: Vector3) => void): void {
  const steps = Math.max(1, Math.ceil(from.distanceTo(to) / spacing));
  for (let step = 0; step <= steps; step++) visit(from.clone().lerp(to, step / steps));
}

/** Files differ in which way their triangles wind, so the floors under a few places tell which way is up. */
function withoutCeilings(corners: Float32Array, floors: Point[][]): Float32Array {
  const triangle = new Triangle();
  const scratch = new Vector3();
  const load = (at: number) => [triangle.a, triangle.b, triangle.c].forEach((point, i) => point.fromArray(corners, at + 3 * i));
  const probes = floors
    .filter((_, i) => i % Math.ceil(floors.length / 15) === 0)
    .map(([point = [0, 0, 0] as const]) => new Ray(new Vector3(point[0], point[1], point[2] + 30), new Vector3(0, 0, -1)))
    .map((ray) => ({ ray, depth: 150, up: 0 }));
  const ups: number[] = [];
  for (let at = 0; at < corners.length; at += 9) {
    load(at);
    const up = triangle.getNormal(scratch).z;
    ups.push(up);
    for (const probe of Math.abs(up) > 0.7 ? probes : []) {
      const depth = probe.ray.intersectTriangle(triangle.a, triangle.b, triangle.c, false, scratch)?.distanceTo(probe.ray.origin) ?? Infinity;
      if (depth < probe.depth) [probe.depth, probe.up] = [depth, Math.sign(up)];
    }
  }

  const sign = Math.sign(probes.reduce((sum, probe) => sum + probe.up, 0));
  return corners.filter((_, i) => (ups[Math.floor(i / 9)] ?? 0) * sign > -0.5);
}
