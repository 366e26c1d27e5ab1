import type { Mutation } from "@evolevel/contract";
import { exitOf } from "../../marks.js";
import { Flood, UNREACHED } from "../../metrics/flood.js";
import { Snake } from "./snake.js";

type Settings = { effort: number; window: number; region: number; heat: number; finalHeat: number };

/**
 * One call is a short annealing of one region, so selection can keep the regions that came out well.
 * It leaves a maze without a solution as it is.
 */
export const reroute: Mutation<Settings> = {
  description: "walls in all but the solution, and anneals a region of it toward a longer one",
  parameters: {
    effort: {
      description: "how many windows are refilled for each cell of the region",
      default: 0.2,
      min: 0,
      max: 1000,
    },
    window: { description: "the side of a window", default: 5, min: 3, max: 6, integer: true },
    region: { description: "the side of the region", default: 30, min: 3, max: 2000, integer: true },
    heat: { description: "the first step's chance to allow a cell fewer", default: 0.2, min: 0, max: 0.9 },
    finalHeat: { description: "the same for the last step", default: 0, min: 0, max: 0.9 },
  },
  create({ effort, window, region, heat, finalHeat }, { width, height }) {
    const flood = new Flood({ width, height });
    const snake = new Snake({ width, height }, window);
    return (genome, random) => {
      const level = { width, height, tiles: genome };
      flood.fill(level);
      const exit = flood.cellOf(exitOf(level));
      if (flood.distance[exit] === UNREACHED) return;
      snake.clear();
      for (let cell = exit; ; cell = flood.nearer(cell)) {
        const { x, y } = flood.pointOf(cell);
        snake.add(x, y);
        if (flood.distance[cell] === 0) break;
      }

      // Draws from a range that overhangs the edges, then clamps, so that edge cells are covered as often as others.
      const place = (side: number, inner: number): number =>
        Math.max(0, Math.min(side - inner, random.between(-(inner >> 1), side - inner + (inner >> 1))));
      const across = Math.min(width, Math.max(region, window));
      const down = Math.min(height, Math.max(region, window));
      const left = place(width, across);
      const top = place(height, down);
      for (let step = 0, steps = effort * across * down; step < steps; step++) {
        const slack = random.skip(1 - heat - ((finalHeat - heat) * step) / steps);
        snake.refill(left + place(across, window), top + place(down, window), slack, random);
      }
      snake.drawOn(genome);
    };
  },
};
