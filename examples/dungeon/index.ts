// A game of its own: fetch the key, open the door, take the treasure.
import type { Art, Domain, Encoding, GameState, Level, Mutation, Plugin, Rules } from "@evolevel/core";

// A tile is its place in the legend.
const [FLOOR, WALL, START, KEY, DOOR, TREASURE] = [0, 1, 2, 3, 4, 5];
const ITEMS = [START, KEY, DOOR, TREASURE];

/** Fills `steps` with the moves from one tile to every other, or -1, and returns how many it reached. */
function explore(level: Level, from: number, hasKey: boolean, steps: Int32Array, queue: Int32Array): number {
  const { width, tiles } = level;
  steps.fill(-1);
  queue[0] = tiles.indexOf(from);
  if (queue[0] < 0) return 0;
  steps[queue[0]] = 0;
  let reached = 1;
  for (let head = 0; head < reached; head++) {
    const at = queue[head];
    for (const next of [
      at - width,
      at + width,
      at % width > 0 ? at - 1 : -1,
      (at + 1) % width > 0 ? at + 1 : -1,
    ]) {
      if (steps[next] !== -1 || tiles[next] === WALL || (tiles[next] === DOOR && !hasKey)) continue;
      steps[next] = steps[at] + 1;
      queue[reached++] = next;
    }
  }
  return reached;
}

interface State extends GameState {
  readonly hasKey: boolean;
}

// These rules make the game playable. The engine also searches them for a shortest solution.
const rules: Rules<State> = {
  start({ width, tiles }) {
    const at = tiles.indexOf(START);
    return at < 0 ? undefined : { x: at % width, y: Math.floor(at / width), hasKey: false };
  },
  step({ width, height, tiles }, state, move) {
    const [x, y] = [state.x + move.x, state.y + move.y];
    const at = y * width + x;
    const tile = x < 0 || y < 0 || x >= width || y >= height ? WALL : tiles[at];
    if (tile === WALL || (tile === DOOR && !state.hasKey)) return state;
    const next = { ...state, x, y, hasKey: state.hasKey || tile === KEY };
    if (tile === TREASURE) return { ...next, result: "won" };
    return tile === KEY || tile === DOOR ? { ...next, changes: { ...state.changes, [at]: FLOOR } } : next;
  },
};

// Each sprite is eight rows of eight pixels. A dot is not in the palette, so it is transparent.
const art: Art = {
  palette: {
    f: "#e9e1cf",
    g: "#dcd2bb",
    k: "#241f33",
    s: "#4d4668",
    l: "#6b6390",
    b: "#3f74f0",
    y: "#ffc531",
    o: "#b9770e",
    w: "#8a4b24",
    p: "#ffd9b0",
  },
  sprites: {
    floor: ["fffffffg", "fffffffg", "ffgffffg", "fffffffg", "fffffffg", "fffffgfg", "fffffffg", "gggggggg"],
    wall: ["lllllllk", "sssssssk", "sssssssk", "kkkkkkkk", "lllkllll", "ssskssss", "ssskssss", "kkkkkkkk"],
    start: ["........", ".kkkkkk.", ".kbbbbk.", ".kkkkkk.", ".kkbbbk.", ".kkkkkk.", ".kkkbbk.", "........"],
    key: ["........", "........", "ooo.....", "oyyyyyyo", "y.yoooyo", "oyo..oyo", "........", "........"],
    door: ["kkkkkkkk", "kwwowwwk", "kwwowwwk", "kwwowyyk", "kwwowyyk", "kwwowwwk", "kwwowwwk", "kwwowwwk"],
    treasure: [
      "........",
      ".kkkkkk.",
      "kyyyyyyk",
      "kooyyook",
      "kkkyykkk",
      "kwwwwwwk",
      "kwwwwwwk",
      "kkkkkkkk",
    ],
  },
  hero: ["..kkkk..", ".kbbbbk.", ".kpkpkp.", ".kppppk.", "kbbbbbbk", "pkbbbbkp", "..b..b..", ".kk..kk."],
};

