import type { Player, Team } from "./data";

const ownColors = [0xffb347, 0x5ed6ff, 0x9be564, 0xff7eb6, 0xc39bff, 0xf5f08a, 0x5ef0c8, 0xff8a70];
const assigned = new Map<string, number>();

export const teamColor = (team: Team) => (team === "Red" ? 0xff6161 : team === "Blue" ? 0x62a0ff : 0xeeeeee);

export function playerColor(player: Player): number {
  if (player.team !== "None") return teamColor(player.team);
  const color = assigned.get(player.name) ?? ownColors[assigned.size % ownColors.length] ?? 0xffffff;
  assigned.set(player.name, color);
  return color;
}

const itemColors: Record<string, number> = { Weapon: 0xffa040, Ammo: 0xb08a58, Health: 0x58d8ff, Armor: 0xffe066, Adrenaline: 0xff6680 };

export const itemColor = (category: string) => itemColors[category] ?? 0xc878ff;

const navPointColors: Record<string, number> = {
  PlayerStart: 0xffffff,
  InventorySpot: 0xd8b878,
  LiftCenter: 0x5ed6ff,
  LiftExit: 0x5ed6ff,
  JumpPad: 0xff6ec7,
  Teleporter: 0xb58cff,
  Door: 0x82e6a0,
  JumpSpot: 0xffc857,
  JumpDestination: 0xffc857,
};

export const navPointColor = (kind: string) => navPointColors[kind] ?? 0x96a5be;
