import type { Painter } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { artOf } from "./art-of.js";
import { withKey } from "./key.js";
import type { Picture, Subject } from "./subject.js";

/** The largest picture that browsers and image viewers open without trouble. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 2 ** 24;

export const TRAIL = "#ff3d7f";

function shifted(painter: Painter, by: number): Painter {
  return {
    box: (x, y, ...rest) => painter.box(x + by, y + by, ...rest),
    sprite: (sprite, x, y) => painter.sprite(sprite, x + by, y + by),
  };
}

/** A picture of a level, in its domain's art if there is any. A huge level gets smaller tiles in plain colours. */
export function pictureOf(subject: Subject, solution?: string, mostPixels: number = MOST_PIXELS): Picture {
  const { width, height } = subject.level;
  const art = artOf(subject);
  const [across, down] = [width, height].map((tiles) => tiles + 2 * art.margin);
  const room = Math.min(LONGEST_SIDE / Math.max(across, down), Math.sqrt(mostPixels / (across * down)));
  const side = Math.max(1, Math.min(TILE, Math.floor(room)));
  const margin = side === TILE ? art.margin * TILE : 0;
  const picture: Picture = {
    width: width * side + 2 * margin,
    height: height * side + 2 * margin,
    paint(whole) {
      const painter = margin === 0 ? whole : shifted(whole, margin);
      if (side === TILE)
        art.paint(painter, subject, { x: 0 - art.margin, y: 0 - art.margin, width: across, height: down });
      else art.paintPlain(painter, subject, side);
      const dot = Math.ceil(side / 4);
      for (const { x, y } of (solution && art.trace?.(subject.level, solution)) || []) {
        painter.box(Math.floor(x * side - (dot >> 1)), Math.floor(y * side - (dot >> 1)), dot, dot, TRAIL);
      }
    },
  };
  return art.hasKey ? withKey(picture, subject.legend) : picture;
}
