import { basename, resolve } from "node:path";
import { renderPlayer } from "@evolevel/viewer";
import type { Command } from "commander";
import { measureLevels, openLevels, playLevels, tryLevels } from "../files/open-levels.js";
import { refuseToOverwrite, replaceFile } from "../files/replace-file.js";
import { openPage, pagePathFor } from "../open-page.js";
import { addReadOptions, type ReadOptions } from "../options.js";
import { print, printable, printJson } from "../terminal/output.js";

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
  const page = options.out ?? pagePathFor(path);
  replaceFile(page, renderPlayer(basename(resolve(path)), levels));
  if (options.json) printJson({ page });
  else print(`Wrote ${printable(page)}`);
  if (!options.out) await openPage(page);
}
