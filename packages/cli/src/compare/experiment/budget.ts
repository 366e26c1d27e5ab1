import { type Config, InputError, type StopConfig } from "@evolevel/core";
import { formatSeconds, plural } from "../../terminal/format.js";
import { tell } from "../../terminal/output.js";

/** The budget's limits that are set: any of generations, evaluations and seconds. */
function limitsOf({ generations, evaluations, seconds }: StopConfig): [string, number][] {
  return Object.entries({ generations, evaluations, seconds }).filter((limit): limit is [string, number] =>
    Number.isFinite(limit[1]),
  );
}

export function describeBudget(stop: StopConfig): string {
  return limitsOf(stop)
    .map(([key, limit]) => (key === "seconds" ? formatSeconds(limit) : plural(limit, key.slice(0, -1))))
    .join(" or ");
}

function mostEvaluations({ stop, population }: Config): number {
  const { evaluations = Infinity, generations = Infinity } = stop;
  return Math.min(evaluations, population * (generations + 1));
}

/** A key for comparing budgets. Equal generations are an equal budget only if the populations are equal too. */
function budgetOf({ stop, population }: Config): string {
  return JSON.stringify([limitsOf(stop), stop.generations !== undefined && population]);
}

/** Used when no flag gives a budget. If the configs' budgets differ, every config gets the smallest. */
export function withSameBudget(configs: readonly Config[]): readonly Config[] {
  if (new Set(configs.map(budgetOf)).size === 1 && limitsOf(configs[0].stop).length > 0) return configs;
  const evaluations = Math.min(...configs.map(mostEvaluations));
  if (evaluations === Infinity)
    throw new InputError(
      "The entries have no budget in common; give --evaluations, --generations or --time.",
    );
  tell(
    `The entries' own budgets differ, so each gets the least of them, ${plural(evaluations, "evaluation")}; --evaluations sets another.`,
  );
  return configs.map(({ stop: { generations: _generations, seconds: _seconds, ...goals }, ...config }) => ({
    ...config,
    stop: { ...goals, evaluations },
  }));
}
