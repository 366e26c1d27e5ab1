import { measureLevel, readLevel } from "@evolevel/core";
import { registryOf, Workbench } from "@evolevel/core/testing";
import fc from "fast-check";
import { Stream } from "../../core/src/common/stream.js";
import { maze } from "../src/domain.js";
import plugin from "../src/index.js";
import { RED, VIOLET } from "../src/tiles.js";

export const registry = registryOf(plugin);
export const workbench = (encoding, size = "30x30") => new Workbench(registry, encoding, { size });
export const mazeOf = (...rows) => readLevel(registry, rows.join("\n")).level;
export const rowsOf = (level) => maze.formats.maze.write(level).split("\n").slice(0, level.height);
export const measure = (level) => measureLevel(maze, level);
export const times = (count, make) => Array.from({ length: count }, make);
export const differences = (one, other) => one.filter((gene, at) => gene !== other[at]).length;

/** Mazes of walls or colours, with their ends and checkpoints anywhere. */
export function anyMaze({ longestSide = 12, colours = fc.boolean() } = {}) {
  const side = fc.integer({ min: 2, max: longestSide });
  const density = fc.constantFrom(0, 0.1, 0.2, 0.3, 0.45);
  const checkpoints = fc.oneof(fc.nat(6), fc.constant(32));
  return fc
    .tuple(side, side, density, colours, checkpoints, fc.nat())
    .map(([width, height, share, isChromatic, count, seed]) => {
      const random = new Stream().open({ seed, island: 0, generation: 0 }, 0);
      const tiles = new Uint8Array(width * height).map(() => {
        if (!isChromatic) return Number(random.chance(share));
        return random.chance(2 * share) ? random.between(RED, VIOLET) : random.between(4, 5);
      });
      const points = (length) => times(length, () => ({ x: random.below(width), y: random.below(height) }));
      return {
        width,
        height,
        tiles,
        marks: { entrance: points(1), exit: points(1), checkpoints: points(count) },
      };
    });
}
