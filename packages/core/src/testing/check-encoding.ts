import fc from "fast-check";
import type { Registry } from "../plugins/registry.js";
import { findBreach } from "./laws.js";
import { describeScenario, type OperatorName, scenariosOf } from "./scenario.js";

export interface CheckOptions {
  /** The same seed tries the same cases, so it repeats a counter-example. */
  readonly seed?: number;
  /** How many cases to try on each subject. */
  readonly runs?: number;
  /** The name of a plug-in. Other plug-ins' operators are then taken to be sound, and join only the chains. */
  readonly owner?: string;
}

export interface Finding {
  /** What was checked, as in `mutation "flip"`. */
  readonly subject: string;
  /** Who broke which law. It is absent if all was well. */
  readonly fault?: string;
  /** The smallest case found that shows the fault, a line a step. */
  readonly counterExample?: readonly string[];
}

/**
 * Checks that an encoding's operators are deterministic, leave their parents alone, stay inside their genome
 * and keep the declared invariants: each on its own, and then the sound ones in chains.
 */
export function checkEncoding(
  registry: Registry,
  encoding: string,
  { seed = 1, runs = 40, owner }: CheckOptions = {},
): Finding[] {
  function examine(subject: string, names: readonly OperatorName[], numRuns: number): Finding {
    const property = fc.property(
      scenariosOf(registry, encoding, names),
      (scenario) => !findBreach(registry, scenario),
    );
    const [scenario] = fc.check(property, { seed, numRuns }).counterexample ?? [];
    if (!scenario) return { subject };
    const fault =
      findBreach(registry, scenario) ?? "A fault showed once and not again, so something is not seeded.";
    return { subject, fault, counterExample: describeScenario(scenario) };
  }

  const findings: Finding[] = [];
  const sound: OperatorName[] = [];
  for (const kind of ["initialisers", "crossovers", "mutations"] as const) {
    const founders = sound.filter((operator) => operator.kind === "initialisers");
    // Without a sound initialiser there is nothing to try the others on.
    if (kind !== "initialisers" && founders.length === 0) return findings;
    const catalogue = registry.operatorsOf(encoding)[kind];
    for (const name of catalogue.names) {
      const isSubject = owner === undefined || catalogue.ownerOf(name) === owner;
      const finding = isSubject
        ? examine(`${kind.slice(0, -1)} "${name}"`, [...founders, { kind, name }], runs)
        : undefined;
      if (finding) findings.push(finding);
      if (!finding?.fault) sound.push({ kind, name });
    }
  }
  return [...findings, examine("chains of operators", sound, 4 * runs)];
}
