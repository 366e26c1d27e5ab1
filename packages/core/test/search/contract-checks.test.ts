import { expect, test } from "vitest";
import { run } from "../support.js";

const MUST = "which must be a whole number from 0 to 30";

test.for([
  ["past-the-end", `it gave 31 as a parent, ${MUST}`],
  ["fraction", `it gave 0.5 as a parent, ${MUST}`],
  ["nothing", `it gave undefined as a parent, ${MUST}`],
  [{ name: "pool", of: "past-the-end" }, `it gave 31 as a pick of its part "past-the-end", ${MUST}`],
])("the selection %j is refused, inline and on threads", async ([selection, message]) => {
  for (const workers of [0, 2]) {
    const { message: said } = await run({ selection }, { workers }).catch((error) => error);
    expect(said).toMatch(/^The selection "[\w-]+" of the plug-in /);
    expect(said).toContain(message);
  }
});

test.each([
  ["too-few", "its batches have 3 children in all, but must have 31"],
  ["stranger", `it gave 99 as a member, ${MUST}`],
  ["no-merit", "it gave NaN as a merit"],
  ["no-list", "plan must return a list of batches"],
  ["odd-elites", "it gave -1 as a number of elites"],
  ["no-slot", `it gave -1 as a slot, ${MUST}`],
  ["wild-choice", `it gave 99 as a slot, ${MUST}`],
  ["map-state", "a Map cannot be saved; use plain objects, lists, numbers and strings"],
])("the algorithm %s is refused", async (algorithm, message) => {
  await expect(run({ algorithm })).rejects.toThrow(
    `The algorithm "${algorithm}" of the plug-in "faulty-search" failed: ${message}`,
  );
});

test("a strategy that neither plans nor chooses is refused before the run starts", async () => {
  await expect(run({ algorithm: "no-plan" })).rejects.toThrow("it must have a function plan or choose");
});

test("inline, an operator's error keeps the one stack that leads from the loop to it", async () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 20;
  const { cause } = await run({ mutations: ["flip", "throws"] }).catch((error) => error);
  Error.stackTraceLimit = limit;
  expect(cause.stack).toMatch(/faulty\.js.*mutate.*mate.*makeGeneration.*runEpoch/s);
});
