// Detects a mutation that never changes a genome. Many mutations act only rarely or with some settings, so the search
// is thorough.

import type { Parameter } from "@evolevel/contract";
import fc from "fast-check";
import { seededRandom } from "../common/stream.js";
import { choicesOf, extremeValuesOf } from "./choices.js";
import { sample } from "./examine.js";
import type { Outcome } from "./finding.js";
import { actionOf, breed, setUp } from "./fixture.js";
import type { Context } from "./options.js";
import {
  type OperatorName,
  type Scenario,
  type Step,
  scenariosOf,
  titleOf,
  usualSizeOf,
} from "./scenario.js";
import { call, violationOf, type Watched } from "./watch.js";

/** `effort` does not scale these, because a low effort must not make a rare change look like no change. */
const SCENARIOS = 200;
const CALLS = 500;

/** The fields that a run may add to an operator's shape, but these checks do not. */
const OF_A_RUN = ["game", "fitness", "kept", "examples", "campaign"];

/** `others` are the operators that passed their checks. They make the genomes on which the mutation is tried. */
export function* checkChanges(
  context: Context,
  encoding: string,
  name: string,
  others: readonly OperatorName[],
): Watched<Outcome> {
  const { registry, seed, hangSeconds } = context;
  const who = titleOf("mutations", name);
  const mutation = registry.operatorsOf(encoding).mutations.get(name);
  const parameters: [string, Parameter][] = Object.entries(mutation.parameters ?? {});
  // The settings and fields that are not varied, but may decide whether the mutation acts.
  const untried = new Set(parameters.filter(([, one]) => !extremeValuesOf(one)).map(([key]) => key));
  const deadline = performance.now() + 1000 * hangSeconds;
  let [calls, hasChanged, returnsGenome] = [0, false, false];

  function* look(scenario: Scenario, step: Step): Watched<void> {
    const fixture = yield* setUp(registry, scenario);
    const shape = new Proxy(fixture.shape, {
      get(target, key: string) {
        if (OF_A_RUN.includes(key)) untried.add(key);
        return Reflect.get(target, key);
      },
    });
    const pair = yield* breed(fixture, scenario.steps);
    const action = yield* actionOf({ ...fixture, shape }, step);
    const [genome, random] = [pair[1].slice(), seededRandom(step.seed)];
    for (let left = CALLS; left > 0 && !hasChanged && performance.now() < deadline; left--, calls++) {
      const result = yield* call(who, () => action(pair, [genome, genome], random));
      returnsGenome ||= result instanceof Uint8Array && result !== genome;
      hasChanged = Buffer.compare(genome, pair[1]) !== 0;
    }
  }

  const cases = fc.record({
    scenario: scenariosOf(context, { name: encoding }, others),
    spec: fc.constantFrom(
      undefined,
      undefined,
      usualSizeOf(registry, encoding),
      usualSizeOf(registry, encoding, 3),
    ),
    choice: choicesOf({ name }, mutation, extremeValuesOf),
  });
  for (const [place, { scenario, spec = scenario.spec, choice }] of (yield* sample(
    cases,
    seed,
    SCENARIOS,
  )).entries()) {
    // A part need not support these extreme sizes and settings, so a fault here is not reported.
    yield* violationOf(
      look(
        { ...scenario, spec: { ...scenario.spec, ...spec } },
        { kind: "mutations", choice, seed: seed + place },
      ),
    );
    if (hasChanged) return {};
    if (performance.now() >= deadline) break;
  }
  if (returnsGenome)
    return { fault: `The ${who} returns a new genome, but must change the given one in place.` };
  if (performance.now() >= deadline)
    return { note: "It changed nothing, but is too slow to be tried often enough to tell if it ever does." };
  if (untried.size > 0)
    return {
      note: `It changed nothing, but that may depend on ${[...untried].join(", ")}, which was not varied.`,
    };
  return { fault: `The ${who} changes nothing, in ${calls} calls at many sizes and settings.` };
}
