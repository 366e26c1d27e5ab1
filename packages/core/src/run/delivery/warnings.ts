import type { Config } from "../../contract/config.js";

interface Tally {
  readonly wanted: number;
  readonly found: number;
  /** How many of those lie within `delivery.distance` of another. */
  readonly near: number;
  readonly anyFeasible: boolean;
  readonly isCutShort: boolean;
}

function shortfall(
  { delivery, keep }: Config,
  { wanted, found, anyFeasible, isCutShort }: Tally,
): string | false {
  if (isCutShort)
    return `Delivery ran out of time, with ${found} of ${wanted} levels; a resume goes on with it.`;
  if (found === wanted) return false;
  if (delivery.all && anyFeasible)
    return `${wanted - found} of the ${wanted} levels could not be beaten, and were left out.`;
  const hint = found === 0 && keep !== undefined ? " Can the kept part be got through?" : "";
  return `Found only ${found} different levels${delivery.beaten ? " that can be beaten" : ""}, of the ${wanted} asked for.${hint}`;
}

/** Says where a delivery falls short of the config. */
export function warnOfDelivery(config: Config, tally: Tally): string[] {
  const { near, anyFeasible } = tally;
  const { distance } = config.delivery;
  return [
    !anyFeasible && "No feasible level was found.",
    shortfall(config, tally),
    near > 0 &&
      `${near} of the levels differ from another by less than the ${distance} of delivery.distance.`,
  ].filter((warning) => warning !== false);
}
