// One run in a process of its own, so that its peak memory is its own. Usage: one-run.ts CONFIG [CHECKPOINT]
import { evolve, type Generation } from "@evolevel/core";
import { registry } from "./support.js";

export interface Footprint {
  readonly generations: number;
  readonly seconds: number;
  /** Over the generations after the first that this process made. */
  readonly microsecondsEach: number;
  readonly peakMegabytes: number;
  /** After every thousandth generation. */
  readonly megabytes: readonly number[];
}

const [config, file] = process.argv.slice(2);
const megabytes: number[] = [];
let first: Generation | undefined;
let last: Generation | undefined;
const {
  generations,
  seconds,
  config: resolved,
} = await evolve(registry, JSON.parse(config), {
  checkpoint: file ? { file } : undefined,
  onGeneration(generation) {
    first ??= generation;
    last = generation;
    if (generation.generation % 1000 === 0) megabytes.push(Math.round(process.memoryUsage.rss() / 1e6));
  },
});
const individuals = (generations - Number(first?.generation)) * resolved.population;
const footprint: Footprint = {
  generations,
  seconds,
  microsecondsEach: (1e6 * (Number(last?.seconds) - Number(first?.seconds))) / individuals,
  peakMegabytes: Math.round((process.resourceUsage().maxRSS * 1024) / 1e6),
  megabytes,
};
console.log(JSON.stringify(footprint));
