import type { Level } from "@evolevel/core/browser";
import { contextOf, createCanvas, element, wholeOf } from "@evolevel/viewer/parts";
import { isLong } from "../../project/regions.js";
import type { Studio } from "../studio.js";
import { drawThumbnail } from "../thumbnail.js";
import { drawBlock, drawLocks } from "./overlays.js";
import type { Viewport } from "./viewport.js";

const WIDTH = 1200;

/** Redrawing waits this long, so that it does not delay the verdict on an edit. */
const PAUSE_MILLISECONDS = 150;

/** A larger level gets no overview, since redrawing it after each edit would cause a visible lag. */
const MOST_TILES = 200_000;

/** A small picture of a whole long level, with its locks and the part in view. Click or drag it to scroll. */
export function overview(studio: Studio, viewport: Viewport): HTMLElement {
  const [picture, canvas] = [createCanvas(1, 1), createCanvas(1, 1)];
  const frame = element("div", "in-view");
  // Hidden from screen readers, since it is only a shortcut for a pointer. Keys move through the level itself.
  const node = Object.assign(element("div", "overview", canvas, frame), { ariaHidden: "true" });
  let drawn: Level | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function draw(): void {
    const { project, subject, findings } = studio;
    const whole = wholeOf(project.level);
    if (drawn !== project.level) drawThumbnail(picture, subject, whole, WIDTH);
    drawn = project.level;
    Object.assign(canvas, { width: picture.width, height: picture.height });
    const context = contextOf(canvas);
    context.drawImage(picture, 0, 0);
    drawLocks(context, project, whole, picture.width / whole.width);
    if (findings.blocked) drawBlock(context, findings.blocked, picture.width / whole.width);
  }

  function drawSoon(): void {
    const { level } = studio.project;
    node.hidden = !isLong(level) || level.tiles.length > MOST_TILES;
    clearTimeout(timer);
    if (!node.hidden) timer = setTimeout(draw, drawn ? PAUSE_MILLISECONDS : 0);
  }
  studio.on(["project", "findings"], drawSoon);
  drawSoon();
  viewport.onDraw(() => {
    const { width } = studio.project.level;
    const { view } = viewport;
    frame.style.left = `${(100 * view.x) / width}%`;
    frame.style.width = `${(100 * view.width) / width}%`;
  });

  function follow({ buttons, clientX }: PointerEvent): void {
    const { left, width } = node.getBoundingClientRect();
    const { y, height } = viewport.view;
    if (buttons)
      viewport.centreOn({ x: ((clientX - left) / width) * studio.project.level.width, y: y + height / 2 });
  }
  node.addEventListener("pointerdown", (event) => {
    node.setPointerCapture(event.pointerId);
    follow(event);
  });
  node.addEventListener("pointermove", (event) => node.hasPointerCapture(event.pointerId) && follow(event));
  return node;
}
