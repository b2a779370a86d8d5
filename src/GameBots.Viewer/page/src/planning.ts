import { type Line, plan, type Point } from "./data";
import { byId, words } from "./dom";
import { ring } from "./overlays";
import { WideLines } from "./shapes";
import type { Stage } from "./stage";

const mark = ([x, y, z]: Point): Line[] => ring([x, y, z + 10], 0xffff00);

/** Two clicks show the path that a bot would plan between them. */
export class Planning {
  private readonly lines = new WideLines(3);
  private readonly hint = byId("plan", HTMLParagraphElement);
  private start: Point | null = null;

  constructor(private readonly stage: Stage) {
    this.lines.material.depthTest = false;
    this.lines.renderOrder = 1;
    stage.world.add(this.lines);
  }

  async click(point: Point | null, time: number): Promise<void> {
    const start = this.start;
    this.start = start ? null : point;
    if (!point) {
      this.show([], "Click two points on the floor to plan a path.");
    } else if (!start) {
      this.show(mark(point), "Now click where the path should end.");
    } else {
      const { status, length, lines } = await plan(time, start, point);
      this.show([...mark(start), ...lines, ...mark(point)], lines.length > 0 ? `Path: ${Math.round(length)} units.` : `No path: ${words(status)}.`);
    }
  }

  private show(lines: Line[], hint: string): void {
    this.lines.show(lines);
    this.hint.textContent = hint;
    this.stage.invalidate();
  }
}
