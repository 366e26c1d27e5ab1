import { resolveConfig } from "@evolevel/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plainGame } from "./plain-game.js";
import { registry } from "./support.js";

const { game } = resolveConfig(registry, { preset: "keys" });
const { legend } = game;
const doorSymbols = legend.filter(({ role }) => role === "door").map(({ symbol }) => symbol);

const anyDungeon = fc
  .record({
    width: fc.integer({ min: 25, max: 45 }),
    height: fc.integer({ min: 19, max: 28 }),
    doors: fc.integer({ min: 1, max: 6 }),
  })
  .chain(({ doors, ...size }) => {
    const codec = registry.encodings.get("keys").create({ doors }, { ...size, game });
    return fc.uint8Array({ minLength: codec.genomeBytes, maxLength: codec.genomeBytes }).map((genome) => {
      const level = { ...size, tiles: new Uint8Array(size.width * size.height) };
      codec.decode(genome, level);
      return {
        doors,
        width: size.width,
        text: Array.from(level.tiles, (tile) => legend[tile].symbol).join(""),
      };
    });
  });

test("in any dungeon, every order of play can still win, and sealing any one door makes the goal unreachable", () => {
  fc.assert(
    fc.property(anyDungeon, ({ doors, width, text }) => {
      const statesOf = (tiles) => {
        const { explore, isWon } = plainGame(legend, tiles.match(new RegExp(`.{${width}}`, "g")));
        const nodes = explore();
        return { nodes, canWin: new Set(nodes.filter(({ state }) => isWon(state))) };
      };
      const { nodes, canWin } = statesOf(text);
      const before = new Map(nodes.map((node) => [node, []]));
      for (const node of nodes) for (const edge of node.next) before.get(edge.node).push(node);
      for (const node of canWin) for (const earlier of before.get(node)) canWin.add(earlier);
      expect(canWin.size).toBe(nodes.length);

      const present = [...text].filter((symbol) => doorSymbols.includes(symbol));
      expect(present).toHaveLength(doors);
      for (const door of present) expect(statesOf(text.replace(door, "#")).canWin.size).toBe(0);
    }),
    { numRuns: 80 },
  );
});

test.each([
  [{ size: "25x13", encoding: { doors: 5 } }, "5 doors need 7 rooms, but a level of 25x13 has space for 6"],
  [{ encoding: { name: "keys", doors: 7 } }, "doors is 7, but the legend has 6 kinds of lock"],
])("%j is refused", (config, message) => {
  expect(() => resolveConfig(registry, { preset: "keys", ...config })).toThrow(message);
});
