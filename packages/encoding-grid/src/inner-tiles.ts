import type { Change, Random, Size } from "@evolevel/contract";

/** Operators leave the first and last columns alone. The tiles between are numbered row by row. */
function innerTileCount({ width, height }: Size): number {
  return (width - 2) * height;
}

function indexOfInner(inner: number, width: number): number {
  return inner + 1 + 2 * Math.floor(inner / (width - 2));
}

type TileChange = (genome: Uint8Array, at: number, random: Random) => void;

/** A change that visits each inner tile with some probability, in time proportional to the number of visits. */
export function atRate(rate: number, size: Size, visit: TileChange): Change {
  const count = innerTileCount(size);
  return (genome, random) => {
    for (let inner = random.skip(rate); inner < count; inner += 1 + random.skip(rate)) {
      visit(genome, indexOfInner(inner, size.width), random);
    }
  };
}

export function randomInnerTile(size: Size, random: Random): number {
  return indexOfInner(random.below(innerTileCount(size)), size.width);
}
