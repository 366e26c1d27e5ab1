import { measureLevel } from "@evolevel/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { legendOf } from "../src/legend/legend.js";
import { puzzleOf } from "../src/rules/puzzle.js";
import { rulesOf } from "../src/rules/turns.js";
import { createFastFindStart } from "../src/sokoban/fast-start.js";
import { createFindStart } from "../src/sokoban/hardest-start.js";
import { solve } from "../src/solver/solve.js";
import { StateTable } from "../src/solver/state-table.js";
import { plainGame, plainMetrics } from "./plain-game.js";
import { domain, gameOf } from "./support.js";

const TILES = {
  ".": { name: "floor" },
  "#": { name: "wall", solid: true },
  "@": { name: "hero", role: "player" },
  ">": { name: "exit", role: "goal" },
  a: { name: "redKey", role: "key", lock: "red" },
  A: { name: "redDoor", role: "door", lock: "red" },
  b: { name: "blueKey", role: "key", lock: "blue", reusable: true },
  B: { name: "blueDoor", role: "door", lock: "blue" },
  $: { name: "box", role: "box" },
  o: { name: "target", role: "target" },
  "*": { name: "placed", role: "box", on: "target" },
  "^": { name: "spikes", role: "hazard" },
  c: { name: "coin", role: "collectible" },
  "~": { name: "ice", role: "ice" },
  C: { name: "icyCoin", role: "collectible", on: "ice" },
};
const legendFor = (symbols) => [...new Set(symbols)].map((symbol) => ({ symbol, ...TILES[symbol] }));

function levelOf(legend, rows) {
  const tiles = Uint8Array.from(rows.join(""), (symbol) => legend.findIndex((one) => one.symbol === symbol));
  return { width: rows[0].length, height: rows.length, tiles, game: gameOf(legend) };
}
const measure = (symbols, ...rows) => measureLevel(domain, levelOf(legendFor(symbols), rows));

/** Rows of 5x4 with each of `once`, and the rest drawn from `filling`. */
const anyRows = (once, filling) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...filling), { minLength: 20, maxLength: 20 }),
      fc.shuffledSubarray([...new Array(20).keys()], { minLength: once.length, maxLength: once.length }),
    )
    .map(([cells, places]) =>
      cells
        .map((cell, at) => once[places.indexOf(at)] ?? cell)
        .join("")
        .match(/.{5}/g),
    );

test.each([
  ["a goal and hazards", "@>", ".....#^"],
  ["keys and doors", "@>aab", "...##AAB"],
  ["collectibles", "@ccc", "...#"],
  ["ice", "@>Cc", "~~~~.#^"],
  ["boxes", "@$o*", "...........#"],
  ["spare targets and hazards", "@$ooo*", "............^"],
  ["boxes on ice", "@$oo", "..~~"],
  ["every role", "@>aAbB$oocC", "......~^#"],
])("the solver agrees with a plain search on %s", (_, once, filling) => {
  const legend = legendFor(`.#${once}${filling}`);
  const verdicts = { beaten: 0, "no route": 0 };
  fc.assert(
    fc.property(fc.noBias(anyRows(once, filling)), (rows) => {
      const level = levelOf(legend, rows);
      const { boxChanges, traps, ...plain } = plainMetrics(legend, rows);
      const metrics = measureLevel(domain, level);
      expect(metrics).toMatchObject({ ...plain, ...("traps" in metrics && { traps }) });
      if (once === "@$o*") expect(metrics.boxChanges).toBe(boxChanges);
      expect(metrics.unsolved === 0).toBe(plain.moves >= 0);

      const { referee } = domain.forGame(level.game);
      const { verdict, solution } = referee.solve(level, 1);
      verdicts[verdict]++;
      expect(verdict).toBe(plain.moves < 0 ? "no route" : "beaten");
      if (solution === undefined) return;
      expect([plainGame(legend, rows).wins(solution), referee.replay(level, solution)]).toEqual([true, true]);
      // The metric may come from the backward search, so the forward one is checked too.
      const puzzle = puzzleOf(level, legendOf(level.game));
      expect(solve(puzzle, "pushes", { states: 1e5 }).solution.replace(/[a-z]/g, "")).toHaveLength(
        plain.pushes,
      );

      const rules = rulesOf(legendOf(level.game));
      const sides = { l: [-1, 0], r: [1, 0], u: [0, -1], d: [0, 1] };
      const moves = [...solution.toLowerCase()].map((letter) => ({
        x: sides[letter][0],
        y: sides[letter][1],
      }));
      expect(moves.reduce((state, move) => rules.step(level, state, move), rules.start(level)).result).toBe(
        "won",
      );
    }),
    { numRuns: 120 },
  );
  expect(Math.min(...Object.values(verdicts))).toBeGreaterThan(3);
});

