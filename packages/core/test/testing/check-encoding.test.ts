import { checkEncoding, registryOf, Workbench } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import bits from "../fixtures/bits.js";
import { checkGame, fail, faultsOf, game, hang, meterThat, part, sleep } from "./support.js";

function faultsWith(kind, create) {
  const operators = { bits: { [kind]: { suspect: { description: "", create } } } };
  const registry = registryOf(bits, { name: "suspect", apiVersion: 1, operators });
  return checkEncoding(registry, "bits", { runs: 8 }).filter(({ fault }) => fault);
}

test("a sound encoding passes, operator by operator and in chains", () => {
  expect(checkEncoding(registryOf(bits), "bits", { runs: 8 })).toEqual(
    [
      'initialiser "coin"',
      'initialiser "dark"',
      'crossover "cut"',
      'crossover "none"',
      'mutation "flip"',
      "chains of operators",
      "metrics",
    ].map((subject) => ({ subject })),
  );
});

test.each([
  [
    "mutations",
    () => (genome) => genome.fill(Math.round(Math.random())),
    "calls Math.random, which no seed controls",
  ],
  ["crossovers", () => (mother) => mother.fill(1), "writes to a parent"],
  ["initialisers", () => (genome) => genome.fill(2), "makes a level with the tile 2, which the legend lacks"],
  [
    "mutations",
    () => (genome) => Object.assign(genome, { [genome.length]: 1 }),
    "writes to index 2 of a genome, which has 2 bytes",
  ],
  [
    "mutations",
    () => {
      let calls = 0;
      return (genome) => genome.fill(calls++ === 0 ? 0 : 1);
    },
    "gives different results for the same genomes and seed",
  ],
  ["mutations", () => () => {}, "changes nothing, in 100000 calls"],
  ["mutations", () => (genome) => genome.map((lamp) => 1 - lamp), "returns a new genome"],
  ["mutations", () => (genome) => genome.fill(undefined), "writes undefined to a genome"],
  ["mutations", () => (genome) => Object.assign(genome, [256]), "writes 256 to a genome"],
  ["mutations", () => async (genome) => genome.fill(1), "returns a promise"],
  ["mutations", () => (genome) => genome.nothing(), "leads to an error: genome.nothing is not a function"],
])("one of the %s is caught (case %#)", (kind, create, message) => {
  const faults = faultsWith(kind, create);
  expect(faults).toHaveLength(1);
  expect(faults[0].fault).toContain(`The ${kind.slice(0, -1)} "suspect" ${message}`);
});

test("a counter-example is shrunk, and the same every time", () => {
  const find = () => faultsWith("crossovers", () => (mother) => mother.fill(1))[0].counterExample;
  expect(find()).toEqual([
    "encoding bits at 2x1",
    expect.stringMatching(/^initialiser/),
    expect.stringMatching(/^initialiser/),
    "crossover suspect, seed 0",
  ]);
  expect(find()).toEqual(find());
});

const mutating = (create, parameters) => ({ mutations: { suspect: part(create, parameters) } });
const writing = (value) => mutating(() => (genome) => genome.fill(value, 0, 1));
const decoding = (tileOf) => ({
  decode: (genome, { tiles }) => Object.assign(tiles, Array.from(genome, tileOf)),
});
const DECODER = 'The encoding "bits", given a genome from the initialiser "coin",';
const METER = 'The meter of "lamps"';
let readings = 0;

test.each([
  [
    'The mutation "suspect" writes the tile 7, which the legend lacks; decoding hides that',
    { encoding: writing(7), codec: decoding((byte) => byte % 2) },
  ],
  [
    'The mutation "suspect" makes a level with the tile 2, which is not among the encoding\'s tiles',
    {
      encoding: { ...writing(2), tiles: [0, 1] },
      domain: { legend: [...bits.domains.lamps.legend, { name: "red", symbol: "r", colour: "#ff0000" }] },
    },
  ],
  [`${DECODER} makes a level with the tile 9`, { codec: decoding(() => 9) }],
  [`${DECODER} writes undefined to a level`, { codec: decoding(() => undefined) }],
  [`${DECODER} leads to an error: no luck`, { codec: { decode: fail } }],
  [`${DECODER} changes the genome`, { codec: { decode: (genome) => genome.fill(3) } }],
  ['The encoding "bits" makes an object with the unknown key "encod"', { codec: { encod() {} } }],
  ['The encoding "bits" leaves the metric own as NaN', { encoding: { metrics: { own: "" } } }],
  ['The invariant "odd", given a genome from', { encoding: { invariants: { odd: fail } } }],
  [`${METER} leads to an error: no luck`, { domain: { createMeter: fail } }],
  [`${METER} leads to an error: no luck`, { domain: meterThat(async () => fail()) }],
  [
    `${METER} leaves the metric lit as NaN`,
    { domain: meterThat((_, metrics) => (metrics.lit /= metrics.lit)) },
  ],
  [
    `${METER} gives the same level another lit`,
    { domain: meterThat((_, metrics) => (metrics.lit = readings++)) },
  ],
  [`${METER} changes the level`, { domain: meterThat(({ tiles }) => tiles.fill(5)) }],
  [
    `${METER}, when it is closed, leads to an error`,
    { domain: meterThat(() => {}, { close: async () => fail() }) },
  ],
])("only the culprit is named: %s", async (message, changes) => {
  expect(faultsOf(await checkGame(changes, { runs: 10 }))).toEqual([expect.stringContaining(message)]);
});

