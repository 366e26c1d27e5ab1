import type { Registry } from "../setup/registry/registry.js";
import { Budget } from "./budget.js";
import { examine, type Search } from "./examine.js";
import type { Finding } from "./finding.js";
import { checkChanges } from "./idle-mutation.js";
import { checkMeter } from "./meter-properties.js";
import { checkOperators } from "./operator-properties.js";
import { type CheckOptions, type Context, contextOf } from "./options.js";
import {
  describeScenario,
  hasDrawnSettings,
  type OperatorName,
  operatorNamesOf,
  type Scenario,
  scenariosOf,
  titleOf,
} from "./scenario.js";
import { isLiteral } from "./tiles.js";
import { runWatched, type Watched } from "./watch.js";

/** Chains get this many times the cases of one operator. */
const CHAIN_FACTOR = 4;

export function* examineEncoding(context: Context, encoding: string): Watched<Finding[]> {
  const { registry, seed, runs, owner } = context;
  const isOwn = (plugin: string): boolean => owner === undefined || plugin === owner;
  const all = operatorNamesOf(registry, encoding);
  const findings = new Map<string, Finding>();
  const passed: OperatorName[] = [];
  const initialisers = (): OperatorName[] => passed.filter(({ kind }) => kind === "initialisers");
  let literal = false;
  let isDecoderValid = true;

  /** Checks some operators, records the finding, and returns whether they passed. */
  function* tryOut(
    subject: string,
    names: OperatorName[],
    search: Partial<Search<Scenario>>,
  ): Watched<boolean> {
    const { culprit, ...outcome } = yield* examine({
      cases: scenariosOf(context, { name: encoding }, names),
      seed,
      runs,
      test: (scenario) => checkOperators(registry, scenario, literal),
      describe: describeScenario,
      mayRefuse: hasDrawnSettings,
      ...search,
    });
    // A fault of the encoding would show up with every operator, so it is reported once, against the encoding.
    const isShared =
      /^(encoding|invariant) /.test(culprit ?? "") && isOwn(registry.encodings.ownerOf(encoding));
    if (isShared) isDecoderValid = false;
    const own = isShared ? "codec and invariants" : subject;
    findings.set(own, { subject: own, ...outcome });
    return !culprit;
  }

  function* tryEach(operators: OperatorName[]): Watched<void> {
    for (const { kind, name } of operators) {
      if (!isDecoderValid) return;
      const isSubject = isOwn(registry.operatorsOf(encoding)[kind].ownerOf(name));
      if (!isSubject || (yield* tryOut(titleOf(kind, name), [...initialisers(), { kind, name }], {})))
        passed.push({ kind, name });
    }
  }

  yield* tryEach(all.filter(({ kind }) => kind === "initialisers"));
  // Without a working initialiser, there are no genomes to try the other operators on.
  if (passed.length === 0 || !isDecoderValid) return [...findings.values()];
  literal = yield* isLiteral(context, encoding, passed);
  yield* tryEach(all.filter(({ kind }) => kind !== "initialisers"));
  if (!isDecoderValid || !(yield* tryOut("chains of operators", passed, { runs: CHAIN_FACTOR * runs })))
    return [...findings.values()];

  for (const { kind, name } of passed) {
    const subject = titleOf(kind, name);
    if (kind === "mutations" && findings.has(subject))
      findings.set(subject, { subject, ...(yield* checkChanges(context, encoding, name, passed)) });
  }
  const budget = new Budget(context);
  yield* tryOut("metrics", passed, {
    runs: Math.max(CHAIN_FACTOR, passed.length) * runs,
    test: (scenario) => checkMeter(registry, scenario, budget),
    budget,
  });
  return [...findings.values()];
}

/**
 * Checks that an encoding's operators are deterministic, leave their parents alone, stay inside their genome and keep
 * the declared invariants. Each operator is checked alone, then those that pass in chains, and last the meter.
 * @returns With an asynchronous meter, a promise of the findings, whatever this type says.
 * @throws InputError for an unknown encoding, or a fault in the options.
 */
export function checkEncoding(registry: Registry, encoding: string, options: CheckOptions = {}): Finding[] {
  const context = contextOf(registry, options);
  return runWatched(examineEncoding(context, encoding), context.hangSeconds) as Finding[];
}
