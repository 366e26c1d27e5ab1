import type { Config } from "../../contract/config.js";
import type { Metrics } from "../../contract/domain.js";
import type { Level } from "../../contract/level.js";
import type { Attempt } from "../../contract/referee.js";
import type { WorkerPool } from "../../node/threads/thread-executor.js";
import { describeStage } from "../../search/describe-stage.js";
import { Evaluator } from "../../search/evaluator.js";
import { type Bank, viewGenome } from "../../search/population-buffer.js";
import { writeLevel } from "../../setup/formats/write-level.js";
import type { Registry } from "../../setup/registry/registry.js";
import { naming } from "../faults.js";
import { type Chosen, choose, countNear } from "./choose.js";
import { shortlist } from "./shortlist.js";

const SHORTLIST = 1000;

/** How many levels may fail to be beaten, for each one wanted, before the search gives up. */
const FAILURES_PER_LEVEL = 3;

/** Enough to beat most levels that can be, in a few milliseconds each. */
const GLANCE = 0.01;

export interface DeliveredLevel {
  readonly level: Level;
  /** In its domain's own format. */
  readonly text: string;
  readonly fitness: number;
  /** All the metrics of its domain and its encoding. */
  readonly metrics: Metrics;
  /** If its domain has a referee. Unless `delivery.beaten` is set, that takes only a glance. */
  readonly attempt?: Attempt;
}

export interface Delivery {
  /** Best first. */
  readonly levels: readonly DeliveredLevel[];
  readonly warnings: readonly string[];
}

interface Played extends Chosen {
  readonly attempt?: Attempt;
}

function take<Item>(items: Iterator<Item>, count: number): Item[] {
  const taken: Item[] = [];
  while (taken.length < count) {
    const next = items.next();
    if (next.done) break;
    taken.push(next.value);
  }
  return taken;
}

/** Picks good levels that differ from each other, and has the workers play them. */
export async function deliver(
  registry: Registry,
  config: Config,
  banks: readonly Bank[],
  pool: WorkerPool,
): Promise<Delivery> {
  const evaluator = new Evaluator(registry, config, "everything");
  const { domain } = registry.encodings.get(config.encoding.name);
  const { beaten: mustBeBeaten, distance } = config.delivery;
  const listed = shortlist(banks, Math.max(Math.ceil(SHORTLIST / config.islands), 2 * config.levels));
  const feasible = listed.filter(({ bank, slot }) => bank.infeasibility[slot] === 0);
  const candidates = feasible.length > 0 ? feasible : listed;
  const genomeOf = (rank: number): Uint8Array =>
    viewGenome(candidates[rank].bank, candidates[rank].slot).slice();
  const picks = choose(candidates.length, (rank) => evaluator.decode(genomeOf(rank)), config.delivery);

  async function play(pick: Chosen): Promise<Played> {
    const task = { domain, level: pick.level, effort: mustBeBeaten ? 1 : GLANCE };
    return { ...pick, attempt: evaluator.domain.referee && (await pool.solve(registry, task)) };
  }

  // A batch is as many as are still wanted, whatever the number of workers.
  const kept: Played[] = [];
  let failures = 0;
  while (kept.length < config.levels && failures < FAILURES_PER_LEVEL * config.levels) {
    const batch = await Promise.all(take(picks, config.levels - kept.length).map(play));
    if (batch.length === 0) break;
    for (const played of batch) {
      if (!mustBeBeaten || played.attempt?.verdict === "beaten") kept.push(played);
      else failures++;
    }
  }

  const levels = kept
    .sort((one, other) => one.rank - other.rank)
    .map(({ rank, level, attempt }) => ({
      level,
      text: writeLevel(evaluator.domain, level).text,
      fitness: naming(
        () => describeStage(registry, config, evaluator.pulse.stage),
        () => evaluator.fitnessOf(genomeOf(rank)),
      ),
      metrics: { ...evaluator.metrics },
      attempt,
    }));
  const near = countNear(
    levels.map(({ level }) => level),
    distance,
  );
  const warnings = [
    feasible.length === 0 && "No feasible level was found.",
    levels.length < config.levels &&
      `Found only ${levels.length} different levels${mustBeBeaten ? " that can be beaten" : ""}, of the ${config.levels} asked for.`,
    near > 0 &&
      `${near} of the levels differ from another by less than the ${distance} of delivery.distance.`,
  ];
  return { levels, warnings: warnings.filter((warning) => warning !== false) };
}
