import { type Config, formatConfig, type Registry, resolveConfig, writeLevel } from "@evolevel/core/browser";
import { writeMap } from "@evolevel/maps";
import { renderPng, renderSvg, renderTileset } from "@evolevel/viewer/parts";
import { domainOf, type Project, subjectOf } from "../project/project.js";
import { levelText, runConfigOf } from "../project/run-config.js";
import { formatProject } from "./project-file.js";

export interface Saved {
  /** Contents by name. */
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  /** What the user should know, such as what the format could not hold. */
  readonly notes: readonly string[];
}

export interface Saver {
  readonly label: string;
  save(): Saved;
}

/** A run goes on from the level itself, if its encoding can hold one. */
function configToCarryOn(registry: Registry, project: Project): Config {
  const config = runConfigOf(registry, project);
  try {
    return resolveConfig(registry, { ...config, start: [levelText(registry, project)] });
  } catch {
    return config;
  }
}

/** Every way to save a project, by an id. The first is the usual one. */
export function saversOf(registry: Registry, project: Project): Map<string, Saver> {
  const { name } = project;
  const subject = subjectOf(registry, project);
  const domain = domainOf(registry, project.config);
  const file = (extension: string, content: string | Uint8Array, ...notes: string[]): Saved => ({
    files: { [`${name}.${extension}`]: content },
    notes,
  });

  function text(format?: string): Saved {
    const { text: content, warnings } = writeLevel(domain, subject.level, format);
    const lost = subject.level.game
      ? ["Text does not hold the game's settings; a map or a project does."]
      : [];
    // The course's Unity player drops the last character of every line, so it needs a CR there.
    return file(
      `${format ? `${format}.` : ""}txt`,
      format === "course" ? content.replaceAll("\n", "\r\n") : content,
      ...warnings,
      ...lost,
    );
  }

  function map(format: "tiled" | "tmx", extension: string): Saved {
    const notes: string[] = [];
    const named = { ...domain, name: subject.domain };
    const {
      text: content,
      image,
      tileSize,
    } = writeMap(named, subject.level, { format }, (note) => notes.push(note));
    const { png } = renderTileset({ ...subject, name: image, tileSize });
    return { files: { ...file(extension, content).files, [image]: png }, notes };
  }

  function config(): Saved {
    const note = `To carry on with every core: evolevel run ${JSON.stringify(`${name}.toml`)}`;
    return file("toml", formatConfig(configToCarryOn(registry, project)), note);
  }

  const formats = Object.keys(domain.formats ?? {}).filter((format) => !["tiled", "tmx"].includes(format));
  return new Map<string, Saver>([
    ["level", { label: "Level as text", save: () => text() }],
    ...formats.map((format): [string, Saver] => [
      `format ${format}`,
      { label: `Level in the ${format} format`, save: () => text(format) },
    ]),
    ["tiled", { label: "Tiled map (JSON)", save: () => map("tiled", "tmj") }],
    ["tmx", { label: "Tiled map (TMX)", save: () => map("tmx", "tmx") }],
    ["png", { label: "Picture (PNG)", save: () => file("png", renderPng(subject)) }],
    ["svg", { label: "Picture (SVG)", save: () => file("svg", renderSvg(subject)) }],
    ["config", { label: "Config for the command line", save: config }],
    [
      "project",
      { label: "Project, with its locks", save: () => file("evolevel.json", formatProject(project)) },
    ],
  ]);
}
