import type { TileKind } from "@evolevel/core";
import { LETTER_HEIGHT, LETTER_WIDTH, paintText } from "./lettering.js";
import type { Picture } from "./subject.js";

const PAPER = "#ffffff";
const INK = "#22252f";
const GAP = 6;
const SWATCH = LETTER_HEIGHT + 2;
const ROW = SWATCH + GAP;

/** Adds a key below a picture: each tile's colour and name, in as many columns as fit. */
export function withKey(picture: Picture, legend: readonly TileKind[]): Picture {
  const labels = legend.map(({ name }) => name.replace(/[A-Z]/g, " $&"));
  const column = SWATCH + 2 * GAP + LETTER_WIDTH * Math.max(...labels.map(({ length }) => length));
  const width = Math.max(picture.width, GAP + column);
  const columns = Math.floor((width - GAP) / column);
  const height = picture.height + GAP + ROW * Math.ceil(legend.length / columns);
  return {
    width,
    height,
    paint(painter) {
      painter.box(0, 0, width, height, PAPER);
      picture.paint(painter);
      for (const [tile, { colour }] of legend.entries()) {
        const x = GAP + column * (tile % columns);
        const y = picture.height + GAP + ROW * Math.floor(tile / columns);
        painter.box(x, y, SWATCH, SWATCH, INK);
        painter.box(x + 1, y + 1, SWATCH - 2, SWATCH - 2, colour);
        paintText(painter, labels[tile], x + SWATCH + GAP - 2, y + 1, INK);
      }
    },
  };
}
