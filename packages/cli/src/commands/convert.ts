import { dirname, extname, join } from "node:path";
import { InputError, type Registry, verifyLevels, writeLevel } from "@evolevel/core";
import { renderPng, renderSvg, renderTileset } from "@evolevel/viewer";
import type { Command } from "commander";
import { inFile } from "../files/each-file.js";
import { type OpenLevel, openLevels } from "../files/open-levels.js";
import { refuseToOverwrite, replaceFile } from "../files/replace-file.js";
import { addReadOptions, type ReadOptions } from "../options.js";
import { print, printable, printJson, warn } from "../terminal/output.js";

interface ConvertOptions extends ReadOptions {
  readonly to?: string;
  readonly out?: string;
  readonly solution?: boolean;
}

const PICTURES = new Map([
  ["png", renderPng],
  ["svg", renderSvg],
] as [string, typeof renderPng | typeof renderSvg][]);

const FORMATS_BY_EXTENSION: Readonly<Record<string, string>> = {
  ".png": "png",
  ".svg": "svg",
  ".tmj": "tiled",
};

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("write a level in another format, or as a picture")
    .argument("<file>")
    .option("--to <format>", "course, vglc, mario-ai or tiled; maze, binary or ascii; png or svg")
    .option("--out <file>", "where to write it (default: standard output)")
    .option("--solution", "draw the way through on a picture");
  addReadOptions(command).action(convert);
}

async function solutionOf(registry: Registry, source: OpenLevel): Promise<string | undefined> {
  const [{ verdict, solution }] = await verifyLevels(registry, [source]);
  if (solution === undefined)
    warn(`${source.file}: There is no solution to draw; the verdict is "${verdict}".`);
  return solution;
}

async function contentOf(
  registry: Registry,
  source: OpenLevel,
  format: string,
  drawsSolution = false,
): Promise<string | Uint8Array> {
  const domain = registry.domains.get(source.domain);
  const render = PICTURES.get(format);
  if (render)
    return render(
      { ...source, legend: domain.legend },
      drawsSolution ? await solutionOf(registry, source) : undefined,
    );
  if (drawsSolution) throw new InputError("--solution is only for a png or an svg.");
  const { text, warnings } = inFile(source.file, () => writeLevel(domain, source.level, format));
  for (const warning of warnings) warn(`${source.file}: ${warning}`);
  // The course's Unity player drops the last character of every line, so it needs a CR there.
  return format === "course" ? text.replaceAll("\n", "\r\n") : text;
}

async function convert(file: string, options: ConvertOptions): Promise<void> {
  const { out } = options;
  const format = options.to ?? FORMATS_BY_EXTENSION[extname(out ?? "").toLowerCase()];
  if (!format) throw new InputError("--to is missing, but must name a format, such as mario-ai or png.");
  if (!out && (options.json || format === "png" || format === "tiled")) {
    throw new InputError(`--out is missing, but ${options.json ? "--json" : format} needs a file to write.`);
  }
  const [source] = await openLevels([file], options);
  if (!source) return;
  const content = await contentOf(source.registry, source, format, options.solution);
  if (!out) {
    process.stdout.write(content);
    return;
  }
  refuseToOverwrite(out, [file]);
  const files = new Map([[out, content]]);
  if (format === "tiled") {
    const { name, png } = renderTileset();
    files.set(join(dirname(out), name), png);
  }
  for (const [path, bytes] of files) replaceFile(path, bytes);
  if (options.json) printJson({ from: source.format, to: format, files: [...files.keys()] });
  else print(printable(`Wrote ${[...files.keys()].join(" and ")}`));
}
