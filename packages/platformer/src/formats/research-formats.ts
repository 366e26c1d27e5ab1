// The text formats of the Video Game Level Corpus and of the Mario AI Framework.
import type { Format, Level, Warn } from "@evolevel/core";
import { gridFit, readGrid, writeGrid } from "@evolevel/core/text-grid";
import { LEGEND } from "../legend.js";
import {
  BRICK,
  COIN_BLOCK,
  EMPTY,
  ENEMY,
  FLAG_POLE,
  FLAG_TOP,
  PIPE_SHAFT,
  PIPE_TOP,
  POWER_BLOCK,
  SOLID,
  START,
} from "../tiles.js";
import { checkSize } from "./check-level.js";
import { fitHeight } from "./fit-height.js";
import { lowerFlag, raiseFlags } from "./flag.js";
import { narrowPipes, shapePipes, widenPipes } from "./full-width.js";

/** The symbol to write for each of our tiles, and then for the right halves of a pipe's top and shaft. */
const SYMBOLS = "-XSQ?o<[EMFF>]";
const UNSHAPED_PIPES = "tT";
const COURSE_HEIGHT = 16;

interface Dialect {
  readonly height: number;
  readonly hasEnds: boolean;
  /** Further symbols that mean the same as one of our tiles. */
  readonly synonyms: Readonly<Record<number, string>>;
  /** Symbols for things that we lack. Each is read as the nearest tile, with a warning. */
  readonly lookalikes: Readonly<Record<number, string>>;
}

function entriesOf(symbols: Readonly<Record<number, string>>): [symbol: string, tile: number][] {
  return Object.entries(symbols).flatMap(([tile, text]) =>
    Array.from(text, (symbol): [string, number] => [symbol, Number(tile)]),
  );
}

function withoutEnds(level: Level, warn: Warn): Level {
  const isEnd = (tile: number): boolean => tile === START || tile === FLAG_TOP || tile === FLAG_POLE;
  if (level.tiles.some(isEnd)) warn("Lost the start and the flag, which the format lacks.");
  return { ...level, tiles: level.tiles.map((tile) => (isEnd(tile) ? EMPTY : tile)) };
}

function formatOf({ height, hasEnds, synonyms, lookalikes }: Dialect): Format {
  const written = Array.from(SYMBOLS, (symbol, tile): [string, number] => [symbol, tile]);
  const tileOf = new Map([
    ...written.filter(([symbol]) => hasEnds || !"MF".includes(symbol)),
    ...entriesOf(synonyms),
    ...entriesOf(lookalikes),
  ]);
  const alphabet = [...tileOf.keys()].join("");
  const tilesByPlace = [...tileOf.values()];
  return {
    // Without any sky, the letters are more likely a maze's.
    fit: (text) => (text.includes("-") ? gridFit(text, alphabet) : 0),
    read(text, warn) {
      const grid = readGrid(text, alphabet, warn);
      checkSize(grid);
      const changed = entriesOf(lookalikes).filter(([symbol]) =>
        grid.tiles.includes(alphabet.indexOf(symbol)),
      );
      if (changed.length > 0)
        warn(`Read ${changed.map(([symbol, tile]) => `${symbol} as ${LEGEND[tile].name}`).join(", ")}.`);
      const wide = { ...grid, tiles: grid.tiles.map((place) => tilesByPlace[place]) };
      shapePipes(wide, (at) => at >= 0 && UNSHAPED_PIPES.includes(alphabet[grid.tiles[at]]));
      const level = fitHeight(narrowPipes(wide, warn), Math.max(grid.height, COURSE_HEIGHT), warn);
      raiseFlags(level);
      return level;
    },
    write(level, warn) {
      const fitted = fitHeight(level, height, warn);
      return writeGrid(
        widenPipes(hasEnds ? lowerFlag(fitted, warn) : withoutEnds(fitted, warn), warn),
        SYMBOLS,
      );
    },
  };
}

export const vglc: Format = formatOf({
  height: 14,
  hasEnds: false,
  synonyms: {},
  lookalikes: { [SOLID]: "Bb" },
});

export const marioAi: Format = formatOf({
  height: 16,
  hasEnds: true,
  synonyms: { [SOLID]: "#D", [COIN_BLOCK]: "!", [POWER_BLOCK]: "@", [ENEMY]: "g", [PIPE_SHAFT]: "t" },
  lookalikes: { [SOLID]: "%*Bb", [BRICK]: "CUL", [ENEMY]: "GkKrRyY", [EMPTY]: "|12", [PIPE_TOP]: "T" },
});
