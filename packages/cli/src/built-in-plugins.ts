// The built-in plug-ins, as one module that the main thread and the workers load like any other.
import type { Plugin } from "@evolevel/core";
import encodingDe from "@evolevel/encoding-de";
import encodingGrid from "@evolevel/encoding-grid";
import maze from "@evolevel/maze";
import platformer from "@evolevel/platformer";
import tiles from "@evolevel/tiles";

const plugins: readonly Plugin[] = [platformer, encodingDe, encodingGrid, maze, tiles];

export default plugins;
