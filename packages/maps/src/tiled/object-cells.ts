import type { Region } from "@evolevel/contract";
import { type Json, quote } from "@evolevel/formats";
import { type Grid, numberOf, type PlacedLayer } from "./read-layers.js";

/** The cells that an object covers. An object that is not aligned to the grid counts where most of it lies. */
export function cellsOf(object: Json, layer: PlacedLayer, grid: Grid): Region {
  const [pixelsAcross, pixelsDown] = [numberOf(object.width), numberOf(object.height)];
  const width = Math.max(1, Math.round(pixelsAcross / grid.tile.width));
  const height = Math.max(1, Math.round(pixelsDown / grid.tile.height));
  // An object rotates about its x and y: the bottom left corner of a tile object, and the top left of any other.
  const [right, down] = [
    pixelsAcross / 2,
    object.gid ? -(pixelsDown || grid.tile.height) / 2 : pixelsDown / 2,
  ];
  const angle = (numberOf(object.rotation) * Math.PI) / 180;
  const middleX = layer.x + numberOf(object.x) + right * Math.cos(angle) - down * Math.sin(angle);
  const middleY = layer.y + numberOf(object.y) + right * Math.sin(angle) + down * Math.cos(angle);
  const x = Math.floor(middleX / grid.tile.width - (width - 1) / 2);
  const y = Math.floor(middleY / grid.tile.height - (height - 1) / 2);
  if (x >= 0 && y >= 0 && x + width <= grid.width && y + height <= grid.height)
    return { x, y, width, height };
  throw new SyntaxError(
    `The object ${quote(object.name)} at ${x},${y} lies outside the map; move it inside.`,
  );
}
