import { evolve, registryOf } from "@evolevel/core";
import { expect, test } from "vitest";
import bits from "../../core/test/fixtures/bits.js";
import builtIn from "../dist/built-in-plugins.js";

const { lamps } = bits.domains;
const { bits: encoding } = bits.encodings;
const { bits: preset } = bits.presets;

test("a plug-in keeps the names that it took before a release had parts by them", async () => {
  const own = { ...preset, config: { ...preset.config, encoding: "tiles" } };
  const registry = registryOf(...builtIn, {
    name: "mine",
    apiVersion: 1,
    domains: { tiles: lamps },
    encodings: { tiles: { ...encoding, domain: "tiles" } },
    operators: { de: { mutations: { develop: encoding.mutations.flip, tune: encoding.mutations.flip } } },
    fitnessFunctions: { adventure: bits.fitnessFunctions.spoilt },
    presets: { tiles: own, adventure: own, "maze-front": own },
  });
  expect(registry.operatorsOf("de").mutations.ownerOf("tune")).toBe("mine");
  expect((await evolve(registry, { preset: "adventure", seed: 1 })).levels[0].text).toMatch(/^[_*\n]+$/);
});

test("a name of the first release may not be taken", () => {
  const mine = { name: "mine", apiVersion: 1, presets: { maze: preset } };
  expect(() => registryOf(...builtIn, mine)).toThrow('both bring the preset "maze"');
});
