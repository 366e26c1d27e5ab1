import type { Domain } from "../../contract/domain.js";
import type { Parameter } from "../../contract/parameters.js";

export const CONSTRAINT: Parameter<string> = {
  description: 'a metric that is 0 for a feasible level and grows with the fault; "" for the domain\'s own',
  default: "",
};

export function constraintOf(given: string, domain: Domain): string | undefined {
  return given || domain.infeasibility;
}
