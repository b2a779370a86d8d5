import { type Frame, setPace } from "./data";
import { byId, clockText } from "./dom";

const tickSeconds = 0.25;
const gameSecondsPerSecond = 1.1;

/** Pause, step and speed. They act on the arena while it plays; on a replay or an ended match they move along the timeline. */
export class Transport {
  private readonly play = byId("play", HTMLButtonElement);
  private readonly speed = byId("speed", HTMLSelectElement);
  private readonly timeline = byId("timeline", HTMLInputElement);
  private frame: Frame | null = null;
  private position: number | null = null;
  private isPlaying = false;
  private movedAt = 0;

  constructor() {
    this.play.addEventListener("click", () => {
      if (this.frame?.pace) void setPace(this.frame.pace.isHeld ? "play" : "pause");
      else this.seek(this.isAtEnd ? 0 : this.position, !this.isPlaying);
    });
    byId("step", HTMLButtonElement).addEventListener("click", () => {
      if (this.frame?.pace) void setPace("step");
      else this.seek((this.position ?? 0) + tickSeconds, false);
    });
    this.speed.addEventListener("change", () => {
      if (this.frame?.pace) void setPace("speed", Number(this.speed.value));
    });
    this.timeline.addEventListener("input", () => this.seek(this.timeline.valueAsNumber, false));
  }

  private get isAtEnd(): boolean {
    return (this.position ?? 0) >= (this.frame?.duration ?? Infinity);
  }

  /** The game time to show now; null for the newest. */
  wantedTime(): number | null {
    if (this.position !== null && this.isPlaying) {
      const position = this.position + ((performance.now() - this.movedAt) / 1000) * gameSecondsPerSecond * Number(this.speed.value);
      this.seek(position, position < (this.frame?.duration ?? 0) || !this.frame?.isOver);
    }
    return this.position;
  }

  show(frame: Frame): void {
    const isFirst = this.frame === null;
    this.frame = frame;
    const hasTimeline = frame.isOver || frame.source === "replay";
    if (hasTimeline && this.position === null) this.seek(isFirst ? 0 : frame.duration, isFirst);
    if (isFirst && frame.pace) this.speed.value = String(frame.pace.speed);

    byId("controls", HTMLSpanElement).hidden = !hasTimeline && !frame.pace;
    const label = (frame.pace ? frame.pace.isHeld : !this.isPlaying) ? "Play" : "Pause";
    if (this.play.textContent !== label) this.play.textContent = label;
    this.timeline.hidden = !hasTimeline;
    this.timeline.max = String(frame.duration);
    this.timeline.valueAsNumber = this.position ?? 0;
    byId("clock", HTMLOutputElement).value = clockText(frame.time, 1) + (hasTimeline ? ` / ${clockText(frame.duration, 1)}` : "");
  }

  private seek(position: number | null, isPlaying: boolean): void {
    [this.position, this.isPlaying, this.movedAt] = [Math.min(position ?? 0, this.frame?.duration ?? 0), isPlaying, performance.now()];
  }
}
