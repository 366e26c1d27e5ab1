// Works out which of our tiles each global tile ID (GID) of a map stands for.
import { isJson, type Json, objectsIn, quote } from "@evolevel/formats";
import type { MappedTileset } from "./model.js";
import { TILESET_PROPERTY, tilesetNameOf } from "./names.js";
import { ownersOf } from "./palette.js";
import { parseProperty } from "./properties.js";
import type { Role } from "./roles.js";

/** The top four bits of a cell flip and turn its tile. */
export const TILE_BITS = 0x0fffffff;

export interface Meanings {
  /** The tile for each known GID. */
  readonly tiles: ReadonlyMap<number, number>;
  /** Whether the map was written with a user's tileset, in which one GID may show several tiles. */
  readonly isMapped: boolean;
  /** The end of the error message for an unknown GID. */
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

/** An external tileset is recognised by its file's name. The file is not opened. */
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
    // Our tileset had fewer tiles in older maps, so the next tileset's GIDs may overlap those of today's tiles.
    const end = tilesets[place + 1]?.first ?? Infinity;
    for (const [id, tile] of known) if (first + id < end) tiles.set(first + id, tile);
  }
  const otherwise = mapping
    ? `is not among those mapped from the tileset ${quote(mapping.name)}`
    : `is not of the tileset "${ours}"`;
  return { tiles, isMapped: mapping !== undefined, otherwise };
}
