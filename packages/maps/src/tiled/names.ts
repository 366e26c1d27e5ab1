// The layer and property names by which our maps are recognised. Stored maps hold them, so they never change.
export const TILE_LAYER = "level";
export const OBJECT_LAYER = "objects";
/** A hidden layer that says which tile a cell is, where a user's tileset shows it as another. */
export const VARIANT_LAYER = "variants";
export const SHOWN_AS = "shownAs";

export const DOMAIN_PROPERTY = "evolevelDomain";
export const MARKS_PROPERTY = "evolevelMarks";
export const TILESET_PROPERTY = "evolevelTileset";

/** A domain's name in a form that is safe in a file name, and needs no escaping in JSON or XML. */
export function plainName(domain: string): string {
  return domain.replace(/[^\w-]/g, "_");
}

export function tilesetNameOf(domain: string): string {
  return `evolevel-${plainName(domain)}`;
}
