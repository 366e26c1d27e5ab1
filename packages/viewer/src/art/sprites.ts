import { type Art, InputError, type PixelRows, type Sprite } from "@evolevel/contract";
import { pixels, TILE } from "@evolevel/toolkit/drawing";

/** Painters cache by sprite object, so the same rows must always give the same object. */
const converted = new WeakMap<PixelRows, Sprite>();

const isRows = (sprite: Sprite | PixelRows): sprite is PixelRows => typeof sprite[0] === "string";

/** Turns pixel rows into boxes, enlarged to fill a tile. */
export function spriteOf(given: Sprite | PixelRows, { palette = {} }: Art): Sprite {
  if (!isRows(given)) return given;
  const scale = TILE / given.length;
  const sprite: Sprite =
    converted.get(given) ??
    pixels(palette, 0, given).map(([x, y, width, , colour]) => [
      x * scale,
      y * scale,
      width * scale,
      scale,
      colour,
    ]);
  converted.set(given, sprite);
  return sprite;
}

/** Throws an InputError for a sprite or a colour that cannot be drawn. `lead` begins the message. */
export function checkSprites({ sprites, hero = [], palette = {} }: Art, lead: string): void {
  for (const [character, colour] of Object.entries(palette)) {
    if (!/^#[\da-f]{6}$/i.test(colour))
      throw new InputError(
        `${lead} gives "${character}" the colour "${colour}". Write colours like #20a0ff.`,
      );
  }
  for (const [name, rows] of Object.entries({ hero, ...sprites })) {
    if (isRows(rows) && (TILE % rows.length !== 0 || rows.some(({ length }) => length !== rows.length)))
      throw new InputError(
        `${lead} has an uneven sprite for "${name}". Make it a square of 1, 2, 4, 8 or 16 pixels.`,
      );
  }
}
