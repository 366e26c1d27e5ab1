import { Stream } from "../common/stream.js";
import type { SequentialStrategy } from "../contract/algorithm.js";
import type { StopConfig } from "../contract/config.js";
import type { Breeder } from "../search/breeder.js";
import { SELECTING } from "../search/heartbeat.js";
import { type Bank, copyBank } from "../search/population-buffer.js";
import { takeCensus } from "../search/statistics.js";
import { afterGeneration, type GenerationReport, type Progress, stopReason } from "./progress.js";

/** Long enough to hide the cost of a task, and short enough for progress and Ctrl-C to feel live. */
const LEG_MILLISECONDS = 100;

/** Some generations of a sequential algorithm, on one worker. How many has no effect on the result. */
export interface Leg {
  readonly seed: number;
  readonly island: number;
  readonly progress: Progress;
  readonly stop: StopConfig;
  /** Whether it may end early. An island must not, since all have to reach the same generation. */
  readonly mayPause: boolean;
  readonly parents: Bank;
  readonly children: Bank;
}

export function runLeg(leg: Leg, strategy: SequentialStrategy, breeder: Breeder): GenerationReport[] {
  const { seed, island, stop, children: bank } = leg;
  const deadline = performance.now() + LEG_MILLISECONDS;
  const isOver = (progress: Progress): boolean =>
    progress.generation === stop.generations ||
    (leg.mayPause && (stopReason(stop, progress, 0) !== undefined || performance.now() >= deadline));
  const random = new Stream();
  const slots = new Int32Array(4);
  const reports: GenerationReport[] = [];
  // Working on a copy leaves the parents whole, so the leg can be run again.
  copyBank(leg.parents, bank);
  let { progress } = leg;
  do {
    const key = { seed, island, generation: progress.generation + 1 };
    const before = breeder.evaluations;
    for (let mating = 0; mating < strategy.matings; mating++) {
      if (breeder.pulse.isCancelled) return [];
      breeder.pulse.enter(SELECTING);
      strategy.choose(bank.fitness, random.open(key, mating), slots);
      breeder.mate(bank, slots[0], slots[1], random);
      for (let which = 0; which < breeder.childrenPerMating; which++)
        breeder.raise(which, bank, bank, slots[2 + which], random);
    }
    const report = { ...takeCensus(bank), evaluations: breeder.evaluations - before };
    reports.push(report);
    progress = afterGeneration(progress, report);
  } while (!isOver(progress));
  return reports;
}
