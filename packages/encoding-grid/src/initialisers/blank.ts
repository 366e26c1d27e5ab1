import type { Initialiser } from "@evolevel/contract";
import { drawBlank } from "@evolevel/platformer/search";

export const blank: Initialiser = {
  description: "flat ground from the start to the flag",
  create:
    (_settings, { width, height }) =>
    (genome) =>
      drawBlank({ width, height, tiles: genome }),
};
