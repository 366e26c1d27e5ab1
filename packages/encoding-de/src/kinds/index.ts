import { CAST_PIECES, PIECES, type Piece } from "@evolevel/platformer";
import { CLASSIC_KINDS } from "./classic.js";
import type { Kind } from "./kind.js";

/** A piece's numbers have short ranges, so they move by about one step. */
function kindOf({ name, layer, properties, draw }: Piece): Kind {
  return {
    name,
    layer,
    draw,
    properties: properties.map((property) => ({
      name: name + property.name[0].toUpperCase() + property.name.slice(1),
      min: property.min,
      max: () => property.max,
      variance: property.isChoice ? undefined : () => 2,
    })),
  };
}

/** An element stores its kind's place here, so new kinds go at the end. */
export const KINDS: readonly Kind[] = [...CLASSIC_KINDS, ...[...PIECES, ...CAST_PIECES].map(kindOf)];

/** The places of the kinds: first those without a layer, then layer by layer. */
export const DRAWING_ORDER: readonly number[] = [...KINDS.keys()].sort(
  (one, other) => (KINDS[one].layer ?? -1) - (KINDS[other].layer ?? -1),
);
