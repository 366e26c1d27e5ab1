import { InputError, readLevel } from "@evolevel/core";
import { registryOf } from "@evolevel/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import maze from "../../../maze/src/index.js";
import plugin from "../../src/index.js";
import { repair } from "../../src/repair.js";
import { anyLevel, levelOf, rowsOf } from "../support.js";

const registry = registryOf(plugin, maze);
const { formats } = plugin.domains.platformer;

const generated = (heights) =>
  anyLevel({ widths: [16, 60], heights }).map((level) => {
    repair(level);
    return level;
  });

function write(format, level) {
  const warnings = [];
  return { text: formats[format].write(level, (warning) => warnings.push(warning)), warnings };
}

test.each([
  ["mario-ai", [16, 16]],
  ["tiled", [10, 30]],
])("a generated level survives course to %s to course, with nothing to warn of", (format, heights) => {
  fc.assert(
    fc.property(generated(heights), (level) => {
      const { text, warnings } = write(format, level);
      expect(warnings).toEqual([]);
      expect(readLevel(registry, text)).toEqual({ level, domain: "platformer", format, warnings: [] });
    }),
    { numRuns: 200 },
  );
});

test("any level that comes back changed was warned of", () => {
  fc.assert(
    fc.property(
      anyLevel({ heights: [16, 16] }),
      fc.constantFrom("vglc", "mario-ai", "tiled"),
      (level, format) => {
        const { text, warnings } = write(format, level);
        const isSame = String(readLevel(registry, text, format).level.tiles) === String(level.tiles);
        expect(isSame || warnings.length > 0).toBe(true);
      },
    ),
    { numRuns: 300 },
  );
});

describe("the research formats", () => {
  const lowest = (text, count) => text.trimEnd().split("\n").slice(-count);

  test("write each tile's first symbol, pipes two wide, and the flag's foot", () => {
    const level = levelOf("B?Mo-T--v", "m--E-|--f", "XXXXXXXXX");
    expect(lowest(write("mario-ai", level).text, 3)).toEqual(["SQ?o-<>--", "M--E-[]-F", "XXXXXXXXX"]);
    expect(lowest(write("vglc", level).text, 3)).toEqual(["SQ?o-<>--", "---E-[]--", "XXXXXXXXX"]);
  });

  test("read the framework's other symbols, and say which lose their meaning", () => {
    const { level, warnings } = readLevel(registry, "!@C-ttTT-t-\n1gk-ttTT-t-\n#D%XXXXXXXX");
    expect(rowsOf(level).slice(-3)).toEqual(["?MB-T-T--X-", "-EE-|-|--X-", "XXXXXXXXXXX"]);
    expect(level.height).toBe(16);
    expect(warnings).toEqual([
      "Read 1 as empty, % as solid, C as brick, T as pipeTop, k as enemy.",
      "Read 2 tiles of pipes that are one tile wide as solid.",
    ]);
  });
});

describe("a Tiled map", () => {
  const map = JSON.parse(write("tiled", levelOf("m-T-v", "XXXXX")).text);
  const [layer] = map.layers;
  const read = (changes) => readLevel(registry, JSON.stringify({ ...map, ...changes }, null, 1));

  test("has the fields that Tiled documents", () => {
    expect(map).toMatchObject({
      type: "map",
      orientation: "orthogonal",
      width: 5,
      height: 2,
      tilewidth: 16,
      tileheight: 16,
      infinite: false,
    });
    expect(layer).toMatchObject({
      type: "tilelayer",
      x: 0,
      y: 0,
      width: 5,
      height: 2,
      opacity: 1,
      visible: true,
    });
    expect(layer.data).toEqual([9, 0, 6, 12, 10, 1, 1, 1, 1, 1]);
    expect(map.tilesets).toMatchObject([
      { firstgid: 1, columns: 13, tilecount: 13, imagewidth: 208, imageheight: 16 },
    ]);
  });

  test("is read with groups, base 64, flipped tiles and object layers", () => {
    const data = Buffer.from(Uint32Array.of(0, 0x80000008, 0, 0, 0, 0, 0, 0, 0, 0).buffer).toString("base64");
    const more = {
      type: "group",
      layers: [
        { ...layer, encoding: "base64", data },
        { type: "objectgroup", name: "notes" },
      ],
    };
    const { level, warnings } = read({ layers: [layer, more] });
    expect(rowsOf(level)).toEqual(["mET-v", "XXXXX"]);
    expect(warnings).toEqual(['Skipped the layer "notes", which is hidden or holds no tiles.']);
  });

  test.each([
    [{ infinite: true }, "has a fixed width and height"],
    [{ width: 1e9 }, "must be from 5x2 to 10000x256"],
    [{ tilesets: [{ firstgid: 1, name: "mine" }] }, 'lacks the tileset "evolevel-platformer"'],
    [{ layers: [{ ...layer, compression: "zlib" }] }, "set the map's tile layer format to CSV"],
    [{ layers: [{ ...layer, data: layer.data.with(7, 99) }] }, "the tile at 2,1 is not of the tileset"],
  ])("is refused (case %#)", (changes, message) => {
    expect(() => read(changes)).toThrow(message);
  });
});

describe("the parsers give a level or a one-line error", () => {
  const names = [...Object.keys(formats), ...Object.keys(maze.domains.maze.formats)];

  function expectLevelOrError(text, format) {
    try {
      const { level, domain } = readLevel(registry, text, format);
      expect(level.tiles).toHaveLength(level.width * level.height);
      expect(Math.max(...level.tiles)).toBeLessThan(registry.domains.get(domain).legend.length);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^[^\n]+[.?]$/);
    }
  }

  test("for any text", () => {
    const scraps = fc.constantFrom(
      ..."-X?T|<>[]tFM#.SE01,RY \n\n\n\r",
      "-----",
      "\nexit: ",
      "1,1",
      "{",
      '"layers"',
    );
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: scraps, maxLength: 80, size: "max" }),
    );
    fc.assert(fc.property(text, fc.constantFrom(undefined, ...names), expectLevelOrError), { numRuns: 3000 });
  });

  test("for a damaged file of any format", () => {
    const sources = fc.tuple(generated([10, 10]), fc.constantFrom(...Object.keys(formats)));
    fc.assert(
      fc.property(
        sources,
        fc.nat(),
        fc.nat(20),
        fc.string({ maxLength: 3 }),
        ([level, format], place, cut, insert) => {
          const { text } = write(format, level);
          const at = place % text.length;
          expectLevelOrError(text.slice(0, at) + insert + text.slice(at + cut));
        },
      ),
      { numRuns: 1000 },
    );
  });

  test("for a Tiled map with any value in any field", () => {
    const map = JSON.parse(write("tiled", levelOf("m---v", "XXXXX")).text);
    const changed = (object) =>
      fc
        .tuple(fc.constantFrom(...Object.keys(object)), fc.jsonValue())
        .map(([key, value]) => ({ ...object, [key]: value }));
    const maps = fc.oneof(
      changed(map),
      changed(map.layers[0]).map((layer) => ({ ...map, layers: [layer] })),
      changed(map.tilesets[0]).map((tileset) => ({ ...map, tilesets: [tileset] })),
    );
    fc.assert(
      fc.property(maps, (value) => expectLevelOrError(JSON.stringify(value))),
      { numRuns: 1000 },
    );
  });
});
