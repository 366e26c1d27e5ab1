// The built-in plug-ins, as one module that is loaded like any other.
import type { Plugin } from "@evolevel/core";
import encodingDe from "@evolevel/encoding-de";
import encodingGrid from "@evolevel/encoding-grid";
import maze, { workerModules as ofMaze } from "@evolevel/maze";
import platformer, { workerModules as ofPlatformer } from "@evolevel/platformer";
import tiles from "@evolevel/tiles";

const plugins: readonly Plugin[] = [platformer, encodingDe, encodingGrid, maze, tiles];

/** Workers import each plug-in from its own package, so they load only the plug-ins that a run uses. */
export const workerModules = {
  ...Object.fromEntries(plugins.map(({ name }) => [name, name])),
  ...ofPlatformer,
  ...ofMaze,
};

export default plugins;
