// Steps two runs side by side on the calling thread, and now and then gives one the best of the other.
import { inlineExecutor, loadPlugins, startRun } from "@evolevel/core";

const registry = await loadPlugins(["@evolevel/maze"]);
const config = { preset: "maze-direct", size: "15x15", levels: 1 };
const executor = inlineExecutor();
const scout = await startRun(registry, { ...config, seed: 1 }, { executor });
const main = await startRun(registry, { ...config, seed: 2 }, { executor });

for (let round = 0; round < 3; round++) {
  await scout.step(40);
  const [best] = scout.population().sort((one, other) => other.fitness - one.fitness);
  await main.insert([best.genome]);
  const { generation, best: fitness } = await main.step(10);
  console.log(`generation ${generation}: ${fitness} moves, after one of ${best.fitness} came in`);
}

await scout.close();
console.log((await main.finish()).levels[0].text);
