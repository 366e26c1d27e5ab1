import { element } from "@evolevel/viewer/parts";
import { command, group, panel } from "../controls.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";
import { listenToKeys } from "./keyboard.js";
import { overview } from "./overview.js";
import { palette } from "./palette.js";
import { listenToPinches } from "./pinch.js";
import { listenToPointer } from "./pointer.js";
import type { Tool, Tools } from "./tools.js";
import type { Viewport } from "./viewport.js";

const TOOLS: Readonly<Record<Tool, { readonly label: string; readonly key: string; readonly hint: string }>> =
  {
    paint: {
      label: "Paint",
      key: "B",
      hint: "Draw on the level. That locks it, and the suggestions fill in the rest.",
    },
    erase: { label: "Erase", key: "E", hint: "What you erase is locked too, so it stays empty." },
    select: { label: "Select", key: "S", hint: "Drag over the level, or along its ruler for whole columns." },
    pan: { label: "Pan", key: "M", hint: "Drag the level to scroll it." },
  };

function toolBar(tools: Tools, shortcuts: Shortcuts): HTMLElement {
  const buttons = Object.entries(TOOLS).map(([tool, { label, key }]) => {
    const node = shortcuts.button(label, key, () => tools.set({ tool: tool as Tool }));
    tools.watch(() => {
      node.ariaPressed = String(tools.tool === tool);
    });
    return node;
  });
  return group("Tools", "joined", ...buttons);
}

function zoomBar(viewport: Viewport, shortcuts: Shortcuts): HTMLElement {
  const zoomer = (label: string, name: string, key: string, steps?: number): HTMLElement =>
    Object.assign(
      shortcuts.button(name, key, () => viewport.zoom(steps)),
      { textContent: label, ariaLabel: name },
    );
  shortcuts.add("=", () => viewport.zoom(1));
  return group(
    "Zoom",
    "joined",
    zoomer("−", "Zoom out", "-", -1),
    zoomer("Fit", "Fit", "0"),
    zoomer("+", "Zoom in", "+", 1),
  );
}

/** The hint and the lock buttons. With nothing selected, the buttons act on the whole level. */
function lockBar(studio: Studio, tools: Tools, viewport: Viewport, shortcuts: Shortcuts): HTMLElement {
  const hint = element("p", "hint");
  const lock = shortcuts.button("Lock", "L", () => tools.setLocked(true));
  const free = shortcuts.button("Free", "F", () => tools.setLocked(false));
  const ofSelection = [
    shortcuts.button("Evolve only this", "R", () => tools.evolveSelection(), "primary"),
    shortcuts.button("Whole height", "H", () => tools.selectWholeHeight()),
    command("Fill", "Space", () => tools.fill(false)),
  ];
  shortcuts.add("Escape", () => tools.set({ selection: undefined }));

  tools.watch(() => {
    const { selection } = tools;
    const { locks } = studio.project;
    hint.textContent = selection
      ? `Columns ${selection.x} to ${selection.x + selection.width - 1} are selected.`
      : TOOLS[tools.tool].hint;
    lock.textContent = selection ? "Lock" : "Lock all";
    free.textContent = selection ? "Free" : "Free all";
    free.ariaDisabled = String(!locks.includes(1));
    if (!selection && ofSelection.some((one) => one === document.activeElement)) viewport.node.focus();
    for (const one of ofSelection) one.hidden = !selection;
  });
  return element("div", "bar", hint, group("Locks", "actions", ...ofSelection, lock, free));
}

export function editor(studio: Studio, tools: Tools, viewport: Viewport, shortcuts: Shortcuts): HTMLElement {
  listenToPointer(studio, tools, viewport);
  listenToPinches(studio, viewport);
  const place = listenToKeys(studio, tools, viewport);
  return panel(
    "Editor",
    "editor",
    element("div", "bar", toolBar(tools, shortcuts), palette(studio, tools), zoomBar(viewport, shortcuts)),
    element("div", "window", viewport.node, place),
    overview(studio, viewport),
    lockBar(studio, tools, viewport, shortcuts),
  );
}
