import type { Change, Parameter, Shape, Weights } from "@evolevel/core";
import { boundsOf } from "../bounds.js";
import { addressOf, FIRST_PROPERTY, insertElement } from "../element-list.js";
import { CLASSIC_KINDS } from "../kinds/classic.js";
import { KINDS } from "../kinds/index.js";

export const KINDS_PARAMETER: Parameter<Weights> = {
  description: "how likely each kind of element is",
  default: Object.fromEntries(KINDS.map((kind) => [kind.name, Number(CLASSIC_KINDS.includes(kind))])),
};

/** A change that adds one element, with its column and each property drawn evenly from its range. */
export function elementAdder(kinds: Weights, shape: Shape): Change {
  const bounds = boundsOf(shape);
  const weights = Float64Array.from(KINDS, ({ name }) => kinds[name]);
  return (genome, random) => {
    const kind = random.weighted(weights);
    const index = insertElement(genome, random.between(1, shape.width - 2), kind);
    if (index < 0) return;
    let at = addressOf(index) + FIRST_PROPERTY;
    for (const property of KINDS[kind].properties)
      genome[at++] = random.between(property.min, property.max(bounds));
  };
}
