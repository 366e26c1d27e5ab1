import { expect, test } from "vitest";
import { call } from "./in-process.js";
import { evolevel, fixture } from "./support.js";

test("list shows presets, operators with their parameters, and metrics", async () => {
  const { stdout } = await evolevel(".", "list");
  expect(stdout).toMatch(/^Presets\n/);
  expect(stdout).toMatch(/Mutations of grid\n +redraw +redraws .*\n +rate = 0.005: /);
  expect(stdout).toMatch(/\n +meaningfulJumpVariance +\w/);
});

test("a plug-in's parts are listed like the built-in ones", async () => {
  const { json } = await call(".", ["list", "--json", "--plugin", fixture("core/test/fixtures/bits.js")]);
  expect(json().presets).toContainEqual({ name: "bits", description: "lights the lamps" });
  expect(json().encodings.at(-1).mutations[0].parameters.count.default).toBe(1);
});
