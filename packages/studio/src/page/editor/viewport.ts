import type { Level, Point } from "@evolevel/core/browser";
import { contextOf, createCanvas, element, type Region, TILE } from "@evolevel/viewer/parts";
import { clamp, isLong } from "../../project/regions.js";
import type { Studio } from "../studio.js";
import { drawRegion } from "../thumbnail.js";
import { drawCursor, drawFindings, drawLocks, drawRuler, drawSelection } from "./overlays.js";
import type { Tools } from "./tools.js";

const RULER = 20;
const SMALLEST_SIDE = 4;
const LARGEST_SIDE = 64;
export const ZOOM_STEP = 1.3;

/** A window on the level that scrolls and zooms. Its canvas is only as large as the window, whatever the level's size. */
export class Viewport {
  readonly canvas = createCanvas(1, 1);
  readonly #extent = element("div", "extent", this.canvas);
  readonly node = element("div", "viewport", this.#extent);
  readonly #studio: Studio;
  readonly #tools: Tools;
  readonly #listeners: (() => void)[] = [];
  /** Pixels per tile, once the designer has zoomed. */
  #zoom?: number;
  /** A cache of the art in view. It is redrawn only when the level or the key changes. */
  #art?: { readonly canvas: HTMLCanvasElement; readonly level: Level; readonly key: string };
  #frame = 0;

  constructor(studio: Studio, tools: Tools) {
    this.#studio = studio;
    this.#tools = tools;
    const redraw = (): void => this.redraw();
    studio.on(["draft", "findings"], redraw);
    tools.watch(redraw);
    for (const type of ["scroll", "focus", "blur", "pointerenter", "pointerleave"])
      this.node.addEventListener(type, redraw);
    new ResizeObserver(redraw).observe(this.node);
  }

  get side(): number {
    const { level } = this.#studio.project;
    const { offsetWidth, clientHeight } = this.node;
    const fitting = Math.min(
      (clientHeight - RULER) / level.height,
      isLong(level) ? Infinity : offsetWidth / level.width,
    );
    return clamp(this.#zoom ?? Math.floor(fitting), SMALLEST_SIDE, LARGEST_SIDE);
  }

  /** The tiles that are in view, if only in part. */
  get view(): Region {
    const { side } = this;
    const { level } = this.#studio.project;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.node;
    const x = Math.min(level.width - 1, Math.floor(scrollLeft / side));
    const y = Math.min(level.height - 1, Math.floor(scrollTop / side));
    const width = Math.min(level.width, Math.ceil((scrollLeft + clientWidth) / side)) - x;
    const height = Math.min(level.height, Math.ceil((scrollTop + clientHeight - RULER) / side)) - y;
    return { x, y, width: Math.max(1, width), height: Math.max(1, height) };
  }

  onDraw(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** The tile under the pointer, which may lie outside the level. */
  tileAt({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.#extent.getBoundingClientRect();
    return {
      x: Math.floor((clientX - left) / this.side),
      y: Math.floor((clientY - top - RULER) / this.side),
    };
  }

  isOnRuler({ clientY }: MouseEvent): boolean {
    return clientY - this.canvas.getBoundingClientRect().top < RULER;
  }

  /** Zooms in or out by `steps`, around the cursor if that is in view. Without `steps`, it fits the level again. */
  zoom(steps?: number): void {
    const { side, view } = this;
    const { cursor } = this.#tools;
    const isInView = cursor.x >= view.x && cursor.x < view.x + view.width;
    const { x, y } = isInView ? cursor : { x: view.x + view.width / 2, y: view.y + view.height / 2 };
    const { scrollLeft, scrollTop } = this.node;
    this.#zoom = steps && Math.round(side * ZOOM_STEP ** steps);
    this.#layOut();
    this.node.scrollTo(scrollLeft + x * (this.side - side), scrollTop + y * (this.side - side));
    this.redraw();
  }

  centreOn({ x, y }: Point): void {
    const { node, side } = this;
    this.#layOut();
    node.scrollTo(x * side - node.clientWidth / 2, y * side - node.clientHeight / 2);
  }

  /** Scrolls as little as it takes to show a tile. */
  reveal({ x, y }: Point): void {
    const { node, side } = this;
    const within = (scrolled: number, place: number, length: number): number =>
      Math.min(place * side, Math.max(scrolled, (place + 1) * side - length));
    node.scrollTo(
      within(node.scrollLeft, x, node.clientWidth),
      within(node.scrollTop, y, node.clientHeight - RULER),
    );
  }

  redraw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#draw());
  }

  #layOut(): void {
    const { side } = this;
    const { width, height } = this.#studio.project.level;
    this.node.classList.toggle("long", isLong({ width, height }));
    Object.assign(this.#extent.style, { width: `${width * side}px`, height: `${height * side + RULER}px` });
  }

  #artIn(view: Region): HTMLCanvasElement {
    const { project, subject } = this.#studio;
    const key = JSON.stringify([view, project.config.game]);
    if (this.#art?.level !== project.level || this.#art.key !== key)
      this.#art = { canvas: drawRegion(subject, view, this.#art?.canvas), level: project.level, key };
    return this.#art.canvas;
  }

  #draw(): void {
    this.#layOut();
    const { canvas, node, side, view } = this;
    const { project, findings, history } = this.#studio;
    const width = Math.min(node.clientWidth, this.#extent.clientWidth);
    const height = Math.min(node.clientHeight, this.#extent.clientHeight);
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    const context = contextOf(canvas);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.translate(-node.scrollLeft, RULER - node.scrollTop);
    context.imageSmoothingEnabled =
      (side * devicePixelRatio) % TILE !== 0 && side * devicePixelRatio < 2 * TILE;
    context.drawImage(this.#artIn(view), view.x * side, view.y * side, view.width * side, view.height * side);

    const { selection, cursor } = this.#tools;
    drawLocks(context, project, view, side);
    if (project === history.present) drawFindings(context, findings, side);
    if (selection) drawSelection(context, selection, side);
    if (node.matches(":hover, :focus-visible")) drawCursor(context, cursor, side);
    drawRuler(context, view, side, node.scrollTop - RULER, RULER);
    for (const listener of this.#listeners) listener();
  }
}
