import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { renderPlayer } from "@evolevel/viewer";
import type { Command } from "commander";
import { levelFilesAt } from "../files/level-paths.js";
import { measureLevels, openLevels, playLevels, tryLevels } from "../files/open-levels.js";
import { refuseToOverwrite, replaceFile } from "../files/replace-file.js";
import { addReadOptions, type ReadOptions } from "../options.js";
import { print, printable, printJson, warn } from "../terminal/output.js";

interface PlayOptions extends ReadOptions {
  readonly out?: string;
}

export function addPlayCommand(program: Command): void {
  const command = program
    .command("play")
    .description("open the player in a browser")
    .argument("<file-or-dir>", "a level, a folder of levels or a run folder")
    .option("--out <file>", "only write the page");
  addReadOptions(command).action(play);
}

async function play(path: string, options: PlayOptions): Promise<void> {
  const measured = measureLevels(await openLevels(levelFilesAt(path), options));
  const sources = [...measured.keys()];
  if (sources.length === 0) return;

  if (options.out)
    refuseToOverwrite(
      options.out,
      sources.map(({ file }) => file),
    );
  const attempts = await playLevels(sources);
  const playtests = await tryLevels(sources);
  const levels = sources.map((source) => {
    const domain = source.registry.domains.get(source.domain);
    return {
      ...source,
      name: basename(source.file),
      legend: domain.legend,
      metrics: measured.get(source) ?? {},
      attempt: attempts.get(source),
      playtest: playtests.get(source),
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
