// The types of released/index.js.
import type { renderTileset as forAnyGame } from "./index.js";

export * from "./index.js";

/** Draws the tileset that a map needs beside it. The default is the platformer's. */
export declare function renderTileset(
  options?: Parameters<typeof forAnyGame>[0],
): ReturnType<typeof forAnyGame>;
