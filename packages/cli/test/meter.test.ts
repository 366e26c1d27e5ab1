import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { evolve, IslandWorker, loadPlugins } from "@evolevel/core";
import { evolve as evolveInBrowser } from "@evolevel/core/browser";
import { describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, fixture, start } from "./support.js";

const METER = "node meter.mjs";
const RUN = "run grid-classic --seed 1 --size 40x12 --population 20 --levels 4 --set fitness.weights.shiny=1";
const CONFIG = { preset: "grid-classic", seed: 1, size: "40x12", population: 20, levels: 1 };
const registry = await loadPlugins([new URL("../dist/built-in-plugins.js", import.meta.url)]);

const argsOf = (meter, more) => [...`${RUN} ${more}`.split(" "), "--meter", meter];

function folderWithMeter(whenFinished) {
  const cwd = scratchFolder(whenFinished);
  cpSync(fixture("cli/test/fixtures/meter.js"), join(cwd, "meter.mjs"));
  return cwd;
}

function pidsIn(cwd) {
  return existsSync(join(cwd, "pids")) ? readFileSync(join(cwd, "pids"), "utf8").trim().split("\n") : [];
}

/** A dead process that nobody has waited for yet still takes signals. */
function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

async function expectAllGone(cwd) {
  expect(pidsIn(cwd)).not.toEqual([]);
  await vi.waitFor(() => expect(pidsIn(cwd).filter(isAlive)).toEqual([]), 10_000);
}

test("a meter steers a run, with one process a worker, and the same bytes inline and across a resume", async () => {
  const cwd = folderWithMeter();
  const { code, json } = await start(cwd, argsOf(METER, "--generations 12 --workers 2 --out a --json"))
    .finished;
  expect(code).toBe(0);
  expect(pidsIn(cwd).length).toBeLessThanOrEqual(2);
  expect(pidsIn(cwd).filter(isAlive)).toEqual([]);
  const files = contentsOf(join(cwd, "a"));
  const coins = files["levels/01.txt"].split("o").length - 1;
  expect(json().bestFitness - Number(files["stats.csv"].split("\n")[1].split(",")[2])).toBeGreaterThan(3);

  // The command runs where it was written, wherever the run is resumed from.
  await call(cwd, argsOf(METER, "--generations 5 --out b"));
  mkdirSync(join(cwd, "elsewhere"));
  expect(await call(join(cwd, "elsewhere"), "resume ../b --generations 12")).toMatchObject({ code: 0 });
  expect(contentsOf(join(cwd, "b"))).toEqual(files);

  const [{ fitness, terms, metrics }] = (
    await call(cwd, "measure a/levels/01.txt --fitness a --json")
  ).json();
  expect(fitness).toBe(json().bestFitness);
  expect(terms.shiny).toBe(coins);
  expect(metrics).toMatchObject({ shiny: coins, isWhole: 1 });
  expect(metrics).not.toHaveProperty("note");
  const [plain] = (await call(cwd, ["measure", "a/levels/01.txt", "--meter", METER, "--json"])).json();
  expect(plain.metrics).toEqual(metrics);
});

test("a meter that crashes is named with the end of its error output, and its run is saved", async () => {
  const cwd = folderWithMeter();
  const meter = `${METER} crash 70`;
  const { code, stderr } = await call(cwd, argsOf(meter, "--generations 8 --out a"));
  expect(code).toBe(1);
  expect(stderr).toContain(`The meter "${meter}" failed: it ended with exit code 3 before it had answered.`);
  expect(stderr).toMatch(/Its error output ends with:(\n {2}noise){11}\n {2}the model is on fire\n$/);
  writeFileSync(join(cwd, "mended"), "");
  expect((await call(cwd, "resume a")).stderr).toMatch(/Going on from generation [23]\./);
  await call(cwd, argsOf(meter, "--generations 8 --out b"));
  expect(contentsOf(join(cwd, "a"))).toEqual(contentsOf(join(cwd, "b")));
});

