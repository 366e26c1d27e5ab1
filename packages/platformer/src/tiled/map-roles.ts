// What a map tells a game about each tile, from the table of tiles.
import type { TileRole } from "@evolevel/contract";
import { TILES, type TileRow } from "../tile-table.js";
import { FLAG_POLE, FLAG_TOP, START } from "../tiles.js";

function roleOf(row: TileRow, tile: number): TileRole {
  const { name, stops, gives, hurts, enemy, hasPlant, cannon, standIn } = row;
  if (tile === START) return { object: "start" };
  if (tile === FLAG_TOP) return { object: "goal", tail: TILES[FLAG_POLE].name };
  if (enemy) {
    const { hops = false, keepsToLedges = false, isSpiky = false } = enemy;
    return { object: "enemy", properties: { hops, keepsToLedges, spiky: isSpiky } };
  }
  if (gives && !stops) return { object: "pickup", properties: { gives } };
  // A game that knows only `collides` then takes a one-way platform for a floor, and a hidden block for air.
  const properties = {
    ...((stops === "all" || stops === "falling") && { collides: true }),
    ...(stops === "falling" && { oneWay: true }),
    ...(stops === "rising" && { hidden: true }),
    ...(hurts && { hurts }),
    ...(gives && { gives }),
  };
  if (hasPlant) return { object: "plant", on: standIn, properties };
  return cannon === "muzzle" ? { object: "cannon", on: name, properties } : { properties };
}

export const TILE_ROLES: Readonly<Record<string, TileRole>> = Object.fromEntries(
  TILES.map((row, tile) => [row.name, roleOf(row, tile)]),
);
