// An encoding and its operators, made for one scenario. Each call into them is watched.

import type { Codec, Domain, Encoding, Level, Random, Shape } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { seededRandom } from "../common/stream.js";
import type { OperatorCatalogues, Registry } from "../setup/registry/registry.js";
import { Violation } from "./finding.js";
import { checkKeys, make, settingsFor } from "./make.js";
import { type Scenario, type Step, titleOf } from "./scenario.js";
import { call, type Watched } from "./watch.js";

const PLACES = 100;

export type Pair = readonly [Uint8Array, Uint8Array];

/** Any kind of operator, as a change to two children that start as copies of their parents. */
export type Action = (parents: Pair, children: Pair, random: Random) => unknown;

export interface Fixture {
  /** As in `encoding "grid"`. */
  readonly title: string;
  readonly encoding: Encoding;
  readonly domain: Domain;
  readonly operators: OperatorCatalogues;
  readonly codec: Codec;
  readonly shape: Shape;
  /** Returns a new level whose tiles are zeros. */
  newLevel(): Level;
}

export function* setUp(registry: Registry, { encoding: choice, spec }: Scenario): Watched<Fixture> {
  const title = `encoding "${choice.name}"`;
  const encoding = registry.encodings.get(choice.name);
  const codec = yield* make(title, encoding, choice, spec);
  checkKeys(title, codec, ["genomeBytes", "decode"], ["encode", "measure", "marks"]);
  const { genomeBytes, marks } = codec;
  if (!Number.isInteger(genomeBytes) || genomeBytes < 1)
    throw new Violation(title, `gives ${genomeBytes} as genomeBytes, which must be a whole number above 0`);
  return {
    title,
    encoding,
    domain: domainFor(registry.domainOf(choice.name), spec.game),
    operators: registry.operatorsOf(choice.name),
    codec,
    shape: { ...spec, genomeBytes, fitness: {}, encoding: settingsFor(encoding, choice) },
    newLevel: () => ({ ...spec, tiles: new Uint8Array(spec.width * spec.height), marks }),
  };
}

export function* decode(fixture: Fixture, genome: Uint8Array, who: string = fixture.title): Watched<Level> {
  const level = fixture.newLevel();
  yield* call(who, () => fixture.codec.decode(genome, level));
  return level;
}

export function* actionOf({ operators, shape }: Fixture, { kind, choice }: Step): Watched<Action> {
  const who = titleOf(kind, choice.name);
  if (kind === "crossovers") {
    const cross = yield* make(who, operators.crossovers.get(choice.name), choice, shape);
    return (parents, children, random) => cross(...parents, ...children, random);
  }
  if (kind === "initialisers") {
    const initialise = yield* make(who, operators.initialisers.get(choice.name), choice, shape);
    return (_parents, [child], random) => initialise(child.fill(0), random, random.below(PLACES) / PLACES);
  }
  const mutate = yield* make(who, operators.mutations.get(choice.name), choice, shape);
  return (_parents, [child], random) => mutate(child, random);
}

export function copyOf([one, other]: Pair): Pair {
  return [one.slice(), other.slice()];
}

/** Takes a scenario's steps, and returns the two genomes that they end with. `audit` sees each step. */
export function* breed(
  fixture: Fixture,
  steps: readonly Step[],
  audit?: (step: Step, action: Action, before: Pair, children: Pair) => Watched<void>,
): Watched<Pair> {
  const blank = new Uint8Array(fixture.shape.genomeBytes);
  let pair: Pair = [blank, blank];
  for (const step of steps) {
    const action = yield* actionOf(fixture, step);
    const [parents, children] = [copyOf(pair), copyOf(pair)];
    yield* call(titleOf(step.kind, step.choice.name), () =>
      action(parents, children, seededRandom(step.seed)),
    );
    if (audit) yield* audit(step, action, pair, children);
    // Swap the two, so that the next initialiser or mutation works on the other genome.
    pair = [children[1], children[0]];
  }
  return pair;
}
