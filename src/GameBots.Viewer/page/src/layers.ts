import type { Object3D } from "three";
import { byId, make, tinted } from "./dom";

/** The checkboxes that show and hide parts of the picture. A choice outlives a change of map. */
export class Layers {
  private readonly boxes = new Map<string, { box: HTMLInputElement; objects: Object3D[] }>();

  constructor(private readonly changed: () => void) {}

  bind(name: string, objects: Object3D[], color = 0xdde3ee, isOn = true): void {
    const layer = this.boxes.get(name) ?? { box: this.addBox(name, color, isOn), objects };
    layer.objects = objects;
    this.boxes.set(name, layer);
    this.apply();
  }

  turnOff(name: string): void {
    const layer = this.boxes.get(name);
    if (layer) layer.box.checked = false;
    this.apply();
  }

  private addBox(name: string, color: number, isOn: boolean): HTMLInputElement {
    const box = Object.assign(make("input"), { type: "checkbox", checked: isOn });
    box.addEventListener("change", () => this.apply());
    byId("layers", HTMLDivElement).append(tinted(make("label", box, name), color));
    return box;
  }

  private apply(): void {
    for (const { box, objects } of this.boxes.values()) objects.forEach((object) => (object.visible = box.checked));
    this.changed();
  }
}
