import { Color, InstancedMesh, Matrix4, MeshLambertMaterial, OctahedronGeometry, Vector3 } from "three";
import type { Frame, Line, Point, Things } from "./data";
import type { Layers } from "./layers";
import { itemColor, playerColor, teamColor } from "./palette";
import { WideLines } from "./shapes";
import type { Stage } from "./stage";

const maxItems = 2000;
const walkingColor = 0xffff00;

/** What changes with each frame besides the players: items, shots, flags, and the bots' paths, rays, slots and drawing. */
export class Overlays {
  private readonly items = new InstancedMesh(new OctahedronGeometry(26), new MeshLambertMaterial({ flatShading: true }), maxItems);
  private readonly shots = new WideLines(4);
  private readonly flags = new WideLines(4);
  private readonly paths = new WideLines(2);
  private readonly rays = new WideLines(1.5);
  private readonly slots = new WideLines(2);
  private readonly drawing = new WideLines(2);

  constructor(stage: Stage, layers: Layers) {
    this.paths.material.depthTest = false;
    this.paths.renderOrder = 1;
    this.items.frustumCulled = false;
    this.items.setColorAt(0, new Color());
    this.items.count = 0;
    stage.world.add(this.items, this.shots, this.flags, this.paths, this.rays, this.slots, this.drawing);
    layers.bind("items", [this.items]);
    layers.bind("paths", [this.paths]);
    layers.bind("rays", [this.rays]);
    layers.bind("formation slots", [this.slots]);
    layers.bind("debug drawing", [this.drawing]);
  }

  show({ things, players }: Frame): void {
    this.items.count = Math.min(things.items.length, maxItems);
    things.items.slice(0, maxItems).forEach((item, i) => {
      const size = item.category === "Ammo" || item.category === "Adrenaline" ? 0.7 : 1;
      this.items.setMatrixAt(i, new Matrix4().makeScale(size, size, size).setPosition(...item.location));
      this.items.setColorAt(i, new Color(itemColor(item.category)));
    });
    this.items.instanceMatrix.needsUpdate = true;
    if (this.items.instanceColor) this.items.instanceColor.needsUpdate = true;

    this.shots.show(things.projectiles.map(trail));
    this.flags.show(things.flags.flatMap(({ location, team }) => pennant(location, teamColor(team))));
    const bots = players.flatMap((player) => (player.bot ? [{ ...player.bot, color: playerColor(player) }] : []));
    this.paths.show(bots.flatMap((bot) => bot.path.map(([a, b, c, x, y, z, color]): Line => [a, b, c, x, y, z, color === walkingColor ? bot.color : color])));
    this.rays.show(bots.flatMap((bot) => bot.rays));
    this.slots.show(bots.flatMap((bot) => (bot.slot ? ring(bot.slot, bot.color) : [])));
    this.drawing.show([...things.drawing, ...bots.flatMap((bot) => bot.drawing)]);
  }
}

export function ring([x, y, z]: Point, color: number): Line[] {
  const at = (step: number): Point => [x + 40 * Math.cos((step * Math.PI) / 8), y + 40 * Math.sin((step * Math.PI) / 8), z];
  return Array.from({ length: 16 }, (_, step) => [...at(step), ...at(step + 1), color]);
}

function trail({ location, velocity }: Things["projectiles"][number]): Line {
  const tail = new Vector3(...velocity).multiplyScalar(-0.05).clampLength(0, 120).addScalar(2).add(new Vector3(...location));
  return [...tail.toArray(), ...location, 0xffe08a];
}

function pennant([x, y, z]: Point, color: number): Line[] {
  const cloth = [0, 1, 2, 3, 4].map((row): Line => [x, y, z + 150 - row * 15, x + 70, y + 70, z + 120, color]);
  return [[x, y, z - 40, x, y, z + 150, color], ...cloth, ...ring([x, y, z - 20], color)];
}
