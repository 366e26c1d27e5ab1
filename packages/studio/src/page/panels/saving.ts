import { element } from "@evolevel/viewer/parts";
import { saversOf } from "../../files/save-files.js";
import { dropdown, group } from "../controls.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";

/** A browser may start a download some time after the click. */
const URL_MILLISECONDS = 60_000;

function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_MILLISECONDS);
}

/** A choice of format, and a button that saves in it. */
export function saveControls(studio: Studio, shortcuts: Shortcuts): HTMLElement {
  const { registry, messages } = studio;
  const formats = Object.assign(dropdown([]), { ariaLabel: "Format" });

  studio.watch(() => {
    const savers = saversOf(registry, studio.project);
    const shown = Array.from(formats.options, ({ value }) => value);
    if (shown.join() !== [...savers.keys()].join())
      formats.replaceChildren(...Array.from(savers, ([id, { label }]) => new Option(label, id)));
  });

  function save(): void {
    try {
      const { files = {}, notes = [] } = saversOf(registry, studio.project).get(formats.value)?.save() ?? {};
      for (const [name, content] of Object.entries(files)) download(name, content);
      messages.note("file", [`Saved ${Object.keys(files).join(" and ")}.`, ...notes].join(" "));
    } catch (error) {
      messages.showError("file", `Nothing was saved: ${(error as Error).message}`);
    }
  }
  return group("Saving", "joined", formats, shortcuts.button("Save", "Ctrl+S", save));
}