test("the kernel finds as hard a start as the general backward search", () => {
  const settings = {
    width: 10,
    height: 10,
    boxes: 3,
    states: 40_000,
    weights: { pushes: 1, boxChanges: 1 / 256 },
  };
  const [fast, general] = [createFastFindStart, createFindStart].map((create) => create(settings));
  const cellOf = (place) => 32 * (2 + (place >> 3)) + 2 + (place & 7);
  const places = (length) => fc.uniqueArray(fc.nat(63), { minLength: length, maxLength: length });
  fc.assert(
    fc.property(fc.noBias(places(19)), (drawn) => {
      const floor = new Int32Array(12);
      for (let place = 0; place < 64; place++)
        if (drawn.indexOf(place) < 3) floor[cellOf(place) >> 5] |= 1 << cellOf(place);
      const targets = drawn
        .slice(0, 3)
        .map(cellOf)
        .sort((one, other) => one - other);
      const { pushes, boxChanges } = general(floor, targets);
      expect(fast(floor, targets)).toMatchObject({ pushes, boxChanges });
    }),
    { numRuns: 60 },
  );
});

test("a door is needed only if no solution avoids it, and a wasted key is a trap", () => {
  const symbols = ".#@>aA";
  expect(measure(symbols, "a.@A>")).toMatchObject({
    moves: 6,
    neededDoors: 1,
    spareDoors: 0,
    traps: 0,
    backtracking: 1 - 4 / 6,
  });
  expect(measure(symbols, "@aA>", ".##.", "....")).toMatchObject({ moves: 3, neededDoors: 0, spareDoors: 1 });
  expect(measure(symbols, "A@aA>")).toMatchObject({ neededDoors: 1, spareDoors: 1, traps: 3 });
  expect(measure(symbols, "@A>a")).toMatchObject({ moves: -1, neededDoors: -1, unsolved: 1 });
});

test("past its budget the solver says unknown, and its table stops growing", () => {
  const rows = ["@..........", ".$.$.$.$.$.", "...........", "o.o.o.o.o.."];
  for (const symbols of [".@$o", ".@$oc"]) {
    const level = levelOf(legendFor(symbols), symbols.includes("c") ? [...rows, "c.........."] : rows);
    expect(solve(puzzleOf(level, legendOf(level.game)), "moves", { states: 50 }).verdict).toBe("unknown");
  }
  const table = new StateTable(2 ** 16, Number.POSITIVE_INFINITY);
  for (const state = new Int32Array(2 ** 16); !table.isFull; state[0]++) table.add(state, 0);
  expect(table.count * 2 ** 16 * 4).toBe(64 * 2 ** 20);
});

test.each([
  [".#@$", "has boxes, but no targets"],
  [".#@o>", "has targets, but no boxes"],
  [".#@>A", 'has the door "redDoor", but no key for it; add a tile with role = "key" and lock = "red"'],
  [".#@>aB", 'has the door "blueDoor", but no key'],
  [".#@>a", 'has the key "redKey", but no door'],
  [".#>", "has roles, but no player"],
  [".#@^", "has no way to win"],
  [".#@>C", 'tile 5 of the legend stands on "ice", but needs the name of some ground'],
  [">#@", "tile 1 of the legend is the floor"],
])("the legend %s is refused", (symbols, message) => {
  expect(() => gameOf(legendFor(symbols))).toThrow(message);
});

test("a legend is refused if its counts or fields contradict its roles", () => {
  const changed = (symbols, changes) => () =>
    gameOf(legendFor(symbols).map((tile) => ({ ...tile, ...changes[tile.symbol] })));
  expect(changed(".@$o", { $: { min: 3 }, o: { max: 2 } })).toThrow(
    "at least 3 boxes, but allows at most 2 targets",
  );
  expect(changed(".@>", { ">": { solid: true } })).toThrow("is solid, so nothing could enter it");
  expect(changed(".@>", { "@": { min: 2 } })).toThrow("is the player, of which a level has just one");
  expect(changed(".@>", { ">": { role: "exit" } })).toThrow("must be one of player, goal");
});
