import { readLevel } from "@evolevel/core";
import { registryOf } from "@evolevel/core/testing";
import maze from "@evolevel/maze";
import platformer from "@evolevel/platformer";
import { TILES } from "@evolevel/platformer/physics";
import { decode, encode } from "fast-png";
import { expect, test } from "vitest";
import bits from "../../core/test/fixtures/bits.js";
import { renderPng, renderSvg, renderTileset } from "../dist/index.js";

const registry = registryOf(platformer, maze, bits);

function subjectOf(text) {
  const { level, domain } = readLevel(registry, text);
  return { level, domain, legend: registry.domains.get(domain).legend };
}

function pictureOf(png) {
  const { width, height, data, palette } = decode(png);
  const colourAt = (x, y) => `#${Buffer.from(palette[data[y * width + x]]).toString("hex")}`;
  return { width, height, colourAt };
}

test("any domain is drawn from its legend, the same in both formats", () => {
  const subject = subjectOf("*__\n_**");
  const { width, height, colourAt } = pictureOf(renderPng(subject));
  expect([width, height, colourAt(15, 15), colourAt(16, 15), colourAt(47, 31)]).toEqual([
    48,
    32,
    "#ffffff",
    "#000000",
    "#ffffff",
  ]);
  expect(renderSvg(subject)).toContain('<path d="M16 16h32v16H16z" fill="#ffffff"/>');
});

test("a PNG has the bytes that a general encoder gives, with a clear colour or without", () => {
  for (const png of [renderPng(subjectOf("m-T-v\nXXXXX")), renderTileset().png]) {
    const { width, height, data, palette } = decode(png, { checkCrc: true });
    expect(png).toEqual(
      encode({ width, height, data, depth: 8, channels: 1, palette }, { zlib: { level: 1 } }),
    );
  }
});

test("a pipe is drawn two tiles wide", () => {
  const [withPipe, without] = ["m-T-v", "m---v"].map((row) =>
    pictureOf(renderPng(subjectOf(`${row}\nXXXXX`))),
  );
  expect([24, 40, 56].map((x) => withPipe.colourAt(x, 8) !== without.colourAt(x, 8))).toEqual([
    false,
    true,
    true,
  ]);
});

test("a maze gets a frame, and its solution only on request", () => {
  const subject = subjectOf(".#.\n...\n.#.");
  const [plain, solved] = [undefined, "DRRD"].map((solution) => pictureOf(renderPng(subject, solution)));
  expect([plain.width, plain.height]).toEqual([80, 80]);
  expect([solved.colourAt(40, 40), solved.colourAt(24, 56)]).toEqual(["#ff3d7f", plain.colourAt(24, 56)]);
  expect(plain.colourAt(40, 40)).not.toBe("#ff3d7f");
});

test("a huge level gets smaller tiles", () => {
  const subject = {
    ...subjectOf("m---v\nXXXXX"),
    level: { width: 10_000, height: 256, tiles: new Uint8Array(2_560_000) },
  };
  expect(pictureOf(renderPng(subject))).toMatchObject({ width: 10_000, height: 256 });
});

test("the tileset has every tile but the empty one, clear around a coin", () => {
  const { width, colourAt } = pictureOf(renderTileset().png);
  expect([width, colourAt(64, 0)]).toEqual([(TILES.length - 1) * 16, "#00000000"]);
});

test("a tiles level has a key below it, with each tile's colour and name", () => {
  const legend = [
    { name: "ice", symbol: ".", colour: "#aaddff" },
    { name: "t1", symbol: "#", colour: "#123456" },
  ];
  const level = { width: 3, height: 3, tiles: new Uint8Array(9) };
  const { width, height, colourAt } = pictureOf(renderPng({ level, domain: "tiles", legend }));
  expect([width, height, colourAt(12, 60), colourAt(12, 78)]).toEqual([54, 90, "#aaddff", "#123456"]);
  const dots = [0, 1, 2, 3, 4].map((row) =>
    [0, 1, 2, 3, 4, 5, 6]
      .map((dot) => (colourAt(22 + 2 * dot, 73 + 2 * row) === "#ffffff" ? " " : "#"))
      .join(""),
  );
  expect(dots).toEqual(["###  # ", " #  ## ", " #   # ", " #   # ", " #  ###"]);
});
