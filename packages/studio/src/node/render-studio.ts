import { createHash } from "node:crypto";
import { type ConfigInput, InputError, type Registry } from "@evolevel/core/browser";
import { bundlePlugins } from "@evolevel/viewer/node";
import { renderDocument } from "@evolevel/viewer/parts";
import script from "../../build/script.txt";
import styles from "../../build/styles.txt";
import { type Opened, openFile, type TextFile } from "../files/open-file.js";
import { formatProject } from "../files/project-file.js";
import type { PageData } from "../page/page-data.js";
import { newProject } from "../project/new-project.js";
import { warnOfMeter } from "../project/without-meter.js";

const USER = "the studio runs in a browser; leave that plug-in out";

/** What a studio starts with. */
export interface Opening {
  /** The name of the project and of the files saved from it. The default is the name of `file`. */
  readonly name?: string;
  readonly config: ConfigInput;
  /** A saved project, or a level to edit with that config. The config's `keep` and `redo` set the level's locks. */
  readonly file?: TextFile;
}

function open(registry: Registry, { name, config, file }: Opening): Opened {
  const start = newProject(registry, name ?? "level", config);
  if (!file) return { project: start, warnings: [] };
  try {
    const { project, warnings } = openFile(registry, start, file);
    const keeps = start.locks.includes(1) && project.config.size === start.config.size;
    return { project: { ...project, ...(name && { name }), ...(keeps && { locks: start.locks }) }, warnings };
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(`${file.name}: ${cause.message}`, { cause }) : cause;
  }
}

/**
 * Makes the studio as one HTML file, which works offline.
 * @param registry From `loadPlugins`. All its plug-ins are bundled into the page.
 * @returns The page, and what had to be guessed to read the file.
 * @throws InputError for a fault in the config or the file, or a plug-in that needs Node.
 */
export async function renderStudio(
  registry: Registry,
  opening: Opening,
): Promise<{ readonly html: string; readonly warnings: readonly string[] }> {
  const { project, warnings } = open(registry, opening);
  const text = formatProject(project);
  const data: PageData = {
    project: text,
    storageKey: `evolevel-studio ${createHash("sha256").update(text).digest("hex").slice(0, 16)}`,
    plugins: await bundlePlugins(registry.modules, "export default plugins;", USER, { format: "esm" }),
  };
  return {
    html: renderDocument({ script, styles, data, hasWorkers: true }),
    warnings: [...warnings, ...warnOfMeter(project.config)],
  };
}
