import fc from "fast-check";
import type { Registry } from "../setup/registry/registry.js";
import { findBreach } from "./laws.js";
import { describeScenario, type OperatorName, scenariosOf } from "./scenario.js";
import { HANGS } from "./watch.js";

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
    let finding: Finding = { subject };
    const property = fc.property(scenariosOf(registry, encoding, names), (scenario) => {
      // Each smaller case of a hang would take as long again, so it is not shrunk.
      const fault = finding.fault?.includes(HANGS) ? undefined : findBreach(registry, scenario);
      if (fault) finding = { subject, fault, counterExample: describeScenario(scenario) };
      return !fault;
    });
    fc.check(property, { seed, numRuns });
    return finding;
  }

  const findings: Finding[] = [];
  const sound: OperatorName[] = [];
  for (const kind of ["initialisers", "crossovers", "mutations"] as const) {
    const initialisers = sound.filter((operator) => operator.kind === "initialisers");
    // Without a sound initialiser there is nothing to try the others on.
    if (kind !== "initialisers" && initialisers.length === 0) return findings;
    const catalogue = registry.operatorsOf(encoding)[kind];
    for (const name of catalogue.names) {
      const isSubject = owner === undefined || catalogue.ownerOf(name) === owner;
      const finding = isSubject
        ? examine(`${kind.slice(0, -1)} "${name}"`, [...initialisers, { kind, name }], runs)
        : undefined;
      if (finding) findings.push(finding);
      if (!finding?.fault) sound.push({ kind, name });
    }
  }
  return [...findings, examine("chains of operators", sound, 4 * runs)];
}
