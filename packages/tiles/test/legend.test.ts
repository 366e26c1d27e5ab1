import { readLevel, resolveConfig, writeLevel } from "@evolevel/core";
import { writeMap } from "@evolevel/core/tiled";
import fc from "fast-check";
import { expect, test } from "vitest";
import { domain, gameOf, levelOf, registry, VAULT } from "./support.js";

const [FLOOR, WALL] = VAULT;

test.each([
  [[FLOOR], "legend must list from 2 to 64 tiles"],
  [[FLOOR, { symbol: "#" }], "tile 2 of the legend has no name"],
  [[FLOOR, { name: "red key", symbol: "k" }], 'has the name "red key", but needs up to 24 letters'],
  [[FLOOR, "wall"], "tile 2 of the legend has no symbol"],
  [[FLOOR, { ...WALL, symbol: " " }], 'has the symbol " ", but needs one character'],
  [[FLOOR, { ...WALL, symbol: "🧱" }], "but needs one character"],
  [[FLOOR, { ...WALL, symbol: "." }], 'has the symbol ".", as tile 1 has'],
  [[FLOOR, { ...WALL, name: "floor" }], 'has the name "floor", as tile 1 has'],
  [[FLOOR, { ...WALL, colour: "red" }], 'has the colour "red"'],
  [[FLOOR, { ...WALL, min: 3, max: 2 }], "has a min of 3, which is above its max of 2"],
  [[WALL, FLOOR], "tile 1 of the legend is the floor"],
  [[FLOOR, { ...WALL, color: "#000000" }], /did you mean .*colour/],
])("the legend %j is refused", (legend, message) => {
  expect(() => gameOf(legend)).toThrow(message);
});

test.each([
  [
    { size: "3x3", game: { legend: [FLOOR, { ...WALL, min: 10 }] } },
    "add up to 10, but a level has room for only 9",
  ],
  [{ encoding: { border: true }, game: { legend: [FLOOR, VAULT[4]] } }, "the legend has no solid tile"],
  [{ game: { legend: VAULT }, fitness: { weights: { keyCount: 1 } } }, 'no tiles metric "keyCount"'],
])("the config %j is refused", (config, message) => {
  expect(() => resolveConfig(registry, { preset: "tiles", ...config })).toThrow(message);
});

test("each tile of the largest legend gets a colour of its own, also beside one taken from the palette", () => {
  const legend = Array.from({ length: 64 }, (_, tile) => ({
    name: `t${tile}`,
    symbol: String.fromCharCode(48 + tile),
    ...(tile === 9 && { colour: "#2FA84F" }),
  }));
  const colours = domain.forGame(gameOf(legend)).legend.map(({ colour }) => colour.toLowerCase());
  expect(colours.filter((colour) => /^#[\da-f]{6}$/.test(colour))).toHaveLength(64);
  expect(new Set(colours).size).toBe(64);
});

test("a level reads back as it was written, whatever its symbols", () => {
  const symbol = fc.constantFrom(..."0123.,;:#-=_*\"'`[]{}<>/\\|abcXé█");
  const side = fc.integer({ min: 3, max: 6 });
  const bytes = fc.uint8Array({ minLength: 36, maxLength: 36 });
  fc.assert(
    fc.property(
      fc.uniqueArray(symbol, { minLength: 2, maxLength: 5 }),
      side,
      side,
      bytes,
      (symbols, width, height, all) => {
        const game = gameOf(symbols.map((one, tile) => ({ name: `t${tile}`, symbol: one })));
        const level = {
          width,
          height,
          game,
          tiles: all.slice(0, width * height).map((byte) => byte % symbols.length),
        };
        const { text } = writeLevel(domain, level);
        expect(readLevel(registry.forGame("tiles", game), text)).toMatchObject({ level, warnings: [] });
      },
    ),
    { numRuns: 40 },
  );
});

test("without its game, a text is no tiles level, but a map brings its legend along", () => {
  expect(() => readLevel(registry, "@.#\n.k>\n...")).toThrow("no format has");
  const level = levelOf("H.#", "o.C", "...");
  const { text } = writeMap({ ...domain, name: "tiles" }, level, { format: "tiled" }, () => {});
  expect(readLevel(registry, text).level).toEqual(level);
  const { layers, tilesets } = JSON.parse(text);
  expect(layers[1].objects.map(({ type }) => type).sort()).toEqual(["chest", "coin", "hero"]);
  expect(tilesets[0].tiles[0].properties).toContainEqual({ name: "collides", type: "bool", value: true });
  expect(() => readLevel(registry, text.replace('\\"H\\"', "7"))).toThrow(
    "tile 3 of the legend has the symbol 7",
  );
});
