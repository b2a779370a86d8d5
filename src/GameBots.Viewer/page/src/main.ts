import { Vector2, Vector3 } from "three";
import { type Frame, loadFrame, loadLearned, loadLevel, loadTriangles } from "./data";
import { byId } from "./dom";
import { Figures } from "./figures";
import { Layers } from "./layers";
import { Overlays } from "./overlays";
import { showPanels } from "./panels";
import { Planning } from "./planning";
import { Scenery } from "./scenery";
import { Stage } from "./stage";
import { Transport } from "./transport";

const millisecondsPerFrame = 40;

const canvas = byId("canvas", HTMLCanvasElement);
const source = byId("source", HTMLSpanElement);
source.textContent = "This page needs a browser with WebGL 2.";
const stage = new Stage(canvas);
source.textContent = "waiting for the bots";

const layers = new Layers(() => stage.invalidate());
const scenery = new Scenery(stage, layers);
const overlays = new Overlays(stage, layers);
const figures = new Figures(stage, choose);
const planning = new Planning(stage);
const transport = new Transport();
const follow = byId("follow", HTMLButtonElement);
let chosen: string | null = null;
let shown: Frame | null = null;

function choose(id: string): void {
  chosen = id;
}

function connectControls(): void {
  const views = [byId("view-3d", HTMLButtonElement), byId("view-above", HTMLButtonElement)];
  views.forEach((button, index) =>
    button.addEventListener("click", () => {
      stage.lookFromAbove(index === 1);
      views.forEach((other) => (other.ariaPressed = String(other === button)));
    }),
  );
  follow.addEventListener("click", () => (follow.ariaPressed = String(follow.ariaPressed !== "true")));
  const cut = byId("cut", HTMLInputElement);
  cut.addEventListener("input", () => stage.cutAt(cut.valueAsNumber));

  const pressedAt = new Vector2();
  canvas.addEventListener("pointerdown", (event) => pressedAt.set(event.offsetX, event.offsetY));
  canvas.addEventListener("click", (event) => {
    const pixel = new Vector2(event.offsetX, event.offsetY);
    if (!shown || pixel.distanceTo(pressedAt) > 4) return;
    const player = shown.players.find(({ location }) => location && (stage.toScreen(new Vector3(...location))?.distanceTo(pixel) ?? Infinity) < 12);
    if (player) choose(player.id);
    else void planning.click(scenery.pick(pixel), shown.time);
  });
}

async function show(frame: Frame): Promise<void> {
  if (frame.levelId !== shown?.levelId) {
    const [level, triangles] = await Promise.all([loadLevel(frame.time), loadTriangles(frame.time)]);
    scenery.show(level, triangles);
    byId("map", HTMLHeadingElement).textContent = level.name;
    document.title = `${level.name} · GameBots`;
  }
  if (frame.learnedId !== (shown?.learnedId ?? null)) scenery.showLearned(await loadLearned(frame.time));

  const followed = follow.ariaPressed === "true" ? frame.players.find((player) => player.id === chosen)?.location : null;
  if (followed) stage.centreOn(new Vector3(...followed));
  if (frame.time !== shown?.time) stage.invalidate();
  shown = frame;
  scenery.moveMovers(frame.things.movers);
  overlays.show(frame);
  figures.show(frame.players, chosen);
  showPanels(frame, chosen, choose);
  transport.show(frame);
}

/** Asks for a frame only once the last one is shown, and not at all in a hidden tab. */
async function poll(): Promise<void> {
  const startedAt = performance.now();
  let pause = millisecondsPerFrame;
  try {
    const frame = await loadFrame(transport.wantedTime(), chosen);
    if (frame) await show(frame);
  } catch (error) {
    source.textContent = error instanceof TypeError ? "The program has stopped." : String(error);
    pause = 1000;
  }
  setTimeout(() => requestAnimationFrame(() => void poll()), pause - (performance.now() - startedAt));
}

function draw(): void {
  if (stage.draw()) figures.placeLabels();
  requestAnimationFrame(draw);
}

connectControls();
draw();
void poll();
