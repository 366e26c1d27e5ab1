import fc from "fast-check";
import { Stream } from "../../core/src/common/stream.js";
import { evolevel } from "../src/formats/evolevel.js";
import { drawBlank, LEVEL_KINDS, repair, SECTION_PROPERTIES, SectionPainter } from "../src/index.js";
import { abilitiesOf } from "../src/physics/abilities.js";
import { createStage, parseKeys, startGame, stepGame } from "../src/physics/physics.js";
import { TILES } from "../src/tile-table.js";

export const parse = (text) => evolevel.read(text, () => {});
export const levelOf = (...rows) => parse(rows.join("\n"));
export const rowsOf = (level) =>
  evolevel
    .write(level, () => {})
    .trimEnd()
    .split("\n")
    .slice(1);

/** The game after each tick. */
export function play(level, keys) {
  const stage = createStage(level);
  const games = [startGame(stage)];
  for (const held of typeof keys === "string" ? parseKeys(keys) : keys)
    games.push(stepGame(stage, games.at(-1), held));
  return { stage, games, last: games.at(-1) };
}

export const EVERY_TILE = TILES.length - 1;

const between = (min, max) =>
  fc.integer({ min: 20 * min, max: 20 * max }).map((twentieths) => twentieths / 20);

/** The settings of any hero that a config may have. */
export const anyHero = fc
  .record({
    jumpHeight: fc.integer({ min: 1, max: 10 }),
    jumpSeconds: between(0.15, 1.5),
    runSpeed: between(2, 23),
    heroHeight: between(0.5, 3),
  })
  .filter((game) => abilitiesOf({ game }).leap >= 1);

/** Levels of any tiles anywhere, from nearly empty to nearly full, with more or less ground. */
export function anyLevel({ widths = [5, 70], heights = [2, 24], highest = 11 } = {}) {
  return fc
    .record({
      width: fc.integer({ min: widths[0], max: widths[1] }),
      height: fc.integer({ min: heights[0], max: heights[1] }),
      density: fc.constantFrom(0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.4, 0.8),
      ground: fc.constantFrom(1, 0.9, 0.7, 0.3),
      seed: fc.nat(),
    })
    .map(({ width, height, density, ground, seed }) => {
      const random = new Stream().open({ seed, island: 0, generation: 0 }, 0);
      const tiles = new Uint8Array(width * height).map((_, at) => {
        if (random.chance(density)) return random.between(1, highest);
        return Number(at >= width * (height - 1) && random.chance(ground));
      });
      return { width, height, tiles };
    });
}

/** Levels of random sections, of any kind and for any hero. */
export function anySections({ hasCast, heroes = anyHero }) {
  const values = fc.tuple(...SECTION_PROPERTIES.map(({ min, max }) => fc.integer({ min, max })));
  return fc
    .record({
      height: fc.constantFrom(10, 16, 16, 24),
      game: fc.option(heroes, { nil: undefined, freq: 2 }),
      kind: fc.constantFrom(...LEVEL_KINDS),
      theme: fc.nat(3),
      danger: fc.integer({ min: 0, max: 10 }),
      sections: fc.array(fc.tuple(fc.integer({ min: 1, max: 40 }), values), { minLength: 1, maxLength: 6 }),
    })
    .map(({ height, game, kind, theme, danger, sections }) => {
      const width = sections.reduce((sum, [columns]) => sum + columns, 16);
      const level = { width, height, game, tiles: new Uint8Array(width * height) };
      drawBlank(level);
      const painter = new SectionPainter(level, hasCast);
      painter.begin(kind, theme, danger / 10);
      let x = 8;
      for (const [place, [columns, own]] of sections.entries()) {
        painter.draw(x, place < sections.length - 1 ? x + columns : undefined, Uint8Array.from(own), 0);
        x += columns;
      }
      repair(level);
      return level;
    });
}
