// The laws that every encoding and operator must obey, applied to one scenario.
import { isDeepStrictEqual } from "node:util";
import { InputError, messageOf } from "../common/input-error.js";
import { sameBytes } from "../common/same-bytes.js";
import type { Domain } from "../contract/domain.js";
import type { Encoding } from "../contract/encoding.js";
import type { Shape } from "../contract/operators.js";
import type { Random } from "../contract/random.js";
import type { OperatorCatalogues, Registry } from "../setup/registry/registry.js";
import type { Scenario, Step } from "./scenario.js";
import { Breach, fenced, tryFenced, withoutMathRandom, withTimeLimit } from "./watch.js";
import { makeOperator, seededRandom, Workbench } from "./workbench.js";

type Pair = readonly [Uint8Array, Uint8Array];

const PLACES = 100;

/** Any kind of operator, as a change to two children that start as copies of their parents. */
type Action = (parents: Pair, children: Pair, random: Random) => void;

function actionOf(operators: OperatorCatalogues, { kind, choice }: Step, shape: Shape): Action {
  if (kind === "crossovers") {
    const cross = makeOperator(operators.crossovers, choice, shape);
    return (parents, children, random) => cross(...parents, ...children, random);
  }
  if (kind === "initialisers") {
    const initialise = makeOperator(operators.initialisers, choice, shape);
    return (_parents, [child], random) => initialise(child.fill(0), random, random.below(PLACES) / PLACES);
  }
  const mutate = makeOperator(operators.mutations, choice, shape);
  return (_parents, [child], random) => mutate(child, random);
}

function copyOf([one, other]: Pair): Pair {
  return [one.slice(), other.slice()];
}

function applyStep(action: Action, seed: number, before: Pair): Pair {
  const attempt = (attemptSeed: number): Pair => {
    const [parents, children] = [copyOf(before), copyOf(before)];
    action(parents, children, seededRandom(attemptSeed));
    if (!parents.every((parent, i) => sameBytes(parent, before[i]))) throw new Breach("writes to a parent");
    return children;
  };
  const children = attempt(seed);
  // A call in between shows up whatever the operator keeps from one call to the next.
  attempt(seed + 1);
  if (!attempt(seed).every((child, i) => sameBytes(child, children[i]))) {
    throw new Breach("gives different results for the same genomes and seed");
  }
  const [first, second] = copyOf(before).map((child) => fenced(child, "a genome"));
  tryFenced(() => action(copyOf(before), [first, second], seededRandom(seed)));
  return children;
}

function checkGenome(bench: Workbench, encoding: Encoding, domain: Domain, genomes: Pair): void {
  const [genome, other] = copyOf(genomes);
  const level = bench.decode(genome);
  if (!sameBytes(genome, genomes[0])) throw new Breach("makes a genome that decoding changes");
  const stray = level.tiles.find((tile) => tile >= domain.legend.length);
  if (stray !== undefined) throw new Breach(`makes a level with the tile ${stray}, which the legend lacks`);
  for (const [name, holds] of Object.entries({ ...domain.invariants, ...encoding.invariants })) {
    if (!holds(level, genome)) throw new Breach(`breaks the invariant "${name}"`);
  }

  const metrics = bench.measure(genome);
  const unmeasured = Object.keys(metrics).find((name) => !Number.isFinite(metrics[name]));
  if (unmeasured) throw new Breach(`makes a level whose metric ${unmeasured} is ${metrics[unmeasured]}`);
  bench.measure(other);
  if (!isDeepStrictEqual([bench.decode(genome), bench.measure(genome)], [level, metrics])) {
    throw new Breach("makes a genome that decodes or measures differently the second time");
  }
}

/** Says who broke which law, or returns undefined if nobody did. */
export function findBreach(registry: Registry, scenario: Scenario): string | undefined {
  const { name } = scenario.encoding;
  const encoding = registry.encodings.get(name);
  const domain = registry.domains.get(encoding.domain);
  let suspect = `The encoding "${name}"`;
  function play(): void {
    const bench = new Workbench(registry, scenario.encoding, { size: scenario.size });
    let pair: Pair | undefined;
    for (const step of scenario.steps) {
      suspect = `The ${step.kind.slice(0, -1)} "${step.choice.name}"`;
      const unborn = new Uint8Array(bench.shape.genomeBytes);
      const action = actionOf(registry.operatorsOf(name), step, bench.shape);
      const [first, second] = applyStep(action, step.seed, pair ?? [unborn, unborn]);
      // They change places, so that the next initialiser or mutation works on the other one.
      pair = pair ? [second, first] : [first, first];
      checkGenome(bench, encoding, domain, [first, pair[0]]);
      if (step.kind === "crossovers") checkGenome(bench, encoding, domain, pair);
    }
  }
  try {
    withoutMathRandom(() => withTimeLimit(play));
    return undefined;
  } catch (error) {
    // Settings drawn at random may not fit together, and saying so is right. The defaults must fit.
    const isDrawn = [scenario.encoding, ...scenario.steps.map(({ choice }) => choice)].some(
      (choice) => Object.keys(choice).length > 1,
    );
    if (error instanceof InputError && isDrawn) return undefined;
    return error instanceof Breach
      ? `${suspect} ${error.message}.`
      : `${suspect} leads to an error: ${messageOf(error)}`;
  }
}