test("a run whose meter failed at once can be given again, and one whose answers do not repeat is warned of", async () => {
  const cwd = folderWithMeter();
  expect((await call(cwd, argsOf("no-such-meter", "--generations 1 --out a"))).code).toBe(1);
  const { code, stderr } = await call(cwd, argsOf(`${METER} drifting`, "--generations 1 --out a"));
  expect(code).toBe(0);
  expect(stderr).toContain("warning: The fitness of levels 1, 2, 3, 4 was another when measured again.");
});

describe.concurrent("a faulty meter is named, and leaves no process", () => {
  const runWith = (meter, meterFolder, more) =>
    evolve(
      registry,
      {
        ...CONFIG,
        meter,
        meterFolder,
        fitness: { weights: { shiny: 1 } },
        stop: { generations: 1 },
        ...more,
      },
      { workers: 1 },
    );

  test.for([
    ["hang 3", /no answer within 3 s; raise hangSeconds/],
    ["unflushed 3", /no answer within 3 s, but did once its input ended; it must flush each line/],
    ["unended 3", /no answer within 3 s: it wrote .*shiny.*, but no line end/],
    ["nonsense", /it wrote "Loading \\u001b\[31mmodel", but must write one JSON object a line/],
    ["endless", /it wrote a line of over 1048576 characters/],
    ["twice", /it also wrote .*, but must write just one line for each level/],
    ["text", /it gave "7" for "shiny", which is not a number/],
    ["misspelt", /it gave no metric "shiny"; did you mean "shinny"\?/],
    ["nan", /No level had a fitness .* its metric "shiny" is NaN, which is not a number/],
  ])("%s", async ([fault, message], { onTestFinished }) => {
    const cwd = folderWithMeter(onTestFinished);
    const more = / 3$/.test(fault) ? { hangSeconds: 3 } : {};
    await expect(runWith(`${METER} ${fault}`, cwd, more)).rejects.toThrow(message);
    await expectAllGone(cwd);
  });

  test("missing", async () => {
    await expect(runWith("no-such-meter --fast")).rejects.toThrow(
      /^The meter "no-such-meter --fast" failed: it was not found\.\nIts error output ends with:\n.*no-such-meter/,
    );
    await expect(runWith(METER, "/no/such/folder")).rejects.toThrow("there is no folder /no/such/folder");
  });

  test("even if the run is killed", async ({ onTestFinished }) => {
    const cwd = folderWithMeter(onTestFinished);
    const { child } = start(cwd, argsOf(`${METER} hang`, "--workers 1"));
    await vi.waitFor(() => expect(pidsIn(cwd)).toHaveLength(2), 60_000);
    child.kill("SIGKILL");
    await expectAllGone(cwd);
  });
});

test("only a worker that was given the same command runs it, and never where an order says", async () => {
  const cwd = folderWithMeter();
  const meter = `cd '${cwd}' && ${METER}`;
  const config = {
    ...CONFIG,
    islands: 2,
    meter,
    fitness: { weights: { shiny: 1 } },
    stop: { generations: 3 },
  };
  const runOn = async (own) => {
    const worker = new IslandWorker(registry, 1, own);
    const remote = (order) => worker.carryOut(order);
    return evolve(registry, config, { remote, workers: 1 }).finally(() => worker.close());
  };
  await expect(runOn(undefined)).rejects.toThrow("a meter that this worker was not started with");
  expect(pidsIn(cwd)).toEqual([]);
  const [remote, local] = await Promise.all([runOn(meter), evolve(registry, config, { workers: 1 })]);
  expect(remote.levels).toEqual(local.levels);
  await expectAllGone(cwd);
});

test("the engine without Node says that it cannot run a meter", async () => {
  await expect(evolveInBrowser(registry, { ...CONFIG, meter: METER })).rejects.toThrow("only Node can run");
});
