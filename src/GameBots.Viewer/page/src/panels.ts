import type { Frame, Player } from "./data";
import { byId, clockText, fill, make, tinted, words } from "./dom";
import { playerColor, teamColor } from "./palette";

const sources = { arena: "in the arena", server: "on a server", replay: "replay" };

/** Fills the text around the picture: the scores, the chosen player and the events. */
export function showPanels(frame: Frame, chosen: string | null, choose: (id: string) => void): void {
  byId("source", HTMLSpanElement).textContent = sources[frame.source] + (frame.isOver && frame.source !== "replay" ? ", ended" : "");
  showScores(frame, chosen, choose);
  showPlayer(frame, frame.players.find((player) => player.id === chosen));
  const colors = new Map(frame.players.map((player) => [player.name, playerColor(player)]));
  fill(byId("events", HTMLOListElement), frame.events, (events) =>
    events.map(({ time, who, what }) => make("li", make("time", clockText(time)), tinted(make("span", who), colors.get(who) ?? 0xdde3ee), ` ${what}`)),
  );
}

function showScores(frame: Frame, chosen: string | null, choose: (id: string) => void): void {
  fill(byId("team-scores", HTMLSpanElement), frame.things.teamScores, (scores) =>
    scores ? [tinted(make("span", `Red ${scores[0]}`), teamColor("Red")), tinted(make("span", `Blue ${scores[1]}`), teamColor("Blue"))] : [],
  );
  const rows = frame.players
    .map((player) => ({ id: player.id, name: player.name, score: player.score, deaths: player.deaths, color: playerColor(player), isChosen: player.id === chosen }))
    .toSorted((left, right) => right.score - left.score);
  fill(byId("scores", HTMLTableSectionElement), rows, () =>
    rows.map(({ id, name, score, deaths, color, isChosen }) => {
      const row = make("tr", tinted(make("td", name), color), make("td", String(score)), make("td", String(deaths)));
      row.setAttribute("aria-selected", String(isChosen));
      row.addEventListener("pointerdown", () => choose(id));
      return row;
    }),
  );
}

function showPlayer(frame: Frame, player: Player | undefined): void {
  byId("player", HTMLElement).hidden = !player;
  if (!player) return;
  tinted(byId("player-name", HTMLHeadingElement), playerColor(player)).textContent = player.name;
  const facts = {
    Class: player.bot?.class,
    State: player.bot ? (player.bot.status ?? "none set") : null,
    Health: player.health === null ? null : `${player.health}, armour ${player.armor ?? 0}`,
    Weapon: player.weapon ? words(player.weapon) : "none",
    Location: player.location?.map(Math.round).join(", ") ?? (player.health === 0 ? "dead" : "out of sight"),
  };
  fill(byId("player-facts", HTMLDListElement), facts, () => Object.entries(facts).flatMap(([name, value]) => (value ? [make("dt", name), make("dd", value)] : [])));
  byId("wire", HTMLDivElement).hidden = !player.bot;
  for (const name of ["messages", "commands"] as const) {
    const box = byId(name, HTMLPreElement);
    if (fill(box, frame[name], (lines) => [lines.join("\n")])) box.scrollTop = box.scrollHeight;
  }
}
