import { CapsuleGeometry, ConeGeometry, Group, MathUtils, Mesh, MeshBasicMaterial, MeshLambertMaterial, Vector3 } from "three";
import type { Player } from "./data";
import { byId, make, tinted } from "./dom";
import { playerColor } from "./palette";
import { clear } from "./shapes";
import type { Stage } from "./stage";

/** The players' bodies, each with a nose that shows its facing and a label that can be clicked. */
export class Figures {
  private readonly figures = new Map<string, Figure>();

  constructor(private readonly stage: Stage, private readonly choose: (id: string) => void) {}

  show(players: Player[], chosen: string | null): void {
    for (const [id, figure] of this.figures) {
      if (!players.some((player) => player.id === id)) {
        figure.remove();
        this.figures.delete(id);
      }
    }

    for (const player of players) {
      const figure = this.figures.get(player.id) ?? this.add(player.id);
      figure.show(player, player.id === chosen);
    }
  }

  placeLabels(): void {
    for (const { body, label } of this.figures.values()) {
      const pixel = body.visible ? this.stage.toScreen(body.position.clone().add(new Vector3(0, 0, 44))) : null;
      label.hidden = pixel === null;
      if (pixel) label.style.transform = `translate(${pixel.x.toFixed(0)}px, ${(pixel.y - 12).toFixed(0)}px) translate(-50%, -100%)`;
    }
  }

  private add(id: string): Figure {
    const figure = new Figure();
    figure.label.addEventListener("pointerdown", () => this.choose(id));
    figure.label.addEventListener("click", () => this.choose(id));
    byId("labels", HTMLDivElement).append(figure.label);
    this.stage.world.add(figure.body);
    this.figures.set(id, figure);
    return figure;
  }
}

class Figure {
  readonly body = new Group();
  readonly label = make("button");
  private readonly skin = new MeshLambertMaterial();

  /** Shows faintly through a wall or a balcony. */
  private readonly ghost = new MeshBasicMaterial({ transparent: true, opacity: 0.4, depthTest: false });
  private readonly flash = new Mesh(new ConeGeometry(14, 90, 8).rotateZ(Math.PI / 2).translate(125, 0, 20), new MeshBasicMaterial({ color: 0xfff3b0 }));

  constructor() {
    const nose = new ConeGeometry(17, 56, 12).rotateZ(-Math.PI / 2).translate(48, 0, 20);
    for (const part of [new CapsuleGeometry(25, 38, 6, 16).rotateX(Math.PI / 2), nose]) this.body.add(new Mesh(part, this.skin), new Mesh(part, this.ghost));
    this.body.add(this.flash);
  }

  show(player: Player, isChosen: boolean): void {
    const color = playerColor(player);
    this.body.visible = player.location !== null;
    if (player.location) this.body.position.set(...player.location);
    this.body.rotation.z = MathUtils.degToRad(player.yaw);
    this.skin.color.set(color);
    this.ghost.color.set(color);
    this.flash.visible = player.isFiring;
    if (this.label.textContent !== player.name) this.label.textContent = player.name;
    tinted(this.label, color).setAttribute("aria-pressed", String(isChosen));
  }

  remove(): void {
    clear(this.body);
    this.body.removeFromParent();
    this.label.remove();
  }
}
