import { withKey } from "./key.js";
import { paintLegend } from "./legend-painting.js";
import { mazeArt } from "./maze-art.js";
import { type Art, type Painter, type Picture, type Subject, TILE } from "./painter.js";
import { platformerArt } from "./platformer-art.js";

const ART = new Map<string, Art>([
  ["platformer", platformerArt],
  ["maze", mazeArt],
]);

/** Its tiles are each user's own, so nobody knows them by their colours. */
const KEYED_DOMAIN = "tiles";

/** What browsers and image viewers open without trouble. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 2 ** 24;

const TRAIL = "#ff3d7f";

function shifted(painter: Painter, by: number): Painter {
  return {
    box: (x, y, ...rest) => painter.box(x + by, y + by, ...rest),
    sprite: (sprite, x, y) => painter.sprite(sprite, x + by, y + by),
  };
}

/** In its domain's art if it has one. A huge level gets smaller tiles, in plain colours. */
export function pictureOf(subject: Subject, solution?: string, mostPixels: number = MOST_PIXELS): Picture {
  const { width, height } = subject.level;
  const art = ART.get(subject.domain);
  const [across, down] = [width, height].map((tiles) => tiles + 2 * (art?.margin ?? 0));
  const room = Math.min(LONGEST_SIDE / Math.max(across, down), Math.sqrt(mostPixels / (across * down)));
  const side = Math.max(1, Math.min(TILE, Math.floor(room)));
  const fittingArt = side === TILE ? art : undefined;
  const margin = (fittingArt?.margin ?? 0) * TILE;
  const picture: Picture = {
    width: width * side + 2 * margin,
    height: height * side + 2 * margin,
    paint(whole) {
      const painter = margin === 0 ? whole : shifted(whole, margin);
      if (fittingArt) fittingArt.paint(painter, subject);
      else if (art) art.paintPlain(painter, subject, side);
      else paintLegend(painter, subject.level, subject.legend, side);
      const dot = Math.ceil(side / 4);
      for (const { x, y } of (solution && art?.trace(subject.level, solution)) || []) {
        painter.box(Math.floor(x * side - (dot >> 1)), Math.floor(y * side - (dot >> 1)), dot, dot, TRAIL);
      }
    },
  };
  return subject.domain === KEYED_DOMAIN ? withKey(picture, subject.legend) : picture;
}
