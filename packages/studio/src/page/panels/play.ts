import { button, element, isPlayable, Player } from "@evolevel/viewer/parts";
import { command } from "../controls.js";
import type { Tools } from "../editor/tools.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";

const KEY = "P";

/** The Play button plays from the start. The key plays from the cursor, and pressing it again returns to the editor. */
export function playControls(studio: Studio, tools: Tools, shortcuts: Shortcuts): HTMLElement[] {
  const player = new Player();
  const back = button(`Back to the editor (${KEY})`, () => dialog.close());
  const dialog = Object.assign(element("dialog", "playing", player.node, back), { ariaLabel: "Play" });
  dialog.addEventListener("close", () => player.stop());
  dialog.addEventListener(
    "keydown",
    ({ key, repeat }) => key.toUpperCase() === KEY && !repeat && dialog.close(),
  );

  function play(from?: Tools["cursor"]): void {
    const { subject, project, findings } = studio;
    if (!isPlayable(subject)) return;
    dialog.showModal();
    player.load({ ...subject, name: project.name, metrics: {}, attempt: findings.attempt }, from);
  }
  shortcuts.add(KEY, () => play(tools.cursor));

  const start = command("▶ Play", `${KEY} plays from the cursor`, () => play());
  studio.watch(() => {
    start.hidden = !isPlayable(studio.subject);
  });
  return [start, dialog];
}
