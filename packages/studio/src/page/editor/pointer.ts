import type { Studio } from "../studio.js";
import type { Tools } from "./tools.js";
import type { Viewport } from "./viewport.js";

const MIDDLE = 1;
const RIGHT = 2;

/** Edits with a mouse, a pen or a finger. */
export function listenToPointer(studio: Studio, tools: Tools, viewport: Viewport): void {
  const { canvas, node } = viewport;
  let drag: ((event: PointerEvent) => void) | undefined;

  function dragOf(start: PointerEvent): (event: PointerEvent) => void {
    const isOnRuler = viewport.isOnRuler(start);
    const { scrollLeft, scrollTop } = node;
    if (start.button === MIDDLE || (tools.tool === "pan" && !isOnRuler))
      return ({ clientX, clientY }) =>
        node.scrollTo(scrollLeft + start.clientX - clientX, scrollTop + start.clientY - clientY);
    tools.set({ selection: undefined });
    const selects = isOnRuler || tools.tool === "select" || start.shiftKey;
    const erases = start.button === RIGHT || tools.tool === "erase";
    return (event) => {
      if (selects) tools.selectTo(viewport.tileAt(event), isOnRuler);
      else tools.strokeTo(viewport.tileAt(event), erases);
      // Dragging past an edge scrolls the level. The first event must not scroll, or the target would move.
      if (selects && event !== start)
        viewport.reveal({ ...tools.cursor, ...(isOnRuler && { y: viewport.view.y }) });
    };
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary) return;
    canvas.setPointerCapture(event.pointerId);
    tools.moveTo(viewport.tileAt(event));
    drag = dragOf(event);
    drag(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    if (drag) drag(event);
    else tools.moveTo(viewport.tileAt(event));
    node.dataset.tool = viewport.isOnRuler(event) ? "ruler" : tools.tool;
  });
  canvas.addEventListener("lostpointercapture", () => {
    drag = undefined;
    studio.commit();
  });
  // End the drag when an undo or a second finger has discarded the stroke.
  studio.on("project", () => {
    drag = undefined;
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  node.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      viewport.zoom(-Math.sign(event.deltaY));
    },
    { passive: false },
  );
}
