import type { Point } from "@evolevel/core/browser";
import type { Studio } from "../studio.js";
import { type Viewport, ZOOM_STEP } from "./viewport.js";

interface Grip extends Point {
  readonly span: number;
}

/** Two fingers pan and zoom. What the first of them began to draw is dropped. */
export function listenToPinches(studio: Studio, viewport: Viewport): void {
  const { canvas, node } = viewport;
  let last: Grip | undefined;

  function follow({ touches }: TouchEvent): void {
    const [one, other] = touches;
    const grip = other && {
      x: (one.clientX + other.clientX) / 2,
      y: (one.clientY + other.clientY) / 2,
      span: Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY),
    };
    if (grip && !last) studio.dropDraft();
    if (!grip || !last) {
      last = grip;
      return;
    }
    node.scrollBy(last.x - grip.x, last.y - grip.y);
    const steps = Math.trunc(Math.log(grip.span / last.span) / Math.log(ZOOM_STEP));
    if (steps) viewport.zoom(steps);
    last = { ...grip, span: steps ? grip.span : last.span };
  }
  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const)
    canvas.addEventListener(type, follow, { passive: true });
}
