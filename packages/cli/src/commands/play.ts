import { basename, resolve } from "node:path";
import { renderPlayer } from "@evolevel/viewer/node";
import type { Command } from "commander";
import { measureLevels, openLevels, playtestFiles, solveFiles } from "../files/open-levels.js";
import { overwriteGuard } from "../files/replace-file.js";
import { presentPage } from "../open-page.js";
import { addReadOptions, type ReadOptions } from "../options.js";
import { drawingOf } from "../pictures/art.js";
import { workersFor } from "../threads.js";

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
  const measured = await measureLevels(await openLevels([path], options));
  const sources = [...measured.keys()];
  if (sources.length === 0) return;

  if (options.out) overwriteGuard(sources.map(({ file }) => file))(options.out);
  const workers = workersFor(undefined);
  const attempts = await solveFiles(sources, workers);
  const playtests = await playtestFiles(sources, { workers });
  const levels = await Promise.all(
    sources.map(async (source) => ({
      ...(await drawingOf(source.registry, source.domain)),
      level: source.level,
      name: basename(source.file),
      metrics: measured.get(source) ?? {},
      attempt: attempts.get(source),
      playtest: playtests.get(source),
    })),
  );
  await presentPage(renderPlayer(basename(resolve(path)), levels), "play", path, options);
}
