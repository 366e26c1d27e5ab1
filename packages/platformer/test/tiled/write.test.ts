import { resolveGame } from "@evolevel/core";
import { resolveTileset, writeMap } from "@evolevel/core/tiled";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { repair } from "../../src/repair.js";
import { TILES } from "../../src/tile-table.js";
import { anyLevel } from "../support.js";
import { levelOf, mapOf, platformer, propertiesOf, read, registry } from "./support.js";

const anyFormat = fc.constantFrom("tiled", "tmx");

function write(level, options) {
  const warnings = [];
  const domain = { ...platformer, name: "platformer" };
  return { ...writeMap(domain, level, options, (warning) => warnings.push(warning)), warnings };
}

/** Any tile anywhere, but for whole pipes, whose right halves cover other tiles. */
const anyTiles = fc
  .array(fc.constantFrom(0, ...TILES.flatMap(({ pipe }, tile) => (pipe && pipe !== "part" ? [] : tile))), {
    minLength: 48,
    maxLength: 48,
  })
  .map((tiles) => ({ width: 8, height: 6, tiles: Uint8Array.from(tiles) }));

test("a generated level comes back with its settings, with nothing to warn of", () => {
  const game = resolveGame(registry, "platformer", { jumpHeight: 2, jumpSeconds: 0.41, spikes: false });
  fc.assert(
    fc.property(
      anyLevel({ widths: [16, 60], heights: [10, 30] }),
      anyFormat,
      fc.integer({ min: 4, max: 70 }),
      fc.constantFrom({}, { game }),
      (tiles, format, tileSize, settings) => {
        repair(tiles);
        const level = { ...tiles, ...settings };
        const { text, warnings } = write(level, { format, tileSize });
        expect(warnings).toEqual([]);
        expect(read(text)).toEqual({ level, domain: "platformer", format, warnings: [] });
      },
    ),
    { numRuns: 100 },
  );
});

test("every tile comes back, wherever it lies", () => {
  fc.assert(
    fc.property(anyTiles, anyFormat, (level, format) => {
      expect(read(write(level, { format }).text).level).toEqual(level);
    }),
  );
});

test("any level that comes back changed was warned of", () => {
  fc.assert(
    fc.property(anyLevel({ heights: [16, 16] }), anyFormat, (level, format) => {
      const { text, warnings } = write(level, { format });
      expect(String(read(text).level.tiles) === String(level.tiles) || warnings.length > 0).toBe(true);
    }),
  );
});

