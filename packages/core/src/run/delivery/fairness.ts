import type { Attempt, Config, FairLimits, Level, Playtest } from "@evolevel/contract";
import type { Parts } from "../../setup/parts/parts.js";
import { USUAL_TRIES } from "../playtest.js";
import type { Candidate } from "./candidate.js";

/** The limits for a referee that gives none. Released plug-ins rely on these values. */
const DEFAULT_LIMITS: FairLimits = { easy: 0.5, hard: 0.75, endless: 0.95 };
/** These flaws rank worse than any unfair spot, whose flaw is below 1. */
const TOO_FAST = 1;
const NOT_BEATEN = 2;

export function hasPlaytests({ delivery, campaign }: Config): boolean {
  return delivery.playtest === true || campaign !== undefined;
}

/**
 * Returns the share of tries that may fail at one spot of a fair level. A larger level has more spots, so its worst
 * spot is worse. The limit therefore rises with `size`, which is a multiple of the domain's default size.
 */
export function fairLimit(
  difficulty: number,
  size: number,
  { easy, hard, endless }: FairLimits = DEFAULT_LIMITS,
): number {
  const usual = easy + (hard - easy) * difficulty;
  return endless - (endless - usual) / Math.sqrt(Math.max(1, size));
}

/** Returns 0 for a fair level that can be beaten at human speed. Otherwise, a higher value is worse. */
export function flawOf(
  { registry, config, evaluatorParts }: Parts,
  { level, stage }: Candidate & { readonly level: Level },
  attempt?: Attempt,
  playtest?: Playtest,
): number {
  if (attempt?.verdict !== "beaten" || !playtest) return NOT_BEATEN;
  const { defaultSize: usual, referee } = registry.domainOf(config.encoding.name);
  const asked = stage ?? evaluatorParts.scorer.difficulty ?? 0.5;
  const limit = fairLimit(asked, level.tiles.length / (usual.width * usual.height), referee?.fairLimits);
  const worst = playtest.deaths.reduce((most, { count }) => Math.max(most, count), 0) / USUAL_TRIES;
  return Math.max(0, worst - limit) + (attempt.isTooFast ? TOO_FAST : 0);
}
