// What programs that were written against a release rely on.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import builtIn from "../packages/cli/dist/built-in-plugins.js";
import { readLevel, registryOf, writeLevel } from "../packages/core/dist/index.js";
import { renderPlayer, renderPng, renderSvg, renderTileset } from "../packages/viewer/dist/index.js";
import RELEASED from "./fixtures/released-exports.json" with { type: "json" };

const registry = registryOf(...builtIn);
const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex").slice(0, 16);

test.each(Object.entries(RELEASED))("@evolevel/%s exports all that it did", async (path, names) => {
  const [name, ...rest] = path.split("/");
  const folder = new URL(`../packages/${name}/`, import.meta.url);
  const { exports } = JSON.parse(readFileSync(new URL("package.json", folder), "utf8"));
  const module = await import(new URL(exports[[".", ...rest].join("/")].default, folder).href);
  expect(Object.keys(module)).toEqual(expect.arrayContaining(names.split(" ")));
});

test.each([
  ["m-T-o-E--v\nXXXXXXXXXX", "8eff856d596bd350", "dbcf7cc12f67818d"],
  [".#.\n...\n.#.", "0a7bb5694d16df77", "6598d1f48d8611fd"],
])("the viewer draws and plays %j in its game's art, given only the game's name", (text, png, svg) => {
  const { level, domain } = readLevel(registry, text);
  const subject = { level, domain, legend: registry.domains.get(domain).legend };
  expect([renderPng(subject), renderSvg(subject)].map(hashOf)).toEqual([png, svg]);
  expect(renderPlayer("", [{ ...subject, name: "", metrics: {} }])).toContain(`"artScripts":{"${domain}":`);
});

test("the default tileset is the platformer's, whose domain writes maps without a registry", () => {
  expect(hashOf(renderTileset().png)).toBe("8ff885ea1f0d8cf8");
  const { level } = readLevel(registry, "m---v\nXXXXX");
  expect(writeLevel(builtIn[0].domains.platformer, level, "tmx").text).toContain("<map ");
});
