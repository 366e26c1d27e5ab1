import type { Config, Term } from "@evolevel/contract";
import { addUpTo } from "../../setup/parts/fitness-terms.js";
import { faultsOfCampaign } from "./campaign.js";
import type { PlayedCandidate } from "./play-candidates.js";

/** How many levels a warning names. */
const MOST_NAMED = 10;

interface Tally {
  readonly wanted: number;
  readonly picks: readonly PlayedCandidate[];
  /** How many of the picks lie within `delivery.distance` of another pick. */
  readonly near: number;
  readonly anyFeasible: boolean;
  readonly isCutShort: boolean;
}

function shortfall(
  { delivery, keep }: Config,
  { wanted, picks, anyFeasible, isCutShort }: Tally,
): string | false {
  const found = picks.length;
  if (isCutShort)
    return `Delivery ran out of time, with ${found} of ${wanted} levels; a resume goes on with it.`;
  if (found === wanted) return false;
  if (delivery.all && anyFeasible)
    return `${wanted - found} of the ${wanted} levels could not be beaten, and were left out.`;
  const hint = found === 0 && keep !== undefined ? " Can the kept part be got through?" : "";
  return `Found only ${found} different levels${delivery.beaten ? " that can be beaten" : ""}, of the ${wanted} asked for.${hint}`;
}

/** As in "levels 2, 5". */
function named(numbers: readonly number[]): string {
  const more = numbers.length > MOST_NAMED ? ` and ${numbers.length - MOST_NAMED} more` : "";
  return `level${numbers.length > 1 ? "s" : ""} ${numbers.slice(0, MOST_NAMED).join(", ")}${more}`;
}

function warnOfPlaytests({ campaign, delivery }: Config, { picks }: Tally): (string | false)[] {
  const flawed = picks.flatMap(({ flaw }, place) => (flaw ? place + 1 : []));
  const { ties, repeats } = faultsOfCampaign(campaign ? picks : []);
  return [
    flawed.length > 0 &&
      `Too few levels passed the playtest: there is an unfair spot, or no known solution at a hand's speed, in ${named(flawed)}.`,
    ties.length > 0 && `The campaign's difficulty does not rise at ${named(ties)}.`,
    // If all levels have the same value, the user has fixed that value on purpose.
    repeats.length > 0 &&
      picks.some(({ mix }) => mix !== picks[0].mix) &&
      `The campaign's ${delivery.mix} does not change at ${named(repeats)}.`,
  ];
}

/** Says where a delivery falls short of the config. */
export function warnOfDelivery(config: Config, tally: Tally): string[] {
  const { near, anyFeasible } = tally;
  const { distance } = config.delivery;
  return [
    !anyFeasible && "No feasible level was found.",
    shortfall(config, tally),
    ...(tally.isCutShort ? [] : warnOfPlaytests(config, tally)),
    near > 0 &&
      `${near} of the levels differ from another by less than the ${distance} of delivery.distance.`,
  ].filter((warning) => warning !== false);
}

/** Warns of a meter or fitness function that is not repeatable. A level's terms come from a second evaluation. */
export function warnOfChangedScores(
  levels: readonly { fitness: number; terms: readonly Term[] }[],
): string[] {
  const changed = levels.flatMap(({ fitness, terms }, place) => (addUpTo(terms, fitness) ? [] : place + 1));
  const advice =
    "A meter must give a level the same answer each time, and just one line, or no result is sound.";
  return changed.length > 0
    ? [`The fitness of ${named(changed)} was another when measured again. ${advice}`]
    : [];
}
