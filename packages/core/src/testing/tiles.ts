// Decides which bytes are valid tiles, and whether a genome's bytes are meant to be tiles.
import { sample } from "./examine.js";
import { breed, decode, type Fixture, setUp } from "./fixture.js";
import type { Context } from "./options.js";
import { type OperatorName, type Scenario, scenariosOf } from "./scenario.js";
import { violationOf, type Watched } from "./watch.js";

const SAMPLES_PER_INITIALISER = 6;

/** Returns a function that ends a sentence on why a value is not a valid tile, or returns nothing if it is valid. */
export function faultOfTile({ domain, encoding }: Fixture): (value: number) => string | undefined {
  return (value) => {
    if (value >= domain.legend.length) return "which the legend lacks";
    return encoding.tiles?.includes(value) === false ? "which is not among the encoding's tiles" : undefined;
  };
}

/**
 * Whether a genome is its level's tiles: it has one byte per tile, every initialiser writes only tiles, and decoding
 * copies most bytes above 0. A decoder may still repair some bytes, and so hide a value that is not a tile.
 */
export function* isLiteral(
  context: Context,
  encoding: string,
  initialisers: readonly OperatorName[],
): Watched<boolean> {
  let [holdsOthers, isCopied] = [false, false];
  function* look(scenario: Scenario): Watched<void> {
    const fixture = yield* setUp(context.registry, scenario);
    const genomes = yield* breed(fixture, scenario.steps);
    const { width, height, genomeBytes } = fixture.shape;
    holdsOthers ||=
      genomeBytes !== width * height || genomes.some((genome) => genome.some(faultOfTile(fixture)));
    if (holdsOthers || isCopied) return;
    // A blank genome shows nothing, so it is filled with some other tile.
    const other = fixture.encoding.tiles?.find((tile) => tile > 0) ?? 1;
    const genome = genomes.find((one) => one.some(Boolean)) ?? genomes[0].fill(other);
    const { tiles } = yield* decode(fixture, genome.slice());
    const copies = genome.filter((byte, at) => byte > 0 && byte === tiles[at]);
    isCopied = 2 * copies.length > genome.filter(Boolean).length;
  }
  for (const initialiser of initialisers) {
    const scenarios = scenariosOf(context, { name: encoding }, [initialiser]);
    for (const scenario of yield* sample(scenarios, context.seed, SAMPLES_PER_INITIALISER))
      if ((yield* violationOf(look(scenario)))?.kind === "hang" || holdsOthers) return false;
  }
  return isCopied;
}
