import type { StopConfig } from "@evolevel/contract";
import type { Lap } from "./trial.js";
import type { WorkerCost } from "./worker-cost.js";

/** A run with no budget is taken to be this long on one worker. */
const USUAL_SECONDS = 60;

/** How long one worker would search under a budget, at the pace of a lap. */
export function secondsOfRun({ generations, evaluations, seconds }: StopConfig, lap: Lap): number {
  const lengths = [
    ((Number(generations) + 1) * lap.seconds) / lap.generations,
    (Number(evaluations) * lap.seconds) / lap.evaluations,
    Number(seconds),
  ].filter(Number.isFinite);
  return lengths.length > 0 ? Math.min(...lengths) : USUAL_SECONDS;
}

interface Model {
  readonly runSeconds: number;
  readonly serialFraction: number;
  readonly workerCost: WorkerCost;
  /** The most workers that the run can keep busy. */
  readonly width: number;
}

/** Amdahl's law, with the cost of the workers added. */
export function projectSpeedup(
  { runSeconds, serialFraction, workerCost, width }: Model,
  cores: number,
): number {
  const secondsOn = (workers: number): number =>
    workerCost.ownSeconds +
    workers * workerCost.mainSeconds +
    runSeconds * (serialFraction + (1 - serialFraction) / workers);
  return secondsOn(1) / secondsOn(Math.min(cores, width));
}
