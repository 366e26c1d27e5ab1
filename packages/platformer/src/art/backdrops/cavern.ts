// The backdrop of a cave: dim rows of stalactites and stalagmites, and crystals too dull to be mistaken for pickups.
import type { Level, Painter } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { type Backdrop, paintBands, paintCone, repeat, scatter } from "./parts.js";

const GLOOM = [
  "#121a30",
  "#141f38",
  "#162440",
  "#182947",
  "#192d4c",
  "#192d4c",
  "#182947",
  "#162440",
  "#131d35",
];
const DRIPSTONE = [
  { colour: "#1e3556", spacing: 58, half: 20, length: 0.44, drift: 0.35 },
  { colour: "#111a30", spacing: 44, half: 12, length: 0.27, drift: 0.6 },
];
const CRYSTALS = [
  { face: "#1c4a62", light: "#256578" },
  { face: "#31346a", light: "#443f86" },
];
/** Each shard's horizontal offset and height. */
const SHARDS = [
  [-7, 12],
  [6, 16],
  [0, 25],
];

function paintCrystals(painter: Painter, x: number, y: number, place: number): void {
  const { face, light } = CRYSTALS[Number(scatter(place, 20) < 0.4)];
  for (const [across, tall] of SHARDS) {
    painter.box(x + across - 3, y - tall + 4, 6, tall + TILE - 4, face);
    painter.box(x + across - 2, y - tall + 2, 4, 2, face);
    painter.box(x + across - 1, y - tall, 2, 2, light);
    painter.box(x + across - 2, y - tall + 2, 2, tall - 4, light);
  }
}

export function cavern(level: Level): Backdrop {
  const height = level.height * TILE;
  return (painter, span) => {
    paintBands(painter, span, height, GLOOM);
    DRIPSTONE.forEach(({ colour, spacing, half, length, drift }, rank) => {
      repeat(span, spacing, drift, (x, place) => {
        for (const [end, y] of [TILE, height].entries()) {
          const salt = 4 * rank + 2 * end;
          const size = 0.45 + 0.85 * scatter(place, salt);
          const reach = Math.round(Math.min(height, 256) * length * size * (end ? -0.85 : 1.15));
          const middle = x + Math.round(spacing * scatter(place, salt + 1));
          paintCone(painter, middle, y, 2 * Math.round((half * (0.5 + size)) / 2), reach, colour);
        }
      });
    });
    // Crystals stand on mounds, so that they are clear of whatever walks on the floor.
    repeat(span, 210, 0.6, (x, place) => {
      const middle = x + Math.round(140 * scatter(place, 21));
      const rise = 40 + Math.round(30 * scatter(place, 22));
      paintCrystals(painter, middle, height - rise, place);
      for (let y = 0; y < rise; y += 6)
        painter.box(middle - 12 - y / 2, height - rise + y, 24 + y, rise - y, DRIPSTONE[1].colour);
    });
  };
}
