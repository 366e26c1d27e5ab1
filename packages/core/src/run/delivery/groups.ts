// Groups candidates by `delivery.mix` and by campaign stage, so that groups with a low fitness are played too.
import type { Parts } from "../../setup/parts/parts.js";
import type { Executor } from "../executor.js";
import { type Candidate, genomeOf } from "./candidate.js";
import type { Candidates } from "./candidates.js";
import { CANDIDATES_PER_LEVEL } from "./play-candidates.js";
import { groupBy, roundRobin } from "./turns.js";

/** How many genomes a worker gets at a time. The genomes of long levels are large. */
const BATCH = 128;

/** Returns the candidates with their `mix` and `stage` measured. */
export async function measureGroups(
  parts: Parts,
  list: readonly Candidate[],
  executor: Executor,
  cutOff: AbortSignal,
): Promise<Candidate[]> {
  const groups: Pick<Candidate, "mix" | "stage">[] = [];
  while (groups.length < list.length && !cutOff.aborted) {
    const batches = Array.from({ length: executor.workers }, (_, worker) =>
      list.slice(groups.length + worker * BATCH, groups.length + (worker + 1) * BATCH).map(genomeOf),
    ).filter((batch) => batch.length > 0);
    groups.push(
      ...(
        await Promise.all(batches.map((batch) => executor.call(parts, "measureForGrouping", batch)))
      ).flat(),
    );
  }
  return list.map((candidate, rank) => ({ ...candidate, ...groups[rank] }));
}

/** Alternates between the mix values, or between a campaign's stages. The best of each group are eligible. */
export function interleaveGroups({ config }: Parts, list: readonly Candidate[]): Candidates {
  const stages = Math.ceil(CANDIDATES_PER_LEVEL * config.levels);
  const stageOf = ({ stage = 0 }: Candidate): number => Math.min(stages - 1, Math.floor(stage * stages));
  // A value that less than half a deme has comes from a stray mutation, and is no reason to deliver a poor level.
  const bred = groupBy(list, ({ mix }) => mix).filter(({ length }) => length >= list.length / stages / 2);
  const common = new Set(bred.length > 0 ? bred.flat() : list);
  const groups = groupBy(
    list.filter((one) => common.has(one)),
    (one) => `${one.mix} ${stageOf(one)}`,
  );
  const eligible = new Set(
    groups.flatMap((group) => group.slice(0, Math.ceil(config.delivery.among * group.length))),
  );
  const first = list.filter((one) => eligible.has(one));

  // The stages of a campaign cycle through the mix values. Each stage lists the candidates with its value first.
  const values = [...new Set(first.map(({ mix }) => mix))].sort();
  const isDue = (one: Candidate): number => Number(one.mix === values[stageOf(one) % values.length]);
  const ordered = config.campaign
    ? roundRobin(
        first.toSorted((one, other) => isDue(other) - isDue(one)),
        stageOf,
      )
    : roundRobin(first, ({ mix }) => mix);
  return { list: [...ordered, ...list.filter((one) => !eligible.has(one))], eligible: eligible.size };
}
