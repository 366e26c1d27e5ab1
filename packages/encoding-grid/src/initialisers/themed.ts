import type { Initialiser } from "@evolevel/contract";
import { drawBlank, repair } from "@evolevel/platformer/search";
import { atRate } from "../inner-tiles.js";
import { chanceParameter } from "../parameters.js";
import { anyTile } from "../tile-weights.js";

/** The repair removes most of a theme of pipes or enemies, since few of them have a tile to stand on. */
export const themed: Initialiser<{ fill: number; theme: number }> = {
  description: "fills some tiles, each at random or with a theme tile drawn once a level",
  parameters: {
    fill: chanceParameter("a tile is filled", 0.2),
    theme: chanceParameter("a filled tile gets the theme", 0.5),
  },
  create({ fill, theme }, { width, height }) {
    let themeTile = 0;
    const scatter = atRate(fill, { width, height }, (genome, at, random) => {
      genome[at] = random.chance(theme) ? themeTile : anyTile(random);
    });
    return (genome, random) => {
      const level = { width, height, tiles: genome };
      drawBlank(level);
      themeTile = anyTile(random);
      scatter(genome, random);
      repair(level);
    };
  },
};
