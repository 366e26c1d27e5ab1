// Builds the files that one level is converted to.

import { dirname, join } from "node:path";
import { verifyLevels } from "@evolevel/core";
import { exportLevel, formatNamed } from "@evolevel/formats";
import { renderTileset } from "@evolevel/viewer/node";
import { FileFailure, inFile } from "../files/each-file.js";
import type { OpenLevel } from "../files/open-levels.js";
import type { TilesetFile } from "../files/tileset-file.js";
import { drawingOf } from "../pictures/art.js";
import { warn } from "../terminal/output.js";
import { PICTURES } from "./formats.js";

export interface Conversion {
  readonly format: string;
  readonly extension: string;
  readonly isMap: boolean;
  /** Whether a picture shows the solution. */
  readonly solution?: boolean;
  readonly tileSize?: number;
  readonly tileset?: TilesetFile;
}

/** File contents by path. The level's own file comes first. */
export type Contents = Map<string, string | Uint8Array>;

async function solutionOf(source: OpenLevel): Promise<string | undefined> {
  const [{ verdict, solution }] = await verifyLevels(source.registry, [source], undefined, (error) => {
    throw new FileFailure(source.file, error);
  });
  if (solution === undefined)
    warn(`${source.file}: There is no solution to draw; the verdict is "${verdict}".`);
  return solution;
}

export async function contentsOf(source: OpenLevel, out: string, conversion: Conversion): Promise<Contents> {
  const { solution, tileset } = conversion;
  const { file, level, registry, domain } = source;
  const contents: Contents = new Map();
  const render = PICTURES.get(conversion.format);
  if (render) {
    const subject = { ...(await drawingOf(registry, domain)), level };
    return contents.set(out, render(subject, solution ? await solutionOf(source) : undefined));
  }

  const format = inFile(file, () => formatNamed(registry.formatsOf(domain), conversion.format));
  const options = { tileSize: conversion.tileSize, tileset: tileset?.seenFrom(out) };
  const { text, warnings, image, tileSize } = inFile(file, () => exportLevel(format, level, options));
  for (const warning of warnings) warn(`${file}: ${warning}`);
  // A format with extensions of its own is read as its game again, by the name of the file.
  if (level.game && !format.holdsGame && !format.extensions)
    warn(`${file}: Lost the settings of its game, which only a map or a run folder holds.`);
  contents.set(out, text);
  if (!image || !tileSize || tileset) return contents;
  const { png } = renderTileset({ ...(await drawingOf(registry, domain)), level, name: image, tileSize });
  return contents.set(join(dirname(out), image), png);
}