const dungeon: Domain<"toKey" | "toTreasure" | "sealed" | "faults"> = {
  description: "a dungeon whose treasure lies behind a locked door",
  legend: [
    { name: "floor", symbol: "_", colour: "#e9e1cf" },
    { name: "wall", symbol: "W", colour: "#3b3550" },
    { name: "start", symbol: "@", colour: "#3f74f0", isUnique: true },
    { name: "key", symbol: "k", colour: "#2fae66", isUnique: true },
    { name: "door", symbol: "D", colour: "#ef476f", isUnique: true },
    { name: "treasure", symbol: "$", colour: "#ffc531", isUnique: true },
  ],
  defaultSize: { width: 20, height: 14 },
  metrics: {
    toKey: "moves from the start to the key; -1 if there is no way",
    toTreasure: "moves from the key to the treasure; -1 if there is no way",
    sealed: "tiles that are not wall, and can never be reached",
    faults: "0 if the key can be fetched, and the treasure taken with it but not without",
  },
  infeasibility: "faults",
  rules,
  art,
  createMeter({ width, height }) {
    const steps = new Int32Array(width * height);
    const queue = new Int32Array(width * height);
    return (level, metrics) => {
      const stepsTo = (tile: number): number => steps[level.tiles.indexOf(tile)] ?? -1;
      const lockedIn = explore(level, START, false, steps, queue);
      // The less room there is before the door, the nearer the treasure is to being locked away.
      const leak = stepsTo(TREASURE) < 0 ? 0 : lockedIn / steps.length;
      metrics.toKey = stepsTo(KEY);
      const open = explore(level, KEY, true, steps, queue);
      metrics.toTreasure = stepsTo(TREASURE);
      metrics.sealed = level.tiles.reduce((count, tile) => count + Number(tile !== WALL), 0) - open;
      metrics.faults = leak + Number(metrics.toKey < 0) + Number(metrics.toTreasure < 0);
    };
  },
};

const dig: Mutation<{ count: number }> = {
  description: "turns a few floors into walls, and walls into floors",
  parameters: { count: { description: "up to this many", default: 3, min: 1, max: 50, integer: true } },
  create:
    ({ count }) =>
    (genome, random) => {
      for (let left = random.between(1, count); left > 0; left--) {
        const at = random.below(genome.length);
        if (genome[at] <= WALL) genome[at] = genome[at] === WALL ? FLOOR : WALL;
      }
    },
};

const move: Mutation = {
  description: "swaps an item with a random tile",
  create: () => (genome, random) => {
    const from = genome.indexOf(random.pick(ITEMS));
    const to = random.below(genome.length);
    [genome[from], genome[to]] = [genome[to], genome[from]];
  },
};

const rooms: Encoding = {
  description: "a dungeon as its tiles",
  domain: "dungeon",
  sizes: { min: { width: 4, height: 4 }, max: { width: 200, height: 200 } },
  create: (_settings, { width, height }) => ({
    genomeBytes: width * height,
    decode: (genome, level) => level.tiles.set(genome),
  }),
  initialisers: {
    rubble: {
      description: "walls at random, and an item in each quarter of the rows",
      create: () => (genome, random) => {
        const quarter = Math.floor(genome.length / ITEMS.length);
        for (let at = 0; at < genome.length; at++) genome[at] = random.chance(0.3) ? WALL : FLOOR;
        for (const [place, item] of ITEMS.entries()) genome[place * quarter + random.below(quarter)] = item;
      },
    },
  },
  mutations: { dig, move },
  invariants: {
    "there is one of each item": ({ tiles }) =>
      ITEMS.every((item) => tiles.filter((tile) => tile === item).length === 1),
  },
};

const plugin: Plugin = {
  name: "dungeon",
  apiVersion: 1,
  domains: { dungeon },
  encodings: { dungeon: rooms },
  presets: {
    dungeon: {
      description: "a long way to the key, and a long way from there to the treasure",
      config: {
        encoding: "dungeon",
        population: 200,
        stop: { generations: 500 },
        algorithm: { name: "fi-2pop", infeasibleShare: 0.2, familiesPerLevel: 1 },
        mutations: ["dig", { name: "move", chance: 0.2 }],
        fitness: { weights: { toKey: 1, toTreasure: 1, sealed: -2 } },
        delivery: { among: 1 },
      },
    },
  },
};

export default plugin;
