/** The names of the formats of a Tiled map: as JSON, and as XML. */
export type MapSyntax = "tiled" | "tmx";

/** Tells a Tiled map by its look, without parsing it. It needs no quotes or spaces, which some formats strip. */
export function mapSyntaxOf(text: string): MapSyntax | undefined {
  if (/^\s*<(\?xml|!--|!DOCTYPE|map)/.test(text)) return text.includes("<map") ? "tmx" : undefined;
  return /^\s*\{/.test(text) && /\b(layers|tilesets|tilewidth|orientation)"?\s*:/.test(text)
    ? "tiled"
    : undefined;
}
