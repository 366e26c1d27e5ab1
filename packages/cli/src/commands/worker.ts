import type { Command } from "commander";
import { INTERRUPTED } from "../exit-codes.js";
import { abortOnInterrupt } from "../interrupts.js";
import { openRegistry } from "../open-registry.js";
import {
  type CommonOptions,
  meterOption,
  pluginOption,
  redisAddress,
  redisOption,
  workersOption,
} from "../options.js";
import { tell } from "../terminal/output.js";

interface WorkerOptions extends CommonOptions {
  readonly redis: string;
  readonly workers?: number;
  readonly meter?: string;
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description("serve islands for runs started elsewhere, with the plug-ins named here and no others")
    .addOption(redisOption("the Redis that the runs use").makeOptionMandatory())
    .addOption(workersOption())
    .addOption(pluginOption())
    .addOption(meterOption("serve runs that have this meter too; no other command is ever run"))
    .action(async ({ redis, workers, plugin, meter }: WorkerOptions) => {
      const { serve } = await import("@evolevel/cluster");
      await serve(await openRegistry(plugin), {
        ...redisAddress(redis),
        workers,
        meter: meter?.trim(),
        signal: abortOnInterrupt(),
        notify: tell,
      });
      process.exitCode = INTERRUPTED;
    });
}
