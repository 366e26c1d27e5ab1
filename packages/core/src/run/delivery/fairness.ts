import type { Attempt, Config, FairLimits, Level, Playtest } from "@evolevel/contract";
import type { Parts } from "../../setup/parts/parts.js";
import { USUAL_TRIES } from "../playtest.js";
import type { Candidate } from "./candidate.js";

/** For a referee that states none. Released plug-ins rely on these. */
const DEFAULT_LIMITS: FairLimits = { easy: 0.5, hard: 0.75, endless: 0.95 };
/** Flaws that are worse than any unfair spot. */
const TOO_FAST = 1;
const NOT_BEATEN = 2;

export function hasPlaytests({ delivery, campaign }: Config): boolean {
  return delivery.playtest === true || campaign !== undefined;
}

/**
 * The share of the tries that a spot may kill and still be fair. The worst of many spots is worse than the worst
 * of a few, so it rises with `size`, a multiple of the domain's usual one.
 */
export function fairLimit(
  difficulty: number,
  size: number,
  { easy, hard, endless }: FairLimits = DEFAULT_LIMITS,
): number {
  const usual = easy + (hard - easy) * difficulty;
  return endless - (endless - usual) / Math.sqrt(Math.max(1, size));
}

/** 0 for a level that is fair and can be beaten at a hand's speed. Otherwise more is worse. */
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
