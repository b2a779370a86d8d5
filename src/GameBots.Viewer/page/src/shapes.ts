import { BufferGeometry, Color, DoubleSide, Float32BufferAttribute, Group, LineBasicMaterial, LineSegments, Material, Mesh, MeshBasicMaterial, type Object3D } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Line, Point } from "./data";

export const geometryOf = (numbers: number[] | Float32Array) => new BufferGeometry().setAttribute("position", new Float32BufferAttribute(numbers, 3));

export const ends = (lines: Line[]) => lines.flatMap((line) => line.slice(0, 6));

export const colors = (lines: Line[]) => lines.flatMap((line) => Array<number[]>(2).fill(new Color(line[6]).toArray()).flat());

/** Empties a group and frees what it held on the graphics card. */
export function clear(group: Object3D): void {
  group.traverse((object) => {
    if ("geometry" in object && object.geometry instanceof BufferGeometry) object.geometry.dispose();
    if ("material" in object && object.material instanceof Material) object.material.dispose();
  });
  group.clear();
}

/** Lines that are some pixels wide, which plain WebGL cannot draw. */
export class WideLines extends LineSegments2 {
  private key = "";

  constructor(width: number) {
    super(new LineSegmentsGeometry(), new LineMaterial({ linewidth: width, vertexColors: true, side: DoubleSide }));
    this.frustumCulled = false;
    this.show([]);
  }

  show(lines: Line[]): void {
    const key = `[${lines.join()}]`;
    if (key === this.key) return;
    this.key = key;
    this.geometry.dispose();
    this.material.visible = lines.length > 0;
    this.geometry = lines.length > 0 ? new LineSegmentsGeometry().setPositions(ends(lines)).setColors(colors(lines)) : new LineSegmentsGeometry();
  }
}

/** A navigation mesh: a translucent skin with its polygons outlined, lifted clear of the floor. */
export class MeshSkin extends Group {
  surface = new Mesh();

  show(polygons: Point[][], color: number, opacity: number): void {
    clear(this);
    const fans = polygons.flatMap(([first, ...rest]) => rest.slice(1).flatMap((corner, i) => [first ?? corner, rest[i] ?? corner, corner]));
    const edges = polygons.flatMap((corners) => corners.flatMap((corner, i) => [corners.at(i - 1) ?? corner, corner]));
    this.surface = new Mesh(geometryOf(fans.flat()), new MeshBasicMaterial({ color, opacity, transparent: true, depthWrite: false, side: DoubleSide }));
    this.add(this.surface, new LineSegments(geometryOf(edges.flat()), new LineBasicMaterial({ color, opacity: opacity * 1.8, transparent: true })));
    this.position.z = 6;
  }
}
