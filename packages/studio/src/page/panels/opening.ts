// Controls for opening a file or starting a blank level. Either can be undone.

import { decodeText } from "@evolevel/formats";
import { button, element } from "@evolevel/viewer/parts";
import { type Opened, openFile } from "../../files/open-file.js";
import { newProject } from "../../project/new-project.js";
import type { Project } from "../../project/project.js";
import { warnOfMeter } from "../../project/without-meter.js";
import { dropdown } from "../controls.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";

const MOST_MEBIBYTES = 16;

/** A reader's message may name a command-line flag, which the page lacks. This says where to give the flag. */
function withFlagAdvice(message: string): string {
  return /--(legend|from)/.test(message)
    ? `${message} Give that to the command: evolevel studio FILE.`
    : message;
}

function openBytes({ registry }: Studio, present: Project, name: string, bytes: ArrayBuffer): Opened {
  try {
    return openFile(registry, present, { name, ...decodeText(new Uint8Array(bytes)) });
  } catch (cause) {
    throw new Error(withFlagAdvice((cause as Error).message), { cause });
  }
}

async function open(studio: Studio, file: File): Promise<void> {
  const { name } = file;
  const isTooLarge = file.size > MOST_MEBIBYTES * 2 ** 20;
  const bytes = isTooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
  studio.attempt(`${name} was not opened`, (present) => {
    if (!bytes)
      throw new Error(isTooLarge ? `It is over the limit of ${MOST_MEBIBYTES} MiB.` : "It cannot be read.");
    const { project, warnings } = openBytes(studio, present, name, bytes);
    const hint = project.locks.includes(1)
      ? []
      : ["Nothing is locked: select a stretch to evolve only that."];
    const notes = [`Opened ${name}.`, ...warnings, ...warnOfMeter(project.config), ...hint];
    studio.messages.note("file", withFlagAdvice(notes.join(" ")));
    return project;
  });
}

/** A button that opens a file. A file that is dropped anywhere on the page opens too. */
export function openControls(studio: Studio, shortcuts: Shortcuts): HTMLElement[] {
  const input = Object.assign(element("input", ""), { type: "file", hidden: true });
  input.addEventListener("change", async () => {
    if (input.files?.[0]) await open(studio, input.files[0]);
    // Without this reset, choosing the same file again would fire no event.
    input.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) void open(studio, file);
  });
  return [shortcuts.button("Open", "Ctrl+O", () => input.click()), input];
}

/** A button that asks for a preset and a size. `opened` is the project that the studio started with. */
export function newControls(studio: Studio, opened: Project): HTMLElement[] {
  const { registry } = studio;
  const presets = dropdown([["", "As now"], ...registry.presets.names.map((name) => [name, name] as const)]);
  const size = Object.assign(element("input", ""), {
    type: "text",
    placeholder: "the usual, or as in 200x16",
  });
  const about = element("p", "quiet");
  const form = element(
    "form",
    "",
    element("h2", "", "A blank level"),
    element("label", "setting", element("span", "", "Preset"), presets),
    about,
    element("label", "setting", element("span", "", "Size"), size),
    element(
      "div",
      "actions",
      button("Cancel", () => dialog.close()),
      button("As first opened", () => {
        dialog.close();
        studio.commit(opened);
      }),
      element("button", "primary", "Start"),
    ),
  );
  const dialog = Object.assign(element("dialog", "card asking", form), { ariaLabel: "A blank level" });
  presets.addEventListener("change", () => {
    about.textContent = presets.value && registry.presets.get(presets.value).description;
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    studio.attempt("No level was started", ({ name, config }) => {
      const input = presets.value
        ? { preset: presets.value, plugins: config.plugins, seed: config.seed }
        : { ...config, start: undefined };
      return newProject(registry, presets.value || name, {
        ...input,
        ...(size.value.trim() && { size: size.value }),
      });
    });
  });
  return [button("Start over", () => dialog.showModal()), dialog];
}
