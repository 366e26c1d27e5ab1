// What one level becomes.
import { dirname, join } from "node:path";
import { verifyLevels, writeLevel } from "@evolevel/core";
import { writeMap } from "@evolevel/maps";
import { renderPng, renderSvg, renderTileset } from "@evolevel/viewer";
import { FileFailure, inFile } from "../files/each-file.js";
import type { OpenLevel } from "../files/open-levels.js";
import type { TilesetFile } from "../files/tileset-file.js";
import { warn } from "../terminal/output.js";
import { isMapFormat } from "./formats.js";

export interface Conversion {
  readonly format: string;
  readonly drawsSolution?: boolean;
  readonly tileSize?: number;
  readonly tileset?: TilesetFile;
}

/** Contents by path. The level's own comes first. */
export type Contents = Map<string, string | Uint8Array>;

export const PICTURES = new Map([
  ["png", renderPng],
  ["svg", renderSvg],
] as [string, typeof renderPng | typeof renderSvg][]);

async function solutionOf(source: OpenLevel): Promise<string | undefined> {
  const [{ verdict, solution }] = await verifyLevels(source.registry, [source], undefined, (error) => {
    throw new FileFailure(source.file, error);
  });
  if (solution === undefined)
    warn(`${source.file}: There is no solution to draw; the verdict is "${verdict}".`);
  return solution;
}

export async function contentsOf(source: OpenLevel, out: string, conversion: Conversion): Promise<Contents> {
  const { format, drawsSolution, tileset } = conversion;
  const { file, level } = source;
  const domain = source.registry.domains.get(source.domain);
  const { legend } = domain;
  const contents: Contents = new Map();
  const warnOfFile = (warning: string): void => warn(`${file}: ${warning}`);

  const render = PICTURES.get(format);
  if (render)
    return contents.set(
      out,
      render({ ...source, legend }, drawsSolution ? await solutionOf(source) : undefined),
    );

  // A plug-in may have a format of its own by a map's name.
  if (isMapFormat(format) && (domain.tiled || !domain.formats?.[format])) {
    const options = { format, tileSize: conversion.tileSize, tileset: tileset?.seenFrom(out) };
    const { text, image, tileSize } = inFile(file, () =>
      writeMap({ ...domain, name: source.domain }, level, options, warnOfFile),
    );
    contents.set(out, text);
    if (tileset) return contents;
    const { png } = renderTileset({ name: image, domain: source.domain, legend, tileSize });
    return contents.set(join(dirname(out), image), png);
  }

  const { text, warnings } = inFile(file, () => writeLevel(domain, level, format));
  for (const warning of warnings) warnOfFile(warning);
  if (level.game) warnOfFile("Lost the settings of its game, which only a map or a run folder holds.");
  // The course's Unity player drops the last character of every line, so it needs a CR there.
  return contents.set(out, format === "course" ? text.replaceAll("\n", "\r\n") : text);
}
