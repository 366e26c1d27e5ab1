// How a map shows each tile of a legend: in our tileset, or in a user's.

import type { Warn } from "@evolevel/contract";
import { suggest } from "@evolevel/contract/helpers";
import type { MappedTileset, Tileset, TilesetTile } from "./model.js";
import { tilesetNameOf } from "./names.js";
import { listProperties } from "./properties.js";
import type { Role } from "./roles.js";

export const USUAL_TILE_SIZE = 16;

export interface Palette {
  readonly tileset: Tileset;
  /** For each tile, the global tile ID (GID) that shows it, or 0. */
  readonly gids: readonly number[];
  /** For each tile, the tile that its GID is read back as. */
  readonly shownAs: readonly number[];
}

function describe(id: number, { name, properties }: Role, own?: TilesetTile): TilesetTile {
  const others = own?.properties?.filter((property) => !Object.hasOwn(properties, property.name)) ?? [];
  const all = [...others, ...listProperties(properties)];
  return { ...own, id, type: own?.type || name, properties: all.length > 0 ? all : undefined };
}

/** Our own tileset. A tile's GID is its index in the legend, so the first tile is an empty cell. */
export function usualPalette(domain: string, roles: readonly Role[], tileSize: number): Palette {
  const name = tilesetNameOf(domain);
  const count = Math.max(1, roles.length - 1);
  const tileset: Tileset = {
    name,
    // Maps of two tile sizes may lie in one folder.
    image: tileSize === USUAL_TILE_SIZE ? `${name}.png` : `${name}-${tileSize}.png`,
    imagewidth: count * tileSize,
    imageheight: tileSize,
    tilewidth: tileSize,
    tileheight: tileSize,
    columns: count,
    tilecount: count,
    margin: 0,
    spacing: 0,
    tiles: roles.slice(1).map((role, id) => describe(id, role)),
  };
  const tiles = [...roles.keys()];
  return { tileset, gids: tiles, shownAs: tiles };
}

/** For each ID, the tile that it is read as. If tiles share an ID, the first that is not an object is preferred. */
export function ownersOf(roles: readonly Role[], ids: MappedTileset["ids"]): Map<number, number> {
  const isLifted = (tile: number): boolean => roles[tile].object !== undefined && roles[tile].on !== tile;
  const owners = new Map<number, number>();
  for (const tile of [...roles.keys()].sort(
    (one, other) => Number(isLifted(one)) - Number(isLifted(other)),
  )) {
    const { name } = roles[tile];
    if (Object.hasOwn(ids, name) && !owners.has(ids[name])) owners.set(ids[name], tile);
  }
  return owners;
}

/** A boolean property in which two tiles differ. Games use these for collisions, so such tiles cannot share an ID. */
function flagBetween(one: Role, other: Role): string | undefined {
  return Object.keys({ ...one.properties, ...other.properties }).find(
    (key) => (one.properties[key] === true) !== (other.properties[key] === true),
  );
}

/** @param used The tiles of the tile layer. Objects need no picture. */
export function mappedPalette(
  { tileset, ids }: MappedTileset,
  roles: readonly Role[],
  used: readonly number[],
  warn: Warn,
): Palette {
  const names = roles.map(({ name }) => name);
  const stray = Object.keys(ids).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new SyntaxError(
      `The tileset's mapping names no tile with ${JSON.stringify(stray)}; ${suggest(stray, names)}`,
    );

  const owners = ownersOf(roles, ids);
  const isMapped = (tile: number): boolean => Object.hasOwn(ids, names[tile]);
  const sources = roles.map(({ standIn }, tile) => (isMapped(tile) ? tile : (standIn ?? tile)));
  const gids = sources.map((source) => (isMapped(source) ? ids[names[source]] + 1 : 0));
  const shownAs = gids.map((gid) => owners.get(gid - 1) ?? 0);

  const clashOf = (tile: number): string | undefined => flagBetween(roles[tile], roles[shownAs[tile]]);
  const unmapped = used.filter((tile) => tile !== 0 && !isMapped(tile));
  const lacking = unmapped.filter((tile) => (gids[tile] === 0 && sources[tile] !== 0) || clashOf(tile));
  if (lacking.length > 0) {
    throw new SyntaxError(
      `The tileset's mapping lacks ${lacking.map((tile) => names[tile]).join(", ")}, and has nothing alike to stand in; give each an ID under "tiles".`,
    );
  }
  const shared = used.find(clashOf);
  if (shared !== undefined) {
    throw new SyntaxError(
      `The tileset's mapping gives ${names[shared]} the ID of ${names[shownAs[shared]]}, but they differ in "${clashOf(shared)}"; give each its own.`,
    );
  }
  if (unmapped.length > 0) {
    const changes = unmapped.map((tile) => `${names[tile]} as ${names[sources[tile]]}`);
    warn(`Showed ${changes.join(", ")}, since the tileset's mapping has no such tiles.`);
  }

  const tiles = new Map(tileset.tiles.map((tile) => [tile.id, tile]));
  for (const [id, tile] of owners) tiles.set(id, describe(id, roles[tile], tiles.get(id)));
  const inOrder = [...tiles.values()].sort((one, other) => one.id - other.id);
  return { tileset: { ...tileset, tiles: inOrder }, gids, shownAs };
}
