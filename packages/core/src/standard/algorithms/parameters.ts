// Parameters that several algorithms have.
import type { Domain, Parameter } from "@evolevel/contract";

export const ELITES: Parameter<number> = {
  description: "how many of the best pass on unchanged",
  default: 2,
  min: 0,
  integer: true,
};

export const FAMILIES_PER_LEVEL: Parameter<number> = {
  description: "splits the population into this many demes for each level to deliver; 0 for no split",
  default: 0,
  min: 0,
};

export const CONSTRAINT: Parameter<string> = {
  description: 'a metric that is 0 for a feasible level and grows with the fault; "" for the domain\'s own',
  default: "",
};

export function constraintOf(given: string, domain: Domain): string | undefined {
  return given || domain.infeasibility;
}
