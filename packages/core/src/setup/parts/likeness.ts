import type { Level, Size, TileKind } from "@evolevel/contract";

/** Square windows of these sides are counted. The small ones guide the search until large ones match. */
const SIDES = [2, 3];

// Odd multipliers, so that a window's hash is built from its rows' hashes in a few multiplications.
const ALONG = 0x01000193;
const DOWN = 0x2c1b3c6d;
const SPREAD = 0x9e3779b1;

/** Fills `hashes` with a hash for each window of a level, row by row, and returns how many there are. */
function hashWindows({ width, height, tiles }: Level, side: number, hashes: Int32Array): number {
  const across = width - side + 1;
  if (across < 1 || height < side) return 0;
  for (let y = 0, out = 0; y < height; y++) {
    for (let at = y * width, end = at + across; at < end; at++) {
      let hash = 0;
      for (let i = 0; i < side; i++) hash = Math.imul(hash + tiles[at + i] + 1, ALONG);
      hashes[out++] = hash;
    }
  }
  const count = across * (height - side + 1);
  for (let at = 0; at < count; at++) {
    let hash = 0;
    for (let i = 0; i < side; i++) hash = Math.imul(hash ^ (hash >>> 15), DOWN) + hashes[at + i * across];
    hashes[at] = hash;
  }
  return count;
}

/** Returns the Hellinger distance of a level's windows from the examples'. Unknown windows match nothing. */
function createDistance(examples: readonly Level[], side: number, size: Size): (level: Level) => number {
  const shares = new Map<number, number>();
  for (const example of examples) {
    const hashes = new Int32Array(example.tiles.length);
    const count = hashWindows(example, side, hashes);
    for (const hash of hashes.subarray(0, count))
      shares.set(hash, (shares.get(hash) ?? 0) + 1 / count / examples.length);
  }
  // An open-addressed table, at most a quarter full. A share of 0 marks a free place.
  const shift = Math.clz32(4 * shares.size + 1);
  const keys = new Int32Array(2 ** (32 - shift));
  const wanted = new Float64Array(keys.length);
  const placeOf = (hash: number): number => {
    let place = Math.imul(hash, SPREAD) >>> shift;
    while (wanted[place] > 0 && keys[place] !== hash) place = (place + 1) & (keys.length - 1);
    return place;
  };
  for (const [hash, share] of shares) {
    keys[placeOf(hash)] = hash;
    wanted[placeOf(hash)] = share;
  }

  const hashes = new Int32Array(size.width * size.height);
  const seen = new Int32Array(keys.length);
  const touched = new Int32Array(hashes.length);
  return (level) => {
    const count = hashWindows(level, side, hashes);
    let kinds = 0;
    for (let at = 0; at < count; at++) {
      const place = placeOf(hashes[at]);
      if (seen[place]++ === 0) touched[kinds++] = place;
    }
    let overlap = 0;
    for (let kind = 0; kind < kinds; kind++) {
      overlap += Math.sqrt((wanted[touched[kind]] * seen[touched[kind]]) / count);
      seen[touched[kind]] = 0;
    }
    return Math.sqrt(Math.max(0, 1 - overlap));
  };
}

/**
 * Returns a function that rates, from 0 to 1, how closely a level's tile patterns match the examples. The Hellinger
 * distance uses square roots, so common patterns such as empty sky do not drown out rare patterns.
 */
export function createLikeness(
  examples: readonly Level[],
  size: Size,
  legend: readonly TileKind[] = [],
): (level: Level) => number {
  // Tiles are replaced by their stand-ins, or a run with only plain tiles could never match a fancier example.
  const standIns = Uint8Array.from({ length: 256 }, (_, tile) => {
    const standIn = legend.findIndex(({ name }) => name === legend[tile]?.standIn);
    return standIn < 0 ? tile : standIn;
  });
  const plainExamples = examples.map((one) => ({ ...one, tiles: one.tiles.map((tile) => standIns[tile]) }));
  const distances = SIDES.map((side) => createDistance(plainExamples, side, size));
  const plain = { ...size, tiles: new Uint8Array(size.width * size.height) };
  return ({ tiles }) => {
    for (let at = 0; at < tiles.length; at++) plain.tiles[at] = standIns[tiles[at]];
    let sum = 0;
    for (const distanceOf of distances) sum += distanceOf(plain);
    return 1 - sum / distances.length;
  };
}
