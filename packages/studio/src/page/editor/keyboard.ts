import type { Point } from "@evolevel/core/browser";
import { element } from "@evolevel/viewer/parts";
import { inWords } from "../controls.js";
import type { Studio } from "../studio.js";
import type { Tools } from "./tools.js";
import type { Viewport } from "./viewport.js";

const PAGE_COLUMNS = 20;

const STEPS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  PageUp: { x: -PAGE_COLUMNS, y: 0 },
  PageDown: { x: PAGE_COLUMNS, y: 0 },
  Home: { x: -Infinity, y: 0 },
  End: { x: Infinity, y: 0 },
};

function describeCursor({ subject, project }: Studio, { cursor: { x, y }, selection }: Tools): string {
  const at = y * project.level.width + x;
  const tile = `${inWords(subject.legend[project.level.tiles[at]].name)}${project.locks[at] ? ", locked" : ""}`;
  return `Column ${x}, row ${y}: ${tile}${selection ? `. Selected ${selection.width} by ${selection.height}` : ""}`;
}

/** Handles editing keys while the level has the focus. Returns the line that says where the cursor is. */
export function listenToKeys(studio: Studio, tools: Tools, viewport: Viewport): HTMLElement {
  const { node } = viewport;
  const place = element("p", "place-of-cursor quiet");
  Object.assign(node, {
    tabIndex: 0,
    role: "application",
    ariaLabel: "Level. Arrows move, Space paints, and Shift with arrows selects.",
  });
  tools.watch(() => {
    // A screen reader should announce moves made with keys, but not with the mouse.
    place.ariaLive = node.matches(":focus-visible") ? "polite" : "off";
    place.textContent = describeCursor(studio, tools);
  });

  node.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = STEPS[event.key];
    if (step) {
      const point = { x: tools.cursor.x + step.x, y: tools.cursor.y + step.y };
      if (event.shiftKey)
        tools.selectTo(point, tools.selection?.height === studio.project.level.height && !step.y);
      else {
        tools.set({ selection: undefined });
        tools.moveTo(point);
      }
      viewport.reveal(tools.cursor);
    } else if ([" ", "Enter"].includes(event.key)) tools.fill();
    else if (["Delete", "Backspace"].includes(event.key)) tools.fill(true);
    else return;
    event.preventDefault();
  });
  return place;
}
