import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { formatCsv } from "../src/files/csv.js";
import { call } from "./in-process.js";

const SMALL = "--seed 1 --size 11x11 --population 30 --generations 20 --levels all --out run --json";

/** Runs a config, and gives the rows of one of its tables, each with the metrics of the file that it names. */
async function tableOf(args, name) {
  const cwd = scratchFolder();
  const { levels, places } = (await call(cwd, `run ${args} ${SMALL}`)).json();
  const measured = (await call(cwd, ["measure", ...levels, "--json"])).json();
  const metricsOf = (file) => measured.find((level) => level.file === file).metrics;
  const [header, ...rows] = readFileSync(join(cwd, "run", name), "utf8")
    .trimEnd()
    .split("\n");
  expect([rows.length > 3, places.map(({ file }) => file), levels.length]).toEqual([
    true,
    levels,
    rows.length,
  ]);
  return {
    cwd,
    header,
    places: places.map((place) => ({ ...place, metrics: metricsOf(place.file) })),
    rows: rows
      .map((row) => row.split(","))
      .map((cells) => [cells.map(Number), metricsOf(join("run", cells.at(-1)))]),
  };
}

test("--levels all ties each file to its cell of a map with three axes", async () => {
  const axes =
    '{metric="exitPath",max=100},{metric="culDeSacCount",max=20},{metric="exitMembers",max=5,cells=5}';
  const { cwd, header, rows, places } = await tableOf(
    `maze --set algorithm={name="map-elites",axes=[${axes}]}`,
    "map.csv",
  );
  expect(header).toBe("x,y,exitMembers,fitness,file");
  for (const [edges, { exitPath, culDeSacCount, exitMembers }] of rows)
    expect(edges.slice(0, 3)).toEqual([exitPath - (exitPath % 5), culDeSacCount, exitMembers]);
  for (const { cell, metrics } of places)
    expect(cell).toEqual([Math.floor(metrics.exitPath / 5), metrics.culDeSacCount, metrics.exitMembers]);
  expect((await call(cwd, "show run/config.toml --set levels=3 --json")).json().delivery.all).toBeUndefined();
});

test("--levels all ties each file to its point on a front", async () => {
  const { header, rows, places } = await tableOf("maze-front", "front.csv");
  expect(header).toBe("exitPath,falseTurnLure,file");
  for (const [values, { exitPath, falseTurnLure }] of rows)
    expect(values.slice(0, 2)).toEqual([exitPath, falseTurnLure]);
  for (const { objectives, metrics } of places) expect(metrics).toMatchObject(objectives);
});

test("a metric's name stays text in a CSV file", () => {
  expect(formatCsv([["=1+1", 'a,"b"', -1]])).toBe(`'=1+1,"a,""b""",-1\n`);
});
