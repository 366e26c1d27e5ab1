import {
  type ConfigInput,
  InputError,
  parseConfig,
  type Reading,
  type Registry,
  readLevel,
  registryOf,
} from "@evolevel/core/browser";
import { newProject } from "../project/new-project.js";
import { boundTo, domainNameOf, type Project, paletteOf } from "../project/project.js";
import { isProjectText, parseProject, readStored } from "./project-file.js";

export interface TextFile {
  readonly name: string;
  readonly text: string;
  /** What a level's characters or numbers mean, as `--legend` takes it. */
  readonly legend?: string;
  /** The name of a level's format, if it should not be guessed. */
  readonly format?: string;
}

export interface Opened {
  readonly project: Project;
  readonly warnings: readonly string[];
}

type FileKind =
  { readonly kind: "level" } | { readonly kind: "config" | "project"; readonly config: ConfigInput };

/** Returns the config in a JSON file, or undefined if the file is something else, such as a Tiled map. */
function configInJson(text: string): ConfigInput | undefined {
  try {
    const config = parseConfig(text);
    return config.preset !== undefined || config.encoding !== undefined ? config : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Tells whether a file is a level, a config or a saved project. Load the config's `plugins` before opening the file.
 * @throws InputError for a TOML file or a project that cannot be read.
 */
export function peekFile({ name, text }: TextFile): FileKind {
  if (isProjectText(text)) return { kind: "project", config: readStored(text).config };
  const config = /\.toml$/i.test(name) ? parseConfig(text) : /\.json$/i.test(name) && configInJson(text);
  return config ? { kind: "config", config } : { kind: "level" };
}

/** Reads a level with the present game's legend first, and then with the defaults. Throws the first error. */
function read(registry: Registry, { config }: Project, { text, legend, format }: TextFile): Reading {
  const bound = boundTo(registry, config);
  try {
    return readLevel(bound, text, { legend, format });
  } catch (error) {
    try {
      return readLevel(registryOf(...registry.plugins), text, { legend, format });
    } catch {
      throw error;
    }
  }
}

/** A project for a level. It uses the present config if that can hold the level, or else the first preset that can. */
function projectOfLevel(registry: Registry, present: Project, name: string, reading: Reading): Project {
  const { game, ...level } = reading.level;
  const size = `${level.width}x${level.height}`;
  const isResized = size !== present.config.size;
  const { plugins, seed } = present.config;
  const inputs: ConfigInput[] = [
    { ...present.config, ...(isResized && { start: undefined }) },
    ...registry.presets.names.map((preset) => ({ preset, plugins, seed })),
  ];
  let refusal: unknown;
  for (const input of inputs) {
    try {
      const { config } = newProject(registry, name, input);
      if (domainNameOf(registry, config) !== reading.domain) continue;
      const palette = paletteOf(registry, config);
      if (!level.tiles.every((tile) => palette.includes(tile))) continue;
      return { ...newProject(registry, name, { ...config, size, game: game ?? config.game }), level };
    } catch (error) {
      refusal ??= error;
    }
  }
  throw refusal ?? new InputError(`It is a ${reading.domain} level, but no preset makes such levels.`);
}

/**
 * Opens a level, a config or a saved project. A level opens with no tile locked.
 * @throws InputError if the file is none of those, or cannot be evolved.
 */
export function openFile(registry: Registry, present: Project, file: TextFile): Opened {
  const name = file.name.replace(/(?<=.)\.[\w.-]+$/, "");
  const found = peekFile(file);
  if (found.kind === "project") return { project: parseProject(registry, file.text), warnings: [] };
  if (found.kind === "config") return { project: newProject(registry, name, found.config), warnings: [] };
  const reading = read(registry, present, file);
  return { project: projectOfLevel(registry, present, name, reading), warnings: reading.warnings };
}
