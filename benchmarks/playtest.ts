import { readFileSync } from "node:fs";
import { join } from "node:path";
import { playtestLevel, readLevel } from "@evolevel/core";
import { Stream } from "../packages/core/src/common/stream.js";
import { type Inputs, registry, spread } from "./support.js";

const RESAMPLES = 2000;
const USUAL_COLUMNS = 200;

interface Rated {
  readonly difficulty: number;
  readonly completed: number;
  readonly failed: number;
}

/** The chance that a completed play's level is rated easier than a failed play's. A tie counts half. */
function aucOf(levels: readonly Rated[]): number {
  let [right, pairs] = [0, 0];
  for (const one of levels.filter(({ completed }) => completed > 0)) {
    for (const other of levels) {
      pairs += one.completed * other.failed;
      right += (one.completed * other.failed * (1 + Math.sign(other.difficulty - one.difficulty))) / 2;
    }
  }
  return right / pairs;
}

/** It resamples levels, since the plays of one level are not independent. */
function intervalOf(levels: readonly Rated[]): number[] {
  const random = new Stream().open({ seed: 1, island: 0, generation: 0 }, 0);
  const aucs = Float64Array.from({ length: RESAMPLES }, () =>
    aucOf(levels.map(() => random.pick(levels))),
  ).sort();
  return [0.025, 0.975].map((share) => aucs[Math.floor(share * RESAMPLES)]);
}

/** How well the playtest's difficulty predicts people's plays: a folder's plays.csv of file, plays, completed. */
export async function playtest({ levels: folder }: Inputs): Promise<void> {
  if (!folder) throw new Error("The playtest benchmark needs --levels FOLDER, with a plays.csv in it.");
  const rows = readFileSync(join(folder, "plays.csv"), "utf8").trim().split(/\r?\n/).slice(1);
  const levels = rows.map((row) => {
    const [file, plays, completed] = row.split(",");
    const reading = readLevel(registry, readFileSync(join(folder, file), "utf8"));
    const started = performance.now();
    const { difficulty } = playtestLevel(registry, reading);
    const milliseconds = ((performance.now() - started) * USUAL_COLUMNS) / reading.level.width;
    return {
      difficulty,
      milliseconds,
      completed: Number(completed),
      failed: Number(plays) - Number(completed),
    };
  });
  const plays = levels.reduce((sum, { completed, failed }) => sum + completed + failed, 0);
  const [low, high] = intervalOf(levels).map((end) => end.toFixed(3));
  console.log(`Playtests of ${levels.length} levels, against ${plays} plays by people`);
  console.log(`  AUC   ${aucOf(levels).toFixed(3)} (95% interval ${low} to ${high})`);
  console.log(
    `  time  ${spread(levels.map(({ milliseconds }) => milliseconds))} ms for ${USUAL_COLUMNS} columns`,
  );
}
