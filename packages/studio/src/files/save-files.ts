import { type Config, formatConfig, type Registry, resolveConfig, writeLevel } from "@evolevel/core/browser";
import { exportLevel } from "@evolevel/formats";
import { renderPng, renderSvg, renderTileset } from "@evolevel/viewer/parts";
import { boundTo, domainOf, type Project, subjectOf } from "../project/project.js";
import { levelText, runConfigOf } from "../project/run-config.js";
import { formatProject } from "./project-file.js";

export interface Saved {
  /** File contents by name. */
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  /** What the user should know, such as what the format could not hold. */
  readonly notes: readonly string[];
}

export interface Saver {
  readonly label: string;
  save(): Saved;
}

/** A config for continuing on the command line. It starts from the project's level, if the encoding can hold that. */
function configToContinue(registry: Registry, project: Project): Config {
  const config = runConfigOf(registry, project);
  try {
    return resolveConfig(registry, { ...config, start: [levelText(registry, project)] });
  } catch {
    return config;
  }
}

/** Every way to save a project, by id. The first is the default. */
export function saversOf(registry: Registry, project: Project): Map<string, Saver> {
  const { name } = project;
  const subject = subjectOf(registry, project);
  const domain = domainOf(registry, project.config);
  const file = (extension: string, content: string | Uint8Array, ...notes: string[]): Saved => ({
    files: { [`${name}.${extension}`]: content },
    notes,
  });

  const formats = boundTo(registry, project.config).formatsOf(subject.domain);

  function saved(extension: string, written: ReturnType<typeof exportLevel>, holdsGame?: boolean): Saved {
    const { text, warnings, image, tileSize } = written;
    const lost =
      subject.level.game && !holdsGame
        ? ["Text does not hold the game's settings; a map or a project does."]
        : [];
    const { files, notes } = file(extension, text, ...warnings, ...lost);
    const tileset = image &&
      tileSize && { [image]: renderTileset({ ...subject, name: image, tileSize }).png };
    return { files: { ...files, ...tileset }, notes };
  }

  function saverOf(name: string): [string, Saver] {
    const format = formats[name];
    const added = registry.formats.names.includes(name) ? registry.formats.get(name) : undefined;
    const extension = added?.extensions?.[0]?.slice(1) ?? `${name}.txt`;
    const save = (): Saved => saved(extension, exportLevel(format, subject.level), format.holdsGame);
    return added
      ? [name, { label: added.description, save }]
      : [`format ${name}`, { label: `Level in the ${name} format`, save }];
  }

  function config(): Saved {
    const note = `To carry on with every core: evolevel run ${JSON.stringify(`${name}.toml`)}`;
    return file("toml", formatConfig(configToContinue(registry, project)), note);
  }

  // A domain without its own formats has plain text as its first format, which is already offered as "level".
  const names = Object.keys(formats).slice(domain.formats ? 0 : 1);
  return new Map<string, Saver>([
    ["level", { label: "Level as text", save: () => saved("txt", writeLevel(domain, subject.level)) }],
    ...names.map(saverOf),
    ["png", { label: "Picture (PNG)", save: () => file("png", renderPng(subject)) }],
    ["svg", { label: "Picture (SVG)", save: () => file("svg", renderSvg(subject)) }],
    ["config", { label: "Config for the command line", save: config }],
    [
      "project",
      { label: "Project, with its locks", save: () => file("evolevel.json", formatProject(project)) },
    ],
  ]);
}
