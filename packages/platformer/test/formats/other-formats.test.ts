import { InputError, readLevel, writeLevel } from "@evolevel/core";
import { registryOf } from "@evolevel/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import maze from "../../../maze/src/index.js";
import plugin from "../../src/index.js";
import { repair } from "../../src/repair.js";
import { anyLevel, EVERY_TILE, levelOf, rowsOf } from "../support.js";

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
      anyLevel({ heights: [16, 16], highest: EVERY_TILE }),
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

  test("read each of the framework's symbols, by its neighbours where those matter", () => {
    const { level, warnings } = readLevel(registry, "!@C-ttTT-t-*-<]\n1gk-ttTT-t-*|[]\n#D%XXXXXXXXXXXX");
    expect(rowsOf(level).slice(-3)).toEqual(["?MC-T-P--t-N-<]", "1Ek-|-|--i-n:|-", "#D=XXXXXXXXXXXX"]);
    expect([level.height, warnings]).toEqual([16, []]);
  });

  test("keep every row that holds a tile, and add or drop only sky", () => {
    const tall = levelOf("o----", ...new Array(18).fill("-----"), "XXXXX");
    expect(["vglc", "mario-ai"].map((format) => write(format, tall).text.split("\n").length - 1)).toEqual([
      20, 20,
    ]);
    expect(write("vglc", { ...tall, tiles: tall.tiles.with(0, 0) }).text.split("\n").length - 1).toBe(14);
  });

  test("a file of 14 rows with no start, flag or pipe is the corpus's, and the doubt is told", () => {
    const rows = (count) => `${"------\n".repeat(count - 2)}--?-E-\nXXXXXX\n`;
    expect(readLevel(registry, rows(14))).toMatchObject({
      format: "vglc",
      warnings: [expect.stringContaining("fits course")],
    });
    expect(readLevel(registry, rows(16)).format).toBe("course");
  });

  test("any text of the framework's symbols comes back as the same tiles, or with a warning", () => {
    const row = fc.string({ unit: fc.constantFrom(..."---tttT<>[]**Bb%|X#k2"), minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(fc.array(row, { minLength: 2, maxLength: 4 }), (rows) => {
        const { level } = readLevel(registry, rows.join("\n"), "mario-ai");
        const { text, warnings } = write("mario-ai", level);
        fc.pre(warnings.length === 0);
        expect(readLevel(registry, text, "mario-ai").level).toEqual(level);
      }),
      { numRuns: 500 },
    );
  });
});

describe("our own format", () => {
  test("holds any tiles, and is written only when the course's cannot hold them", () => {
    fc.assert(
      fc.property(anyLevel({ highest: EVERY_TILE }), (level) => {
        const { text } = writeLevel(plugin.domains.platformer, level);
        const format = level.tiles.some((tile) => tile > 11) ? "evolevel" : "course";
        expect(text.startsWith("evolevel platformer 1\n")).toBe(format === "evolevel");
        expect(readLevel(registry, text, format).level).toEqual(level);
      }),
    );
  });

  test("is known by its heading, which counts as a line, and a later version is refused", () => {
    expect(readLevel(registry, "evolevel platformer 1\r\nm-^-v\r\nXX=XX\r\n")).toMatchObject({
      format: "evolevel",
      warnings: [],
    });
    expect(() => readLevel(registry, "evolevel platformer 1\nm-Z-v\nXXXXX")).toThrow("Line 2, column 3");
    expect(() => readLevel(registry, "evolevel platformer 2\nm---v\nXXXXX")).toThrow(
      "version 2 of its format",
    );
  });

  test("a narrower format writes stand-ins, and names them", () => {
    const level = levelOf("m^kCv", "X=#XX");
    expect(write("course", level)).toEqual({
      text: "m-EBv\nXXXXX\n",
      warnings: [
        expect.stringContaining(
          "platform as solid, hardBlock as solid, coinBrick as brick, spikes as empty, snail as enemy",
        ),
      ],
    });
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
