import { type Config, type DeliveryConfig, InputError, type Strategy } from "@evolevel/contract";
import { suggest } from "@evolevel/contract/helpers";
import { STAGE } from "../parts/evaluator-parts.js";
import { batchPartsOf } from "../parts/strategy.js";
import type { Registry } from "../registry/registry.js";
import type { Given } from "./config-schema.js";

function checkPlaytest(registry: Registry, { campaign, delivery }: Given, encoding: string): void {
  const { domain, metrics = {} } = registry.encodings.get(encoding);
  if ((campaign || delivery.playtest) && !registry.domains.get(domain).referee?.playtest) {
    const key = campaign ? "campaign" : "delivery.playtest";
    throw new InputError(
      `${key} is ${campaign ?? true}, but the domain "${domain}" has no playtest to say how hard a level is.`,
      { key },
    );
  }
  if (campaign && !Object.hasOwn(metrics, STAGE)) {
    throw new InputError(
      `campaign is ${campaign}, but the encoding "${encoding}" has no metric "${STAGE}" to spread its levels from easy to hard.`,
      { key: "campaign" },
    );
  }
}

/** An empty name switches a preset's mix off. */
function checkMix(registry: Registry, { delivery: { mix }, meter }: Given, encoding: string): void {
  const { domain, metrics } = registry.encodings.get(encoding);
  const known = Object.keys({ ...registry.domains.get(domain).metrics, ...metrics });
  if (!mix || meter || known.includes(mix)) return;
  throw new InputError(
    `delivery.mix is ${JSON.stringify(mix)}, but there is no such ${domain} metric; ${suggest(mix, known)}`,
    { key: "delivery.mix" },
  );
}

export function resolveDelivery(
  registry: Registry,
  given: Given,
  search: Pick<Config, "encoding" | "algorithm">,
  strategy: Strategy,
): DeliveryConfig {
  const { domain } = registry.encodings.get(search.encoding.name);
  const { referee, mustBeBeaten = false } = registry.domains.get(domain);
  const hasReferee = referee !== undefined;
  // A seam can block the way, so a level with kept tiles must be beaten unless the config says otherwise.
  const {
    distance,
    among,
    beaten = hasReferee && (mustBeBeaten || given.keep !== undefined),
  } = given.delivery;
  const all = !given.campaign && (given.levels === "all" || given.delivery.all);
  if (beaten && !hasReferee) {
    throw new InputError(
      `delivery.beaten is true, but the domain "${domain}" has no referee to play its levels.`,
      { key: "delivery.beaten" },
    );
  }
  if (all && !batchPartsOf(strategy).axes && !strategy.objectives) {
    throw new InputError(
      `levels is "all", but the algorithm "${search.algorithm.name}" keeps neither a map nor a front; give a number.`,
      { key: given.levels === "all" ? "levels" : "delivery.all" },
    );
  }
  checkPlaytest(registry, given, search.encoding.name);
  checkMix(registry, given, search.encoding.name);
  const { playtest, mix } = given.delivery;
  return { distance, among, beaten, ...(all && { all }), ...(playtest && { playtest }), ...(mix && { mix }) };
}
