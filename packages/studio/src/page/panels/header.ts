import { element } from "@evolevel/viewer/parts";
import type { Project } from "../../project/project.js";
import { group } from "../controls.js";
import type { Tools } from "../editor/tools.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";
import { newControls, openControls } from "./opening.js";
import { playControls } from "./play.js";
import { saveControls } from "./saving.js";

export function header(studio: Studio, tools: Tools, shortcuts: Shortcuts, opened: Project): HTMLElement {
  const [title, size] = [element("h1", ""), element("span", "quiet")];
  const undo = shortcuts.button("Undo", "Ctrl+Z", () => studio.undo());
  const redo = shortcuts.button("Redo", "Ctrl+Y", () => studio.redo());
  shortcuts.add("Ctrl+Shift+Z", () => studio.redo());

  studio.watch(() => {
    const { name, config } = studio.project;
    title.textContent = name;
    size.textContent = config.size;
    document.title = `${name} · evolevel studio`;
    undo.ariaDisabled = String(!studio.history.canUndo);
    redo.ariaDisabled = String(!studio.history.canRedo);
  });

  return element(
    "header",
    "top",
    element("span", "brand", "evolevel"),
    title,
    size,
    element(
      "div",
      "actions",
      group("History", "joined", undo, redo),
      ...playControls(studio, tools, shortcuts),
      ...newControls(studio, opened),
      ...openControls(studio, shortcuts),
      saveControls(studio, shortcuts),
    ),
  );
}
