import type { Domain } from "@evolevel/contract";
import { mapFormats } from "@evolevel/maps";
import { marioAi, vglc } from "./formats/research-formats.js";
import { platformer as forSearch } from "./search-domain.js";
import { tiled } from "./tiled/rules.js";

// Every registry has the Tiled formats. They are listed here too for `writeLevel`, which takes no registry.
const maps = mapFormats({ ...forSearch, name: "platformer", tiled });

/** The whole game: what a search needs, and also its art and its other formats. */
export const platformer: Domain = {
  ...forSearch,
  art: () => import("./art.js"),
  formats: { ...forSearch.formats, vglc, "mario-ai": marioAi, ...maps },
  tiled,
};
