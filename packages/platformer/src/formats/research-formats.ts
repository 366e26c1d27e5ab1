// The text formats of the Video Game Level Corpus and of the Mario AI Framework.
import type { Format, Level, Warn } from "@evolevel/contract";
import { isEnd } from "../tile-roles.js";
import { TILES } from "../tile-table.js";
import { EMPTY, FLAG_POLE } from "../tiles.js";
import { fitHeight } from "./fit-height.js";
import { lowerFlag, raiseFlags } from "./flag.js";
import { narrowPipes, widenPipes } from "./full-width.js";
import { resolveStacks, spellPipes } from "./stacked-symbols.js";
import { withStandIns } from "./stand-ins.js";
import { symbolReader } from "./symbol-reader.js";

const USUAL_HEIGHT = 16;
const VGLC_HEIGHT = 14;

/** The corpus has these of the framework's symbols, with the same meanings. */
const VGLC_SYMBOLS = "-XSQ?o<[E>]Bb";
const MARIO_AI_SYMBOLS = [...new Set(TILES.flatMap(({ marioAi }) => [...marioAi]))].join("");

function tileOf(symbol: string): number {
  return symbol === "F" ? FLAG_POLE : TILES.findIndex(({ marioAi }) => marioAi.includes(symbol));
}

function withoutEnds(level: Level, warn: Warn): Level {
  if (level.tiles.some(isEnd)) warn("Lost the start and the flag, which the format lacks.");
  return { ...level, tiles: level.tiles.map((tile) => (isEnd(tile) ? EMPTY : tile)) };
}

function formatOf(alphabet: string, height: number): Format {
  const tilesByPlace = Array.from(alphabet, tileOf);
  const symbolOf = TILES.map(({ marioAi }) => [...marioAi].find((symbol) => alphabet.includes(symbol)) ?? "");
  const hasSymbol = (tile: number): boolean => symbolOf[tile] !== "";
  const hasEnds = hasSymbol(FLAG_POLE);

  return {
    ...symbolReader({
      alphabet,
      flag: "F",
      // Without any sky, the letters are more likely a maze's.
      weigh: (rows) => Number(rows.some((row) => row.includes("-"))),
      toLevel(grid, warn) {
        const wide = { ...grid, tiles: grid.tiles.map((place) => tilesByPlace[place]) };
        resolveStacks(
          wide,
          Array.from(grid.tiles, (place) => alphabet[place]),
        );
        const level = fitHeight(narrowPipes(wide, warn), Math.max(grid.height, USUAL_HEIGHT));
        raiseFlags(level);
        return level;
      },
    }),
    write(level, warn) {
      const marked = hasEnds ? lowerFlag(level, warn) : withoutEnds(level, warn);
      const wide = widenPipes(fitHeight(withStandIns(marked, hasSymbol, warn), height), warn);
      const symbols = spellPipes(
        wide,
        Array.from(wide.tiles, (tile) => symbolOf[tile]),
        warn,
      );
      const rowAt = (y: number): string => symbols.slice(y * wide.width, (y + 1) * wide.width).join("");
      return Array.from({ length: wide.height }, (_, y) => `${rowAt(y)}\n`).join("");
    },
  };
}

export const vglc: Format = formatOf(VGLC_SYMBOLS, VGLC_HEIGHT);
export const marioAi: Format = formatOf(MARIO_AI_SYMBOLS, USUAL_HEIGHT);
