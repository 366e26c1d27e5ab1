/** The names of the formats of a Tiled map: as JSON, and as XML. */
export type MapSyntax = "tiled" | "tmx";

/** Tells a Tiled map by its look, without parsing it. */
export function mapSyntaxOf(text: string): MapSyntax | undefined {
  if (/^\s*<(\?xml|!--|!DOCTYPE|map)/.test(text)) return text.includes("<map") ? "tmx" : undefined;
  return /^\s*\{/.test(text) && /"(layers|tilesets|tilewidth|orientation)"/.test(text) ? "tiled" : undefined;
}
