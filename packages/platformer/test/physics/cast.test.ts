import { expect, test } from "vitest";
import { CLASSIC_METRICS, createClassicMeter } from "../../src/metrics/classic.js";
import { createStage, enemyAt, TILES, Tile } from "../../src/physics/physics.js";
import { referee } from "../../src/referee/referee.js";
import { search } from "../../src/referee/search.js";
import { levelOf, play } from "../support.js";

const verdictOf = (...rows) => referee.solve(levelOf(...rows), 1).verdict;
const statusOf = (keys, ...rows) => play(levelOf(...rows), keys).last.status;

function walkOf(...rows) {
  const { stage, games } = play(levelOf(...rows), "-1");
  return Array.from({ length: 200 }, (_, tick) => enemyAt(stage, games[1].enemies[0], tick + 1));
}

test("each tile has its constant, a symbol of its own, and a stand-in among the course's twelve", () => {
  const constantOf = (name) => Tile[name.replace(/[A-Z]/g, "_$&").toUpperCase()];
  expect(TILES.map(({ name }) => constantOf(name))).toEqual([...TILES.keys()]);
  expect(new Set(TILES.map(({ symbol }) => symbol)).size).toBe(TILES.length);
  expect(TILES.slice(12).filter(({ standIn }) => !(constantOf(standIn ?? "") < 12))).toEqual([]);
});

test("the classic metrics see stand-ins", () => {
  const measure = (level) => {
    const metrics = {};
    createClassicMeter(level, new Set(Object.keys(CLASSIC_METRICS)))(level, metrics);
    return metrics;
  };
  expect(measure(levelOf("---C2==---", "----^::N--", "m-y--::n-v", "X#DXX::XXX"))).toEqual(
    measure(levelOf("---B-XX---", "-------X--", "m-E----X-v", "XXXXX--XXX")),
  );
});

test("a one-way platform lets the hero up and through, and then carries him", () => {
  const { games, last } = play(levelOf("===--", ":::--", "m::-v", "XXXXX"), "-2 J10 -20");
  expect([last.hero.y, last.hero.isGrounded, games.some(({ hero }) => hero.hasBumped)]).toEqual([
    0,
    true,
    false,
  ]);
  expect(statusOf("R30", "m-=-v", "XXXXX")).toBe("won");
});

test("a hidden block is air until it is hit from below, and then a step", () => {
  expect(statusOf("R30", "m-2-v", "XXXXX")).toBe("won");
  expect(play(levelOf("m----", "2----", "----v", "XXXXX"), "-20").last.hero).toMatchObject({
    y: 48,
    revealed: [],
  });
  const wall = (block) => [
    ...new Array(3).fill("-----X--"),
    `---${block}-X--`,
    "-----X--",
    "m----X-v",
    "XXXXXXXX",
  ];
  expect([verdictOf(...wall("2")), verdictOf(...wall("-"))]).toEqual(["beaten", "no route"]);
});

test("spikes kill, and can be jumped unless there are too many", () => {
  expect(statusOf("R30", "m-^-v", "XXXXX")).toBe("lost");
  const strip = (count) => [`m----${"^".repeat(count)}-v`, "X".repeat(count + 7)];
  expect([verdictOf(...strip(4)), verdictOf(...strip(14))]).toEqual(["beaten", "no route"]);
});

test("a plant bites only while it is out, and the search waits for it to hide", () => {
  const onPipe = (keys) => statusOf(keys, "m------", "P-----v", "XXXXXXX");
  expect([onPipe("R2 -30"), onPipe("R2 -50"), onPipe("-200")]).toEqual(["playing", "lost", "playing"]);
  // He gets to this crawl when the plant is out, and there is no way round.
  const [roof, gap] = ["X", "-"].map((tile) => tile.repeat(30));
  const crawl = [`${roof}XXXXX`, `m${gap}---v`, `${roof}P-XXX`, `${roof}XXXXX`];
  const hasty = search(createStage(levelOf(...crawl)), { ticks: 2, pixels: 4, speed: 3, phases: 1 }, 1e6);
  expect([hasty.isExhausted, verdictOf(...crawl)]).toEqual([true, "beaten"]);
});

test("a cannon fires at a hero within range, and its shot can be stomped", () => {
  const range = ["m----N---v", "XXXXXXXXXX"];
  expect([statusOf("-105", ...range), statusOf("-125", ...range)]).toEqual(["playing", "lost"]);
  expect(play(levelOf(...range), "-101 J8 -30").last).toMatchObject({ status: "playing", shots: [] });
  expect(statusOf("-300", "mN---v", "XXXXXX")).toBe("playing");
});

test("a guard keeps to its ledge, where a snail falls off", () => {
  const lowest = (enemy) => Math.max(...walkOf(`m---${enemy}--v`, "X--XXX-X").map(({ y }) => y));
  expect([lowest("r"), lowest("k") > 32]).toEqual([16, true]);
});

test.each([..."GKRY"])("the enemy %s hops, again and again", (enemy) => {
  const walk = walkOf(`m${"-".repeat(7)}${enemy}v`, "X".repeat(10));
  expect(16 - Math.min(...walk.map(({ y }) => y))).toBeGreaterThan(48);
  expect(walk.filter(({ isGrounded }) => isGrounded).length).toBeGreaterThan(4);
});

test("a spiky enemy kills the hero who lands on it", () => {
  expect([..."Ey"].map((enemy) => statusOf("-19 J8 -20", `m---${enemy}-v`, "XXXXXXX"))).toEqual([
    "playing",
    "lost",
  ]);
});
