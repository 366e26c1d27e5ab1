// Usage: npm run benchmark -- [NAME...] [--framework FOLDER] [--levels FOLDER] [--only PATTERN] [--redis URL] [--release FOLDER]
//   [--folder FOLDER] [--python PROGRAM]
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { coverage, feasibility } from "./algorithms.js";
import { cluster } from "./cluster.js";
import { slowLink } from "./cluster-slow-link.js";
import { defaultRun, difficulty, search } from "./default-preset.js";
import { longRun, million } from "./memory.js";
import { meter } from "./meter.js";
import { metrics } from "./metrics.js";
import { pcg } from "./pcg.js";
import { playtest } from "./playtest.js";
import { preferences } from "./preferences.js";
import { presets } from "./presets.js";
import { mainThread, serialFractions } from "./serial-work.js";
import { studio } from "./studio.js";
import type { Inputs } from "./support.js";
import { twoWorkers, wholeRun } from "./whole-run.js";
import { zdt } from "./zdt.js";

const BENCHMARKS: Readonly<Record<string, (inputs: Inputs) => Promise<void>>> = {
  metrics,
  meter,
  "whole-run": wholeRun,
  "two-workers": twoWorkers,
  "main-thread": mainThread,
  serial: serialFractions,
  "default-run": defaultRun,
  search,
  difficulty,
  presets,
  preferences,
  playtest,
  studio,
  feasibility,
  coverage,
  zdt,
  pcg,
  million,
  "long-run": longRun,
  cluster,
  "slow-link": slowLink,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    folder: { type: "string" },
    python: { type: "string" },
    framework: { type: "string" },
    levels: { type: "string" },
    only: { type: "string" },
    release: { type: "string" },
    redis: { type: "string" },
  },
});
const fromUser = (path?: string): string | undefined => path && resolve(process.env.INIT_CWD ?? ".", path);
const names = positionals.length > 0 ? positionals : ["metrics", "whole-run", "two-workers"];
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}"; choose from ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of names) {
  console.log();
  await BENCHMARKS[name]({
    ...values,
    folder: fromUser(values.folder),
    framework: fromUser(values.framework),
    levels: fromUser(values.levels),
    release: fromUser(values.release),
  });
}
