import { registryOf, Workbench } from "@evolevel/core/testing";
import platformer from "@evolevel/platformer";
import plugin from "../src/index.js";

export const registry = registryOf(platformer, plugin);
export const workbench = (size = "200x16") => new Workbench(registry, "grid", { size });

/** The blank level with every inner tile replaced. */
export function filledWith(bench, tile) {
  const { width } = bench.shape;
  return bench.initialise("blank").map((old, at) => (at % width > 0 && at % width < width - 1 ? tile : old));
}

export const countOf = (tiles, tile) => tiles.filter((other) => other === tile).length;
