import type { FileFormat, Plugin } from "@evolevel/contract";
import type { MapSyntax } from "@evolevel/formats";
import { mapFormats } from "./tiled/map-formats.js";

function tiledFormat(syntax: MapSyntax, description: string, ...extensions: string[]): FileFormat {
  return { description, extensions, create: (domain, name) => mapFormats({ ...domain, name })[syntax] };
}

/** Adds the formats of Tiled to every domain. */
export const mapsPlugin: Plugin = {
  name: "@evolevel/maps",
  apiVersion: 1,
  formats: {
    tiled: tiledFormat("tiled", "Tiled map (JSON)", ".tmj", ".json"),
    tmx: tiledFormat("tmx", "Tiled map (TMX)", ".tmx"),
  },
};
