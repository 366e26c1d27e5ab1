import type { Art, Level, Painter, Point, Region, Rules, Sprite } from "@evolevel/contract";
import { parseMoves } from "@evolevel/contract/helpers";
import { paintLegend, TILE } from "@evolevel/toolkit/drawing";
import { spriteOf } from "./sprites.js";
import type { Subject } from "./subject.js";

/** A game's art with the defaults filled in. */
export interface FullArt extends Omit<Art, Defaults>, Required<Pick<Art, Defaults>> {
  /** The sprite of each tile of the legend that has one. */
  readonly tileSprites: readonly (Sprite | undefined)[];
}
type Defaults = "margin" | "paint" | "paintPlain";

function paintSprites(
  painter: Painter,
  { width, height, tiles }: Level,
  sprites: readonly Sprite[],
  region: Region,
): void {
  for (let y = Math.max(0, region.y); y < Math.min(height, region.y + region.height); y++) {
    for (let x = Math.max(0, region.x); x < Math.min(width, region.x + region.width); x++) {
      painter.sprite(sprites[0], x * TILE, y * TILE);
      if (tiles[y * width + x] > 0) painter.sprite(sprites[tiles[y * width + x]], x * TILE, y * TILE);
    }
  }
}

/** Returns two points for each tile that the hero crosses. */
function traceMoves(rules: Rules, level: Level, solution: string): Point[] {
  let state = rules.start(level);
  return parseMoves(solution.toUpperCase()).flatMap((move) => {
    const from = state;
    if (!from) return [];
    state = rules.step(level, from, move);
    const [across, down] = [state.x - from.x, state.y - from.y];
    const count = 2 * Math.max(1, Math.abs(across), Math.abs(down));
    return Array.from({ length: count }, (_, dot) => ({
      x: from.x + (across * (dot + 1)) / count + 0.5,
      y: from.y + (down * (dot + 1)) / count + 0.5,
    }));
  });
}

type Drawable = Pick<Subject, "art" | "legend"> & { readonly level?: Pick<Level, "game"> };

export function artOf({ art: given = {}, legend, level }: Drawable): FullArt {
  const art = { ...given, ...given.forGame?.(level?.game) };
  const { sprites, rules } = art;
  const tileSprites = legend.map(({ name }) =>
    sprites && Object.hasOwn(sprites, name) ? spriteOf(sprites[name], art) : undefined,
  );
  const filled = tileSprites.map(
    (sprite, tile): Sprite => sprite ?? [[0, 0, TILE, TILE, legend[tile].colour]],
  );
  return {
    margin: 0,
    paint: (painter, subject, region) =>
      sprites
        ? paintSprites(painter, subject.level, filled, region)
        : paintLegend(painter, subject.level, legend, TILE, region),
    paintPlain: (painter, subject, side) => paintLegend(painter, subject.level, legend, side),
    trace: rules && ((traced, solution) => traceMoves(rules, traced, solution)),
    ...art,
    tileSprites,
  };
}
