// What backdrops are made of.
import type { Painter } from "@evolevel/contract";

/** The columns of a picture to paint, and how far a camera has moved. All are in pixels. */
export interface Span {
  readonly left: number;
  readonly right: number;
  readonly camera: number;
}

/** Paints what lies behind one level. */
export type Backdrop = (painter: Painter, span: Span) => void;

/** A hash from 0 up to 1. It stands in for random numbers, so that a picture needs no seed. */
export function scatter(place: number, salt: number): number {
  let bits = Math.imul(place + 7919 * salt, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}

/** Equal bands from the top down. */
export function paintBands(
  painter: Painter,
  { left, right }: Span,
  height: number,
  colours: readonly string[],
): void {
  colours.forEach((colour, band) => {
    const top = Math.floor((band * height) / colours.length);
    painter.box(left, top, right - left, Math.floor(((band + 1) * height) / colours.length) - top, colour);
  });
}

/**
 * Calls `paint` every `spacing` pixels, wherever the result may be in sight. A shape may reach one spacing to the left
 * of its `x` and two to the right. `drift` is the parallax: 0 moves with the camera, and 1 with the level.
 */
export function repeat(
  { left, right, camera }: Span,
  spacing: number,
  drift: number,
  paint: (x: number, place: number) => void,
): void {
  const shift = Math.round(camera * (1 - drift));
  for (let place = Math.floor((left - shift) / spacing) - 1; (place - 1) * spacing + shift < right; place++)
    paint(place * spacing + shift, place);
}

/** Paints the top half of a disc centred on x and y, and straight sides down to `bottom`. The radius must be even. */
export function paintDome(
  painter: Painter,
  x: number,
  y: number,
  radius: number,
  bottom: number,
  colour: string,
): void {
  for (let rise = radius, painted = 0; rise > 0; rise -= 2) {
    const half = 2 * Math.round(Math.sqrt(radius ** 2 - (rise - 1) ** 2) / 2);
    if (half === painted) continue;
    const end = half >= radius ? bottom : Math.min(bottom, y);
    if (end > y - rise) painter.box(x - half, y - rise, 2 * half, end - y + rise, colour);
    painted = half;
  }
}

/** Paints a cone whose base is centred on x and y. It points down if `length` is positive, and otherwise up. */
export function paintCone(
  painter: Painter,
  x: number,
  y: number,
  half: number,
  length: number,
  colour: string,
): void {
  for (let width = half, from = 0; width > 0; width -= 2) {
    const to = Math.round(Math.abs(length) * (1 - Math.max(0, width - 2) / half) ** 1.3);
    if (to > from) painter.box(x - width, length > 0 ? y + from : y - to, 2 * width, to - from, colour);
    from = to;
  }
}
