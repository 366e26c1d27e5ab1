import type { Properties } from "@evolevel/contract";
import type { MapDomain } from "./model.js";

/** A tile's role, with tile numbers instead of tile names. */
export interface Role {
  readonly name: string;
  readonly properties: Properties;
  readonly object?: string;
  readonly on?: number;
  readonly tail?: number;
  readonly standIn?: number;
}

/** A role for each tile of the legend. */
export function rolesOf({ name: domain, legend, tiled }: MapDomain): Role[] {
  function tileOf(name: string | undefined): number | undefined {
    if (name === undefined) return undefined;
    const tile = legend.findIndex((kind) => kind.name === name);
    if (tile >= 0) return tile;
    throw new SyntaxError(`The domain "${domain}" names the tile "${name}", which its legend lacks.`);
  }
  const given = new Map(Object.entries(tiled?.tiles ?? {}).map(([name, role]) => [tileOf(name), role]));
  return legend.map(({ name, standIn }, tile) => {
    const { properties = {}, object, on, tail } = given.get(tile) ?? {};
    return { name, properties, object, on: tileOf(on), tail: tileOf(tail), standIn: tileOf(standIn) };
  });
}
