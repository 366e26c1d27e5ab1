import { element, readPageData } from "@evolevel/viewer/parts";
import { parseProject } from "../files/project-file.js";
import { warnOfMeter } from "../project/without-meter.js";
import { loadRegistry } from "../work/load-registry.js";
import { editor } from "./editor/editor.js";
import { Tools } from "./editor/tools.js";
import { Viewport } from "./editor/viewport.js";
import { keepInspected } from "./inspection.js";
import { Messages } from "./messages.js";
import type { PageData } from "./page-data.js";
import { header } from "./panels/header.js";
import { helpPanel } from "./panels/help.js";
import { settingsPanel } from "./panels/settings.js";
import { suggestionsPanel } from "./panels/suggestions.js";
import { verdictPanel } from "./panels/verdict.js";
import { Shortcuts } from "./shortcuts.js";
import { keepStored, restore } from "./storage.js";
import { Studio } from "./studio.js";

async function build(script: string, messages: Messages): Promise<void> {
  const { project, storageKey, plugins }: PageData = readPageData();
  const registry = await loadRegistry(plugins).catch((cause: Error) => {
    throw new Error(`A plug-in does not load in a browser, and may need Node: ${cause.message}.`, { cause });
  });
  const opened = parseProject(registry, project);
  const studio = new Studio(registry, restore(registry, storageKey, messages) ?? opened, messages);
  keepStored(studio, storageKey);
  for (const warning of warnOfMeter(studio.project.config)) messages.showError("meter", warning);

  const sources = { script: URL.createObjectURL(new Blob([script], { type: "text/javascript" })), plugins };
  const shortcuts = new Shortcuts();
  const tools = new Tools(studio);
  const viewport = new Viewport(studio, tools);
  document.body.prepend(
    header(studio, tools, shortcuts, opened),
    element(
      "main",
      "studio",
      editor(studio, tools, viewport, shortcuts),
      suggestionsPanel(studio, viewport, sources, shortcuts),
      element("div", "side", verdictPanel(studio, viewport), settingsPanel(studio), helpPanel()),
    ),
  );
  keepInspected(studio, sources);
}

/** @param script The text of the page's own script, which the workers run too. */
export async function mount(script: string): Promise<void> {
  const messages = new Messages();
  document.body.append(messages.node);
  await build(script, messages).catch((error: Error) =>
    messages.showError("start", `The studio cannot start. ${error.message}`),
  );
}
