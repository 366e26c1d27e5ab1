// The final pick among the candidates that were played.
import type { Parts } from "../../setup/parts/parts.js";
import { pickCampaign } from "./campaign.js";
import { bestFirst } from "./candidate.js";
import type { PlayedCandidate } from "./play-candidates.js";
import { roundRobin } from "./turns.js";

/** Levels this near to the target difficulty count as equally near, so that their fitness decides. */
const TOLERANCE = 0.05;

/** Keeps all levels without a flaw, and adds the least flawed levels if that leaves fewer than `wanted`. */
function dropFlawed(played: readonly PlayedCandidate[], wanted: number): PlayedCandidate[] {
  const flawless = played.filter(({ flaw }) => !flaw).length;
  return played
    .toSorted((one, other) => (one.flaw ?? 0) - (other.flaw ?? 0))
    .slice(0, Math.max(flawless, wanted));
}

/** Best first, or in a campaign easiest first. */
export function pickLevels(
  { config, evaluatorParts }: Parts,
  played: readonly PlayedCandidate[],
  wanted: number,
): PlayedCandidate[] {
  const left = dropFlawed(played, wanted);
  if (config.campaign) return pickCampaign(left, wanted);
  const asked = evaluatorParts.scorer.difficulty;
  const missOf = ({ playtest }: PlayedCandidate): number =>
    playtest && asked !== undefined ? Math.max(TOLERANCE, Math.abs(playtest.difficulty - asked)) : 0;
  const preferred = left.toSorted((one, other) => missOf(one) - missOf(other));
  return roundRobin(preferred, ({ mix }) => mix)
    .slice(0, wanted)
    .sort((one, other) => bestFirst(one, other) || one.rank - other.rank);
}
