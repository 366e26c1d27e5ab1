import type { Format } from "@evolevel/contract";
import { type MapSyntax, mapSyntaxOf, parseJson } from "@evolevel/formats";
import type { MapDomain } from "./model.js";
import { DOMAIN_PROPERTY, plainName, tilesetNameOf } from "./names.js";
import { parseXml } from "./parse-xml.js";
import { readMap } from "./read-map.js";
import { type MapOptions, writeMap } from "./write-map.js";

/** The value of the property that names the domain, in either syntax. */
const OWNER = new RegExp(`${DOMAIN_PROPERTY}"[^{}<>]{0,200}?value"?\\s*[:=]\\s*"([\\w-]+)"`);

/** The fit of a map from another tool. It is above 0 so that the map is refused with a reason, if no plug-in reads it. */
const FOREIGN_FIT = 0.5;

function fitOf(text: string, domain: string): number {
  const [, owner] = OWNER.exec(text) ?? [];
  const isOurs = owner === undefined ? text.includes(tilesetNameOf(domain)) : owner === plainName(domain);
  return isOurs ? 1 : FOREIGN_FIT;
}

/** A domain's Tiled formats. `readLevel` has them for every domain. For `writeLevel`, list them in `formats`. */
export function mapFormats(domain: MapDomain): Record<MapSyntax, Format> {
  const formatOf = (format: MapSyntax): Format => ({
    fit: (text) => (mapSyntaxOf(text) === format ? fitOf(text, domain.name) : 0),
    read: (text, warn) => readMap(domain, format === "tmx" ? parseXml(text, "map") : parseJson(text), warn),
    write: (level, warn) => writeMap(domain, level, { format }, warn).text,
    writeMap: (level, options, warn) => writeMap(domain, level, { ...options, format } as MapOptions, warn),
    holdsGame: true,
  });
  return { tiled: formatOf("tiled"), tmx: formatOf("tmx") };
}
