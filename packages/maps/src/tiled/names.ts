// The names by which a map is known again. Stored maps hold them, so they never change.
export const TILE_LAYER = "level";
export const OBJECT_LAYER = "objects";
/** A hidden layer that says which tile a cell is, where a user's tileset shows it as another. */
export const VARIANT_LAYER = "variants";
export const SHOWN_AS = "shownAs";

export const DOMAIN_PROPERTY = "evolevelDomain";
export const MARKS_PROPERTY = "evolevelMarks";
export const TILESET_PROPERTY = "evolevelTileset";

/** A domain's name, as it is safe in a file's name and unchanged by either syntax. */
export function plainName(domain: string): string {
  return domain.replace(/[^\w-]/g, "_");
}

export function tilesetNameOf(domain: string): string {
  return `evolevel-${plainName(domain)}`;
}
