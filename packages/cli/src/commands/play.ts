import { existsSync, mkdtempSync, readdirSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, measureLevel, verifyLevels } from "@evolevel/core";
import { renderPlayer } from "@evolevel/viewer";
import type { Command } from "commander";
import { BAD_INPUT } from "../exit-codes.js";
import { eachFile } from "../files/each-file.js";
import { readLevelFile } from "../files/level-file.js";
import { refuseToOverwrite, replaceFile } from "../files/replace-file.js";
import { openRegistry } from "../open-registry.js";
import { fromOption, jsonOption, pluginOption, type ReadOptions } from "../options.js";
import { print, printable, printJson, warn } from "../terminal/output.js";

interface PlayOptions extends ReadOptions {
  readonly out?: string;
}

export function addPlayCommand(program: Command): void {
  program
    .command("play")
    .description("open the player in a browser")
    .argument("<file-or-dir>", "a level, a folder of levels or a run folder")
    .option("--out <file>", "only write the page")
    .addOption(fromOption())
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(play);
}

function levelFilesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const folder = existsSync(join(path, "levels")) ? join(path, "levels") : path;
  const names = readdirSync(folder).filter(
    (name) => /\.(txt|tmj|csv)$/i.test(name) && !/^(stats|summary|map)\.csv$/.test(name),
  );
  if (names.length === 0)
    throw new InputError(
      `${folder} holds no level: name a folder of .txt, .tmj or .csv files, or the folder of one run.`,
    );
  return names.sort().map((name) => join(folder, name));
}

async function play(path: string, options: PlayOptions): Promise<void> {
  const registry = await openRegistry(options.plugin);
  const files = levelFilesAt(path);
  const sources = eachFile(files, (file) => readLevelFile(registry, file, options.from));
  if (sources.length < files.length) process.exitCode = BAD_INPUT;
  if (sources.length === 0) return;

  if (options.out)
    refuseToOverwrite(
      options.out,
      sources.map(({ file }) => file),
    );
  const refereed = sources.filter(({ domain }) => registry.domains.get(domain).referee);
  const attempts = await verifyLevels(registry, refereed);
  const levels = sources.map((source) => {
    const domain = registry.domains.get(source.domain);
    const attempt = attempts[refereed.indexOf(source)];
    return {
      ...source,
      name: basename(source.file),
      legend: domain.legend,
      metrics: measureLevel(domain, source.level),
      attempt,
    };
  });
  const page = options.out ?? join(mkdtempSync(join(tmpdir(), "evolevel-")), "play.html");
  replaceFile(page, renderPlayer(basename(resolve(path)), levels));
  if (options.json) printJson({ page });
  else print(`Wrote ${printable(page)}`);
  if (options.out) return;
  const { default: open } = await import("open");
  await open(pathToFileURL(page).href).catch(() =>
    warn("No browser could be opened; open that file in one."),
  );
}
