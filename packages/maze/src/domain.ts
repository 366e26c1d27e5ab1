import type { Domain } from "@evolevel/contract";
import { ascii } from "./formats/ascii.js";
import { binary } from "./formats/binary.js";
import { tiled } from "./formats/tiled.js";
import { maze as forSearch } from "./search-domain.js";

/** The whole game: what a search needs, and also its art and its other formats. */
export const maze: Domain = {
  ...forSearch,
  art: () => import("./art.js"),
  formats: { ...forSearch.formats, binary, ascii },
  tiled,
};
