import { isFeasible } from "../../common/scores.js";
import { type Population, survivorsOf } from "../../search/population.js";
import type { Parts } from "../../setup/parts/parts.js";
import { batchPartsOf } from "../../setup/parts/strategy.js";
import { bestFirst, type Candidate } from "./candidate.js";
import { cellOf } from "./elite-map.js";
import { type FoundFront, spreadAlong } from "./front.js";
import { shortlist } from "./shortlist.js";

const SHORTLIST = 1000;

/** How many points of a front are offered for each level, since some may be too alike or not be beaten. */
const POINTS_PER_LEVEL = 4;

export interface Elites {
  readonly map?: readonly Candidate[];
  readonly front?: FoundFront;
}

export interface Candidates {
  /** In the order in which to try them. */
  readonly list: readonly Candidate[];
  /** How many candidates, from the first, may be picked for being different. The rest are too poor. */
  readonly eligible: number;
  /** Whether the list is a whole archive or front, which is delivered as it is. */
  readonly isAll?: boolean;
}

/** Lists the feasible individuals that a run may deliver, or the infeasible ones if none is feasible. */
export function candidatesOf(
  { config, strategy }: Parts,
  { islands }: Population,
  elites: Elites,
): Candidates {
  const { delivery, levels } = config;
  const all = delivery.all ? (elites.map ?? elites.front?.elites ?? []) : [];
  if (all.length > 0) return { list: all.toSorted(bestFirst), eligible: all.length, isAll: true };

  const count = Math.max(Math.ceil(SHORTLIST / config.islands), 2 * levels);
  const { axes } = batchPartsOf(strategy);
  const listed = shortlist(islands.flatMap(survivorsOf), count).map((candidate) =>
    axes ? { ...candidate, cell: cellOf(axes, islands, candidate) } : candidate,
  );
  const feasible = listed.filter(({ buffer, slot }) => isFeasible(buffer, slot));
  const ranked = feasible.length > 0 ? feasible : listed;
  const spread = elites.front ? spreadAlong(elites.front, POINTS_PER_LEVEL * levels) : [];
  return {
    list: [...spread, ...ranked],
    eligible: spread.length || Math.ceil(delivery.among * ranked.length),
  };
}
