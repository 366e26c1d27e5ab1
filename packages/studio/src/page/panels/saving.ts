import { element } from "@evolevel/viewer/parts";
import { saversOf } from "../../files/save-files.js";
import { command, dropdown, group } from "../controls.js";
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

  function showFormats(): void {
    const options = Array.from(
      saversOf(registry, studio.project),
      ([id, { label }]) => new Option(label, id),
    );
    const idsOf = (list: Iterable<HTMLOptionElement>): string =>
      Array.from(list, ({ value }) => value).join();
    if (idsOf(options) !== idsOf(formats.options)) formats.replaceChildren(...options);
  }
  studio.on("project", showFormats);
  showFormats();

  function save(): void {
    try {
      const { files = {}, notes = [] } = saversOf(registry, studio.project).get(formats.value)?.save() ?? {};
      for (const [name, content] of Object.entries(files)) download(name, content);
      messages.note("file", [`Saved ${Object.keys(files).join(" and ")}.`, ...notes].join(" "));
    } catch (error) {
      messages.showError("file", `Nothing was saved: ${(error as Error).message}`);
    }
  }
  return group("Saving", "joined", formats, command("Save", "Ctrl+S", shortcuts.add("Ctrl+S", save)));
}
