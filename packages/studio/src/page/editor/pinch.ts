import type { Point } from "@evolevel/core/browser";
import type { Studio } from "../studio.js";
import { type Viewport, ZOOM_STEP } from "./viewport.js";

interface Pinch extends Point {
  readonly span: number;
}

/** Two fingers pan and zoom. Any stroke that the first finger began is discarded. */
export function listenToPinches(studio: Studio, viewport: Viewport): void {
  const { canvas, node } = viewport;
  let last: Pinch | undefined;

  function follow({ touches }: TouchEvent): void {
    const [one, other] = touches;
    const pinch = other && {
      x: (one.clientX + other.clientX) / 2,
      y: (one.clientY + other.clientY) / 2,
      span: Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY),
    };
    if (pinch && !last) studio.dropDraft();
    if (!pinch || !last) {
      last = pinch;
      return;
    }
    node.scrollBy(last.x - pinch.x, last.y - pinch.y);
    const steps = Math.trunc(Math.log(pinch.span / last.span) / Math.log(ZOOM_STEP));
    if (steps) viewport.zoom(steps);
    last = { ...pinch, span: steps ? pinch.span : last.span };
  }
  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const)
    canvas.addEventListener(type, follow, { passive: true });
}
