import type { Change, Parameter, Random, Shape, Weights } from "@evolevel/contract";
import { type Bounds, boundsOf } from "../bounds.js";
import { addressOf, FIRST_PROPERTY, insertElement } from "../element-list.js";
import { CLASSIC_KINDS } from "../kinds/classic.js";
import { KINDS } from "../kinds/index.js";

export const KINDS_PARAMETER: Parameter<Weights> = {
  description: "how likely each kind of element is",
  default: Object.fromEntries(KINDS.map((kind) => [kind.name, Number(CLASSIC_KINDS.includes(kind))])),
};

/** Adds an element with each property drawn evenly from its range. */
export function addElement(
  genome: Uint8Array,
  x: number,
  kind: number,
  bounds: Bounds,
  random: Random,
): void {
  const index = insertElement(genome, x, kind);
  if (index < 0) return;
  let at = addressOf(index) + FIRST_PROPERTY;
  for (const property of KINDS[kind].properties)
    genome[at++] = random.between(property.min, property.max(bounds));
}

/** A change that adds one element at a random column. */
export function elementAdder(kinds: Weights, shape: Shape): Change {
  const bounds = boundsOf(shape);
  const weights = Float64Array.from(KINDS, ({ name }) => kinds[name]);
  return (genome, random) => {
    const kind = random.weighted(weights);
    addElement(genome, random.between(1, shape.width - 2), kind, bounds, random);
  };
}
