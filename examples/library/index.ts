// Starts a run, follows its generations, and ends it as soon as it is good enough.
import { evolve, loadPlugins } from "@evolevel/core";

const registry = await loadPlugins(["@evolevel/platformer", "@evolevel/encoding-de"]);
const controller = new AbortController();

const result = await evolve(
  registry,
  { preset: "platformer", seed: 1, size: "80x16", levels: 1, fitness: { coins: 2 } },
  {
    signal: controller.signal,
    onGeneration({ generation, best }) {
      console.log(`generation ${generation}: ${best.toFixed(1)}`);
      if (best >= 75) controller.abort();
    },
  },
);

const [{ text, attempt }] = result.levels;
console.log(`${text}${attempt?.verdict} by the keys ${attempt?.solution}`);