test.each([
  [DECODER, { codec: { decode: hang } }],
  [METER, { domain: meterThat(hang) }],
  [METER, { domain: meterThat(() => new Promise(() => {})) }],
])("a hang is blamed on the one that hangs (case %#)", async (culprit, changes) => {
  const faults = faultsOf(await checkGame(changes, { hangSeconds: 0.5 }));
  expect(faults.map((fault) => fault.replace('"dark"', '"coin"'))).toEqual([
    `${culprit} does not return within 0.5 s.`,
  ]);
});

const flipIf = (test) => (settings, shape) => (genome, random) => {
  if (test({ ...settings, shape, genome, random })) genome[0] ^= 1;
};

test.each([
  ["rarely", mutating(flipIf(({ random }) => random.chance(1e-4)))],
  [
    "with a setting that has no top",
    mutating(
      flipIf(({ rate }) => rate > 0),
      { rate: { description: "", default: 0, min: 0 } },
    ),
  ],
  ["on large levels", mutating(flipIf(({ shape }) => shape.width > 40))],
  ["with kept tiles", mutating(flipIf(({ shape }) => shape.kept))],
])("a mutation that acts only %s passes", async (_name, encoding) => {
  expect(faultsOf(await checkGame({ encoding }, { runs: 1 }))).toEqual([]);
});

test("a genome whose bytes are not tiles may hold any", async () => {
  const changes = { encoding: writing(200), codec: decoding((byte) => byte >> 7) };
  expect(faultsOf(await checkGame(changes))).toEqual([]);
});

test("a meter that takes a tenth of the limit passes with a note, and is called little", async () => {
  let calls = 0;
  const domain = meterThat(() => sleep(100, calls++));
  const findings = await checkGame({ domain, presets: bits.presets }, { hangSeconds: 1 });
  expect(findings.filter(({ fault, note }) => fault || note)).toMatchObject([
    { subject: "bits metrics", note: expect.stringMatching(/^Measuring is slow, so \d of 25 cases/) },
    { subject: 'preset "bits"', note: expect.stringMatching(/cut short|given up/) },
  ]);
  expect(faultsOf(findings)).toEqual([]);
  expect(calls).toBeLessThan(40);
});

test("a slow check's `measures` repeats its counter-example at any speed", async () => {
  const find = async (delay, options) => {
    const domain = meterThat((_, metrics) => {
      sleep(delay);
      if (metrics.lit > 8) metrics.lit = Number.NaN;
    });
    return (await checkGame({ domain }, options)).at(-1);
  };
  const slow = await find(60, { hangSeconds: 1 });
  expect(slow.fault).toContain("NaN");
  expect(await find(0, { measures: slow.measures })).toEqual(slow);
  // With time enough, it is shrunk further.
  expect((await find(0)).counterExample).not.toEqual(slow.counterExample);
});

test("an async meter is waited for, and every one is closed", async () => {
  let [made, closed] = [0, 0];
  function createMeter() {
    made++;
    const meter = async (level, metrics) => bits.domains.lamps.createMeter()(await level, metrics);
    return Object.assign(meter, { close: () => closed++ });
  }
  const registry = registryOf(game({ domain: { createMeter } }));
  expect(faultsOf(await checkEncoding(registry, "bits", { runs: 2 }))).toEqual([]);
  const bench = new Workbench(registry, "bits");
  expect((await bench.measureAsync(bench.initialise("dark").fill(1))).lit).toBe(64);
  expect(() => bench.measure(bench.initialise("dark"))).toThrow("use measureAsync");
  await bench.close();
  expect([made, closed]).toEqual([11, 11]);
});
