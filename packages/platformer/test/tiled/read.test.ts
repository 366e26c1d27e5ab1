import { readFileSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { InputError, readLevel } from "@evolevel/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { levelOf, mapOf, platformer, read, registry, rowsOf } from "./support.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/tiled/${name}`, import.meta.url), "utf8");

const ROWS = ["----v", "mET-f", "XXXXX"];
const map = mapOf(levelOf(...ROWS));
const [layer, group] = map.layers;
const tmx = platformer.formats.tmx.write(levelOf(...ROWS), () => {});
const bytes = Buffer.from(Uint32Array.from(layer.data).buffer);
const withLayers = (...layers) => ({ ...map, layers });
const packed = (compression, data) => ({
  ...layer,
  encoding: "base64",
  compression,
  data: data.toString("base64"),
});
const withData = (xml) => tmx.replace(/<data.*<\/data>/s, xml);
const moved = (type, changes) =>
  withLayers(layer, {
    ...group,
    objects: group.objects.map((one) => (one.type === type ? { ...one, ...changes } : one)),
  });

/** A zstd frame of one raw block. */
const zstd = (data, window = 0) =>
  Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, window, (data.length << 3) | 1, data.length >> 5, 0, ...data]);

test.each(["released.tmj", "tmx.tmx", "tiled-compressed.tmj", "tmx-as-maze.tmx"])(
  "%s is read as it was drawn",
  (name) => {
    const { level, domain } = read(fixture(name));
    expect(domain).toBe("platformer");
    expect(level).toEqual(levelOf(fixture(name.replace(/\.\w+$/, ".expected.txt"))));
  },
);

test.each([
  ["", bytes],
  ["gzip", gzipSync(bytes)],
  ["zlib", deflateSync(bytes)],
  ["zstd", zstd(bytes)],
])("a layer in base 64 with the compression %j is read, in either syntax", (compression, data) => {
  const xml = `<data encoding="base64" compression="${compression}">\n ${data.toString("base64")}\n</data>`;
  expect(rowsOf(read(withLayers(packed(compression, data), group)).level)).toEqual(ROWS);
  expect(rowsOf(read(withData(xml)).level)).toEqual(ROWS);
});

test("a layer of XML elements is read", () => {
  const cells = layer.data.map((gid) => (gid ? `<tile gid="${gid}"/>` : "<tile/>"));
  expect(rowsOf(read(withData(`<data>${cells.join("\n")}</data>`)).level)).toEqual(ROWS);
});

test("groups, offsets, flipped tiles and a second copy of the tileset are read", () => {
  const more = {
    ...layer,
    name: "more",
    offsetx: 32,
    data: [0x80000000 + 102, 0, 0, 0, 1, ...Array(10).fill(0)],
  };
  const { level, warnings } = read({
    ...withLayers(layer, group, {
      type: "group",
      offsetx: -16,
      layers: [more, { type: "objectgroup", name: "notes" }],
    }),
    tilesets: [...map.tilesets, { firstgid: 101, source: "../evolevel-platformer.tsx" }],
  });
  expect(rowsOf(level)).toEqual(["-B--v", "mET-f", "XXXXX"]);
  expect(warnings).toEqual([
    'Lost 1 tiles that the offset of the layer "more" puts outside the map.',
    'Skipped the layer "notes", which is hidden or holds no tiles.',
  ]);
});

test.each([
  ["enemy", { x: 50.4, y: 13.2 }, ["---Ev", "m-T-f", "XXXXX"], []],
  ["enemy", { gid: 0x80000000 + 36 }, ["----v", "myT-f", "XXXXX"], []],
  ["enemy", { x: 32, y: 0, rotation: 180 }, ["-E--v", "m-T-f", "XXXXX"], []],
  ["goal", { x: 17, height: 16, name: "" }, ["-v---", "mET--", "XXXXX"], []],
  ["enemy", { y: 48 }, ["----v", "m-T-f", "XEXXX"], ['The object "enemy" replaces the solid at 1,2.']],
  [
    "enemy",
    { visible: false },
    ["----v", "m-T-f", "XXXXX"],
    [expect.stringContaining("Skipped 1 of the objects")],
  ],
  ["enemy", { gid: undefined, name: "plantPipe", x: 32, y: 16 }, ["----v", "m-P-f", "XXXXX"], []],
  [
    "enemy",
    { gid: undefined, name: "plantPipe", y: 0 },
    ["----v", "m-T-f", "XXXXX"],
    [expect.stringContaining("must lie on pipeTop")],
  ],
])("the %s, changed by %j, is read where it lies", (type, changes, rows, expected) => {
  const { level, warnings } = read(moved(type, changes));
  expect([rowsOf(level), warnings]).toEqual([rows, expected]);
});

describe("a map is refused", () => {
  const nested = (depth) => (depth === 0 ? layer : { type: "group", layers: [nested(depth - 1)] });
  const foreign = fixture("tmx-as-maze.tmx").replaceAll("evolevel-platformer", "mine");
  const withProperty = (name, value) => ({ ...map, properties: [{ name, value }] });

  test.each([
    ["has a fixed width and height", { ...map, infinite: true }],
    ["an infinite map", tmx.replace('infinite="0"', 'infinite="1"')],
    ['orientation is "isometric"', { ...map, orientation: "isometric" }],
    ["must be from 5x2 to 10000x256", { ...map, width: 1e9 }],
    ['lacks the tileset "evolevel-platformer"', { ...map, tilesets: [{ firstgid: 1, name: "mine" }] }],
    ['lacks the tileset "evolevel-platformer"', foreign],
    ["the tile at 2,1 is not of the tileset", withLayers({ ...layer, data: layer.data.with(7, 99) })],
    [
      "the tile at 3,1 is not of the tileset",
      { ...map, tilesets: [...map.tilesets, { firstgid: 12, name: "mine" }] },
    ],
    ["offset by 3,0 pixels", withLayers({ ...layer, offsetx: 3 })],
    ['the compression "lzma"', withLayers(packed("lzma", bytes))],
    ["must unpack to 15 tile numbers", withLayers(packed("zlib", deflateSync(Buffer.alloc(2 ** 24))))],
    ["must unpack to 15 tile numbers", withLayers(packed("zstd", zstd(bytes, 0xa0)))],
    ["must unpack to 15 tile numbers", withLayers(packed("gzip", gzipSync(bytes.subarray(4))))],
    ["must hold 15 tile numbers", withData('<data encoding="csv">1,2,3</data>')],
    ["groups are nested more than 32 deep", withLayers(nested(40))],
    ["nested more than 100 deep", `{"layers":${"[".repeat(1e6)}`],
    ["nested more than 100 deep", `<map>${"<group>".repeat(1e5)}`],
    ["limit of 300,000 elements", `<map>${"<a/>".repeat(4e5)}</map>`],
    ["cells in all", { ...withLayers(...Array(20).fill(layer)), width: 10_000, height: 256 }],
    ["defines XML entities", tmx.replace("<map", '<!DOCTYPE map [<!ENTITY a "b">]><map')],
    ["not valid XML", tmx.slice(0, -20)],
    ['"start" at -2,1 lies outside', moved("start", { x: -32 })],
    [
      "jumpHeight is a setting of the game, and must be a whole number from 1 to 10",
      withProperty("jumpHeight", 99),
    ],
    ['the domain "dungeon"; load the plug-in', withProperty("evolevelDomain", "dungeon")],
  ])("with %j (case %#)", (message, given) => {
    expect(() => read(given)).toThrow(message);
  });

  test("as a maze of 0s and 1s, even when that is asked for", () => {
    expect(() => readLevel(registry, foreign, "binary")).toThrow('It is a map in the format "tmx"');
  });
});

describe("the reader gives a level or a one-line error", () => {
  function expectLevelOrError(given) {
    let level = null;
    try {
      ({ level } = read(given));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^[^\n]+[.?]$/);
      return;
    }
    expect(level.tiles).toHaveLength(level.width * level.height);
    expect(Math.max(...level.tiles)).toBeLessThan(platformer.legend.length);
  }

  test("for any value in any field", () => {
    const changed = (object) =>
      fc
        .tuple(fc.constantFrom(...Object.keys(object), "offsetx", "class"), fc.jsonValue())
        .map(([key, value]) => ({ ...object, [key]: value }));
    const maps = fc.oneof(
      changed(map),
      changed(layer).map((one) => withLayers(one)),
      changed(group).map((one) => withLayers(layer, one)),
      changed(group.objects[0]).map((one) => withLayers(layer, { ...group, objects: [one] })),
      changed(map.tilesets[0]).map((tileset) => ({ ...map, tilesets: [tileset] })),
      changed(map.properties[7]).map((property) => ({ ...map, properties: [property] })),
    );
    fc.assert(fc.property(maps, expectLevelOrError), { numRuns: 1000 });
  });

  test("for damaged XML", () => {
    const short = tmx.replace(/<tile .*<\/tile>/s, "");
    const scrap = fc.string({ unit: fc.constantFrom(...'<>/"&#;!?-0 \n'), maxLength: 3 });
    fc.assert(
      fc.property(fc.nat(short.length), fc.nat(20), scrap, (at, cut, insert) =>
        expectLevelOrError(short.slice(0, at) + insert + short.slice(at + cut)),
      ),
      { numRuns: 500 },
    );
  });
});
