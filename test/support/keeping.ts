// What the engine does for `--keep` and `--redo`, for the tests of every domain and encoding.
import fc from "fast-check";

/** Keeps all of a level but some rectangles, each [left, right, top, bottom] with its edges included. */
export function keptBut(level, ...ranges) {
  const isKept = new Uint8Array(level.tiles.length).fill(1);
  for (const [left, right, top = 0, bottom = level.height - 1] of ranges) {
    for (let y = top; y <= bottom; y++) isKept.fill(0, y * level.width + left, y * level.width + right + 1);
  }
  return { level, isKept };
}

/** One to three rectangles, about half of them whole columns. */
export function anyRanges({ width, height }) {
  const span = (side) =>
    fc.tuple(fc.nat(side - 1), fc.nat(side - 1)).map((ends) => ends.toSorted((a, b) => a - b));
  const range = fc.tuple(span(width), fc.oneof(fc.constant([]), span(height))).map((spans) => spans.flat());
  return fc.array(range, { minLength: 1, maxLength: 3 });
}

/** A generated level with the kept tiles laid over it, and its seams repaired. */
export function redone(domain, kept, generated, repairSeams = domain.createSeamRepair(kept)) {
  const tiles = generated.tiles.map((tile, at) => (kept.isKept[at] ? kept.level.tiles[at] : tile));
  repairSeams({ ...generated, tiles });
  return { ...kept.level, tiles };
}

/** The indices of the kept tiles that a level does not have. */
export function changedTiles({ level, isKept }, { tiles }) {
  return [...tiles.keys()].filter((at) => isKept[at] && tiles[at] !== level.tiles[at]);
}

/** A genome from any initialiser of an encoding, then put through any of its mutations. */
export function anyGenome(bench, encoding) {
  const names = (operators) => fc.constantFrom(...Object.keys(operators));
  return fc
    .tuple(names(encoding.initialisers), fc.array(names(encoding.mutations), { maxLength: 3 }))
    .map(([first, rest]) =>
      rest.reduce((genome, name) => bench.mutate(name, genome), bench.initialise(first)),
    );
}
