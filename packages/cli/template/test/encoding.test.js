import assert from "node:assert/strict";
import { test } from "node:test";
import { loadPlugins } from "@evolevel/core";
import { checkEncoding, Workbench } from "@evolevel/core/testing";

const registry = await loadPlugins(["@evolevel/cli/built-in-plugins", "."]);

test("the operators obey the contract and keep the invariants", () => {
  const faults = checkEncoding(registry, "my-encoding").filter(({ fault }) => fault);
  assert.deepEqual(faults, []);
});

test("flat ground can be crossed", () => {
  const bench = new Workbench(registry, "my-encoding");
  assert.equal(bench.measure(bench.initialise("flat")).solvability, 1);
});
