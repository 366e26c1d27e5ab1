import { extname } from "node:path";
import type { Format, TitledText } from "@evolevel/core";
import { InputError, type Registry } from "@evolevel/core";
import type { Command } from "commander";
import { type Conversion, contentsOf } from "../convert/contents.js";
import { extensionOf, formatOf, joinOf, mapFormatsOf, PICTURES } from "../convert/formats.js";
import { targetsIn } from "../convert/targets.js";
import { stemOf } from "../files/collections.js";
import { eachFile, reportFile } from "../files/each-file.js";
import { levelFilesAt } from "../files/level-paths.js";
import { openLevels, registryFor } from "../files/open-levels.js";
import { isFolder } from "../files/path-kind.js";
import { overwriteGuard, replaceFile } from "../files/replace-file.js";
import { readTilesetFile } from "../files/tileset-file.js";
import { addReadOptions, type ReadOptions, wholeNumber } from "../options.js";
import { print, printable, printJson } from "../terminal/output.js";

interface ConvertOptions extends ReadOptions {
  readonly to?: string;
  readonly out?: string;
  readonly solution?: boolean;
  readonly tileSize?: number;
  readonly tileset?: string;
}

interface Converted {
  readonly file: string;
  readonly from: string;
  readonly to: string;
  readonly files: readonly string[];
}

const TILE_SIZES = { min: 4, max: 256 };

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("write levels in another format, as maps for a game, or as pictures")
    .argument("<files...>", "level files, folders of them, or run folders")
    .option(
      "--to <format>",
      "course, evolevel, vglc or mario-ai; maze, binary or ascii; xsb; tiled or tmx; png or svg; or a plug-in's, which list shows",
    )
    .option("--out <path>", "the file to write, or a folder for several (default: standard output)")
    .addOption(wholeNumber("--tile-size <pixels>", "the side of a map's tiles (default: 16)", TILE_SIZES.min))
    .option("--tileset <file>", "a TOML or JSON mapping to your own tileset, for a map")
    .option("--solution", "draw the way through on a picture");
  addReadOptions(command).action(convert);
}

function conversionOf(registry: Registry, options: ConvertOptions): Conversion {
  const { tileSize, solution } = options;
  const format = formatOf(registry, options);
  const maps = mapFormatsOf(registry);
  const isMap = maps.includes(format);
  if (solution && !PICTURES.has(format)) throw new InputError("--solution is only for a png or an svg.");
  if ((tileSize || options.tileset) && !isMap)
    throw new InputError(`${tileSize ? "--tile-size" : "--tileset"} is only for ${maps.join(" or ")}.`);
  const tileset = options.tileset === undefined ? undefined : readTilesetFile(options.tileset);
  if (tileSize && tileset && tileSize !== tileset.tileSize) {
    throw new InputError(
      `--tile-size is ${tileSize}, but the tiles of ${options.tileset} are ${tileset.tileSize} pixels; leave it out.`,
    );
  }
  if (tileSize && !tileset && tileSize > TILE_SIZES.max)
    throw new InputError(`--tile-size is ${tileSize}, but must be at most ${TILE_SIZES.max}.`);
  return { format, extension: extensionOf(registry, format), isMap, solution, tileSize, tileset };
}

/** Converts each file to its target. A level that fails is reported, and the others are still written. */
async function writeAll(
  targets: ReadonlyMap<string, string>,
  conversion: Conversion,
  options: ConvertOptions,
): Promise<Converted[]> {
  const refuseLevel = overwriteGuard([...targets.keys()]);
  const refuseTileset = overwriteGuard(conversion.tileset?.files ?? [], "a file of the tileset");
  const refuseInput = (path: string): void => {
    refuseLevel(path);
    refuseTileset(path);
  };
  for (const target of targets.values()) refuseInput(target);
  const converted: Converted[] = [];
  const written = new Set<string>();
  for (const source of await openLevels([...targets.keys()], options)) {
    const out = targets.get(source.file) as string;
    try {
      const contents = await contentsOf(source, out, conversion);
      // Maps share one tileset picture, which is written only once.
      const fresh = [...contents].filter(([path]) => !written.has(path));
      for (const [path] of fresh) refuseInput(path);
      for (const [path, content] of fresh) {
        replaceFile(path, content);
        written.add(path);
      }
      converted.push({
        file: source.file,
        from: source.format,
        to: conversion.format,
        files: [...contents.keys()],
      });
      if (!options.json) print(printable(`Wrote ${fresh.map(([path]) => path).join(" and ")}`));
    } catch (error) {
      reportFile(error);
    }
  }
  return converted;
}

async function convertOne(file: string, conversion: Conversion, options: ConvertOptions): Promise<void> {
  const { format } = conversion;
  const { out, json } = options;
  if (out) {
    const isInFolder = isFolder(out) || /[/\\]$/.test(out);
    const targets = isInFolder ? targetsIn(out, [file], conversion.extension) : new Map([[file, out]]);
    const [one] = await writeAll(targets, conversion, options);
    if (one && json) printJson({ from: one.from, to: one.to, files: one.files });
    return;
  }
  if (json || format === "png" || conversion.isMap)
    throw new InputError(`--out is missing, but ${json ? "--json" : format} needs a file to write.`);
  for (const source of await openLevels([file], options))
    for (const content of (await contentsOf(source, "", conversion)).values()) process.stdout.write(content);
}

/** Writes several levels as one collection. Nothing is written if any of them fails, so that none is silently missing. */
async function convertToCollection(
  files: string[],
  join: NonNullable<Format["join"]>,
  conversion: Conversion,
  options: ConvertOptions,
): Promise<void> {
  const { out, json } = options;
  if (out) overwriteGuard(files)(out);
  const sources = await openLevels(files, options);
  if (sources.length < files.length) return;
  const levels: TitledText[] = [];
  for (const source of sources) {
    const [text] = (await contentsOf(source, "", conversion)).values();
    levels.push({ title: source.title ?? stemOf(source.file), text: String(text) });
  }
  if (!out) return void process.stdout.write(join(levels));
  replaceFile(out, join(levels));
  if (json)
    printJson(
      sources.map(({ file, format }) => ({ file, from: format, to: conversion.format, files: [out] })),
    );
  else print(printable(`Wrote ${levels.length} levels to ${out}`));
}

async function convert(paths: string[], options: ConvertOptions): Promise<void> {
  const { out, json } = options;
  const registry = await registryFor(options, paths[0]);
  const conversion = conversionOf(registry, options);
  const files = [...new Set(eachFile(paths, (path) => levelFilesAt(path, registry)).flat())];
  if (paths.length === 1 && files[0] === paths[0]) return convertOne(paths[0], conversion, options);
  const join = joinOf(registry, conversion.format);
  const isOneFile = out ? extname(out) !== "" && !isFolder(out) && !/[/\\]$/.test(out) : !json;
  if (join && isOneFile && files.length > 0) return convertToCollection(files, join, conversion, options);
  if (!out) throw new InputError("--out is missing, but several levels need a folder to go to.");
  const converted = await writeAll(targetsIn(out, files, conversion.extension), conversion, options);
  if (json) printJson(converted);
}
