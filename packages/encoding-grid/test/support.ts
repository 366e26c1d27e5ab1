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

const course = platformer.domains.platformer.formats.course;
export const rowsOf = (bench, tiles) =>
  course
    .write({ ...bench.shape, tiles })
    .trimEnd()
    .split("\n");
export const times = (count, make) => Array.from({ length: count }, make);

/** The blank level, with its lowest rows drawn over from column 1. */
export function blankWith(bench, ...rows) {
  const drawn = [...times(bench.shape.height - rows.length, () => ""), ...rows];
  const text = rowsOf(bench, bench.initialise("blank")).map(
    (row, y) => row[0] + drawn[y] + row.slice(1 + drawn[y].length),
  );
  return course.read(text.join("\n"), () => {}).tiles;
}
