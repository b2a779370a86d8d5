import { Box3, Color, DoubleSide, Float32BufferAttribute, Group, LineBasicMaterial, LineSegments, Mesh, MeshLambertMaterial, Points, PointsMaterial, type Vector2, Vector3 } from "three";
import type { Level, Point, Things } from "./data";
import { words } from "./dom";
import type { Layers } from "./layers";
import { navPointColor } from "./palette";
import { clear, colors, ends, geometryOf, MeshSkin } from "./shapes";
import type { Stage } from "./stage";
import { makeWalls } from "./walls";

const meshColor = 0x35c4b5;
const unusedColor = 0x8e9ab0;
const learnedColor = 0x9be564;

/** The level: its walls, mesh, navpoints, links and movers, and the mesh that bots have learned. */
export class Scenery {
  private readonly fixed = new Group();
  private readonly mesh = new MeshSkin();
  private readonly unused = new MeshSkin();
  private readonly learned = new MeshSkin();
  private readonly movers = new Map<string, Mesh>();
  private level: Level | null = null;
  private hasLearned = false;

  constructor(private readonly stage: Stage, private readonly layers: Layers) {
    stage.world.add(this.fixed, this.mesh, this.unused, this.learned);
  }

  show(level: Level, triangles: Float32Array): void {
    const underNavPoints = level.navPoints.map(({ location: [x, y, z] }): Point[] => [[x, y, z - 44]]);
    const played = this.playedPolygons(level);
    const floors = [...played, ...underNavPoints];
    const bounds = new Box3().setFromPoints(floors.flat().map((point) => new Vector3(...point)));
    if (bounds.isEmpty()) bounds.setFromArray(triangles.length > 0 ? triangles : [0, 0, 0]);

    clear(this.fixed);
    this.movers.clear();
    const walls = makeWalls(triangles, floors, bounds);
    for (const mover of level.movers) {
      const body = new Mesh(geometryOf(mover.corners.flat()), new MeshLambertMaterial({ color: 0x3d7d99, flatShading: true, side: DoubleSide }));
      body.position.set(...mover.location);
      this.movers.set(mover.id, body);
    }
    this.mesh.show([...played], meshColor, 0.16);
    this.unused.show(level.polygons.filter((polygon) => !played.has(polygon)), unusedColor, 0.16);
    const points = geometryOf(level.navPoints.flatMap((point) => point.location));
    points.setAttribute("color", new Float32BufferAttribute(level.navPoints.flatMap((point) => new Color(navPointColor(point.kind)).toArray()), 3));
    const dots = new Points(points, new PointsMaterial({ size: 4, sizeAttenuation: false, vertexColors: true }));
    this.fixed.add(walls, dots, ...this.movers.values());
    this.layers.bind("level", [walls, ...this.movers.values()]);
    this.layers.bind("mesh", [this.mesh], meshColor);
    if (played.size < level.polygons.length) this.layers.bind("mesh out of reach", [this.unused], unusedColor, false);
    this.layers.bind("navpoints", [dots]);
    this.showLinks(level);

    this.level = level;
    this.stage.frame(bounds);
  }

  showLearned(polygons: Point[][]): void {
    this.learned.show(polygons, learnedColor, 0.4);
    this.learned.position.z += 2;
    this.layers.bind("learned mesh", [this.learned], learnedColor);

    // The map's own mesh would hide how much has been learned.
    if (!this.hasLearned) this.layers.turnOff("mesh");
    this.hasLearned = true;
  }

  moveMovers(movers: Things["movers"]): void {
    for (const mover of movers) this.movers.get(mover.id)?.position.set(...mover.location);
  }

  /** The place on a mesh under a pixel, or else the navpoint that is nearest to it on the screen. */
  pick(pixel: Vector2): Point | null {
    const onMesh = this.stage.pick(pixel, [this.mesh.surface, this.learned.surface]);
    let [nearest, least]: [Point | null, number] = [null, 60];
    for (const { location } of this.level?.navPoints ?? []) {
      const distance = this.stage.toScreen(new Vector3(...location))?.distanceTo(pixel) ?? Infinity;
      if (distance < least) [nearest, least] = [location, distance];
    }
    return onMesh ?? nearest;
  }

  /** Recast's meshes also cover roofs and the sky box. A polygon counts as a floor if it is joined to one with a navpoint or a link. */
  private playedPolygons(level: Level): Set<Point[]> {
    const byCorner = new Map<string, Point[][]>();
    for (const polygon of level.polygons) {
      for (const corner of polygon) byCorner.set(corner.join(), [...(byCorner.get(corner.join()) ?? []), polygon]);
    }

    const linkEnds = level.links.flatMap(({ kind, lines }) => (kind === "Walk" ? [] : lines.map(([, , , x, y, z]): Point => [x, y, z])));
    const visited = [...level.navPoints.map((point) => point.location), ...linkEnds];
    const isVisited = (polygon: Point[]) => {
      const box = new Box3().setFromArray(polygon.flat());
      return visited.some(([x, y, z]) => x >= box.min.x && x <= box.max.x && y >= box.min.y && y <= box.max.y && z >= box.min.z && z <= box.max.z + 100);
    };
    const played = new Set(level.polygons.filter(isVisited));
    for (const polygon of played) polygon.forEach((corner) => byCorner.get(corner.join())?.forEach((other) => played.add(other)));
    return played.size > 0 ? played : new Set(level.polygons);
  }

  private showLinks(level: Level): void {
    for (const { kind, lines } of level.links) {
      const geometry = geometryOf(ends(lines)).setAttribute("color", new Float32BufferAttribute(colors(lines), 3));
      const isCommon = lines.length > 40 || kind === "Walk";
      const links = new LineSegments(geometry, new LineBasicMaterial({ vertexColors: true, transparent: true, opacity: isCommon ? 0.4 : 0.9 }));
      this.fixed.add(links);
      this.layers.bind(`${words(kind)} links`, [links], lines[0]?.[6], !isCommon || level.polygons.length === 0);
    }
  }
}
