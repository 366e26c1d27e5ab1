// The properties that every encoding and operator must have, checked on one scenario. No level is measured here.
import { isDeepStrictEqual as isSame } from "node:util";
import type { Level } from "@evolevel/contract";
import { seededRandom } from "../common/stream.js";
import type { Registry } from "../setup/registry/registry.js";
import { Violation } from "./finding.js";
import { type Action, breed, copyOf, decode, type Fixture, type Pair, setUp } from "./fixture.js";
import { type Scenario, type Step, titleOf } from "./scenario.js";
import { strictBytes, tryStrictly } from "./strict-bytes.js";
import { faultOfTile } from "./tiles.js";
import { call, type Watched } from "./watch.js";

/** `children` are what the step gave the first time. */
function* checkStep(
  step: Step,
  action: Action,
  before: Pair,
  children: Pair,
  isLiteral: boolean,
): Watched<void> {
  const who = titleOf(step.kind, step.choice.name);
  function* attempt(seed: number): Watched<Pair> {
    const [parents, again] = [copyOf(before), copyOf(before)];
    yield* call(who, () => action(parents, again, seededRandom(seed)));
    if (!isSame(parents, before)) throw new Violation(who, "writes to a parent");
    return again;
  }
  // A call in between exposes any state that the operator keeps from one call to the next.
  yield* attempt(step.seed + 1);
  if (!isSame(yield* attempt(step.seed), children))
    throw new Violation(who, "gives different results for the same genomes and seed");
  const [first, second] = copyOf(before).map((child) =>
    strictBytes(child, "a genome", { mayWrap: !isLiteral }),
  );
  yield* call(who, () => tryStrictly(() => action(copyOf(before), [first, second], seededRandom(step.seed))));
}

/** Either the decoder or the operator may be at fault, so a message that blames the decoder also names the operator. */
function decoderOn({ title }: Fixture, operator: string): string {
  return `${title}, given a genome from the ${operator},`;
}

function* checkTiles(
  fixture: Fixture,
  who: string,
  genome: Uint8Array,
  level: Level,
  isLiteral: boolean,
): Watched<void> {
  const faultOf = faultOfTile(fixture);
  const isStray = (value: number): boolean => faultOf(value) !== undefined;
  const stray = level.tiles.find(isStray);
  if (stray !== undefined) {
    const problem = `makes a level with the tile ${stray}, ${faultOf(stray)}`;
    throw new Violation(genome.includes(stray) ? who : decoderOn(fixture, who), problem);
  }
  const hidden = isLiteral ? genome.find(isStray) : undefined;
  if (hidden === undefined) return;
  // If replacing the stray values with the decoded tiles changes the level, they have a meaning to the decoder.
  const plain = genome.map((byte, at) => (isStray(byte) ? level.tiles[at] : byte));
  if (isSame((yield* decode(fixture, plain, decoderOn(fixture, who))).tiles, level.tiles))
    throw new Violation(who, `writes the tile ${hidden}, ${faultOf(hidden)}; decoding hides that`);
}

function* checkGenome(fixture: Fixture, who: string, [made, other]: Pair, isLiteral: boolean): Watched<void> {
  const decoder = decoderOn(fixture, who);
  const genome = made.slice();
  const level = yield* decode(fixture, genome, decoder);
  if (!isSame(genome, made)) throw new Violation(decoder, "changes the genome as it decodes it");
  yield* checkTiles(fixture, who, genome, level, isLiteral);
  for (const [name, holds] of Object.entries({
    ...fixture.domain.invariants,
    ...fixture.encoding.invariants,
  })) {
    if (!(yield* call(`invariant "${name}", given a genome from the ${who},`, () => holds(level, genome))))
      throw new Violation(who, `breaks the invariant "${name}"`);
  }
  yield* decode(fixture, other.slice(), decoder);
  if (!isSame((yield* decode(fixture, genome, decoder)).tiles, level.tiles))
    throw new Violation(decoder, "decodes it differently the second time");
}

/** `isLiteral` says that a genome is its level's tiles. */
export function* checkOperators(registry: Registry, scenario: Scenario, isLiteral: boolean): Watched<void> {
  const fixture = yield* setUp(registry, scenario);
  const isChainless = scenario.steps.every(({ kind }) => kind === "initialisers");
  yield* breed(fixture, scenario.steps, function* (step, action, before, [first, second]) {
    const who = titleOf(step.kind, step.choice.name);
    const [isFirst, isLast] = [step === scenario.steps[0], step === scenario.steps.at(-1)];
    // Initialisers are slow, so they are checked only in their own scenarios, which have no other steps.
    if (step.kind !== "initialisers" || isChainless)
      yield* checkStep(step, action, before, [first, second], isLiteral);
    if (step.kind === "initialisers" || !isSame([first, second], before)) {
      yield* checkGenome(fixture, who, [first, isFirst ? first : second], isLiteral);
      if (step.kind === "crossovers") yield* checkGenome(fixture, who, [second, first], isLiteral);
    }
    // Strict bytes are slow and a decoder writes many bytes, so only the last step is decoded this way.
    if (!isLast) return;
    const level = fixture.newLevel();
    const tiles = strictBytes(level.tiles, "a level", { mayClip: true });
    yield* call(decoderOn(fixture, who), () =>
      tryStrictly(() => fixture.codec.decode(first.slice(), { ...level, tiles })),
    );
  });
}
