// The shapes that Serving/PageData.cs sends. Lengths are Unreal units, with z up.

export type Point = readonly [x: number, y: number, z: number];
export type Line = readonly [...from: Point, ...to: Point, color: number];
export type Team = "Red" | "Blue" | "None";

export interface Player {
  id: string;
  name: string;
  team: Team;
  location: Point | null;
  yaw: number;
  score: number;
  deaths: number;
  health: number | null;
  armor: number | null;
  weapon: string | null;
  isFiring: boolean;
  bot: { class: string; status: string | null; path: Line[]; rays: Line[]; drawing: Line[]; slot: Point | null } | null;
}

export interface Things {
  items: { location: Point; category: string }[];
  projectiles: { location: Point; velocity: Point }[];
  flags: { team: Team; location: Point }[];
  movers: { id: string; location: Point }[];
  teamScores: [red: number, blue: number] | null;
  drawing: Line[];
}

export interface Frame {
  time: number;
  players: Player[];
  things: Things;
  levelId: number;
  learnedId: number | null;
  source: "arena" | "server" | "replay";
  isOver: boolean;
  duration: number;
  pace: { isHeld: boolean; speed: number } | null;
  events: { time: number; who: string; what: string }[];
  messages: string[];
  commands: string[];
}

export interface Level {
  id: number;
  name: string;
  polygons: Point[][];
  navPoints: { location: Point; kind: string }[];
  links: { kind: string; lines: Line[] }[];
  movers: { id: string; location: Point; corners: Point[] }[];
}

export interface Plan {
  status: string;
  length: number;
  lines: Line[];
}

type Query = Record<string, string | number | null>;

async function ask(name: string, query: Query, method = "GET"): Promise<Response> {
  const given = Object.entries(query).flatMap(([key, value]) => (value === null ? [] : [[key, String(value)]]));
  const response = await fetch(`data/${name}?${new URLSearchParams(given).toString()}`, { method });
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response;
}

async function json<T>(name: string, query: Query): Promise<T> {
  return (await (await ask(name, query)).json()) as T;
}

/** The newest frame if no time is given; null until a bot has joined. */
export async function loadFrame(at: number | null, player: string | null): Promise<Frame | null> {
  const response = await ask("frame", { at, player });
  return response.status === 204 ? null : ((await response.json()) as Frame);
}

export const loadLevel = (at: number) => json<Level>("level", { at });
export const loadLearned = (at: number) => json<Point[][]>("learned", { at });
export const loadTriangles = async (at: number) => new Float32Array(await (await ask("triangles", { at })).arrayBuffer());
export const plan = (at: number, from: Point, to: Point) => json<Plan>("path", { at, from: from.join(), to: to.join() });
export const setPace = (action: "pause" | "play" | "step" | "speed", speed: number | null = null) => ask("pace", { action, speed }, "POST");
