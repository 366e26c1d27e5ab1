// What the number in a cell means.
import { isJson, type Json, objectsIn, quote } from "@evolevel/formats";
import type { MappedTileset } from "./model.js";
import { TILESET_PROPERTY, tilesetNameOf } from "./names.js";
import { ownersOf } from "./palette.js";
import { parseProperty } from "./properties.js";
import type { Role } from "./roles.js";

/** The top four bits of a cell flip and turn its tile. */
export const TILE_BITS = 0x0fffffff;

export interface Meanings {
  /** The tile for each number that has one. */
  readonly tiles: ReadonlyMap<number, number>;
  /** Whether the map was written with a user's tileset, in which a number may show several tiles. */
  readonly isMapped: boolean;
  /** Ends a sentence about any other number. */
  readonly otherwise: string;
}

function mappingOf(text: unknown): { name: string; ids: MappedTileset["ids"] } | undefined {
  if (text === undefined) return undefined;
  const value = parseProperty(text);
  const { name, ids } = isJson(value) ? value : ({} as Json);
  if (typeof name === "string" && isJson(ids) && Object.values(ids).every(Number.isInteger))
    return { name, ids: ids as MappedTileset["ids"] };
  throw new SyntaxError(`Its property ${TILESET_PROPERTY} is damaged; convert the level again.`);
}

/** A tileset in a file of its own is known by that file's name, which is not opened. */
function stemOf(source: unknown): string | undefined {
  return typeof source === "string" ? source.replace(/^.*[/\\]|\.\w+$/gs, "") : undefined;
}

export function readTilesets(
  map: Json,
  properties: ReadonlyMap<unknown, unknown>,
  domain: string,
  roles: readonly Role[],
): Meanings {
  const ours = tilesetNameOf(domain);
  const mapping = mappingOf(properties.get(TILESET_PROPERTY));
  const usualTiles = new Map(roles.slice(1).map((_, id) => [id, id + 1]));
  const mappedTiles = ownersOf(roles, mapping?.ids ?? {});
  const tilesOf = ({ name, source, image }: Json): ReadonlyMap<number, number> | undefined => {
    if (mapping && [name, stemOf(source)].includes(mapping.name)) return mappedTiles;
    const isOurs = [name, source, image].some((text) => typeof text === "string" && text.includes(ours));
    return isOurs ? usualTiles : undefined;
  };

  const tilesets = objectsIn(map.tilesets, "tilesets")
    .filter(({ firstgid }) => Number.isInteger(firstgid))
    .map((tileset) => ({ first: Number(tileset.firstgid), known: tilesOf(tileset) }))
    .sort((one, other) => one.first - other.first);
  if (!tilesets.some(({ known }) => known)) {
    throw new SyntaxError(
      `It lacks the tileset ${quote(mapping?.name ?? ours)}, so its tiles have no meaning here; start from a converted level.`,
    );
  }
  const tiles = new Map<number, number>();
  for (const [place, { first, known = [] }] of tilesets.entries()) {
    // An older picture had fewer tiles, so the next tileset may begin among today's.
    const end = tilesets[place + 1]?.first ?? Infinity;
    for (const [id, tile] of known) if (first + id < end) tiles.set(first + id, tile);
  }
  const otherwise = mapping
    ? `is not among those mapped from the tileset ${quote(mapping.name)}`
    : `is not of the tileset "${ours}"`;
  return { tiles, isMapped: mapping !== undefined, otherwise };
}