describe("a map", () => {
  const level = levelOf("o2=C---v", "mR^NP--f", "XXXXXXXX");
  const map = mapOf(level);
  const [tiles, { objects }] = map.layers;

  test("has the fields that Tiled documents, and our tile numbers", () => {
    const size = { width: 8, height: 3 };
    expect(map).toMatchObject({
      type: "map",
      orientation: "orthogonal",
      ...size,
      tilewidth: 16,
      tileheight: 16,
      infinite: false,
    });
    expect(tiles).toMatchObject({
      name: "level",
      type: "tilelayer",
      x: 0,
      y: 0,
      ...size,
      opacity: 1,
      visible: true,
    });
    expect(tiles.data.slice(0, 16)).toEqual([0, 25, 18, 22, 0, 0, 0, 0, 0, 0, 30, 27, 6, 12, 0, 0]);
    expect(map.tilesets).toMatchObject([
      {
        firstgid: 1,
        image: "evolevel-platformer.png",
        columns: 37,
        tilecount: 37,
        imagewidth: 592,
        imageheight: 16,
      },
    ]);
  });

  test("says what each tile does", () => {
    expect(Object.fromEntries(map.tilesets[0].tiles.map((tile) => [tile.type, propertiesOf(tile)]))).toEqual(
      expect.objectContaining({
        solid: { collides: true },
        platform: { collides: true, oneWay: true },
        scenery: {},
        spikes: { hurts: true },
        hiddenLife: { hidden: true, gives: "life" },
        powerBrick: { collides: true, gives: "power" },
      }),
    );
  });

  test("has objects, with a picture only where the tile layer has none", () => {
    expect(objects.map(({ type, gid, x, y, height }) => [type, gid, x, y, height])).toEqual([
      ["pickup", 5, 0, 16, 16],
      ["start", 9, 0, 32, 16],
      ["enemy", 35, 16, 32, 16],
      ["cannon", undefined, 48, 16, 16],
      ["plant", undefined, 64, 16, 16],
      ["goal", undefined, 112, 0, 32],
    ]);
    expect(propertiesOf(objects[2])).toEqual({ hops: true, keepsToLedges: true, spiky: false });
  });

  test("has a gravity and a jump that fit its settings and its tile size", () => {
    const game = resolveGame(registry, "platformer", { jumpHeight: 2, jumpSeconds: 0.5, runSpeed: 10 });
    const figures = propertiesOf(
      JSON.parse(write({ ...level, game }, { format: "tiled", tileSize: 32 }).text),
    );
    expect(figures).toMatchObject({ ...game, runSpeedPx: 320, heroHeightPx: 24 });
    expect(figures.jumpSpeedPx / figures.gravityPx).toBeCloseTo(0.5);
    expect(figures.jumpSpeedPx ** 2 / (2 * figures.gravityPx) / 32).toBeCloseTo(2.25);
  });

  test("is not written with more objects than can be read", () => {
    const coins = { width: 1000, height: 41, tiles: new Uint8Array(41_000).fill(5) };
    expect(() => mapOf(coins)).toThrow("41,000 objects, but the limit is 40,000");
  });
});

describe("with a user's tileset", () => {
  const files = { sizeOf: () => ({ width: 80, height: 80 }) };
  const tilesetOf = (tiles) => resolveTileset({ image: 'a&<"é>.png', tileSize: 8, tiles }, files);
  const FEW = {
    solid: 7,
    brick: 7,
    coinBlock: 7,
    powerBlock: 7,
    platform: 0,
    spikes: 1,
    hiddenCoin: 2,
    hiddenLife: 2,
    flagPole: 3,
  };

  test("every tile comes back, though many share a picture or have none", () => {
    fc.assert(
      fc.property(
        anyTiles,
        anyFormat,
        fc.constantFrom({}, { empty: 9, enemy: 4, coin: 4, start: 7 }),
        (level, format, more) => {
          expect(read(write(level, { format, tileset: tilesetOf({ ...FEW, ...more }) }).text).level).toEqual(
            level,
          );
        },
      ),
    );
  });

  test("cells have their numbers, a stand-in is reported, and a cell that is painted over stays so", () => {
    const { text, warnings } = write(levelOf("m=::v", "X###X"), { format: "tiled", tileset: tilesetOf(FEW) });
    const map = JSON.parse(text);
    expect(map.layers[0].data).toEqual([0, 1, 0, 0, 0, 8, 8, 8, 8, 8]);
    expect(warnings).toEqual([
      "Showed scenery as empty, hardBlock as solid, since the tileset's mapping has no such tiles.",
    ]);
    map.layers[0].data[7] = 2;
    expect(read(map).level).toEqual(levelOf("m=::v", "X#^#X"));
    map.layers[0].data[7] = 50;
    expect(() => read(map)).toThrow("the tile at 2,1 is not among those mapped");
  });

  test.each([
    [{ solid: 0 }, "lacks brick, platform, spikes, and has nothing alike"],
    [{ ...FEW, platform: 7 }, 'gives platform the ID of solid, but they differ in "oneWay"'],
    [{ ...FEW, soild: 1 }, 'names no tile with "soild"; '],
    [{ solid: 100 }, "tiles.solid is 100, but"],
    [{ solid: -1 }, "tiles.solid is -1, but must be a whole number of at least 0."],
  ])("the mapping %j is refused", (tiles, message) => {
    expect(() => write(levelOf("m=^Bv", "XXXXX"), { format: "tmx", tileset: tilesetOf(tiles) })).toThrow(
      message,
    );
  });
});
