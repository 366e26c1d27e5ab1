import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Level, readLevel } from "@evolevel/core";
import { type Inputs, registry, repeat, spread } from "./support.js";

const ROUNDS = 5;
const PASSES = 300;
const SIZE = { width: 200, height: 16 };
const FIXTURES = fileURLToPath(new URL("../packages/platformer/test/fixtures/levels", import.meta.url));
const CLASSIC = Object.keys(registry.domains.get("platformer").metrics).slice(0, 12);

function timeOurs(levels: readonly Level[]): number {
  const meter = registry.domains.get("platformer").createMeter(SIZE, new Set(CLASSIC));
  const metrics = {};
  const started = performance.now();
  for (let pass = 0; pass < PASSES; pass++) for (const level of levels) meter(level, metrics);
  return (performance.now() - started) / 1000 / PASSES;
}

function timeFramework(framework: string, files: readonly string[]): number {
  const script = fileURLToPath(new URL("framework.py", import.meta.url));
  return Number(execFileSync("python3", ["-B", script, framework, ...files], { encoding: "utf8" }));
}

/** The twelve classic metrics on one thread, in turns with the course framework. */
export async function metrics({ framework, levels: folder = FIXTURES }: Inputs): Promise<void> {
  const found = readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => join(folder, name))
    .map((file) => ({ file, level: readLevel(registry, readFileSync(file, "utf8")).level }))
    .filter(({ level }) => level.width === SIZE.width && level.height === SIZE.height);
  const [files, levels] = [found.map(({ file }) => file), found.map(({ level }) => level)];

  timeOurs(levels);
  const rounds = await repeat(ROUNDS, () => ({
    ours: timeOurs(levels) / levels.length,
    theirs: framework ? timeFramework(framework, files) / levels.length : Number.NaN,
  }));
  console.log(`Classic metrics of ${levels.length} levels of 200x16, one thread, ${ROUNDS} rounds`);
  console.log(
    `  evolevel   ${spread(
      rounds.map(({ ours }) => ours * 1e6),
      1,
    )} µs a level`,
  );
  if (!framework) return;
  console.log(`  framework  ${spread(rounds.map(({ theirs }) => theirs * 1e6))} µs a level`);
  console.log(`  ratio      ${spread(rounds.map(({ ours, theirs }) => theirs / ours))}`);
}
