import type { Format } from "@evolevel/contract";
import { impliedFormat } from "@evolevel/formats";
import type { Legend } from "../legend/legend.js";
import { sokobanTilesOf, XSB_SYMBOLS } from "../legend/sokoban-tiles.js";
import { xsbFormat } from "./xsb.js";

/** A legend with the tiles of Sokoban also gets XSB. Runs write that if the legend has XSB's own symbols. */
export function formatsOf(legend: Legend): Record<string, Format> | undefined {
  const tiles = sokobanTilesOf(legend);
  if (!tiles) return undefined;
  const [xsb, text] = [xsbFormat(tiles), impliedFormat({ legend: legend.kinds })];
  const hasXsbSymbols = tiles.every(
    (tile, place) => place === 0 || legend.kinds[tile].symbol === XSB_SYMBOLS[place],
  );
  return hasXsbSymbols ? { xsb, text } : { text, xsb };
}
