import { PIECES, type Piece, SECTION_PROPERTIES } from "@evolevel/platformer/search";
import { CLASSIC_KINDS } from "./classic.js";
import type { Kind } from "./kind.js";

/** A piece's properties have short ranges, so a perturbation moves them by about one step. */
function kindOf({ name, properties, draw }: Piece): Kind {
  return {
    name,
    draw,
    properties: properties.map((property) => ({
      name: name + property.name[0].toUpperCase() + property.name.slice(1),
      min: property.min,
      max: () => property.max,
      variance: property.isChoice ? undefined : () => 2,
    })),
  };
}

/** The codec draws sections itself, before other elements, since a section needs to know where the next begins. */
const section: Piece = { name: "section", properties: SECTION_PROPERTIES, draw: () => {} };

/** In drawing order. An element stores the index of its kind in this list, so new kinds go at the end. */
export const KINDS: readonly Kind[] = [...CLASSIC_KINDS, ...[...PIECES, section].map(kindOf)];

export const SECTION: number = KINDS.findIndex(({ name }) => name === section.name);
