import { existsSync, readdirSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import { InputError } from "@evolevel/core";
import type { Command } from "commander";
import { isFolder } from "../files/path-kind.js";
import { openRegistry } from "../open-registry.js";
import { type CommonOptions, jsonOption } from "../options.js";
import { scaffold } from "../scaffold.js";
import { forShell } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

export function addNewCommand(program: Command): void {
  program
    .command("new")
    .description("scaffold an encoding package in a folder, with a preset of the same name")
    .argument("<name>")
    .addOption(jsonOption())
    .action(create);
}

async function create(folder: string, options: CommonOptions): Promise<void> {
  const name = basename(resolve(folder));
  if (!/^[a-z][a-z0-9_-]*$/i.test(name)) {
    throw new InputError(
      `The name ${JSON.stringify(name)} must begin with a letter and hold only letters, digits, - and _.`,
    );
  }
  const { presets, encodings } = await openRegistry();
  if ([...presets.names, ...encodings.names].includes(name)) {
    throw new InputError(`The name "${name}" is that of a built-in preset or encoding; choose another.`);
  }
  if (existsSync(folder) && (!isFolder(folder) || readdirSync(folder).length > 0)) {
    throw new InputError(`${folder} is in use already; name a new or empty folder.`);
  }
  scaffold(folder, name);
  const plugin = forShell(isAbsolute(folder) || folder.startsWith(".") ? folder : `./${folder}`);
  if (options.json) printJson({ name, folder });
  else
    print(
      printable(
        `Wrote ${folder}. Edit its src/index.ts, and try:\n  evolevel run ${name} --plugin ${plugin}\n  evolevel check ${plugin}`,
      ),
    );
}
